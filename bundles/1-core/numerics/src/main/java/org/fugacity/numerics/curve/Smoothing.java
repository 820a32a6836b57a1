package org.fugacity.numerics.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;

/**
 * A cubic spline in ln T with a penalty on its coefficients' third differences (a P-spline). The penalty's weight is the
 * smallest whose restricted likelihood is within one standard deviation of the best, since too stiff a curve hides its
 * bias. Each datum and each difference is a row of one least-squares problem, and so an independent error: those of the
 * penalty stand for what smoothing may have missed. The {@link ShapeError} adds what no fit to these points could see.
 */
final class Smoothing {
    private static final int FEWEST_SEGMENTS = 10;
    private static final int USUAL_SEGMENTS = 36;
    private static final int MOST_SEGMENTS = 120;
    /** In ln T: 4 MeV at the crossover. */
    private static final double WIDEST_SEGMENT = 0.025;
    /** The penalty's weights that are tried, as powers of ten of the data's. */
    private static final double STIFFEST = 8;

    private static final double SOFTEST = -7;
    private static final double STEP = 0.25;
    /** By how much wider errors must lower the score to be believed: two standard deviations. */
    private static final double SIGNIFICANT = 4;

    /** So much of a band's error belongs to each row alone, which makes room for its rounding. */
    private static final double LEAST_NOISE = 0.02;

    /** Of the normal equations at one weight of the penalty. */
    private record Solution(double weight, DecompositionSolver solver, double squares, double logDeterminant) {}

    private final List<Point> points;
    private final double[] knots;
    /** Whether the points have noise. Otherwise their scatter about the fit stands in for it. */
    private final boolean noisy;
    /** Each row is the weighted mean of the points in half a segment, over its noise. That bounds the cost. */
    private final RealMatrix binning;

    private final RealMatrix design;
    private final RealMatrix differences;
    private final int freedom;
    /** From soft to stiff. */
    private final List<Solution> solutions = new ArrayList<>();

    private Smoothing(List<Point> points) {
        this.points = points;
        double first = points.get(0).x();
        double last = points.get(points.size() - 1).x();
        int wanted = Math.max(USUAL_SEGMENTS, (int) Math.min(MOST_SEGMENTS, (last - first) / WIDEST_SEGMENT));
        int segments = Math.max(FEWEST_SEGMENTS, Math.min(wanted, 2 * points.size()));
        knots = IntStream.rangeClosed(0, segments)
                .mapToDouble(k -> k == segments ? last : first + (last - first) * k / segments)
                .toArray();
        noisy = Mismatch.hasNoise(Interpolation.data(points));
        binning = binning(points, 2 * segments, noisy);
        RealMatrix unit = MatrixUtils.createRealIdentityMatrix(segments + 3);
        design = MatrixUtils.createRealMatrix(binning.getRowDimension(), segments + 3);
        for (int k = 0; k < segments + 3; k++) {
            Spline basis = spline(unit.getRowVector(k));
            design.setColumn(
                    k,
                    binning.operate(points.stream()
                            .mapToDouble(point -> basis.value(point.x()))
                            .toArray()));
        }
        int order = design.getRowDimension() > 3 ? 3 : 2;
        differences = differences(unit, order);
        freedom = design.getRowDimension() - order;
        solve();
    }

    /** The points are known and in rising temperature. Empty if they fall into fewer than three bins. */
    static Optional<Curve> curve(List<Point> points, String name) {
        return Optional.of(new Smoothing(Interpolation.withoutSlopes(points)))
                .filter(fit -> !fit.solutions.isEmpty())
                .map(fit -> fit.curve(name));
    }

    /** By how much points without slopes scatter more than their noise; 1 unless that is significant. */
    static double scatter(List<Point> points) {
        return points.size() > 3 && Mismatch.hasNoise(Interpolation.data(points)) ? new Smoothing(points).scatter() : 1;
    }

    /** See {@link Band#noiseShare}. */
    static OptionalDouble noiseShare(List<Point> points) {
        return points.size() > 3 ? new Smoothing(points).noiseShare() : OptionalDouble.empty();
    }

    private OptionalDouble noiseShare() {
        if (solutions.isEmpty()) {
            return OptionalDouble.empty();
        }
        double[] shares = DoubleStream.iterate(1, share -> share >= LEAST_NOISE, share -> share * 0.9)
                .toArray();
        double[] scores = Arrays.stream(shares)
                .map(share -> best(
                        each -> each.squares / (share * share) + 2 * freedom * Math.log(share) + each.logDeterminant))
                .toArray();
        double best = StatUtils.min(scores);
        if (scores[0] < best + SIGNIFICANT) {
            return scores[scores.length - 1] < best + SIGNIFICANT ? OptionalDouble.empty() : OptionalDouble.of(1);
        }
        return IntStream.range(0, shares.length)
                .filter(i -> scores[i] <= best + 1)
                .mapToDouble(i -> shares[i])
                .findFirst();
    }

    private double scatter() {
        if (solutions.isEmpty() || (noisy && best(this::freeScore) > best(this::statedScore) - SIGNIFICANT)) {
            return 1;
        }
        double scatter = Math.sqrt(softest(this::freeScore).squares / freedom);
        return noisy ? Math.max(1, scatter) : scatter;
    }

