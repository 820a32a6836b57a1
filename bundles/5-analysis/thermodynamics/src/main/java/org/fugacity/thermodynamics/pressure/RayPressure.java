package org.fugacity.thermodynamics.pressure;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.curve.Spline;

/**
 * The T' expansion along the ray mu/T = r n in (B, Q, S) (arXiv:2504.01881). With X_k the k-th derivative of p/T^4 by r,
 * and w = X_4/X_2 of the ideal gas,
 *
 * <pre>dp/dr = (r + w r^3/6) X_2(T'),   T' = T (1 + lambda r^2),   lambda = (X_4 - w X_2)/(6 T dX_2/dT)</pre>
 *
 * Where T dX_2/dT is small, lambda is damped, and what it then misses of the fourth order is added as a Taylor term.
 * Beyond the data X_2 goes on straight in ln T. Both lead to the Taylor series. Here the ray ends at r = 1.
 */
public final class RayPressure implements Pressure {
    /** The six terms whose curves in T are needed. */
    public static final List<Powers> SECOND_ORDER = Powers.even(3, 2).subList(1, 7);

    /** |T'/T - 1| stays below this. */
    private static final double LARGEST_SHIFT = 0.5;

    /** The natural size of lambda r^2 over (mu_B/T)^2: the curvature of the crossover. */
    static final double NATURAL_KAPPA = 0.016;

    /** What the expansion leaves open beyond the fourth order. Its older form does without w. */
    static final List<String> DOUBTS =
            List.of("w", "the next term", "its slope in T", "its slope in strangeness", "its slope in isospin");

    /** A term's natural derivative by ln T, over its size. */
    private static final double STEEPNESS = 8;

    /** For integrals over r^2. */
    static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(8, 0, 1);

    /** lambda is halved where T dX_2/dT is this share of X_2, as it is near 350 MeV. */
    private static final double FLAT = 0.1;

    /** Below this potential the two expansions agree to rounding, and the ray has no direction. */
    private static final double TINY = 1e-4;

    private static final Monomials QUADRATIC = new Monomials(SECOND_ORDER);
    private static final double[][] QUARKS = Basis.CHARGES.quarks();

    private final TaylorPressure taylor;
    private final List<Spline> second;
    private final double logT;
    private final double[] doubts;

    /**
     * For a temperature within the curves.
     *
     * @param taylor at that temperature; its orders above the fourth are not used
     * @param second the curves of the {@link #SECOND_ORDER}
     */
    public RayPressure(TaylorPressure taylor, List<Spline> second, double logT) {
        this(taylor, second, logT, new double[DOUBTS.size()]);
    }

    /**
     * A variant with the same fourth order, for the truncation error.
     *
     * @param doubts the {@link #DOUBTS}, each in units of its natural size
     */
    RayPressure(TaylorPressure taylor, List<Spline> second, double logT, double[] doubts) {
        this.taylor = taylor;
        this.second = second;
        this.logT = logT;
        this.doubts = doubts;
    }

    @Override
    public Jet atZeroMu() {
        return taylor.atZeroMu();
    }

