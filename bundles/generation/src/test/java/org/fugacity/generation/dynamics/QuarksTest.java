package org.fugacity.generation.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.generation.kernels.KernelChoice;
import org.fugacity.generation.kernels.Reals;
import org.fugacity.generation.rational.PartialFractions;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Seed;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuarksTest {
    private final GaugeField links = Fixtures.thermalised();
    private final Dynamics dynamics = Fixtures.dynamics(KernelChoice.DOUBLE, links);
    private final Reals noise = dynamics.quarks.noise(Parity.EVEN, Seed.of(1));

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
            Reals unit = dynamics.fields.quark(Parity.EVEN, i -> i == one ? 1 : 0);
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

    @ParameterizedTest
    @CsvSource({"0.0139, 0.1388", "0.0001, 0.03", "0.05, 0.05", "0.2, 0.01", "0.1, 2", "0.1, 0.1000000001"})
    void pseudofermionsMultiplyToTwoPlusOneFlavours(double light, double heavy) {
        List<Pseudofermion> factors = Pseudofermion.of(new Masses(light, heavy), 64);
        for (double x = 1e-10; x < 64; x *= 1.3) {
            double weight = Math.pow(x + light * light, 0.5) * Math.pow(x + heavy * heavy, 0.25);
            double logAction = 0;
            double logHeatBath = 0;
            for (Pseudofermion factor : factors) {
                logAction += Math.log(factor.action().at(x));
                logHeatBath += 2 * Math.log(factor.heatBath().partialFractions().at(x));
            }
            // The last factor is scaled by a constant, which no distribution depends on.
            double scale = 0.75 * Math.log(64 + Math.pow(Math.max(Math.max(light, heavy), heavy > 0.4 ? 0 : 0.6), 2));
            assertEquals(Math.log(weight) - scale, -logAction, 3 * Pseudofermion.ACCURACY);
            assertEquals(Math.log(weight) - scale, logHeatBath, 6 * Pseudofermion.ACCURACY);
        }
    }

    @Test
    void everyShiftIsSolvedToItsResidual() {
        double[] shifts = {2e-4, 1e-2, 0.3, 50};
        List<Reals> x = dynamics.quarks.solver.solve(noise, shifts, 1e-9, 64);
        for (int i = 0; i < shifts.length; i++) {
            Reals r = dynamics.fields.quark();
            dynamics.quarks.hopping.applySquare(r, shifts[i], x.get(i));
            dynamics.fields.combine(r, 1, -1, noise);
            assertEquals(0, Math.sqrt(dynamics.fields.dot(r, r) / dynamics.fields.dot(noise, noise)), 1.01e-9);
        }
    }

    @Test
    void anEigenvalueBeyondTheApproximationsIsFound() {
        Reals v = dynamics.quarks.noise(Parity.EVEN, Seed.of(2));
        Reals next = dynamics.fields.quark();
        double largest = 0;
        for (int i = 0; i < 3000; i++) {
            dynamics.quarks.hopping.applySquare(next, 0, v);
            largest = Math.sqrt(dynamics.fields.dot(next, next));
            dynamics.fields.combine(v, 0, 1 / largest, next);
        }
        double[] shift = {1e-3};
        dynamics.quarks.solver.solve(noise, shift, 1e-8, 1.01 * largest);
        double tooLow = 0.99 * largest;
        SolverFailure failure =
                assertThrows(SolverFailure.class, () -> dynamics.quarks.solver.solve(noise, shift, 1e-8, tooLow));
        assertTrue(failure.getMessage().contains("eigenvalue above"));
        assertTrue(largest < Smearing.ceiling(Fixtures.COUPLINGS.u0()));
    }
}
