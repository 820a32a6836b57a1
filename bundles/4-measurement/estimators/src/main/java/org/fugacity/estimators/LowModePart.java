package org.fugacity.estimators;

import static org.fugacity.api.quark.HalfField.SOURCES;
import static org.fugacity.api.quark.HalfField.all;
import static org.fugacity.estimators.MuSeries.binomial;

import java.util.ArrayList;
import java.util.List;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkField;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.lattice.Parity;

/**
 * What the traces lose when 16 pairs of modes are taken out of every propagator, computed exactly.
 *
 * <p>Let V be one pair, G the propagator without it and the pairs below, and G + V S_0^-1 V^+ that with it. By Woodbury's
 * identity, their series in mu differ by R S^-1 L, where
 *
 * <pre>
 * R = (1 + G (M(mu) - M))^-1 V,     S = S_0 + V^+ (M(mu) - M) R,     L(mu) = (eps R(-mu) eps)^+
 * </pre>
 *
 * <p>and eps is the sign of the parity. So the pair's part of tr A M^-1 is tr S^-1 L A R, here twice that on the even
 * sites, as for the noise. Taking the pairs out one after another, each in a lane of its own, keeps the Schur complement
 * S at 2x2, and needs no more memory than a batch of noise.
 */
record LowModePart(QuarkMatrix matrix, ModePairs pairs, RoughPropagator propagator, int order) {
    private static final List<Parity> COLUMNS = List.of(Parity.EVEN, Parity.ODD);

    /** The fields in single precision that it holds: two series on both parities, and a source. */
    static int halfFields(int order) {
        return 4 * (order + 1) + 2;
    }

    /** The traces of the pairs 16 block to 16 block + 15. */
    double[] traces(int block) {
        try (var even = new MuSeries(matrix, Precision.SINGLE);
                var odd = new MuSeries(matrix, Precision.SINGLE)) {
            List<MuSeries> r = List.of(even, odd);
            List<PairMatrix> inverse = inverse(block, solve(block, r));
            double[] traces = new double[Observable.count(order)];
            for (Observable observable : Observable.values()) {
                int shift = observable.lowestOrder();
                List<PairMatrix> sandwich = sandwich(observable, r, order - shift);
                for (int n = 0; n <= order - shift; n++) {
                    var product = new PairMatrix();
                    for (int k = 0; k <= n; k++) {
                        product.addProduct(binomial(n, k), inverse.get(k), sandwich.get(n - k));
                    }
                    traces[observable.index(n + shift)] = 2 * product.summedTrace((n + shift) % 2 == 0);
                }
            }
            return traces;
        }
    }

    /** Fills the two columns of R, and returns the derivatives of S from the first on. */
    private List<PairMatrix> solve(int block, List<MuSeries> r) {
        for (int j = 0; j < 2; j++) {
            QuarkField v = r.get(j).first();
            v.clear();
            v.on(COLUMNS.get(j))
                    .set(
                            all(1),
                            pairs.blocks(COLUMNS.get(j), SOURCES * (block + 1)).get(block));
        }
        List<PairMatrix> s = PairMatrix.zeros(order + 1);
        Inverter g = propagator.without(lane -> SOURCES * block + lane + 1);
        for (int n = 1; n <= order; n++) {
            PairMatrix derivative = s.get(n);
            for (int j = 0; j < 2; j++) {
                int column = j;
                // What G is applied to is minus the n-th derivative of (M(mu) - M) R.
                r.get(j).extend(n + 1, (m, source, x) -> {
                    for (int i = 0; i < 2; i++) {
                        Parity parity = COLUMNS.get(i);
                        derivative.add(
                                i, column, -1, r.get(i).first().on(parity).dot(source.on(parity)));
                    }
                    return g.solve(m, source, x);
                });
            }
        }
        return s;
    }

    /** The derivatives of S^-1. */
    private List<PairMatrix> inverse(int block, List<PairMatrix> s) {
        var first = new PairMatrix();
        double mass = matrix.mass();
        for (int lane = 0; lane < SOURCES; lane++) {
            double lambda = pairs.lambda(SOURCES * block + lane);
            double determinant = mass * mass + lambda * lambda;
            first.get(0, 0).real()[lane] = mass / determinant;
            first.get(1, 1).real()[lane] = mass / determinant;
            first.get(0, 1).real()[lane] = lambda / determinant;
            first.get(1, 0).real()[lane] = -lambda / determinant;
        }
        var inverse = new ArrayList<>(List.of(first));
        for (int n = 1; n <= order; n++) {
            var sum = new PairMatrix();
            for (int k = 1; k <= n; k++) {
                sum.addProduct(binomial(n, k), s.get(k), inverse.get(n - k));
            }
            inverse.add(new PairMatrix());
            inverse.get(n).addProduct(-1, first, sum);
        }
        return inverse;
    }

    /** The derivatives of L A R on the even sites, up to the last. */
    private List<PairMatrix> sandwich(Observable observable, List<MuSeries> r, int last) {
        List<PairMatrix> sandwich = PairMatrix.zeros(last + 1);
        try (HalfField right = matrix.workspace().take(Precision.SINGLE)) {
            for (int j = 0; j < 2; j++) {
                for (int b = 0; b <= last; b++) {
                    apply(observable, right, r.get(j), b);
                    for (int a = 0; a + b <= last; a++) {
                        for (int i = 0; i < 2; i++) {
                            double weight = (a + i) % 2 == 0 ? binomial(a + b, a) : -binomial(a + b, a);
                            sandwich.get(a + b)
                                    .add(i, j, weight, r.get(i).get(a).even().dot(right));
                        }
                    }
                }
            }
        }
        return sandwich;
    }

    /** Sets out to the n-th derivative of A x on the even sites, with A = dM/dmu, 1 or dM/du0. */
    private void apply(Observable observable, HalfField out, MuSeries x, int n) {
        Dirac dirac = matrix.dirac();
        out.clear();
        switch (observable) {
            case LNDET -> x.addTimeHops(dirac, Parity.EVEN, out, 1, n, 0, 1);
            case TRINV -> out.set(all(1), x.get(n).even());
            case TRINV_DU0 ->
                dirac.du0().ifPresent(du0 -> {
                    du0.hop(Parity.EVEN, out, 1, x.get(n).odd(), 0, out);
                    x.addTimeHops(du0, Parity.EVEN, out, 1, n, 1, 0);
                });
        }
    }
}
