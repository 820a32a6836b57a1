package org.fugacity.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.fugacity.lattice.Team;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;

/**
 * T d/dT of a quantity that is given at several temperatures with independent errors.
 *
 * <p>The fit is a cubic spline in ln T with a penalty on its coefficients' third differences (a P-spline). The penalty's
 * weight is the smallest whose restricted likelihood is within one standard deviation of the best, since too stiff a
 * curve hides its bias. Each datum and each difference is a row of one least-squares problem, and so an independent
 * error: those of the data pass their errors on, and those of the penalty stand for what smoothing may have missed.
 */
final class SmoothCurve {
    static final int FEWEST_POINTS = 3;

    private static final int FEWEST_SEGMENTS = 10;
    private static final int USUAL_SEGMENTS = 36;
    private static final int MOST_SEGMENTS = 120;
    /** In ln T: 4 MeV at the crossover. */
    private static final double WIDEST_SEGMENT = 0.025;
    /** The penalty's weights that are tried, as powers of ten of the data's. */
    private static final double STIFFEST = 8;

    private static final double SOFTEST = -7;
    private static final double STEP = 0.25;
    /** An origin below this share of a derivative's error is dropped. */
    private static final double NEGLIGIBLE = 0.01;

    /** The origin is that under which the value has its error elsewhere. */
    record Point(double temperature, double value, OptionalDouble error, String origin) {}

    /** Of the normal equations at one weight of the penalty. The score is -2 ln of the restricted likelihood. */
    private record Solution(
            double weight, DecompositionSolver solver, RealVector coefficients, double scatter, double score) {}

    private final List<Point> points;
    private final String label;
    private final double start;
    private final double width;
    private final int segments;
    /** Whether the errors are known and not all zero. Otherwise the scatter about the fit stands in for them. */
    private final boolean hasErrors;

    private final List<String> origins = new ArrayList<>();
    /** The data's rows and their right-hand side, each divided by its error. */
    private final RealMatrix design;

    private final RealVector data;
    private final RealMatrix differences;

    private SmoothCurve(List<Point> points, String name) {
        this.points = points;
        label = name + " fit" + Origins.tag(points.stream().mapToDouble(Point::value));
        start = Math.log(points.get(0).temperature);
        width = Math.log(points.get(points.size() - 1).temperature) - start;
        int wanted = Math.max(USUAL_SEGMENTS, (int) Math.min(MOST_SEGMENTS, width / WIDEST_SEGMENT));
        segments = Math.max(FEWEST_SEGMENTS, Math.min(wanted, 2 * points.size()));
        hasErrors = points.stream().allMatch(point -> point.error.isPresent())
                && points.stream().anyMatch(point -> point.error.getAsDouble() > 0);
        RealMatrix rows = weightedRows();
        design = rows.getSubMatrix(0, origins.size() - 1, 0, segments + 2);
        data = rows.getColumnVector(segments + 3);
        differences = differences(segments + 3, origins.size() > FEWEST_POINTS ? 3 : 2);
    }

    /**
     * By temperature. None if the points are too few; of unknown error if any point's is unknown.
     *
     * @param points in rising temperature
     */
    static Map<Double, Estimate> derivatives(List<Point> points, String name) {
        if (points.size() < FEWEST_POINTS) {
            return Map.of();
        }
        var curve = new SmoothCurve(points, name);
        return curve.origins.size() < FEWEST_POINTS
                ? Map.of()
                : curve.solve().map(curve::derivatives).orElse(Map.of());
    }

    /**
     * A row for each point, with its value last. Where points are dense, a row is the weighted mean of those in half a
     * segment, which keeps the cost linear in their number.
     */
    private RealMatrix weightedRows() {
        double floor = 1e-3
                * points.stream()
                        .mapToDouble(point -> point.error.orElse(0))
                        .filter(error -> error > 0)
                        .min()
                        .orElse(1);
        var bins = new TreeMap<Integer, List<Point>>();
        for (Point point : points) {
            int bin = points.size() > 2 * segments ? (int) (2 * segments * position(point)) : bins.size();
            bins.computeIfAbsent(bin, unused -> new ArrayList<>()).add(point);
        }
        RealMatrix rows = MatrixUtils.createRealMatrix(bins.size(), segments + 4);
        for (List<Point> bin : bins.values()) {
            RealVector sum = MatrixUtils.createRealVector(new double[segments + 4]);
            double weights = 0;
            for (Point point : bin) {
                double weight = hasErrors ? Math.pow(Math.max(floor, point.error.getAsDouble()), -2) : 1;
                sum = sum.add(splines(point, false).append(point.value).mapMultiply(weight));
                weights += weight;
            }
            rows.setRowVector(origins.size(), sum.mapDivide(Math.sqrt(weights)));
            origins.add(bin.size() == 1 ? bin.get(0).origin : "mean " + origins.size() + " of " + label);
        }
        return rows;
    }