    @Override
    public Jet change(double[] mu) {
        if (Jet.dot(mu, mu) < TINY * TINY) {
            return taylor.order(2, mu).plus(taylor.order(4, mu));
        }
        var ray = new Ray(mu);
        Jet[] monomials = new Jet[second.size()];
        Arrays.setAll(monomials, k -> QUADRATIC.monomial(k, mu));
        Jet next = Arrays.stream(doubts).allMatch(doubt -> doubt == 0) ? Jet.constant(0) : ray.nextShift(mu);
        Jet sum = ray.excess.plus(-6, ray.shift.times(ray.slope)).affine(0, 1.0 / 12);
        for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
            double v = RULE.getPoint(i);
            Jet shifted = ray.shift.affine(1, v).plus(v * v, next).log().plus(Jet.ofLogT(logT, 1, 0));
            Jet quadratic = Jet.constant(0);
            for (int k = 0; k < monomials.length; k++) {
                quadratic = quadratic.plus(monomials[k].times(along(second.get(k), shifted)));
            }
            sum = sum.plus(RULE.getWeight(i), ray.ideal.affine(1, v / 6).times(quadratic));
        }
        return sum;
    }

    /** ln T'/T at the end of the ray. */
    double reach(double[] mu) {
        return Jet.dot(mu, mu) < TINY * TINY ? 0 : Math.log1p(new Ray(mu).shift.value());
    }

    /** How far the result at this point is just the Taylor series: from 0 to 1. */
    double taylorShare(double[] mu) {
        if (Jet.dot(mu, mu) < TINY * TINY) {
            return 1;
        }
        var ray = new Ray(mu);
        double shift = ray.shift.value();
        double resummed = ray.excess.value() == 0 ? 1 : 6 * shift * ray.slope.value() / ray.excess.value();
        Spline curve = second.get(second.size() - 1);
        double room = Math.expm1((shift > 0 ? curve.last() : curve.first()) - logT);
        return 1 - resummed * (shift == 0 ? 1 : Math.max(0, Math.min(1, room / shift)));
    }

    /** A curve at a shifted ln T. */
    static Jet along(Spline curve, Jet logT) {
        double[] c = curve.at(logT.value());
        return logT.through(c[0], c[1], curve.covers(logT.value()) ? c[2] : 0);
    }

    /** All are halves of the X_k, so that the second order is its own term of the pressure. */
    private final class Ray {
        /** 3 sum of (mu_f/T)^2, which is (mu_B/T)^2 at mu_Q = mu_S = 0. */
        final Jet size;

        /** w r^2. */
        final Jet ideal;

        /** T dX_2/dT. */
        final Jet slope;

        /** X_4 - w X_2. */
        final Jet excess;

        /** lambda r^2. */
        final Jet shift;

        Ray(double[] mu) {
            Jet squares = Jet.constant(0);
            Jet fourths = Jet.constant(0);
            for (double[] charges : QUARKS) {
                Jet quark = Jet.linear(charges, mu);
                Jet square = quark.times(quark);
                squares = squares.plus(square);
                fourths = fourths.plus(square.times(square));
            }
            size = squares.affine(0, 3);
            ideal = fourths.over(squares).affine(0, (1 + doubts[0]) * 6 / (Math.PI * Math.PI));
            double[] slopes = new double[3 * second.size()];
            for (int k = 0; k < second.size(); k++) {
                System.arraycopy(second.get(k).at(logT), 1, slopes, 3 * k, 3);
            }
            slope = QUADRATIC.sum(slopes, mu, 2, 2);
            Jet quadratic = taylor.order(2, mu);
            excess = taylor.order(4, mu).affine(0, 12).plus(-1, ideal.times(quadratic));
            Jet damped = excess.times(slope)
                    .over(slope.times(slope).plus(FLAT * FLAT, quadratic.times(quadratic)))
                    .affine(0, 1.0 / 6);
            Jet square = damped.times(damped);
            shift = damped.times(
                    square.times(square).affine(1, Math.pow(LARGEST_SHIFT, -4)).pow(-0.25));
        }

        /**
         * The term of T'/T in r^4. Its natural size is the square of the shift, taken no smaller than its own natural
         * size. The expansion rests on a lambda that hardly depends on T, so the size grows where it does.
         */
        Jet nextShift(double[] mu) {
            Jet natural =
                    Math.abs(shift.value()) > NATURAL_KAPPA * size.value() ? shift : size.affine(0, NATURAL_KAPPA);
            Jet up = Jet.linear(QUARKS[0], mu);
            Jet down = Jet.linear(QUARKS[1], mu);
            Jet lopsided = up.plus(down)
                    .times(Jet.linear(QUARKS[2], mu).affine(0, doubts[3]).plus(doubts[4], up.plus(-1, down)));
            double drift = Math.hypot(1, shift.derivative(Jet.LOG_T) / natural.value());
            return natural.times(natural)
                    .affine(0, Double.isNaN(drift) ? 1 : drift)
                    .times(Jet.ofLogT(doubts[1], STEEPNESS * doubts[2], 0).plus(3, lopsided.over(size)));
        }
    }
}
