package org.fugacity.estimators;

import static org.fugacity.api.quark.HalfField.SOURCES;
import static org.fugacity.api.quark.HalfField.all;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkField;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.lattice.ComplexMatrix;
import org.fugacity.lattice.Parity;

/**
 * A rough M^-1 in single precision, from which any number of the lowest modes can be taken out. It is a polynomial in D,
 * which serves the high modes, plus a 2x2 matrix for each pair of low modes.
 *
 * <p>Unlike a stopped iteration it is a fixed linear map. So the identities of {@link LowModePart} hold for it exactly,
 * however rough it is and however poor the modes.
 */
final class RoughPropagator {
    private final double mass;
    private final ModePairs pairs;
    private final int modes;
    private final InversePolynomial polynomial;
    private final double[] onModes;

    /** Uses the lowest so many modes, and a polynomial with this residual on the others. */
    RoughPropagator(double mass, ModePairs pairs, int modes, double residual) {
        this.mass = mass;
        this.pairs = pairs;
        this.modes = modes;
        polynomial = new InversePolynomial(
                mass, pairs.gapAbove(modes), pairs.lowModes().spectrum().largest(), residual);
        onModes = new double[modes];
        Arrays.setAll(onModes, mode -> polynomial.at(Math.pow(pairs.lambda(mode), 2)));
    }

    /** With all its modes. */
    Inverter whole() {
        return without(source -> 0);
    }

    /** With none of its modes. */
    Inverter withoutModes() {
        return without(source -> modes);
    }

    /** With as many of the lowest modes taken out as the function says for each of the 16 sources. */
    Inverter without(IntUnaryOperator removed) {
        return (matrix, b, x) -> {
            applyPolynomial(matrix, b, x);
            if (modes > 0) {
                addModes(b, x, removed);
            }
            return polynomial.degree() + 1;
        };
    }

    /** x_e = p(A) (m b_e - D b_o/2) and x_o = (b_o - D x_e/2)/m. */
    private void applyPolynomial(QuarkMatrix matrix, QuarkField b, QuarkField x) {
        Dirac dirac = matrix.dirac();
        try (HalfField source = matrix.workspace().take(Precision.SINGLE)) {
            dirac.hop(Parity.EVEN, source, -1, b.odd(), mass, b.even());
            polynomial.apply(dirac, matrix.workspace(), x.even(), source);
        }
        dirac.hop(Parity.ODD, x.odd(), -1 / mass, x.even(), 1 / mass, b.odd());
    }

    /** Takes away what the polynomial gave on each pair, and adds the exact inverse on those that stay. */
    private void addModes(QuarkField b, QuarkField x, IntUnaryOperator removed) {
        ComplexMatrix even = overlaps(b, Parity.EVEN);
        ComplexMatrix odd = overlaps(b, Parity.ODD);
        for (int mode = 0; mode < modes; mode++) {
            double lambda = pairs.lambda(mode);
            double p = onModes[mode];
            for (int source = 0; source < SOURCES; source++) {
                double exact = mode < removed.applyAsInt(source) ? 0 : 1 / (mass * mass + lambda * lambda);
                double evenEven = mass * (exact - p);
                double evenOdd = lambda * (exact - p);
                double oddOdd = mass * exact - (1 - lambda * lambda * p) / mass;
                mix(even.real(mode), odd.real(mode), source, evenEven, evenOdd, oddOdd);
                mix(even.imaginary(mode), odd.imaginary(mode), source, evenEven, evenOdd, oddOdd);
            }
        }
        x.even().addProduct(pairs.blocks(Parity.EVEN, modes), even);
        x.odd().addProduct(pairs.blocks(Parity.ODD, modes), odd);
    }

    /** Multiplies one source's two numbers by [[a, b], [-b, d]]. */
    private static void mix(double[] even, double[] odd, int source, double a, double b, double d) {
        double before = even[source];
        even[source] = a * before + b * odd[source];
        odd[source] = d * odd[source] - b * before;
    }

    private ComplexMatrix overlaps(QuarkField b, Parity parity) {
        return Arrays.equals(b.on(parity).norm2(), all(0))
                ? new ComplexMatrix(modes, SOURCES)
                : b.on(parity).overlaps(pairs.blocks(parity, modes));
    }
}
