package org.fugacity.reduction;

import java.util.Arrays;
import java.util.List;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.numerics.Powers;

/** Writes traces as the series X and O in the potentials of the u, d and s quarks. */
final class TraceSeries {
    private static final double ROOT = 0.25;

    private final SeriesAlgebra algebra;
    private final TraceIndex index;
    private final List<Insertion> operators;
    /** Where nu^n of each quark lies. */
    private final int[][] position;

    TraceSeries(SeriesAlgebra algebra, List<Insertion> operators) {
        this.algebra = algebra;
        this.operators = operators;
        index = new TraceIndex(algebra.order());
        position = new int[SeriesAlgebra.QUARKS][algebra.order() + 1];
        for (int quark = 0; quark < SeriesAlgebra.QUARKS; quark++) {
            int[] exponents = new int[SeriesAlgebra.QUARKS];
            for (int n = 0; n <= algebra.order(); n++) {
                exponents[quark] = n;
                position[quark][n] = algebra.index(Powers.of(exponents));
            }
        }
    }

    /** Adds the gauge action's part to each O. If a loop is unknown, the b_nm are not made, and the condensates need none. */
    void addLoops(Terms terms, GaugeLoops loops, int sites) {
        for (int o = 0; o < operators.size(); o++) {
            double part = operators.get(o).loops().weigh(loops);
            terms.operator(o)[0] += Double.isNaN(part) ? 0 : sites * part;
        }
    }

    /** From both flavours' traces, laid out by {@link TraceIndex}. */
    Terms of(double[] traces) {
        double[][] series = new double[1 + operators.size()][];
        Arrays.setAll(series, unused -> algebra.zero());
        for (int quark = 0; quark < SeriesAlgebra.QUARKS; quark++) {
            Flavour flavour = Flavour.UDS.get(quark);
            double weight = ROOT;
            for (int n = 0; n <= algebra.order(); n++) {
                int term = position[quark][n];
                if (n > 0) {
                    // 1/n!, and the sign of i^n for a real derivative or of i^(n+1) for an imaginary one.
                    weight /= n % 2 == 0 ? n : -n;
                    series[0][term] = weight * traces[index.of(flavour, Observable.LNDET, n)];
                }
                for (int o = 0; o < operators.size(); o++) {
                    Insertion operator = operators.get(o);
                    series[o + 1][term] += weight
                            * (operator.mass(flavour) * traces[index.of(flavour, Observable.TRINV, n)]
                                    + operator.u0() * traces[index.of(flavour, Observable.TRINV_DU0, n)]);
                }
            }
        }
        return new Terms(series);
    }
}
