package org.fugacity.numerics.curve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;

/**
 * What a curve may miss between and at its points. The true quantity is taken as a random sum of waves. Each wave is
 * sampled at the points and drawn by the curve's own method, and what that misses of it is one origin of error.
 *
 * <p>A function that is analytic in a strip of some width has waves whose power falls as exp(-width frequency), so that
 * its values are correlated as 1/(1 + (distance/width)^2). The width and the size are averaged over all that the points
 * allow. Singularities lie near the crossover, so the waves are in a coordinate that stretches away from it.
 */
final class ShapeError {
    private static final double CROSSOVER = Math.log(170);
    /** The distance from it in ln T at which the stretching sets in. */
    private static final double PLATEAU = 0.3;

    /** Before the points are seen, the width is log-normal. A step as steep as that of chi_2^B has 0.5. */
    private static final double USUAL_WIDTH = 0.35;

    private static final double WIDTH_SPREAD = 0.5;
    private static final double[] WIDTHS = geometric(0.1, Math.sqrt(2), 10);
    /** As multiples of the range of the points. */
    private static final double[] SIZES = geometric(0.125, 2, 7);

    /** What a curve misses is a bias and does not scatter, so it should lie within its error more often than noise does. */
    private static final double MARGIN = 1.25;

    private static final double FREQUENCY_RATIO = 1.5;
    private static final double[] FREQUENCIES = geometric(2.5, FREQUENCY_RATIO, 9);
    /** Nodes this far apart resolve the shortest wave. */
    private static final double RESOLUTION = 0.04;
    /** So many points tell the width and the size well enough. */
    private static final int MOST_POINTS = 16;
    /** No point is trusted to less than this share of the range. */
    private static final double FLOOR = 1e-3;

    private ShapeError() {}

    /** The method takes the points' values and then, if they have them, their slopes. */
    static Map<Origin, Spline> of(List<Point> points, Function<double[], Spline> method, String name) {
        int count = Math.min(MOST_POINTS, points.size());
        double[] amplitudes = amplitudes(IntStream.range(0, count)
                .mapToObj(k -> points.get(k * (points.size() - 1) / (count - 1)))
                .toList());
        int derivatives = points.get(0).slope().isKnown() ? 2 : 1;
        var misses = new HashMap<Origin, Spline>();
        for (int k = 0; k < 2 * FREQUENCIES.length && amplitudes[k / 2] > 0; k++) {
            DoubleFunction<double[]> wave = wave(amplitudes[k / 2], FREQUENCIES[k / 2], k % 2 * Math.PI / 2);
            Spline drawn = method.apply(IntStream.range(0, derivatives * points.size())
                    .mapToDouble(i -> wave.apply(points.get(i % points.size()).x())[i / points.size()])
                    .toArray());
            misses.put(
                    new Origin(ErrorKind.INTERPOLATION, "shape " + k + " of " + name),
                    Spline.sampled(refined(drawn.nodes()), x -> {
                        double[] miss = wave.apply(x);
                        double[] found = drawn.at(x);
                        Arrays.setAll(miss, j -> miss[j] - found[j]);
                        return miss;
                    }));
        }
        return misses;
    }

    static double logDeterminant(CholeskyDecomposition cholesky) {
        RealMatrix factor = cholesky.getLT();
        return IntStream.range(0, factor.getRowDimension())
                .mapToDouble(k -> 2 * Math.log(factor.getEntry(k, k)))
                .sum();
    }

