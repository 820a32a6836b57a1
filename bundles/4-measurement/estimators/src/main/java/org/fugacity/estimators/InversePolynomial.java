package org.fugacity.estimators;

import static org.fugacity.api.quark.HalfField.all;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.Workspace;
import org.fugacity.lattice.Parity;

/**
 * The polynomial p(A) closest to 1/(m^2 + A) on the eigenvalues of A = -D_eo D_oe/4 from {@code lowest} to {@code top}.
 * Its residual 1 - (m^2 + A) p(A) is a Chebyshev polynomial that is small there, and rises to at most 1 below.
 */
final class InversePolynomial {
    /** Beyond this, single precision has nothing more to give. */
    private static final double LEAST_RESIDUAL = 1e-6;

    private final double massSquared;
    private final double lowest;
    private final double top;
    private final int terms;
    /** p(A) = sum_j coefficients_j T_2j(sqrt(A/top)). */
    private final double[] coefficients;

    InversePolynomial(double mass, double lowest, double top, double residual) {
        this.massSquared = mass * mass;
        this.lowest = lowest;
        this.top = top;
        this.terms = terms(mass, lowest, top, residual);
        double[] values = new double[terms];
        Arrays.setAll(values, node -> at(top * Math.pow(Math.cos(angle(node) / 2), 2)));
        coefficients = new double[terms];
        for (int j = 0; j < terms; j++) {
            for (int node = 0; node < terms; node++) {
                coefficients[j] += (j == 0 ? 1.0 : 2.0) / terms * values[node] * Math.cos(j * angle(node));
            }
        }
    }

    static int terms(double mass, double lowest, double top, double residual) {
        double fall = FastMath.acosh(1 / Math.max(residual, LEAST_RESIDUAL));
        double rate = FastMath.acosh((top + lowest + 2 * (mass * mass)) / (top - lowest));
        return (int) Math.max(2, Math.ceil(fall / rate));
    }

    private double angle(int node) {
        return Math.PI * (node + 0.5) / terms;
    }

    /** Maps the eigenvalues from top to lowest onto -1 to 1. */
    private double argument(double eigenvalue) {
        return (top + lowest - 2 * eigenvalue) / (top - lowest);
    }

    private double chebyshev(double eigenvalue) {
        double z = Math.max(-1, argument(eigenvalue));
        return z > 1 ? Math.cosh(terms * FastMath.acosh(z)) : Math.cos(terms * Math.acos(z));
    }

    /** Its value at an eigenvalue of A. */
    double at(double eigenvalue) {
        return (1 - chebyshev(eigenvalue) / chebyshev(-massSquared)) / (massSquared + eigenvalue);
    }

    /** The applications of A. */
    int degree() {
        return terms - 1;
    }

    /**
     * out = p(A) in, on the even sites in single precision. Clenshaw's recurrence in the Hermitian i D/(2 sqrt(top))
     * alternates between the parities, so that each of its steps is one hop and nothing else.
     */
    void apply(Dirac dirac, Workspace workspace, HalfField out, HalfField in) {
        double twice = 2 / Math.sqrt(top);
        try (HalfField odd = workspace.take(Precision.SINGLE)) {
            out.set(all(coefficients[terms - 1]), in);
            for (int j = terms - 2; j >= 0; j--) {
                dirac.hop(Parity.ODD, odd, twice, out, 0, odd, j == terms - 2 ? 0 : -1);
                dirac.hop(Parity.EVEN, out, j == 0 ? -twice / 2 : -twice, odd, coefficients[j], in, -1);
            }
        }
    }
}
