package org.fugacity.numerics.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/**
 * The curves that may have given some points: a straight line in ln T plus a Gaussian process with the correlation
 * (1 + (distance/width)^2/(2 power))^-power. No shape is assumed. The power, the width, the size and a factor on the points' errors are averaged
 * over, each choice with its likelihood (Rasmussen and Williams, Gaussian Processes for Machine Learning, ch. 2 and 5).
 */
final class PlausibleCurves {
    /** Before the points are seen, the width is log-normal about that of QCD's crossover. */
    private static final double USUAL_WIDTH = 0.17;

    private static final double WIDTH_SPREAD = 0.4;
    /** As multiples of the usual one. */
    private static final double[] WIDTHS = DoubleStream.iterate(Math.pow(1.4, -5), width -> 1.4 * width)
            .limit(9)
            .toArray();
    /** Likewise the size, as a multiple of the range of the values. */
    private static final double USUAL_SIZE = 0.6;

    private static final double SIZE_SPREAD = 0.8;
    private static final double[] SIZES = {0.15, 0.3, 0.6, 1.2, 2.4};

    /** The lower one allows sharp tops with long tails, as a Lorentzian has. */
    private static final int[] POWERS = {1, 6};

    private static final double[] POWER_ODDS = {0.25, 1};

    private static final double[] SCATTERS = {1, 1.5, 2.2, 3.3, 5, 8, 13, 25, 50};
    /** The odds of each factor above 1 against errors as stated. They fall by e for each share of the range that it adds. */
    private static final double SCATTER_ODDS = 0.6;

    private static final double SCATTER_SHARE = 0.03;

    private static final double SIGNIFICANT = 0.05;

    /** No point is trusted to less than this share of the range. */
    private static final double FLOOR = 1e-5;
    /** Keeps the covariance of the nodes positive against rounding. */
    private static final double JITTER = 1e-12;
    /** Choices that weigh less than this times the best are left out. */
    private static final double NEGLIGIBLE = 3e-3;

    /** Curves are drawn in batches, since each choice that gets any costs a decomposition. */
    private static final int BATCHES = 50;

    private static final int BATCH = 20;
    private static final int NODES = 41;
    /** Nodes beyond either end, for the differences that give slopes and curvatures. */
    private static final int MARGIN = 2;

    private record Kernel(int power, double width, double size, double prior) {}

    private record Choice(Kernel kernel, double scatter, CholeskyDecomposition points, double score) {}

    private final double[] x;
    private final double[] grid;
    private final double[] nodes;
    private final double middle;
    private final double range;
    /** From the values, less their mean, to the mean curve on the grid. */
    private final RealMatrix smoother;

    private final List<Spline> draws = new ArrayList<>();
    private final double scatter;

    /** The points rise in x, and not all have the same. */
    PlausibleCurves(double[] x, double[] values, double[] errors) {
        this.x = x;
        middle = (x[0] + x[x.length - 1]) / 2;
        double step = (x[x.length - 1] - x[0]) / (NODES - 1);
        grid = IntStream.range(-MARGIN, NODES + MARGIN)
                .mapToDouble(k -> x[0] + k * step)
                .toArray();
        nodes = Arrays.copyOfRange(grid, MARGIN, MARGIN + NODES);
        double offset = StatUtils.mean(values);
        // A few points may be equal by chance, so their range alone is no measure of what lies between them.
        range = DoubleStream.of(
                        StatUtils.max(values) - StatUtils.min(values),
                        Math.abs(offset) / 2,
                        StatUtils.min(errors),
                        1e-100)
                .max()
                .orElseThrow();
        RealVector data =
                MatrixUtils.createRealVector(values).mapSubtract(offset).mapDivide(range);
        List<Choice> choices = choices(data, MathArrays.scale(1 / range, errors));
        double best = choices.stream().mapToDouble(Choice::score).min().orElseThrow();
        choices.removeIf(choice -> Math.exp((best - choice.score) / 2) < NEGLIGIBLE);
        double[] weights = MathArrays.normalizeArray(
                choices.stream()
                        .mapToDouble(choice -> Math.exp((best - choice.score) / 2))
                        .toArray(),
                1);

        RealMatrix sum = MatrixUtils.createRealMatrix(grid.length, x.length);
        var random = new Random(0);
        double share = 0;
        double median = 1;
        for (int k = 0; k < weights.length; k++) {
            Curve.stopIfInterrupted();
            Choice choice = choices.get(k);
            RealMatrix cross = covariance(x, grid, choice.kernel);
            RealMatrix own = choice.points.getSolver().solve(cross).transpose();
            sum = sum.add(own.scalarMultiply(weights[k]));
            median = share < 0.5 ? choice.scatter : median;
            share += weights[k];
            if (draws.size() < BATCH * Math.round(BATCHES * share)) {
                RealVector mean = own.operate(data);
                RealMatrix root = root(covariance(grid, grid, choice.kernel).subtract(own.multiply(cross)));
                while (draws.size() < BATCH * Math.round(BATCHES * share)) {
                    double[] deviation = root.operate(DoubleStream.generate(random::nextGaussian)
                            .limit(grid.length)
                            .toArray());
                    draws.add(spline(mean.add(MatrixUtils.createRealVector(deviation))
                            .mapMultiply(range)
                            .mapAdd(offset)));
                }
            }
        }
        smoother = sum;
        double asStated = IntStream.range(0, weights.length)
                .filter(k -> choices.get(k).scatter == 1)
                .mapToDouble(k -> weights[k])
                .sum();
        scatter = asStated < SIGNIFICANT ? median : 1;
    }

