package org.fugacity.reduction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Powers;
import org.fugacity.api.ensemble.Traces;

/** Writes a configuration's traces as the series X and O in the potentials of the u, d and s quarks. */
final class TraceSeries {
    private static final double ROOT = 0.25;

    private final SeriesAlgebra algebra;
    private final List<ActionSlope> operators;
    private final int sites;
    /** Where nu^n of each quark lies. */
    private final int[][] position;

    TraceSeries(SeriesAlgebra algebra, List<ActionSlope> operators, int sites) {
        this.algebra = algebra;
        this.operators = operators;
        this.sites = sites;
        position = new int[SeriesAlgebra.QUARKS][algebra.order() + 1];
        for (int quark = 0; quark < SeriesAlgebra.QUARKS; quark++) {
            int[] exponents = new int[SeriesAlgebra.QUARKS];
            for (int n = 0; n <= algebra.order(); n++) {
                exponents[quark] = n;
                position[quark][n] = algebra.index(Powers.of(exponents));
            }
        }
    }

    /** The part without noise, the gauge action's included. */
    Terms known(Measurement measurement) {
        Terms known = series(measurement.light().known(), measurement.heavy().known());
        for (int o = 0; o < operators.size(); o++) {
            known.operator(o)[0] += sites
                    * measurement.loops().map(operators.get(o).loops()::weigh).orElse(0.0);
        }
        return known;
    }

    /** Source j of both flavours is one sample. A flavour that is known exactly adds nothing. */
    List<Terms> samples(Measurement measurement) {
        int count = Stream.of(measurement.light(), measurement.heavy())
                .mapToInt(Traces::size)
                .filter(size -> size > 0)
                .min()
                .orElse(0);
        return IntStream.range(0, count)
                .mapToObj(j -> series(sample(measurement.light(), j), sample(measurement.heavy(), j)))
                .toList();
    }

    private static double[] sample(Traces traces, int source) {
        return traces.size() == 0 ? new double[Observable.count(traces.order())] : traces.sample(source);
    }

    private Terms series(double[] light, double[] heavy) {
        double[][] series = new double[1 + operators.size()][];
        Arrays.setAll(series, unused -> algebra.zero());
        for (int quark = 0; quark < SeriesAlgebra.QUARKS; quark++) {
            Flavour flavour = quark < 2 ? Flavour.LIGHT : Flavour.HEAVY;
            double[] traces = flavour == Flavour.LIGHT ? light : heavy;
            double weight = ROOT;
            for (int n = 0; n <= algebra.order(); n++) {
                int term = position[quark][n];
                if (n > 0) {
                    // 1/n!, and the sign of i^n for a real derivative or of i^(n+1) for an imaginary one.
                    weight /= n % 2 == 0 ? n : -n;
                    series[0][term] = weight * traces[Observable.LNDET.index(n)];
                }
                for (int o = 0; o < operators.size(); o++) {
                    ActionSlope slope = operators.get(o);
                    series[o + 1][term] += weight
                            * (slope.mass(flavour) * traces[Observable.TRINV.index(n)]
                                    + slope.u0() * traces[Observable.TRINV_DU0.index(n)]);
                }
            }
        }
        return new Terms(series);
    }
}
