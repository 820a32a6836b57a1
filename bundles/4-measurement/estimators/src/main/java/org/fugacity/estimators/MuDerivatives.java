package org.fugacity.estimators;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.Overlap;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkField;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;

/**
 * All derivatives by mu of one flavour's three traces, from order + 1 solves. With x_n the n-th derivative of M^-1 ket
 * and M_k that of M,
 *
 * <pre>
 * lndet[n+1]   = sum_k C(n,k) bra^+ M_(k+1) x_(n-k)
 * trinv[n]     = bra^+ x_n
 * trinv_du0[n] = sum_k C(n,k) bra^+ (dM/du0)_k x_(n-k)
 * </pre>
 */
record MuDerivatives(QuarkMatrix matrix, Inverter inverter, int order) {

    /** The peak memory of a unit: every x_n, the source, a right-hand side, and the residual by which a solution is checked. */
    static long memory(Lattice lattice, int order) {
        return 2L * (order + 4) * Precision.DOUBLE.halfFieldBytes(lattice);
    }

    /**
     * Adds each source's values to its array of traces.
     *
     * <p>If the bra lives on the even sites alone, its values count twice: by charge conjugation, the parts of a trace that
     * are kept are the same on both parities.
     */
    void add(List<double[]> traces, Support support, QuarkField bra, QuarkField ket) {
        add(traces, support, bra, ket, order + 1);
    }

    /** Only what so many solves give: one gives lndet[1], trinv[0] and trinv_du0[0]. The fields may be in either precision. */
    void add(List<double[]> traces, Support support, QuarkField bra, QuarkField ket, int solves) {
        try (var series = new MuSeries(matrix, ket.even().precision())) {
            inverter.solve(matrix, ket, series.first());
            List<QuarkField> x = series.extend(solves, inverter);
            List<List<Overlap>> hops = timeOverlaps(matrix.dirac(), support, bra, x);
            for (int n = 0; n < solves; n++) {
                var inverse = new Overlap();
                for (Parity parity : support.parities()) {
                    inverse.add(1, bra.on(parity).dot(x.get(n).on(parity)));
                }
                record(traces, support, Observable.TRINV, n, inverse);
                if (n < order) {
                    record(traces, support, Observable.LNDET, n + 1, leibniz(hops, n, 0, 1));
                }
            }
            matrix.dirac().du0().ifPresent(du0 -> addDu0(traces, du0, support, bra, x));
        }
    }

    private void addDu0(List<double[]> traces, Dirac du0, Support support, QuarkField bra, List<QuarkField> x) {
        List<List<Overlap>> hops = timeOverlaps(du0, support, bra, x);
        List<Overlap> sums = IntStream.range(0, x.size())
                .mapToObj(n -> leibniz(hops, n, 1, 0))
                .toList();
        try (HalfField moved = matrix.workspace().take(bra.even().precision())) {
            for (Parity parity : support.parities()) {
                // The term k = 0 has the spatial hops too. They are anti-Hermitian, so they act once, on the bra.
                du0.hop(parity.opposite(), moved, -1, bra.on(parity), 0, moved);
                for (int n = 0; n < x.size(); n++) {
                    sums.get(n).add(1, moved.dot(x.get(n).on(parity.opposite())));
                }
            }
        }
        for (int n = 0; n < x.size(); n++) {
            record(traces, support, Observable.TRINV_DU0, n, sums.get(n));
        }
    }

    /** bra^+ T_h x_n, for every n below the order and every hop h in time. */
    private List<List<Overlap>> timeOverlaps(Dirac dirac, Support support, QuarkField bra, List<QuarkField> x) {
        var overlaps = new ArrayList<List<Overlap>>();
        for (QuarkField solution : x.subList(0, Math.min(order, x.size()))) {
            List<Overlap> sums =
                    Dirac.TIME_HOPS.stream().map(hop -> new Overlap()).toList();
            for (Parity parity : support.parities()) {
                List<Overlap> part = dirac.timeOverlaps(parity, bra.on(parity), solution.on(parity.opposite()));
                for (int hop = 0; hop < sums.size(); hop++) {
                    sums.get(hop).add(1, part.get(hop));
                }
            }
            overlaps.add(sums);
        }
        return overlaps;
    }

    /** sum_(k=first..n) C(n,k) bra^+ M_(k+extra) x_(n-k). */
    private static Overlap leibniz(List<List<Overlap>> hops, int n, int first, int extra) {
        var sum = new Overlap();
        for (int k = first; k <= n; k++) {
            double[] weights = MuSeries.weights(MuSeries.binomial(n, k), k + extra);
            for (int hop = 0; hop < weights.length; hop++) {
                sum.add(weights[hop], hops.get(n - k).get(hop));
            }
        }
        return sum;
    }

    /** Even derivatives are real and odd ones imaginary; the other part of a sample is pure noise. */
    private static void record(List<double[]> traces, Support support, Observable observable, int n, Overlap value) {
        double[] part = n % 2 == 0 ? value.real() : value.imaginary();
        for (int source = 0; source < HalfField.SOURCES; source++) {
            traces.get(source)[observable.index(n)] += support.weight() * part[source];
        }
    }

    /** An array of zero traces for each source. */
    static List<double[]> emptyTraces(int order) {
        return Stream.generate(() -> new double[Observable.count(order)])
                .limit(HalfField.SOURCES)
                .toList();
    }

    /** The sum over the sources, for when they are the vectors of a basis. */
    static double[] total(List<double[]> traces) {
        double[] total = new double[traces.get(0).length];
        Arrays.setAll(
                total,
                index -> traces.stream().mapToDouble(source -> source[index]).sum());
        return total;
    }
}
