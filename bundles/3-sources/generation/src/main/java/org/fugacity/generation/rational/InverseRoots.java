package org.fugacity.generation.rational;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Rational approximations of y^(-eighths/8) on an interval from low to 1. They interpolate at Zolotarev's points, which
 * gives the best approximation for the power -1/2 and nearly the best for the others, with no iteration that could fail.
 * The interpolation is ill-conditioned, so it is done in decimal arithmetic of many digits.
 */
public final class InverseRoots {
    private static final MathContext DIGITS = new MathContext(120);
    private static final int MAX_POLES = 40;
    private static final int SAMPLES = 1000;

    private InverseRoots() {}

    /** The approximation of the fewest poles whose relative error is within the accuracy; 0 < eighths < 8. */
    public static Rational approximate(int eighths, double low, double accuracy) {
        // The error is about 4 exp(-(2n + 1) pi^2/ln(16/low)); start a little below the n that follows.
        double estimate = (Math.log(1 / accuracy) * Math.log(16 / low) / (Math.PI * Math.PI) - 1) / 2;
        for (int n = low > 0.1 ? 1 : Math.max(1, (int) estimate - 1); n <= MAX_POLES; n++) {
            // On a still shorter interval the nodes would run together.
            Rational candidate = interpolate(eighths, nodes(Math.min(low, 0.99), 2 * n + 1));
            if (error(candidate, eighths, low) <= accuracy) {
                return candidate;
            }
        }
        throw new IllegalArgumentException("no approximation reaches " + accuracy + " from " + low + " to 1");
    }

    private static double error(Rational r, int eighths, double low) {
        double worst = 0;
        for (int k = 0; k <= SAMPLES; k++) {
            double y = StrictMath.pow(low, (1 - StrictMath.cos(Math.PI * k / SAMPLES)) / 2);
            worst = Math.max(worst, Math.abs(r.at(y) * StrictMath.pow(y, eighths / 8.0) - 1));
        }
        return worst;
    }

    /** dn^2((2j + 1) K/(2 count)) for the parameter 1 - low, from the series of dn in hyperbolic secants. */
    private static double[] nodes(double low, int count) {
        double complement = mean(Math.sqrt(1 - low));
        double period = Math.PI * complement / mean(Math.sqrt(low));
        int terms = (int) (40 / period) + 1;
        double[] nodes = new double[count];
        for (int j = 0; j < count; j++) {
            double dn = 0;
            for (int n = -terms; n <= terms; n++) {
                dn += complement / StrictMath.cosh(period * ((2 * j + 1) / (4.0 * count) - n));
            }
            nodes[j] = dn * dn;
        }
        return nodes;
    }

    /** The arithmetic-geometric mean of 1 and a number. */
    private static double mean(double number) {
        double a = 1;
        double b = number;
        for (int i = 0; i < 20; i++) {
            double geometric = Math.sqrt(a * b);
            a = (a + b) / 2;
            b = geometric;
        }
        return a;
    }

    /** Thiele's continued fraction through the nodes, which are rounded to eighth powers so that the values are exact. */
    private static Rational interpolate(int eighths, double[] nodes) {
        int count = nodes.length;
        var y = new BigDecimal[count];
        var differences = new BigDecimal[count];
        for (int j = 0; j < count; j++) {
            BigDecimal root = BigDecimal.valueOf(StrictMath.pow(nodes[j], 0.125));
            y[j] = root.pow(8, DIGITS);
            differences[j] = root.pow(-eighths, DIGITS);
        }
        for (int k = 1; k < count; k++) {
            for (int j = k; j < count; j++) {
                differences[j] = y[j].subtract(y[k - 1]).divide(differences[j].subtract(differences[k - 1]), DIGITS);
            }
        }
        int degree = count / 2;
        BigDecimal[] numerator = constant(differences[count - 1], degree);
        BigDecimal[] denominator = constant(BigDecimal.ONE, degree);
        for (int k = count - 2; k >= 0; k--) {
            // d_k + (y - y_k)/(numerator/denominator)
            var next = new BigDecimal[degree + 1];
            for (int i = 0; i <= degree; i++) {
                next[i] = differences[k]
                        .multiply(numerator[i])
                        .subtract(y[k].multiply(denominator[i]))
                        .add(i == 0 ? BigDecimal.ZERO : denominator[i - 1], DIGITS);
            }
            denominator = numerator;
            numerator = next;
        }
        double scale = numerator[degree].divide(denominator[degree], DIGITS).doubleValue();
        return new Rational(scale, negatedRoots(numerator), negatedRoots(denominator));
    }

    private static BigDecimal[] constant(BigDecimal value, int degree) {
        var polynomial = new BigDecimal[degree + 1];
        Arrays.fill(polynomial, BigDecimal.ZERO);
        polynomial[0] = value;
        return polynomial;
    }

    /** The roots are real and negative, so Newton's method from the right finds the nearest, which is divided out. */
    private static List<Double> negatedRoots(BigDecimal[] polynomial) {
        var roots = new ArrayList<Double>();
        BigDecimal[] rest = polynomial;
        BigDecimal y = BigDecimal.ZERO;
        while (rest.length > 1) {
            BigDecimal step;
            BigDecimal[] quotient;
            do {
                BigDecimal[] divided = divide(rest, y);
                quotient = Arrays.copyOfRange(divided, 1, divided.length);
                step = divided[0].divide(divide(quotient, y)[0], DIGITS);
                y = y.subtract(step, DIGITS);
            } while (Math.abs(step.doubleValue()) > 1e-40 * Math.abs(y.doubleValue()));
            roots.add(-y.doubleValue());
            rest = quotient;
        }
        return roots;
    }

    /** Horner's division by (y - point): the remainder, then the quotient's coefficients. */
    private static BigDecimal[] divide(BigDecimal[] polynomial, BigDecimal point) {
        BigDecimal[] result = polynomial.clone();
        for (int i = result.length - 2; i >= 0; i--) {
            result[i] = result[i].add(result[i + 1].multiply(point), DIGITS);
        }
        return result;
    }
}
