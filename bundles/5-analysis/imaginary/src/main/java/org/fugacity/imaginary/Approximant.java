package org.fugacity.imaginary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.Pair;

/**
 * A least-squares approximant of a {@link Density} in partial fractions: a polynomial and some singularities. With poles
 * alone it is a Pade approximant. Only the singularities' places enter non-linearly, and all else is solved for. Immutable.
 */
final class Approximant {
    private static final double STEP = 1e-6;
    private static final int MOST_STEPS = 40;

    /** A step that gains less in chi^2 is the last. */
    private static final double CONVERGED = 1e-3;

    /** Errors are sought no further than this. */
    private static final double WIDEST = 1;

    /**
     * F is singular as (z - z_c)^exponent.
     *
     * @param paired whether z_c is complex and has a conjugate twin; if not, it lies on the line Im mu_B/T = pi
     */
    record Singularity(double exponent, boolean paired) {
        static final double POLE = -1;

        int coordinates() {
            return paired ? 2 : 1;
        }
    }

    private final Density density;
    private final int degree;
    private final List<Singularity> singularities;

    /** Of each singularity in turn, the real part of mu_B/T and, if it is paired, the imaginary. */
    private final double[] coordinates;

    private final double chi2;

    Approximant(Density density, int degree, List<Singularity> singularities, double... coordinates) {
        this.density = density;
        this.degree = degree;
        this.singularities = List.copyOf(singularities);
        this.coordinates = coordinates.clone();
        double sum = StatUtils.sumSq(residuals(coordinates));
        chi2 = Double.isNaN(sum) ? Double.POSITIVE_INFINITY : sum;
    }

    /** With a further singularity, at the best of some places, and then fitted. */
    Approximant and(Singularity more, List<Complex> places) {
        List<Singularity> all =
                Stream.concat(singularities.stream(), Stream.of(more)).toList();
        return places.stream()
                .map(x -> more.paired ? List.of(x.getReal(), x.getImaginary()) : List.of(x.getReal()))
                .distinct()
                .map(own -> new Approximant(
                        density,
                        degree,
                        all,
                        DoubleStream.concat(
                                        Arrays.stream(coordinates), own.stream().mapToDouble(x -> x))
                                .toArray()))
                .min(Comparator.comparingDouble(Approximant::chi2))
                .orElseThrow()
                .fitted(-1);
    }

    Approximant withDegree(int other) {
        return new Approximant(density, other, singularities, coordinates);
    }

    Variable variable() {
        return density.variable();
    }

    boolean isPade() {
        return singularities.stream().allMatch(own -> own.exponent == Singularity.POLE);
    }

    double chi2() {
        return chi2;
    }

    int parameters() {
        return degree + 1 + 2 * coordinates.length;
    }

    int freedom() {
        return density.count() - parameters();
    }

    /** Of its singularities, in mu_B/T and the first quadrant. */
    List<Complex> places() {
        return IntStream.range(0, singularities.size())
                .mapToObj(k -> place(k, coordinates))
                .map(x -> variable().folded(x.getReal(), x.getImaginary()))
                .toList();
    }

    /**
     * How the real (0) or imaginary (1) part of a singularity moves with the whitened data. The length is its error: half the
     * distance at which the best chi^2 has risen by four times the scatter's square, since near pi it is far from linear.
     */
    double[] slopes(int singularity, int part, double scatter) {
        if (part >= singularities.get(singularity).coordinates()) {
            return new double[density.count()];
        }
        int index = first(singularity) + part;
        RealMatrix jacobian = jacobian(coordinates, -1);
        RealVector linear = new QRDecomposition(jacobian.transpose()
                        .multiply(jacobian)
                        .add(MatrixUtils.createRealIdentityMatrix(coordinates.length)
                                .scalarMultiply(1 / (WIDEST * WIDEST))))
                .getSolver()
                .solve(jacobian.transpose())
                .getRowVector(index);
        double guess = Math.min(WIDEST, linear.getNorm() * scatter);
        double error = Math.max(profile(index, guess, scatter), profile(index, -guess, scatter)) / scatter;
        double[] moved = coordinates.clone();
        moved[index] += STEP;
        Complex shift = new Approximant(density, degree, singularities, moved)
                .places()
                .get(singularity)
                .subtract(places().get(singularity));
        double sign = Math.copySign(1, shift.getReal() + shift.getImaginary());
        return linear.mapMultiply(-sign * error / Math.max(Double.MIN_NORMAL, linear.getNorm()))
                .toArray();
    }

    private double profile(int index, double guess, double scatter) {
        double error = guess;
        for (int step = 0; step < 5; step++) {
            double[] moved = coordinates.clone();
            moved[index] += 2 * error;
            double rise = (new Approximant(density, degree, singularities, moved).fitted(index).chi2 - chi2)
                    / (4 * scatter * scatter);
            if (Math.abs(rise - 1) < 0.2) {
                break;
            }
            // The exponent lies between those of a quadratic and a quartic rise.
            error = Math.copySign(Math.min(WIDEST, Math.abs(error) * Math.pow(Math.max(rise, 0.01), -0.35)), guess);
        }
        return Math.abs(error);
    }

    /** At the nearest minimum of chi^2, with one coordinate held unless its index is negative. */
    private Approximant fitted(int held) {
        if (!Double.isFinite(chi2)) {
            return this;
        }
        var best = new Approximant[] {this};
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(0.2)
                    .optimize(new LeastSquaresBuilder()
                            .start(coordinates)
                            .target(new double[density.count()])
                            .model(point -> new Pair<>(
                                    new ArrayRealVector(residuals(point.toArray())), jacobian(point.toArray(), held)))
                            .checker((iteration, before, now) -> {
                                best[0] = new Approximant(
                                        density,
                                        degree,
                                        singularities,
                                        now.getPoint().toArray());
                                return iteration >= MOST_STEPS
                                        || Math.pow(before.getCost(), 2) - Math.pow(now.getCost(), 2) < CONVERGED;
                            })
                            .maxIterations(Integer.MAX_VALUE)
                            .maxEvaluations(10 * MOST_STEPS)
                            .build());
        } catch (MathIllegalStateException stuck) {
            // A pole has met another or a datum. The last step that gained anything stands.
        }
        return best[0];
    }

    private RealMatrix jacobian(double[] at, int held) {
        double[] centre = residuals(at);
        RealMatrix jacobian = MatrixUtils.createRealMatrix(centre.length, at.length);
        for (int k = 0; k < at.length; k++) {
            if (k != held) {
                double[] moved = at.clone();
                moved[k] += STEP;
                jacobian.setColumn(k, MathArrays.scale(1 / STEP, MathArrays.ebeSubtract(residuals(moved), centre)));
            }
        }
        return jacobian;
    }

    private double[] residuals(double[] at) {
        var terms = new ArrayList<double[]>();
        for (int k = 0; k < singularities.size(); k++) {
            Singularity own = singularities.get(k);
            terms.addAll(density.singular(place(k, at), own.exponent).subList(0, own.coordinates()));
        }
        return density.residuals(degree, terms);
    }

    private Complex place(int singularity, double[] at) {
        int first = first(singularity);
        return new Complex(at[first], singularities.get(singularity).paired ? at[first + 1] : Math.PI);
    }

    private int first(int singularity) {
        int first = 0;
        for (int k = 0; k < singularity; k++) {
            first += singularities.get(k).coordinates();
        }
        return first;
    }
}
