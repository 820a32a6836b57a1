package org.fugacity.reduction;

import static org.fugacity.testing.ReferenceEnsemble.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.fugacity.api.Count;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.gauge.actions.OneLoopSymanzik;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.testing.RecordedNotices;
import org.fugacity.testing.ReferenceEnsemble;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;

class ImaginaryMuTest {
    private static final ReferenceEnsemble REFERENCE = ReferenceEnsemble.IMAGINARY;
    private static final int ORDER = 4;

    @Test
    void cumulantsAndErrorsAreThoseOfTheDenseCalculation() {
        Reduction.Reduced reduced = reduce(REFERENCE.measurements());
        Series found = reduced.coefficients().pressure(Basis.CHARGES);
        List<Map<String, String>> rows = REFERENCE.rows("imaginary-cumulants");
        assertEquals(ORDER, rows.size());
        for (Map<String, String> row : rows) {
            Estimate chi = found.cumulant(Powers.of((int) number(row, "b"), 0, 0));
            assertEquals(0, TestData.deviation(number(row, "value"), chi.value()), 1e-8, row::toString);
            assertEquals(0, TestData.deviation(number(row, "error"), chi.error().orElseThrow()), 1e-8, row::toString);
        }
        assertTrue(reduced.chiral().isEmpty() && reduced.actionSlope().isEmpty());
    }

    /** Moving theta_S by s moves the heavy quark's a mu by -i s/Nt, and Z by the mean of e^X. */
    @Test
    void strangeCumulantsAreTheDerivativesOfTheReweightedPressure() {
        List<Measurement> all = REFERENCE.measurements();
        DoubleUnaryOperator pressure = s -> Math.log(all.stream()
                .mapToDouble(one -> {
                    double nu = -s / 4;
                    Traces heavy = one.traces(Flavour.HEAVY);
                    return Math.exp((-heavy.value(Observable.LNDET, 1) * nu
                                    - heavy.value(Observable.LNDET, 2) * nu * nu / 2
                                    + heavy.value(Observable.LNDET, 3) * nu * nu * nu / 6)
                            / 4);
                })
                .average()
                .orElseThrow());
        double h = 1e-2;
        double odd = (pressure.applyAsDouble(h) - pressure.applyAsDouble(-h)) / 2;
        double oddFar = (pressure.applyAsDouble(2 * h) - pressure.applyAsDouble(-2 * h)) / 2;
        Series found = reduce(all).coefficients().pressure(Basis.CHARGES);
        // chi_n is i^-n times the n-th derivative by theta.
        assertEquals(-odd / h, found.cumulant(Powers.of(0, 0, 1)).value(), 1e-4);
        assertEquals(
                -(pressure.applyAsDouble(h) + pressure.applyAsDouble(-h)) / (h * h),
                found.cumulant(Powers.of(0, 0, 2)).value(),
                1e-4);
        assertEquals(
                (oddFar - 2 * odd) / (h * h * h),
                found.cumulant(Powers.of(0, 0, 3)).value(),
                1e-4);
    }

    /** Each block holds the same configurations, so the errors are those of the noise alone. */
    @Test
    void noiseBiasesNoOrder() {
        var random = new Random(1);
        var noisy = new ArrayList<Measurement>();
        for (int copy = 0; copy < 300; copy++) {
            for (Measurement exact : REFERENCE.measurements()) {
                noisy.add(new Measurement(
                        exact.configuration(),
                        exact.stream(),
                        exact.loops(),
                        withNoise(exact.light(), random),
                        withNoise(exact.heavy(), random)));
            }
        }
        Series exact = reduce(REFERENCE.measurements()).coefficients().flavourPressure();
        Series found = reduce(noisy, Count.of(REFERENCE.measurements().size()))
                .coefficients()
                .flavourPressure();
        assertEquals(34, found.size());
        found.forEach((powers, term) -> assertEquals(
                exact.term(powers).value(), term.value(), 4 * term.error().orElseThrow(), powers::toString));
    }

    private static Traces withNoise(Traces exact, Random random) {
        return Synthetic.noisy(random, exact.order(), exact.known(), ORDER + 1, 10);
    }

    private static Reduction.Reduced reduce(List<Measurement> measurements) {
        return reduce(measurements, Count.of(1));
    }

    private static Reduction.Reduced reduce(List<Measurement> measurements, Count block) {
        var subject = new Reduction.Subject(
                REFERENCE.name(),
                REFERENCE.lattice(),
                ORDER,
                REFERENCE.parameters(),
                Optional.of(new OneLoopSymanzik()));
        return new TaylorPlugin()
                .create(new TaylorPlugin.Settings(block))
                .reduce(subject, measurements, List.of(), new RecordedNotices());
    }
}
