package org.fugacity.generation.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.links.kernels.KernelChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TrajectoryTest {
    private final GaugeField start = Fixtures.thermalised();
    private final GaugeLoops loops = GaugeLoops.of(start, Team.SERIAL);

    private Rhmc rhmc(String operator, KernelChoice kernels, Scheme scheme, double length, double forceResidual) {
        return new Rhmc(
                start.lattice(),
                new Numerics(Fixtures.chain(operator), kernels, length, 5000),
                scheme,
                1e-10,
                forceResidual == 0 ? OptionalDouble.empty() : OptionalDouble.of(forceResidual),
                Team.SERIAL);
    }

    /** A residual of 0 stands for the default. An unfinished solve magnifies rounding, but not beyond its residual. */
    @ParameterizedTest
    @CsvSource({
        "asqtad, DOUBLE, OMELYAN, 1e-12, 1e-11",
        "asqtad, SINGLE, OMELYAN, 1e-4, 1e-4",
        "asqtad, SINGLE, OMELYAN, 0, 1e-4",
        "hisq, SINGLE, OMELYAN, 0, 1e-3",
        "asqtad, DOUBLE, FORCE_GRADIENT, 1e-12, 1e-9",
        "hisq, DOUBLE, OMELYAN, 1e-12, 1e-9",
        "hisq, SINGLE, OMELYAN, 1e-4, 1e-3"
    })
    void aTrajectoryReverses(String operator, KernelChoice kernels, Scheme scheme, double residual, double tolerance) {
        Rhmc rhmc = rhmc(operator, kernels, scheme, 1, residual);
        Rhmc.Sea sea = rhmc.heatBath(start, Fixtures.COUPLINGS, Seed.of(1));
        rhmc.dynamics().setLinks(start);
        rhmc.dynamics().setMomenta(Momenta.draw(start.lattice(), Seed.of(2), Team.SERIAL));
        rhmc.integrate(rhmc.terms(sea, 1.0 / 6), Fixtures.COUPLINGS, 6);
        assertTrue(Fixtures.largestDifference(start, rhmc.dynamics().links()) > 0.5);
        GaugeField momenta = rhmc.dynamics().momenta();
        for (int mu = 0; mu < 4; mu++) {
            double[] p = momenta.links(mu);
            Arrays.setAll(p, k -> -p[k]);
        }
        rhmc.dynamics().setMomenta(momenta);
        rhmc.integrate(rhmc.terms(sea, 1.0 / 6), Fixtures.COUPLINGS, 6);
        double distance = Fixtures.largestDifference(start, rhmc.dynamics().links());
        System.out.println("reversed to " + distance + " with " + operator + ", " + kernels + ", " + scheme);
        assertEquals(0, distance, tolerance);
    }

    @Test
    void theHeatBathGivesTheActionOfItsNoise() {
        Rhmc rhmc = rhmc("asqtad", KernelChoice.SINGLE, Scheme.OMELYAN, 1, 1e-4);
        Rhmc.Sea sea = rhmc.heatBath(start, Fixtures.COUPLINGS, Seed.of(1));
        assertEquals(sea.action(), rhmc.action(sea, start, Fixtures.COUPLINGS), 1e-6);
    }

    /** A heat bath, a force and an action at different potentials would leave an error that no step removes. */
    @ParameterizedTest
    @CsvSource({"SINGLE, 2.4, 0", "SINGLE, 1.5, 1.1", "SCALAR, 0, 0.8"})
    void energyIsConservedAtImaginaryMu(KernelChoice kernels, double baryon, double strangeness) {
        Proposal proposal = rhmc("asqtad", kernels, Scheme.OMELYAN, 0.2, 0)
                .propose(start, loops, Fixtures.at(baryon, strangeness), 6, Seed.of(1));
        assertEquals(0, proposal.deltaH().orElseThrow(), 0.02);
    }

    @Test
    void momentaHaveHalfAUnitOfEnergyInEachOfEightGenerators() {
        var lattice = new Lattice(8, 8, 8, 8);
        double freedoms = 32.0 * lattice.volume();
        assertEquals(
                freedoms / 2,
                Momenta.energy(Momenta.draw(lattice, Seed.of(1), Team.SERIAL), Team.SERIAL),
                4 * Math.sqrt(freedoms / 2));
    }

    /** With the same accurate poles at each step size, whose small error drops out of the differences. */
    @ParameterizedTest
    @EnumSource(Scheme.class)
    void energyErrorFallsAtTheOrderOfTheIntegrator(Scheme scheme) {
        Rhmc rhmc = rhmc("asqtad", KernelChoice.DOUBLE, scheme, 0.25, 1e-10);
        Rhmc.Sea sea = rhmc.heatBath(start, Fixtures.COUPLINGS, Seed.of(1));
        List<QuarkTerm> terms = rhmc.terms(sea, 1e-4);
        double[] errors = IntStream.of(6, 12, 24)
                .mapToDouble(steps -> rhmc.propose(start, loops, Fixtures.COUPLINGS, steps, Seed.of(1), sea, terms)
                        .deltaH()
                        .orElseThrow())
                .toArray();
        double order = Math.log((errors[0] - errors[1]) / (errors[1] - errors[2])) / Math.log(2);
        System.out.println(scheme + " has delta H " + Arrays.toString(errors) + ", order " + order);
        assertEquals(scheme.order(), order, 0.25);
        assertEquals(0, errors[2], 2e-3);
    }
}
