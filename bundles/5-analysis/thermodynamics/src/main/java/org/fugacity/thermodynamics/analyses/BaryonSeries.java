package org.fugacity.thermodynamics.analyses;

import java.util.ArrayList;
import java.util.List;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.thermodynamics.matter.Expansion;

/** The change of p/T^4 with mu_B/T at mu_Q = mu_S = 0: the coefficients of orders 2, 4 and so on. */
final class BaryonSeries {
    /** A coefficient or a pole means something if it lies this many errors from zero. */
    static final double DETERMINED = 2;

    /** A coefficient below this share of the second order's, both in the quarks' mu/T, is what rounding leaves of zero. */
    private static final double ROUNDING = 1e-11;

    private BaryonSeries() {}

    static List<Estimate> of(EnsembleResult ensemble) {
        Expansion expansion = Expansion.charges(ensemble.coefficients());
        var series = new ArrayList<Estimate>();
        for (int n = 2; n <= expansion.order(); n += 2) {
            Estimate term = expansion.pressure(Powers.of(n, 0, 0));
            boolean zero = n > 2
                    && Math.abs(term.value()) + term.error().orElse(0)
                            <= ROUNDING * Math.abs(series.get(0).value()) * Math.pow(9, 1 - n / 2.0);
            series.add(zero ? Estimate.exact(0) : term);
        }
        return series;
    }
}