    /** For each frequency, the mean over widths and sizes, weighted by their likelihood. */
    private static double[] amplitudes(List<Point> points) {
        List<Estimate> data = Interpolation.data(points);
        double[] values = Curve.values(data);
        double mean = StatUtils.mean(values, 0, points.size());
        Arrays.setAll(values, i -> i < points.size() ? values[i] - mean : values[i]);
        double range = IntStream.range(0, values.length)
                .mapToDouble(i -> Math.abs(values[i]) * (i < points.size() ? 2 : 0.1))
                .max()
                .orElse(0);
        double[] amplitudes = new double[FREQUENCIES.length];
        if (!(range > 1e-12 * Math.abs(mean)) || Double.isInfinite(range)) {
            return amplitudes;
        }
        RealVector scaled = new ArrayRealVector(values).mapDivide(range);
        double[] variances = data.stream()
                .map(each -> each.only(origin -> origin.isNoise() || origin.kind() == ErrorKind.INTERPOLATION))
                .mapToDouble(each -> Math.pow(each.error().orElse(0) / range, 2) + FLOOR * FLOOR)
                .toArray();
        double[] scores = new double[WIDTHS.length * SIZES.length];
        for (int w = 0; w < WIDTHS.length; w++) {
            RealMatrix correlation = correlation(Nodes.positions(points), values.length, WIDTHS[w]);
            for (int s = 0; s < SIZES.length; s++) {
                scores[w * SIZES.length + s] = score(correlation.scalarMultiply(SIZES[s] * SIZES[s]), variances, scaled)
                        + Math.pow(Math.log(WIDTHS[w] / USUAL_WIDTH) / WIDTH_SPREAD, 2);
            }
        }
        double best = StatUtils.min(scores);
        double[] weights =
                Arrays.stream(scores).map(score -> Math.exp((best - score) / 2)).toArray();
        double total = StatUtils.sum(weights);
        for (int i = 0; i < weights.length; i++) {
            double width = WIDTHS[i / SIZES.length];
            for (int k = 0; k < amplitudes.length; k++) {
                double share = width * FREQUENCIES[k] * Math.exp(-width * FREQUENCIES[k]) * Math.log(FREQUENCY_RATIO);
                amplitudes[k] += weights[i] / total * MARGIN * range * SIZES[i % SIZES.length] * Math.sqrt(share);
            }
        }
        return amplitudes;
    }

    /** -2 ln of the likelihood of the data. Overwrites the covariance of the waves. */
    private static double score(RealMatrix covariance, double[] variances, RealVector data) {
        for (int i = 0; i < variances.length; i++) {
            covariance.addToEntry(i, i, variances[i]);
        }
        var cholesky = new CholeskyDecomposition(covariance, 1, 0);
        return data.dotProduct(cholesky.getSolver().solve(data)) + logDeterminant(cholesky);
    }

    /** Of the values and then the slopes at x. All values share an offset as large as the waves. */
    private static RealMatrix correlation(double[] x, int size, double width) {
        double[][] u = Arrays.stream(x).mapToObj(ShapeError::stretched).toArray(double[][]::new);
        RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                double[] a = u[i % x.length];
                double[] b = u[j % x.length];
                double t = (a[0] - b[0]) / width;
                double k = 1 / (1 + t * t);
                double entry = i < x.length
                        ? 1 + k
                        : j < x.length
                                ? -2 * t * k * k * a[1] / width
                                : (2 - 6 * t * t) * k * k * k * a[1] * b[1] / (width * width);
                matrix.setEntry(i, j, entry);
                matrix.setEntry(j, i, entry);
            }
        }
        return matrix;
    }

    /** Its value, slope and curvature in ln T. */
    private static DoubleFunction<double[]> wave(double amplitude, double frequency, double phase) {
        return x -> {
            double[] u = stretched(x);
            double cos = amplitude * Math.cos(frequency * u[0] + phase);
            double sin = amplitude * Math.sin(frequency * u[0] + phase);
            double rate = frequency * u[1];
            return new double[] {cos, -sin * rate, -cos * rate * rate - sin * frequency * u[2]};
        };
    }

    /** The waves' coordinate, PLATEAU asinh((x - CROSSOVER)/PLATEAU), and its two derivatives. */
    private static double[] stretched(double x) {
        double y = (x - CROSSOVER) / PLATEAU;
        double slope = 1 / Math.sqrt(1 + y * y);
        return new double[] {PLATEAU * Math.log(y + 1 / slope), slope, -y * slope * slope * slope / PLATEAU};
    }

    private static double[] refined(double[] nodes) {
        DoubleStream.Builder all = DoubleStream.builder().add(nodes[0]);
        for (int i = 1; i < nodes.length; i++) {
            int parts = (int) Math.ceil((stretched(nodes[i])[0] - stretched(nodes[i - 1])[0]) / RESOLUTION);
            for (int k = parts - 1; k >= 0; k--) {
                all.add(nodes[i] - (nodes[i] - nodes[i - 1]) * k / parts);
            }
        }
        return all.build().toArray();
    }

    private static double[] geometric(double first, double ratio, int count) {
        return DoubleStream.iterate(first, each -> each * ratio).limit(count).toArray();
    }
}
