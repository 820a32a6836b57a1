package org.fugacity.numerics.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;

/**
 * How far values and slopes miss being one curve: for each interval, the change of the value less the integral of the
 * natural spline through the slopes. These steps are judged by their full covariance and by the error of the
 * quadrature, which is taken generously as its difference from the trapezoid rule.
 */
public final class Mismatch {
    /** Steps below this share of the data are rounding: the values may have been integrated from the slopes. */
    private static final double ROUNDING = 1e-9;
    /** The chance that points which scatter as their errors say are widened. */
    private static final double FALSE_ALARM = 0.02;

    private final List<Point> points;
    private final List<Estimate> data;
    private final List<Estimate> steps = new ArrayList<>();
    private final double[] quadrature;
    private final RealMatrix covariance;

    private Mismatch(List<Point> points, UnaryOperator<List<Point>> nodesOfSlopes) {
        this.points = points;
        data = Interpolation.data(points);
        List<Point> nodes = nodesOfSlopes.apply(points.stream()
                .map(point -> Point.of(point.logT(), point.slope()))
                .toList());
        Curve slopes = Curve.linear(Interpolation.data(nodes), Interpolation.natural(nodes, points), Map.of(), nodes);
        quadrature = new double[points.size() - 1];
        for (int i = 0; i < quadrature.length; i++) {
            Point from = points.get(i);
            Point to = points.get(i + 1);
            Estimate integral = slopes.integral(from.x(), to.x());
            double trapezoid = (to.x() - from.x())
                    * (slopes.central().value(from.x()) + slopes.central().value(to.x()))
                    / 2;
            quadrature[i] = integral.value() - trapezoid;
            // An error of ln T lengthens the interval.
            Estimate step = Estimate.sum(List.of(to.value(), from.value(), integral), 1, -1, -1);
            double mean = trapezoid / (to.x() - from.x());
            steps.add(Point.along(Point.along(step, to.logT(), -mean), from.logT(), mean));
        }
        covariance = covariance(steps);
    }

    /** For two or more points with values and slopes, in rising temperature. */
    public static Mismatch of(List<Point> points) {
        return new Mismatch(points, Nodes::byValues);
    }

    /** The same for points that are not close. */
    static Mismatch atNodes(List<Point> nodes) {
        return new Mismatch(nodes, UnaryOperator.identity());
    }

    /** The error of the quadrature up to a point, its intervals added in squares. */
    public double quadratureError(int index) {
        return Math.sqrt(StatUtils.sumSq(quadrature, 0, index));
    }

    /** NaN if errors are unknown, or if there are none to judge by. It has one degree of freedom an interval. */
    public double chiSquared(boolean withQuadrature) {
        if (!data.stream().allMatch(each -> each.error().isPresent())
                || data.stream().allMatch(each -> each.error().orElseThrow() == 0)) {
            return Double.NaN;
        }
        RealVector values = new ArrayRealVector(Curve.values(steps));
        return values.dotProduct(solver(covariance, withQuadrature).solve(values));
    }

    /** The chance of a larger chi^2. */
    public double pValue(double chiSquared) {
        return Double.isFinite(chiSquared)
                ? Gamma.regularizedGammaQ(steps.size() / 2.0, Math.max(0, chiSquared) / 2)
                : Double.NaN;
    }

    /** By how much the steps exceed their errors; 1 unless that is significant. */
    double scatter() {
        double chiSquared = chiSquared(true);
        return pValue(chiSquared) < FALSE_ALARM ? Math.sqrt(chiSquared / steps.size()) : 1;
    }

    /**
     * Takes from all values and then all slopes the noise that the steps reveal, so that each measurement improves the
     * other. With S the steps, N the covariance of the noise and C that of all errors, it is 1 - N S^T (S C S^T)^-1 S.
     */
    UnaryOperator<double[]> reconciliation() {
        RealMatrix s = stepMatrix();
        RealMatrix ofNoise =
                s.multiply(covariance(data.stream().map(Estimate::noise).toList()));
        if (ofNoise.multiply(s.transpose()).getTrace() < StatUtils.sumSq(quadrature)) {
            return UnaryOperator.identity(); // they are one curve already, and what is left is no measurement
        }
        // A band is one curve, so what it adds to a step is the rounding of its errors, and should go like noise.
        RealMatrix withoutBands = covariance(steps.stream()
                .map(step -> step.only(origin -> origin.isNoise() || origin.kind() != ErrorKind.INPUT))
                .toList());
        return MatrixUtils.createRealIdentityMatrix(data.size())
                .subtract(solver(withoutBands, true).solve(ofNoise).transpose().multiply(s))::operate;
    }

