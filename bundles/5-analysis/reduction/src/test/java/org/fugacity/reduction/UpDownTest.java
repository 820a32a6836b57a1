package org.fugacity.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.testing.ReferenceEnsemble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class UpDownTest {
    private static final List<Measurement> EXACT = ReferenceEnsemble.SMALL_WARM.measurements();

    /** With x = lndet[1]/4 of a light quark, it is <O x^2> - <O><x^2>, and <O' x> if O depends on mu_u and mu_d. Odd orders are imaginary. */
    @ParameterizedTest
    @EnumSource(Flavour.class)
    void theCondensatesTermInUpAndDownIsDisconnected(Flavour flavour) {
        ToDoubleFunction<Measurement> x = one -> one.light().value(Observable.LNDET, 1) / 4;
        ToDoubleFunction<Measurement> o = one -> one.traces(flavour).value(Observable.TRINV, 0);
        double expected = mean(one -> o.applyAsDouble(one) * Math.pow(x.applyAsDouble(one), 2))
                - mean(o) * mean(one -> Math.pow(x.applyAsDouble(one), 2))
                + flavour.pick(mean(one -> one.light().value(Observable.TRINV, 1) * x.applyAsDouble(one)), 0.0);
        // Over 4 sites and Nt^2.
        assertEquals(
                -expected / (4 * 256) / 16,
                Synthetic.detailed(2, EXACT)
                        .chiral()
                        .orElseThrow()
                        .upDown()
                        .get(flavour)
                        .value(),
                1e-12);
    }

    private static double mean(ToDoubleFunction<Measurement> quantity) {
        return EXACT.stream().mapToDouble(quantity).average().orElseThrow();
    }
}
