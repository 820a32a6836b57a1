package org.fugacity.thermodynamics.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.interpolation.HermiteInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.fugacity.api.ensemble.Estimate;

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

    /** The polynomials between two nodes. */
    enum Degree {
        /** Without the curvatures. */
        CUBIC(2),
        QUINTIC(3);

        private final int matched;

        Degree(int matched) {
            this.matched = matched;
        }
    }

    /** For each degree, the polynomials on [0, 1] that have one derivative of 1 at one end, and the others 0. */
    private static final Map<Degree, PolynomialFunction[]> BASES =
            Map.of(Degree.CUBIC, basis(Degree.CUBIC), Degree.QUINTIC, basis(Degree.QUINTIC));

    private final int neighbours;
    private final double[] positions;
    /** c at each node, then b at each. */
    private final List<LinearForm> points;

    private final Optional<RealMatrix> reconciliation;
    private final Map<Integer, LinearForm> curvatures = new HashMap<>();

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
                ? Optional.of(new Mismatch(inputs, positions, points, Nodes.separate(positions, b)).reconciliation())
                : Optional.empty();
    }

    /** The nodes' ln T. */
    double[] positions() {
        return positions.clone();
    }

    /** The value, the slope and the curvature at this ln T. */
    List<LinearForm> at(double x, Degree degree) {
        int left = Curve.piece(positions, x);
        double width = positions[left + 1] - positions[left];
        var ends = new ArrayList<LinearForm>();
        for (int node = left; node <= left + 1; node++) {
            ends.addAll(List.of(
                            LinearForm.entry(node),
                            LinearForm.entry(positions.length + node),
                            curvatures.computeIfAbsent(node, this::curvature))
                    .subList(0, degree.matched));
        }
        PolynomialFunction[] basis =
                BASES.getOrDefault(degree, new PolynomialFunction[0]).clone();
        var derivatives = new ArrayList<LinearForm>();
        for (int k = 0; k < DERIVATIVES; k++) {
            double[] weights = new double[basis.length];
            for (int j = 0; j < basis.length; j++) {
                weights[j] = basis[j].value((x - positions[left]) / width) * Math.pow(width, j % degree.matched - k);
                basis[j] = basis[j].polynomialDerivative();
            }
            derivatives.add(reconciled(LinearForm.sum(ends, weights)).after(points));
        }
        return derivatives;
    }

    private LinearForm reconciled(LinearForm sum) {
        return reconciliation
                .map(matrix -> LinearForm.withWeights(matrix.preMultiply(sum.weights(points.size()))))
                .orElse(sum);
    }

    private LinearForm curvature(int node) {
        int count = Math.min(neighbours, positions.length);
        int first = Math.max(0, Math.min(node - 1, positions.length - count));
        double[][] unit = MatrixUtils.createRealIdentityMatrix(2 * count).getData();
        var local = new HermiteInterpolator();
        var near = new ArrayList<LinearForm>();
        for (int j = 0; j < count; j++) {
            local.addSamplePoint(positions[first + j] - positions[node], unit[2 * j], unit[2 * j + 1]);
            near.addAll(List.of(LinearForm.entry(first + j), LinearForm.entry(positions.length + first + j)));
        }
        return LinearForm.sum(
                near,
                Arrays.stream(local.getPolynomials())
                        .mapToDouble(p ->
                                p.polynomialDerivative().polynomialDerivative().value(0))
                        .toArray());
    }

    private static PolynomialFunction[] basis(Degree degree) {
        double[][] unit =
                MatrixUtils.createRealIdentityMatrix(2 * degree.matched).getData();
        var polynomials = new HermiteInterpolator();
        polynomials.addSamplePoint(0, Arrays.copyOfRange(unit, 0, degree.matched));
        polynomials.addSamplePoint(1, Arrays.copyOfRange(unit, degree.matched, 2 * degree.matched));
        return polynomials.getPolynomials();
    }
}