    private static RealMatrix differences(int size, int order) {
        RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(size);
        for (int rows = size - 1; rows >= size - order; rows--) {
            matrix = matrix.getSubMatrix(1, rows, 0, size - 1).subtract(matrix.getSubMatrix(0, rows - 1, 0, size - 1));
        }
        return matrix;
    }

    private double position(Point point) {
        return (Math.log(point.temperature) - start) / width;
    }

    /** The uniform cubic B-splines at a point, or their derivatives by ln T. */
    private RealVector splines(Point point, boolean derived) {
        int segment = Math.min(segments - 1, (int) (segments * position(point)));
        double t = segments * position(point) - segment;
        double u = 1 - t;
        double[] four = derived
                ? new double[] {-3 * u * u, 9 * t * t - 12 * t, 12 * u - 9 * u * u, 3 * t * t}
                : new double[] {u * u * u, 3 * t * t * (t - 2) + 4, 3 * u * u * (u - 2) + 4, t * t * t};
        double[] all = new double[segments + 3];
        System.arraycopy(four, 0, all, segment, four.length);
        return MatrixUtils.createRealVector(all).mapMultiply((derived ? segments / width : 1) / 6);
    }

    private Optional<Solution> solve() {
        RealMatrix normal = design.transpose().multiply(design);
        RealMatrix penalty = differences.transpose().multiply(differences);
        double unit = normal.getTrace() / normal.getRowDimension();
        var solutions = new ArrayList<Solution>();
        for (double power = SOFTEST; power <= STIFFEST; power += STEP) {
            Team.stopIfInterrupted();
            double weight = unit * Math.pow(10, power);
            solve(normal.add(penalty.scalarMultiply(weight)), weight).ifPresent(solutions::add);
        }
        double best = solutions.stream().mapToDouble(Solution::score).min().orElse(0);
        return solutions.stream().filter(solution -> solution.score <= best + 1).findFirst();
    }

    /** Empty if rounding spoils the equations, as it may at the ends of the range of weights. */
    private Optional<Solution> solve(RealMatrix matrix, double weight) {
        CholeskyDecomposition cholesky;
        try {
            cholesky = new CholeskyDecomposition(matrix, 1, 0);
        } catch (NonPositiveDefiniteMatrixException e) {
            return Optional.empty();
        }
        RealVector coefficients = cholesky.getSolver().solve(design.preMultiply(data));
        double squares = Math.pow(design.operate(coefficients).getDistance(data), 2)
                + weight * Math.pow(differences.operate(coefficients).getNorm(), 2);
        int freedom = data.getDimension() + differences.getRowDimension() - coefficients.getDimension();
        double score = (hasErrors ? squares : freedom * Math.log(squares + Double.MIN_NORMAL))
                - differences.getRowDimension() * Math.log(weight);
        for (int k = 0; k < coefficients.getDimension(); k++) {
            score += 2 * Math.log(cholesky.getLT().getEntry(k, k));
        }
        double scatter = hasErrors ? 1 : Math.sqrt(squares / freedom);
        return Double.isFinite(score)
                ? Optional.of(new Solution(weight, cholesky.getSolver(), coefficients, scatter, score))
                : Optional.empty();
    }

    private Map<Double, Estimate> derivatives(Solution solution) {
        boolean errorsKnown = points.stream().allMatch(point -> point.error.isPresent());
        var derivatives = new HashMap<Double, Estimate>();
        for (Point point : points) {
            RealVector slopes = splines(point, true);
            double value = slopes.dotProduct(solution.coefficients);
            derivatives.put(
                    point.temperature,
                    errorsKnown ? withErrors(value, slopes, solution) : Estimate.withUnknownError(value, label));
        }
        return derivatives;
    }

    private Estimate withErrors(double value, RealVector slopes, Solution solution) {
        RealVector response = solution.solver.solve(slopes).mapMultiply(solution.scatter);
        RealVector shifts =
                design.operate(response).append(differences.operate(response).mapMultiply(Math.sqrt(solution.weight)));
        double least = NEGLIGIBLE * shifts.getNorm();
        var replicas = new HashMap<Origin, double[]>();
        for (int row = 0; row < shifts.getDimension(); row++) {
            double shift = shifts.getEntry(row);
            if (Math.abs(shift) > least) {
                String origin = row < origins.size()
                        ? origins.get(row)
                        : "smoothing " + (row - origins.size()) + " of " + label;
                replicas.put(Origin.input(origin), new double[] {value - shift, value + shift});
            }
        }
        return new Estimate(value, replicas);
    }
}
