package org.fugacity.estimators;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkField;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.lattice.Parity;

/**
 * The derivatives x_n by mu of a field x(mu) = (1 + G (M(mu) - M))^-1 x_0. If G is M^-1 and x_0 = G b, that is M(mu)^-1 b.
 * With M_k the k-th derivative of M,
 *
 * <pre>x_n = -G sum_(k=1..n) C(n,k) M_k x_(n-k)</pre>
 */
final class MuSeries implements AutoCloseable {
    private final QuarkMatrix matrix;
    private final Precision precision;
    private final List<QuarkField> x = new ArrayList<>();

    MuSeries(QuarkMatrix matrix, Precision precision) {
        this.matrix = matrix;
        this.precision = precision;
        x.add(matrix.workspace().takeQuarkField(precision));
    }

    /** x_0, which the caller fills. */
    QuarkField first() {
        return x.get(0);
    }

    QuarkField get(int n) {
        return x.get(n);
    }

    /** Computes the derivatives below this length, with one call of G for each, and returns them all. */
    List<QuarkField> extend(int length, Inverter g) {
        try (QuarkField source = matrix.workspace().takeQuarkField(precision)) {
            for (int n = x.size(); n < length; n++) {
                source.clear();
                for (Parity parity : Parity.values()) {
                    addTimeHops(matrix.dirac(), parity, source.on(parity), -1, n, 1, 0);
                }
                x.add(matrix.workspace().takeQuarkField(precision));
                g.solve(matrix, source, x.get(n));
            }
        }
        return List.copyOf(x);
    }

    /** out += factor sum_(k=first..n) C(n,k) D_(k+extra) x_(n-k), where D_k is the k-th derivative of the hops, k > 0. */
    void addTimeHops(Dirac dirac, Parity to, HalfField out, double factor, int n, int first, int extra) {
        for (int k = first; k <= n; k++) {
            dirac.addTimeHops(
                    to,
                    out,
                    weights(factor * binomial(n, k), k + extra),
                    x.get(n - k).on(to.opposite()));
        }
    }

    /** A hop of h sites carries e^(h mu), so it has the weight h^k in M_k. */
    static double[] weights(double factor, int k) {
        return Dirac.TIME_HOPS.stream()
                .mapToDouble(hop -> factor * Math.pow(hop, k))
                .toArray();
    }

    static double binomial(int n, int k) {
        return CombinatoricsUtils.binomialCoefficientDouble(n, k);
    }

    @Override
    public void close() {
        x.forEach(QuarkField::close);
    }
}
