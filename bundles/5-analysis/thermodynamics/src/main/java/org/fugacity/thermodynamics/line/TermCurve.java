package org.fugacity.thermodynamics.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.analysis.interpolation.HermiteInterpolator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.fugacity.numerics.Estimate;

/**
 * One coefficient as a twice differentiable function of ln T. It is a quintic between two nodes, with their c as values
 * and their b as slopes. Its curvature at a node is that of the polynomial through the values and slopes of the nearest
 * few. Each result is a weighted sum of a list of all c and then all b, so replicas pass through.
 */
final class TermCurve {
    /** Value, slope and curvature. */
    static final int DERIVATIVES = 3;

    /** More nodes than this would resolve nothing but noise, and reconciling them costs their cube. */
    private static final int MAX_NODES = 64;

    private final int neighbours;
    private final double[] positions;
    /** c at each node, then b at each. */
    private final List<LinearForm> points;

    private final Optional<RealMatrix> reconciliation;

    /**
     * Prepares the nodes.
     *
     * @param reconcile whether c and b, if they have errors, are first made to agree; else noise makes the curve wiggle
     * @param neighbours the nodes that give a curvature
     */
    TermCurve(double[] logT, List<Estimate> c, List<Estimate> b, boolean reconcile, int neighbours) {
        this.neighbours = neighbours;
        List<Estimate> inputs = Stream.concat(c.stream(), b.stream()).toList();
        boolean smooth = reconcile && Mismatch.hasErrors(inputs);
        Nodes nodes = smooth ? Nodes.atMost(MAX_NODES, logT, b) : Nodes.separate(logT, b);
        positions = nodes.positions();
        points = Stream.concat(
                        IntStream.range(0, nodes.size()).mapToObj(node -> nodes.integral(node, c)),
                        IntStream.range(0, nodes.size())
                                .mapToObj(node -> nodes.value(node).shifted(logT.length)))
                .toList();
        reconciliation = smooth && nodes.size() > 2
                ? Optional.of(new Mismatch(
                                inputs.stream().map(Estimate::noise).toList(),
                                positions,
                                points,
                                Nodes.separate(positions, b))
                        .reconciliation())
                : Optional.empty();
    }

    /** The nodes' ln T. */
    double[] positions() {
        return positions.clone();
    }

    /** The value, the slope and the curvature at this ln T. */
    List<LinearForm> at(double x) {
        return at(x, node -> curvature(node, node - 1, Math.min(neighbours, positions.length)));
    }

    /** The same from the cubic through the two nodes around it. */
    List<LinearForm> byCubicAt(double x) {
        return at(x, node -> curvature(node, Curve.piece(positions, x), 2));
    }

    private List<LinearForm> at(double x, IntFunction<LinearForm> curvature) {
        int left = Curve.piece(positions, x);
        double[] interval = Arrays.copyOfRange(positions, left, left + 2);
        List<LinearForm> ends = Stream.of(left, left + 1)
                .flatMap(node -> Stream.of(
                        LinearForm.entry(node), LinearForm.entry(positions.length + node), curvature.apply(node)))
                .toList();
        // What each of the six numbers at the ends adds to each derivative.
        RealMatrix weights = new Array2DRowRealMatrix(
                Arrays.stream(MatrixUtils.createRealIdentityMatrix(ends.size()).getData())
                        .map(unit -> new Quintic(interval, unit).continuedTo(x))
                        .toArray(double[][]::new));
        return IntStream.range(0, DERIVATIVES)
                .mapToObj(k ->
                        reconciled(LinearForm.sum(ends, weights.getColumn(k))).after(points))
                .toList();
    }

    private LinearForm reconciled(LinearForm sum) {
        return reconciliation
                .map(matrix -> LinearForm.withWeights(matrix.preMultiply(sum.weights(points.size()))))
                .orElse(sum);
    }

    /** That at a node of the polynomial through so many nodes, from the one given or as near to it as there is room. */
    private LinearForm curvature(int node, int from, int count) {
        int first = Math.max(0, Math.min(from, positions.length - count));
        double[][] unit = MatrixUtils.createRealIdentityMatrix(2 * count).getData();
        var local = new HermiteInterpolator();
        var near = new ArrayList<LinearForm>();
        for (int j = 0; j < count; j++) {
            local.addSamplePoint(positions[first + j] - positions[node], unit[2 * j], unit[2 * j + 1]);
            near.addAll(List.of(LinearForm.entry(first + j), LinearForm.entry(positions.length + first + j)));
        }
        return LinearForm.sum(
                near,
                Arrays.stream(local.value(new DerivativeStructure(1, 2, 0, 0)))
                        .mapToDouble(weight -> weight.getPartialDerivative(2))
                        .toArray());
    }
}
