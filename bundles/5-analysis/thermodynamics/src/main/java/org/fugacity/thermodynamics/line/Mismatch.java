package org.fugacity.thermodynamics.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.fugacity.lattice.Team;
import org.fugacity.numerics.Estimate;

/**
 * How far one coefficient along a line misses b = T dc/dT: for each interval, the change of c less the integral of b.
 * The covariance of these steps is that of their replicas, which keeps the correlation of c with b and of each interval
 * with the next, plus the squared error of the quadrature.
 */
public final class Mismatch {
    /** Steps below this share of the coefficients are rounding: c may have been integrated from b. */
    private static final double ROUNDING = 1e-9;
    /** A node's weight in the spline falls fourfold with each node between; below this share it is dropped. */
    private static final double NEGLIGIBLE = 1e-13;

    private final List<Estimate> inputs;
    private final Covariance covariance;
    /** All c and then all b at the temperatures that are compared, as sums of the inputs. */
    private final List<LinearForm> points;
    /** As sums of the points. */
    private final List<LinearForm> steps = new ArrayList<>();

    private final double[] quadrature;

    /** At each ensemble's temperature. */
    public static Mismatch atEnsembles(double[] logT, List<Estimate> c, List<Estimate> b) {
        List<LinearForm> each =
                IntStream.range(0, 2 * logT.length).mapToObj(LinearForm::entry).toList();
        return new Mismatch(Stream.concat(c.stream(), b.stream()).toList(), logT, each, Nodes.of(logT, b));
    }

    /**
     * At any temperatures.
     *
     * @param nodes those of the spline through b
     */
    Mismatch(List<Estimate> inputs, double[] logT, List<LinearForm> points, Nodes nodes) {
        this.inputs = inputs;
        this.points = points;
        covariance = new Covariance(inputs);
        int size = logT.length;
        List<LinearForm> b = IntStream.range(0, nodes.size())
                .mapToObj(node -> nodes.value(node).shifted(size))
                .toList();
        double[][] weights = integralWeights(nodes.positions(), logT);
        for (int i = 0; i + 1 < size; i++) {
            LinearForm integral = LinearForm.sum(b, weights[i]);
            steps.add(LinearForm.sum(List.of(LinearForm.entry(i + 1), LinearForm.entry(i), integral), 1, -1, -1));
        }
        quadrature = new Curve(nodes.positions(), values(ofInputs(b))).excessOverTrapezoid(logT);
    }

    /** Direct less integrated at each temperature, where the integral starts from the first one's c. */
    public List<Estimate> differences() {
        var differences = new ArrayList<>(List.of(Estimate.exact(0)));
        for (LinearForm step : ofInputs(steps)) {
            Team.stopIfInterrupted();
            differences.add(Estimate.sum(List.of(differences.get(differences.size() - 1), step.of(inputs)), 1, 1));
        }
        return differences;
    }

    /** The error of the quadrature up to a temperature, its intervals added in squares. */
    public double quadratureError(int index) {
        return Math.sqrt(StatUtils.sumSq(quadrature, 0, index));
    }

    /** Empty if errors are unknown, or if there are none to judge by. It has one degree of freedom an interval. */
    public OptionalDouble chiSquared(boolean withQuadrature) {
        if (!hasErrors(inputs)) {
            return OptionalDouble.empty();
        }
        List<LinearForm> sums = ofInputs(steps);
        return OptionalDouble.of(
                StatUtils.sumSq(factor(covariance.of(sums), withQuadrature).whiten(values(sums))));
    }

    /**
     * The matrix that moves the points, within their errors, to the nearest values that agree: generalised least squares.
     * Each measurement so improves the other. With S the steps and C the covariance, it is 1 - C S^T (S C S^T)^-1 S.
     */
    RealMatrix reconciliation() {
        RealMatrix unit = MatrixUtils.createRealIdentityMatrix(points.size());
        RealMatrix s = new Array2DRowRealMatrix(
                steps.stream().map(step -> step.weights(points.size())).toArray(double[][]::new));
        RealMatrix c = new Array2DRowRealMatrix(covariance.of(points));
        RealMatrix ofSteps = s.multiply(c).multiply(s.transpose());
        if (ofSteps.getTrace() < StatUtils.sumSq(quadrature)) {
            return unit; // c and b are one curve already, and what is left is no measurement
        }
        Cholesky factor = factor(ofSteps.getData(), true);
        RealMatrix white = new Array2DRowRealMatrix(
                Arrays.stream(s.transpose().getData()).map(factor::whiten).toArray(double[][]::new));
        return unit.subtract(c.multiply(white).multiply(white.transpose()));
    }

    /** Whether all errors are known, and not all zero. */
    static boolean hasErrors(List<Estimate> values) {
        return values.stream().allMatch(value -> value.error().isPresent())
                && values.stream().anyMatch(value -> value.error().orElseThrow() > 0);
    }

    private Cholesky factor(double[][] ofSteps, boolean withQuadrature) {
        double largest = inputs.stream()
                .mapToDouble(input -> Math.abs(input.value()) + input.error().orElse(0))
                .max()
                .orElse(0);
        double floor = ROUNDING * (ROUNDING + largest);
        for (int i = 0; i < quadrature.length; i++) {
            ofSteps[i][i] +=
                    ROUNDING * ofSteps[i][i] + floor * floor + (withQuadrature ? quadrature[i] * quadrature[i] : 0);
        }
        return new Cholesky(ofSteps);
    }

    private List<LinearForm> ofInputs(List<LinearForm> sumsOfPoints) {
        return sumsOfPoints.stream().map(sum -> sum.after(points)).toList();
    }

    private double[] values(List<LinearForm> sums) {
        double[] values = covariance.values();
        return sums.stream().mapToDouble(sum -> sum.of(values)).toArray();
    }

    /** For each interval between the temperatures, what each node's value adds to the spline's integral over it. */
    private static double[][] integralWeights(double[] nodes, double[] logT) {
        double[][] weights = new double[logT.length - 1][nodes.length];
        for (int node = 0; node < nodes.length; node++) {
            Team.stopIfInterrupted();
            double[] unit = new double[nodes.length];
            unit[node] = 1;
            double[] integrals =
                    Arrays.stream(logT).map(new Curve(nodes, unit)::integralTo).toArray();
            for (int i = 0; i < weights.length; i++) {
                double weight = integrals[i + 1] - integrals[i];
                weights[i][node] = Math.abs(weight) > NEGLIGIBLE * (logT[i + 1] - logT[i]) ? weight : 0;
            }
        }
        return weights;
    }
}