    /** Whether all errors are known, and some are noise. */
    static boolean hasNoise(List<Estimate> values) {
        return values.stream().allMatch(value -> value.error().isPresent())
                && values.stream().anyMatch(value -> Point.noise(value) > 0);
    }

    private RealMatrix stepMatrix() {
        double[] x = Nodes.positions(points);
        RealMatrix unit = MatrixUtils.createRealIdentityMatrix(x.length);
        List<Spline> splines = IntStream.range(0, x.length)
                .mapToObj(j -> Spline.natural(x, unit.getRow(j)))
                .toList();
        double[][] rows = new double[steps.size()][data.size()];
        for (int i = 0; i < rows.length; i++) {
            rows[i][i] = -1;
            rows[i][i + 1] = 1;
            for (int j = 0; j < x.length; j++) {
                rows[i][x.length + j] = -splines.get(j).integral(x[i], x[i + 1]);
            }
        }
        return new Array2DRowRealMatrix(rows, false);
    }

    /** Few blocks give a singular covariance, which a floor at the rounding makes definite. */
    private DecompositionSolver solver(RealMatrix ofSteps, boolean withQuadrature) {
        double largest = data.stream()
                .mapToDouble(each -> Math.abs(each.value()) + each.error().orElse(0))
                .max()
                .orElse(0);
        double floor = ROUNDING * (ROUNDING + largest);
        RealMatrix matrix = ofSteps.copy();
        for (int i = 0; i < quadrature.length; i++) {
            double ofQuadrature = withQuadrature ? quadrature[i] * quadrature[i] : 0;
            matrix.addToEntry(i, i, ROUNDING * matrix.getEntry(i, i) + floor * floor + ofQuadrature);
        }
        return new CholeskyDecomposition(matrix, 0, 0).getSolver();
    }

    /** Origin by origin: pair by pair, a thousand estimates would spend their time in looking origins up. */
    private static RealMatrix covariance(List<Estimate> all) {
        var dependents = new TreeMap<Origin, List<Integer>>();
        for (int i = 0; i < all.size(); i++) {
            for (Origin origin : all.get(i).origins()) {
                dependents.computeIfAbsent(origin, unused -> new ArrayList<>()).add(i);
            }
        }
        double[][] matrix = new double[all.size()][all.size()];
        dependents.forEach((origin, list) -> {
            Curve.stopIfInterrupted();
            int[] index = list.stream().mapToInt(Integer::intValue).toArray();
            List<double[]> deviations = list.stream()
                    .map(i -> deviations(all.get(i).replicas(origin)))
                    .toList();
            double[] shift = new double[index.length];
            for (int b = 0; b < deviations.get(0).length; b++) {
                for (int i = 0; i < index.length; i++) {
                    shift[i] = deviations.get(i)[b];
                    double[] row = matrix[index[i]];
                    for (int j = 0; j <= i; j++) {
                        row[index[j]] += shift[i] * shift[j];
                    }
                }
            }
        });
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < i; j++) {
                matrix[j][i] = matrix[i][j];
            }
        }
        return new Array2DRowRealMatrix(matrix, false);
    }

    /** Scaled so that their squares add up to the variance. Of a pair one is enough. */
    private static double[] deviations(double[] replicas) {
        if (replicas.length == 2) {
            return new double[] {(replicas[1] - replicas[0]) / 2};
        }
        double mean = StatUtils.mean(replicas);
        double factor = Math.sqrt((replicas.length - 1.0) / replicas.length);
        return Arrays.stream(replicas).map(replica -> factor * (replica - mean)).toArray();
    }
}
