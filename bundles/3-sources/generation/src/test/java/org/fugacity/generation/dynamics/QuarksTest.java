package org.fugacity.generation.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.fugacity.api.RunException;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.generation.rational.PartialFractions;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Su3;
import org.fugacity.lattice.Team;
import org.fugacity.links.LinkEngine;
import org.fugacity.links.kernels.KernelChoice;
import org.fugacity.links.kernels.LaneArray;
import org.fugacity.links.kernels.SiteLayout;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuarksTest {
    private final GaugeField links = Fixtures.thermalised();
    private final Dynamics dynamics = Fixtures.dynamics(KernelChoice.DOUBLE, links);
    private final LaneArray noise = dynamics.quarks.noise(Parity.EVEN, Seed.of(1));

    @BeforeEach
    void smear() {
        dynamics.smear(Fixtures.COUPLINGS.u0());
    }

    @Test
    void traceOfTheInverseIsThatOfTheDenseCalculation() {
        double mass = Fixtures.COUPLINGS.masses().heavy();
        double trace = 0;
        for (int k = 0; k < 6 * links.lattice().halfVolume(); k += 2) {
            int one = k;
            LaneArray unit = dynamics.fields.quark(Parity.EVEN, i -> i == one ? 1 : 0);
            trace += dynamics.fields.dot(
                    unit, dynamics.quarks.apply(PartialFractions.ofPole(2 * mass, mass * mass), unit, 1e-5, 64));
        }
        double expected = TestData.csv(TestData.file("reference/small/traces.csv")).stream()
                .filter(row -> row.values().containsAll(List.of("l44b6175.100", "heavy", "trinv"))
                        && row.get("order").equals("0"))
                .mapToDouble(row -> Double.parseDouble(row.get("value")))
                .findFirst()
                .orElseThrow();
        assertEquals(1, trace / expected, 1e-6);
    }

    /** On a rough field that wraps in time, so every phase counts. */
    @ParameterizedTest
    @ValueSource(strings = {"asqtad", "hisq", "naik", "standard"})
    void theHopIsThatOfTheOperatorsOwnLinks(String operator) {
        var lattice = new Lattice(4, 6, 4, 6);
        GaugeField rough = GaugeField.random(lattice, Seed.of(1), 100);
        QuarkLinks.Hops expected =
                Fixtures.operator(operator).links(rough, 0.9, Team.SERIAL).hops();
        Dynamics engine = Fixtures.dynamics(Fixtures.chain(operator), KernelChoice.SCALAR, rough);
        engine.smear(0.9);
        SiteLayout layout = engine.fields.kernels.layout();
        for (int odd = layout.half(); odd < layout.places(); odd++) {
            int site = layout.site(odd);
            for (int mu = 0; mu < 4; mu++) {
                for (int length : new int[] {1, 3}) {
                    double[] own = (length == 1 ? expected.fat() : expected.naik()).links(mu);
                    boolean wraps = mu == Lattice.TIME && lattice.coordinate(site, mu) + length >= lattice.nt();
                    int at = Su3.REALS * layout.linkOfHop(odd, SiteLayout.hop(mu, length));
                    for (int k = 0; k < Su3.REALS; k++) {
                        assertEquals(
                                (wraps ? -0.5 : 0.5) * lattice.phase(site, mu) * own[Su3.REALS * site + k],
                                engine.quarks.hopping.links.get(at + k),
                                1e-12);
                    }
                }
            }
        }
    }

    /** At imaginary mu, where two hops in time that end on one site differ in phase. */
    @ParameterizedTest
    @ValueSource(strings = {"4x6x8x4", "8x4x4x6"})
    void joinedHopsGiveTheSumOfAllSixteen(String dims) {
        GaugeField rough = GaugeField.random(Lattice.parse(dims), Seed.of(1), 100);
        Quarks scalar = turned(KernelChoice.SCALAR, rough);
        double expected = squareOfHop(
                scalar.fields.kernels.layout(), scalar.hopping.links, scalar.noise(Parity.EVEN, Seed.of(2)));
        for (Quarks quarks : List.of(scalar, turned(KernelChoice.DOUBLE, rough))) {
            LaneArray in = quarks.noise(Parity.EVEN, Seed.of(2));
            LaneArray out = quarks.fields.quark();
            quarks.hopping.applySquare(out, 0, in);
            assertEquals(1, quarks.fields.dot(in, out) / expected, 1e-12);
        }
    }

    private static Quarks turned(KernelChoice kernels, GaugeField links) {
        Dynamics engine = Fixtures.dynamics(kernels, links);
        engine.smear(0.9);
        engine.quarks.turnTo(0.7);
        return engine.quarks;
    }

    /** |H x|^2, hop by hop, in the layout of one lane. */
    private static double squareOfHop(SiteLayout layout, LaneArray links, LaneArray x) {
        double square = 0;
        for (int odd = layout.half(); odd < layout.places(); odd++) {
            for (int row = 0; row < 3; row++) {
                Complex sum = Complex.ZERO;
                for (int hop = 0; hop < SiteLayout.HOPS; hop++) {
                    for (int k = 0; k < 6; k += 2) {
                        int link = Su3.REALS * layout.linkOfHop(odd, hop) + 6 * row + k;
                        int from = 6 * layout.endOfHop(odd, hop) + k;
                        sum = sum.add(new Complex(links.get(link), links.get(link + 1))
                                .multiply(new Complex(x.get(from), x.get(from + 1))));
                    }
                }
                square += sum.abs() * sum.abs();
            }
        }
        return square;
    }

    @ParameterizedTest
    @CsvSource({"0.0139, 0.1388", "0.0001, 0.03", "0.05, 0.05", "0.2, 0.01", "0.1, 2", "0.1, 0.1000000001"})
    void pseudofermionsMultiplyToTwoPlusOneFlavours(double light, double heavy) {
        List<Pseudofermion> factors = Pseudofermion.ladder(new Masses(light, heavy).quarks(ImaginaryMu.ZERO), 64);
        for (double x = 1e-10; x < 64; x *= 1.3) {
            double weight = Math.pow(x + light * light, 0.5) * Math.pow(x + heavy * heavy, 0.25);
            double logAction = 0;
            double logHeatBath = 0;
            for (Pseudofermion factor : factors) {
                logAction += Math.log(at(factor.action, x));
                logHeatBath += 2 * Math.log(at(factor.heatBath, x));
            }
            // The last factor is scaled by a constant, which no distribution depends on.
            double scale = 0.75 * Math.log(64 + Math.pow(Math.max(Math.max(light, heavy), heavy > 0.6 ? 0 : 0.8), 2));
            assertEquals(Math.log(weight) - scale, -logAction, factors.size() * Pseudofermion.ACCURACY);
            assertEquals(Math.log(weight) - scale, logHeatBath, 2 * factors.size() * Pseudofermion.ACCURACY);
        }
    }

    private static double at(PartialFractions r, double x) {
        return r.constant()
                + r.poles().stream()
                        .mapToDouble(pole -> pole.residue() / (x + pole.shift()))
                        .sum();
    }

    @Test
    void everyShiftIsSolvedToItsResidual() {
        double[] shifts = {2e-4, 1e-2, 0.3, 50};
        var residuals = List.of(1e-2, 1e-9, 1e-5, 1e-9);
        List<LaneArray> x = dynamics.quarks.solver.solve(noise, shifts, residuals, 64);
        for (int i = 0; i < shifts.length; i++) {
            LaneArray r = dynamics.fields.quark();
            dynamics.quarks.hopping.applySquare(r, shifts[i], x.get(i));
            dynamics.fields.combine(r, 1, -1, noise);
            assertEquals(
                    0,
                    Math.sqrt(dynamics.fields.dot(r, r) / dynamics.fields.dot(noise, noise)),
                    1.01 * residuals.get(i));
        }
    }

    @Test
    void anEigenvalueBeyondTheApproximationsIsFound() {
        LaneArray v = dynamics.quarks.noise(Parity.EVEN, Seed.of(2));
        LaneArray next = dynamics.fields.quark();
        double largest = 0;
        for (int i = 0; i < 3000; i++) {
            dynamics.quarks.hopping.applySquare(next, 0, v);
            largest = Math.sqrt(dynamics.fields.dot(next, next));
            dynamics.fields.combine(v, 0, 1 / largest, next);
        }
        double[] shift = {1e-3};
        dynamics.quarks.solver.solve(noise, shift, List.of(1e-8), 1.01 * largest);
        double tooLow = 0.99 * largest;
        RunException failure = assertThrows(
                RunException.class, () -> dynamics.quarks.solver.solve(noise, shift, List.of(1e-8), tooLow));
        assertTrue(failure.getMessage().contains("eigenvalue above"));
        assertTrue(largest < LinkEngine.ceiling(Fixtures.ASQTAD, Fixtures.COUPLINGS.u0()));
    }
}