    /** The mean curve that these values would have with the same weights. */
    Spline mean(double[] values) {
        double offset = StatUtils.mean(values);
        return spline(smoother.operate(MatrixUtils.createRealVector(values).mapSubtract(offset))
                .mapAdd(offset));
    }

    /** A fair sample of the curves, the same in every run. */
    List<Spline> draws() {
        return draws;
    }

    /** The median of the factor on the errors; 1 if they may well be as stated. */
    double scatter() {
        return scatter;
    }

    /** The least error that a point is taken to have. */
    double resolution() {
        return FLOOR * range;
    }

    /** By rising scatter. The score is -2 ln of the likelihood times the prior. */
    private List<Choice> choices(RealVector data, double[] errors) {
        var choices = new ArrayList<Choice>();
        double usualError = StatUtils.percentile(errors, 50);
        for (Kernel kernel : kernels()) {
            RealMatrix waves = covariance(x, x, kernel);
            for (double factor : SCATTERS) {
                RealMatrix all = waves.copy();
                for (int i = 0; i < x.length; i++) {
                    all.addToEntry(i, i, Math.pow(factor * Math.max(FLOOR, errors[i]), 2));
                }
                var points = new CholeskyDecomposition(all, 1, 0);
                double prior = kernel.prior
                        + (factor > 1 ? 2 * ((factor - 1) * usualError / SCATTER_SHARE - Math.log(SCATTER_ODDS)) : 0);
                choices.add(new Choice(
                        kernel,
                        factor,
                        points,
                        data.dotProduct(points.getSolver().solve(data)) + ShapeError.logDeterminant(points) + prior));
            }
        }
        choices.sort(Comparator.comparingDouble(Choice::scatter));
        return choices;
    }

    /** Each with -2 ln of its prior. */
    private static List<Kernel> kernels() {
        var kernels = new ArrayList<Kernel>();
        for (int k = 0; k < POWERS.length; k++) {
            for (double width : WIDTHS) {
                for (double size : SIZES) {
                    kernels.add(new Kernel(
                            POWERS[k],
                            width * USUAL_WIDTH,
                            size,
                            Math.pow(Math.log(width) / WIDTH_SPREAD, 2)
                                    + Math.pow(Math.log(size / USUAL_SIZE) / SIZE_SPREAD, 2)
                                    - 2 * Math.log(POWER_ODDS[k])));
                }
            }
        }
        return kernels;
    }

    /** The line's height and slope are left free by wide priors. */
    private RealMatrix covariance(double[] rows, double[] columns, Kernel kernel) {
        double[][] entries = new double[rows.length][columns.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < columns.length; j++) {
                double distance = (rows[i] - columns[j]) / kernel.width;
                double correlation = FastMath.pow(1 + distance * distance / (2 * kernel.power), -kernel.power);
                entries[i][j] =
                        kernel.size * kernel.size * correlation + 4 + 25 * (rows[i] - middle) * (columns[j] - middle);
            }
        }
        return MatrixUtils.createRealMatrix(entries);
    }

    /** L with L L^T = the covariance, which is singular up to rounding. */
    private static RealMatrix root(RealMatrix covariance) {
        for (double jitter = JITTER; ; jitter *= 10) {
            try {
                return new CholeskyDecomposition(
                                covariance.add(MatrixUtils.createRealIdentityMatrix(covariance.getRowDimension())
                                        .scalarMultiply(jitter)),
                                Double.POSITIVE_INFINITY,
                                0)
                        .getL();
            } catch (NonPositiveDefiniteMatrixException e) {
                if (jitter > 1) {
                    throw e;
                }
            }
        }
    }

    /** Through the values on the grid, with slopes and curvatures from five-point differences. */
    private Spline spline(RealVector onGrid) {
        double[] f = onGrid.toArray();
        double h = grid[1] - grid[0];
        double[] data = new double[3 * NODES];
        for (int k = 0, i = MARGIN; k < NODES; k++, i++) {
            data[3 * k] = f[i];
            data[3 * k + 1] = (8 * (f[i + 1] - f[i - 1]) - f[i + 2] + f[i - 2]) / (12 * h);
            data[3 * k + 2] = (16 * (f[i + 1] + f[i - 1]) - 30 * f[i] - f[i + 2] - f[i - 2]) / (12 * h * h);
        }
        return new Spline(nodes, data);
    }
}
