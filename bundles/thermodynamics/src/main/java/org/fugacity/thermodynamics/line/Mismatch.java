package org.fugacity.thermodynamics.line;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.fugacity.api.ensemble.Estimate;

/**
 * How far one coefficient along a line misses b = T dc/dT: for each interval, the change of c less the integral of b.
 * The covariance of these steps is that of their replicas, which keeps the correlation of c with b and of each interval
 * with the next, plus the squared error of the quadrature.
 */
public final class Mismatch {
    /** Steps below this share of the coefficients are rounding: c may have been integrated from b. */
    private static final double ROUNDING = 1e-9;

    private final double[] logT;
    private final List<Estimate> inputs;
    private final List<Estimate> steps;
    private final double[] quadrature;
    private final double floor;

    public Mismatch(double[] logT, List<Estimate> c, List<Estimate> b) {
        this.logT = logT.clone();
        inputs = Stream.concat(c.stream(), b.stream()).toList();
        steps = Estimate.derive(inputs, this::steps);
        var curve = new Curve(logT, b.stream().mapToDouble(Estimate::value).toArray());
        quadrature = IntStream.range(0, steps.size())
                .mapToDouble(i -> Math.abs(curve.excessOverTrapezoid(i)))
                .toArray();
        floor = ROUNDING
                * (ROUNDING
                        + inputs.stream()
                                .mapToDouble(input ->
                                        Math.abs(input.value()) + input.error().orElse(0))
                                .max()
                                .orElse(0));
    }

    /** Direct less integrated at node i, where the integral starts from the first node's c. */
    public Estimate difference(int node) {
        return Estimate.combine(
                steps.subList(0, node), values -> Arrays.stream(values).sum());
    }

    /** The error of the quadrature up to node i, its intervals added in squares. */
    public double quadratureError(int node) {
        return Math.sqrt(
                Arrays.stream(quadrature, 0, node).map(error -> error * error).sum());
    }

    /** Empty if errors are unknown, or if there are none to judge by. It has one degree of freedom an interval. */
    public OptionalDouble chiSquared(boolean withQuadrature) {
        if (!hasErrors()) {
            return OptionalDouble.empty();
        }
        RealVector d =
                new ArrayRealVector(steps.stream().mapToDouble(Estimate::value).toArray());
        return OptionalDouble.of(d.dotProduct(solver(withQuadrature).solve(d)));
    }

    /**
     * All c, then all b, moved within their errors to the nearest values that agree: generalised least squares. Each
     * measurement so improves the other. Values without errors stay as they are.
     */
    public List<Estimate> reconciled() {
        if (!hasErrors() || logT.length < 3) {
            return inputs;
        }
        RealMatrix gain = solver(true).solve(covariance(steps, inputs)).transpose();
        return Estimate.derive(
                inputs,
                values -> new ArrayRealVector(values)
                        .subtract(gain.operate(new ArrayRealVector(steps(values))))
                        .toArray());
    }

    private boolean hasErrors() {
        return steps.stream().allMatch(step -> step.error().isPresent())
                && steps.stream().anyMatch(step -> step.error().orElseThrow() > 0);
    }

    private double[] steps(double[] cThenB) {
        var curve = new Curve(logT, Arrays.copyOfRange(cThenB, logT.length, cThenB.length));
        return IntStream.range(0, logT.length - 1)
                .mapToDouble(i -> cThenB[i + 1] - cThenB[i] - curve.interval(i))
                .toArray();
    }

    private DecompositionSolver solver(boolean withQuadrature) {
        RealMatrix covariance = covariance(steps, steps);
        for (int i = 0; i < quadrature.length; i++) {
            covariance.addToEntry(
                    i,
                    i,
                    ROUNDING * covariance.getEntry(i, i)
                            + floor * floor
                            + (withQuadrature ? quadrature[i] * quadrature[i] : 0));
        }
        return new LUDecomposition(covariance, 0).getSolver();
    }

    private static RealMatrix covariance(List<Estimate> rows, List<Estimate> columns) {
        return new Array2DRowRealMatrix(
                rows.stream()
                        .map(row ->
                                columns.stream().mapToDouble(row::covariance).toArray())
                        .toArray(double[][]::new),
                false);
    }
}
