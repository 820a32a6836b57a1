package org.fugacity.generation.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.generation.rational.PartialFractions;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.links.kernels.KernelChoice;
import org.fugacity.links.kernels.LaneArray;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForceTest {
    private static final Lattice LATTICE = new Lattice(4, 6, 4, 4);
    private static final GaugeField LINKS = GaugeField.random(LATTICE, Seed.of(3), 0.3);

    @ParameterizedTest
    @CsvSource({"1, 0, 0", "0, 1, 0", "0, 0, 1"})
    void gaugeForceIsTheDerivativeOfItsAction(double plaquette, double rectangle, double parallelogram) {
        var weights = new GaugeAction.LoopWeights(plaquette, rectangle, parallelogram);
        Dynamics dynamics = Fixtures.dynamics(KernelChoice.DOUBLE, LINKS);
        dynamics.kick(new Kick(new Couplings(weights, new Masses(1, 1), 1, ImaginaryMu.ZERO), 1, 0, List.of()));
        assertIsForceOf(
                dynamics.momenta(),
                () -> Fixtures.dynamics(KernelChoice.DOUBLE, LINKS),
                moved -> -LATTICE.volume() * weights.weigh(GaugeLoops.of(moved.links(), Team.SERIAL)));
    }

    /** A spread of 0.3 is rougher than any ensemble, and 100 wholly random. LinkStageTest has HISQ on such links. */
    @ParameterizedTest
    @CsvSource({
        "asqtad, 0, 0.3",
        "asqtad, 3, 0.3",
        "asqtad, 5, 0.3",
        "hisq, 0, 0.3",
        "hisq, 5, 0.3",
        "naik, 5, 100",
        "standard, 3, 0.3"
    })
    void quarkForceIsTheDerivativeOfItsAction(String operator, int factor, double spread) {
        // The constant has no force, and its rounding would swamp the differences.
        var r = new PartialFractions(
                0,
                Pseudofermion.ladder(Fixtures.COUPLINGS.quarks(), 64)
                        .get(factor)
                        .action
                        .poles());
        GaugeField links = GaugeField.random(LATTICE, Seed.of(3), spread);
        Supplier<Dynamics> start = () -> Fixtures.dynamics(Fixtures.chain(operator), KernelChoice.DOUBLE, links);
        Dynamics dynamics = start.get();
        LaneArray phi = dynamics.quarks.noise(Parity.EVEN, Seed.of(4));
        dynamics.kick(new Kick(Fixtures.COUPLINGS, 0, 1, List.of(QuarkTerm.of(phi, 0, r, 1e-12))));
        assertIsForceOf(dynamics.momenta(), start, moved -> {
            moved.smear(Fixtures.COUPLINGS.u0());
            return moved.fields.dot(phi, moved.quarks.apply(r, phi, 1e-11, 64));
        });
    }

    /** The action is taken on links that carry the phase themselves, which the smearing passes on to the hops. */
    @ParameterizedTest
    @CsvSource({"asqtad, 2.4, 0", "asqtad, 1.5, 1.1", "hisq, 0, -0.9"})
    void atImaginaryMuTheForceIsStillTheDerivativeOfTheAction(String operator, double baryon, double strangeness) {
        Couplings couplings = Fixtures.at(baryon, strangeness);
        Supplier<Dynamics> start = () -> Fixtures.dynamics(Fixtures.chain(operator), KernelChoice.DOUBLE, LINKS);
        Dynamics dynamics = start.get();
        List<QuarkTerm> terms = couplings.quarks().stream()
                .map(quark -> QuarkTerm.of(
                        dynamics.quarks.noise(Parity.EVEN, Seed.of(quark.flavours())),
                        quark.theta(),
                        PartialFractions.ofPole(quark.weight(), quark.mass()),
                        1e-12))
                .toList();
        dynamics.kick(new Kick(couplings, 0, 1, terms));
        assertIsForceOf(dynamics.momenta(), start, moved -> {
            GaugeField links = moved.links();
            double action = 0;
            for (QuarkTerm term : terms) {
                moved.setLinks(links.withTimePhase(term.theta() / LATTICE.nt()));
                moved.smear(couplings.u0());
                action += moved.fields.dot(term.phi(), moved.quarks.apply(term.r(), term.phi(), 1e-11, 64));
            }
            return action;
        });
    }

    /** Along a random direction, by the five-point rule, whose error at this step is below 1e-8. */
    private static void assertIsForceOf(GaugeField force, Supplier<Dynamics> start, ToDoubleFunction<Dynamics> action) {
        GaugeField direction = Momenta.draw(LATTICE, Seed.of(5), Team.SERIAL);
        DoubleUnaryOperator along = time -> {
            Dynamics moved = start.get();
            moved.setMomenta(direction);
            moved.drift(time);
            return action.applyAsDouble(moved);
        };
        double h = 1e-4;
        double derivative = (8 * (along.applyAsDouble(h) - along.applyAsDouble(-h))
                        - along.applyAsDouble(2 * h)
                        + along.applyAsDouble(-2 * h))
                / (12 * h);
        assertEquals(1, -Fixtures.overlap(force, direction) / derivative, 1e-7);
    }
}