    private Curve curve(String name) {
        double scatter = scatter();
        Solution chosen = softest(noisy && scatter == 1 ? this::statedScore : this::freeScore);
        Solution free = solutions.get(0);
        var shifts = new HashMap<>(ShapeError.of(points, values -> fit(free, binning.operate(values)), name));
        for (int k = 0; k < differences.getRowDimension(); k++) {
            shifts.put(
                    new Origin(ErrorKind.INTERPOLATION, "smoothing " + k + " of " + name),
                    response(chosen, differences.getRowVector(k).mapMultiply(scatter * Math.sqrt(chosen.weight))));
        }
        for (int k = 0; !noisy && k < design.getRowDimension(); k++) {
            shifts.put(
                    Origin.input("scatter " + k + " of " + name),
                    response(chosen, design.getRowVector(k).mapMultiply(scatter)));
        }
        Spline central = fit(chosen, binning.operate(Curve.values(Interpolation.data(points))));
        List<Point> widened = Interpolation.widened(points, noisy ? scatter : 1, name);
        List<Estimate> moved =
                widened.stream().map(point -> point.moved(central).value()).toList();
        List<Estimate> rows = Arrays.stream(binning.getData())
                .map(weights -> Curve.sum(moved, weights))
                .toList();
        return Curve.linear(rows, values -> fit(chosen, values), shifts, widened);
    }

    private Spline fit(Solution solution, double[] rows) {
        return response(solution, MatrixUtils.createRealVector(design.preMultiply(rows)));
    }

    private Spline response(Solution solution, RealVector source) {
        return spline(solution.solver.solve(source));
    }

    /** From the coefficients of the uniform cubic B-splines. */
    private Spline spline(RealVector coefficients) {
        double[] c = coefficients.toArray();
        double h = knots[1] - knots[0];
        double[] data = new double[3 * knots.length];
        for (int k = 0; k < knots.length; k++) {
            data[3 * k] = (c[k] + 4 * c[k + 1] + c[k + 2]) / 6;
            data[3 * k + 1] = (c[k + 2] - c[k]) / (2 * h);
            data[3 * k + 2] = (c[k] - 2 * c[k + 1] + c[k + 2]) / (h * h);
        }
        return new Spline(knots, data);
    }

    private void solve() {
        RealVector data = MatrixUtils.createRealVector(binning.operate(Curve.values(Interpolation.data(points))));
        RealMatrix normal = design.transpose().multiply(design);
        RealMatrix penalty = differences.transpose().multiply(differences);
        for (double power = SOFTEST; freedom > 0 && power <= STIFFEST; power += STEP) {
            Curve.stopIfInterrupted();
            double weight = normal.getTrace() / normal.getRowDimension() * Math.pow(10, power);
            CholeskyDecomposition cholesky;
            try {
                cholesky = new CholeskyDecomposition(normal.add(penalty.scalarMultiply(weight)), 1, 0);
            } catch (NonPositiveDefiniteMatrixException e) {
                continue; // rounding may spoil the equations at the ends of the range of weights
            }
            RealVector coefficients = cholesky.getSolver().solve(design.preMultiply(data));
            double squares = Math.pow(design.operate(coefficients).getDistance(data), 2)
                    + weight * Math.pow(differences.operate(coefficients).getNorm(), 2);
            double logDeterminant =
                    ShapeError.logDeterminant(cholesky) - differences.getRowDimension() * Math.log(weight);
            if (Double.isFinite(squares + logDeterminant)) {
                solutions.add(new Solution(weight, cholesky.getSolver(), squares, logDeterminant));
            }
        }
    }

    /** -2 ln of the restricted likelihood, if the noise is as stated. */
    private double statedScore(Solution solution) {
        return solution.squares + solution.logDeterminant;
    }

    /** The same if the noise is scaled to the scatter about the fit. */
    private double freeScore(Solution solution) {
        return freedom * (1 + Math.log(solution.squares / freedom + Double.MIN_NORMAL)) + solution.logDeterminant;
    }

    private double best(ToDoubleFunction<Solution> score) {
        return solutions.stream().mapToDouble(score).min().orElseThrow();
    }

    private Solution softest(ToDoubleFunction<Solution> score) {
        double best = best(score);
        return solutions.stream()
                .filter(each -> score.applyAsDouble(each) <= best + 1)
                .findFirst()
                .orElseThrow();
    }

    private static RealMatrix binning(List<Point> points, int most, boolean noisy) {
        double[] x = Nodes.positions(points);
        double[] noise = points.stream()
                .mapToDouble(point -> noisy ? Point.noise(point.value()) : 1)
                .toArray();
        double floor =
                1e-3 * Arrays.stream(noise).filter(error -> error > 0).min().orElse(1);
        var bins = new TreeMap<Integer, double[]>();
        for (int i = 0; i < x.length; i++) {
            int bin = x.length > most ? (int) (most * (x[i] - x[0]) / (x[x.length - 1] - x[0])) : i;
            bins.computeIfAbsent(bin, unused -> new double[x.length])[i] = Math.pow(Math.max(floor, noise[i]), -2);
        }
        return MatrixUtils.createRealMatrix(bins.values().stream()
                .map(weights -> MathArrays.scale(1 / Math.sqrt(StatUtils.sum(weights)), weights))
                .toArray(double[][]::new));
    }

    private static RealMatrix differences(RealMatrix rows, int order) {
        int last = rows.getRowDimension() - 1;
        int columns = rows.getColumnDimension() - 1;
        return order == 0
                ? rows
                : differences(
                        rows.getSubMatrix(1, last, 0, columns).subtract(rows.getSubMatrix(0, last - 1, 0, columns)),
                        order - 1);
    }
}
