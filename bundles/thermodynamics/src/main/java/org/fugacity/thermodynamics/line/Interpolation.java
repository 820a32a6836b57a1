package org.fugacity.thermodynamics.line;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.analysis.interpolation.HermiteInterpolator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.fugacity.api.ensemble.Estimate;
import org.fugacity.api.ensemble.Powers;
import org.fugacity.thermodynamics.matter.Conditions;
import org.fugacity.thermodynamics.matter.Expansion;
import org.fugacity.thermodynamics.matter.Medium;

/**
 * One pressure p(T, mu) along a line, twice differentiable, from which all else derives. Each coefficient is a quintic in
 * ln T between two ensembles, with their c as values and their b as slopes. Its curvature at an ensemble is that of the
 * polynomial through the values and slopes of the nearest three. All of it is linear, so replicas pass through.
 */
public final class Interpolation {
    /** Value, slope and curvature. */
    private static final int DERIVATIVES = 3;

    private final double[] logT;
    private final List<Powers> terms;
    /** For each term: at each ensemble in turn, its value, slope and curvature. */
    private final List<List<Estimate>> nodes;

    private final boolean condense;
    private final Map<Integer, List<Estimate>> intervals = new HashMap<>();

    /**
     * Interpolates the terms that all expansions have.
     *
     * @param reconcile whether c and b are first made to agree; noise in their difference makes the curve wiggle
     */
    public Interpolation(double[] logT, List<Expansion> expansions, boolean reconcile) {
        this.logT = logT.clone();
        terms = expansions.get(0).terms().stream()
                .filter(term -> expansions.stream()
                        .allMatch(expansion -> expansion.pressure().containsKey(term)))
                .toList();
        RealMatrix withCurvatures = withCurvatures();
        nodes = terms.stream()
                .map(term -> {
                    List<Estimate> c = expansions.stream()
                            .map(expansion -> expansion.pressure(term))
                            .toList();
                    List<Estimate> b = expansions.stream()
                            .map(expansion -> expansion.interaction(term))
                            .toList();
                    return Estimate.derive(
                            reconcile
                                    ? new Mismatch(logT, c, b).reconciled()
                                    : Stream.concat(c.stream(), b.stream()).toList(),
                            withCurvatures::operate);
                })
                .toList();
        condense = Condensed.pays(nodes.stream().flatMap(List::stream).toList());
    }

    /** For a temperature that the line covers. */
    public Medium at(double temperature, Conditions conditions) {
        int left = leftOf(temperature);
        List<Estimate> ends =
                intervals.computeIfAbsent(left, unused -> condense ? Condensed.of(ends(left)) : ends(left));
        List<Estimate> coefficients = coefficients(ends, weights(left, Math.log(temperature), DERIVATIVES));
        return new Medium(terms, condense ? Condensed.of(coefficients) : coefficients, conditions, true);
    }

    /** The same from cubics, which do without the curvatures, and without errors: a measure of the interpolation's error. */
    public Medium roughlyAt(double temperature, Conditions conditions) {
        int left = leftOf(temperature);
        List<Estimate> ends =
                ends(left).stream().map(end -> Estimate.exact(end.value())).toList();
        return new Medium(
                terms, coefficients(ends, weights(left, Math.log(temperature), DERIVATIVES - 1)), conditions, true);
    }

    private int leftOf(double temperature) {
        return (int) Arrays.stream(logT, 1, logT.length - 1)
                .filter(node -> node <= Math.log(temperature))
                .count();
    }

    /** Term by term, the six numbers at the ends of an interval. */
    private List<Estimate> ends(int left) {
        return nodes.stream()
                .flatMap(term -> term.subList(DERIVATIVES * left, DERIVATIVES * (left + 2)).stream())
                .toList();
    }

    /** All values, then all slopes, then all curvatures. */
    private List<Estimate> coefficients(List<Estimate> ends, double[][] weights) {
        var matrix = new Array2DRowRealMatrix(weights);
        List<List<Estimate>> here = IntStream.range(0, terms.size())
                .mapToObj(term -> Estimate.derive(
                        ends.subList(2 * DERIVATIVES * term, 2 * DERIVATIVES * (term + 1)), matrix::operate))
                .toList();
        return IntStream.range(0, DERIVATIVES)
                .boxed()
                .flatMap(k -> here.stream().map(term -> term.get(k)))
                .toList();
    }

    /** What the six numbers at the ends of an interval contribute to each derivative at x. */
    private double[][] weights(int left, double x, int used) {
        double[][] unit = MatrixUtils.createRealIdentityMatrix(2 * DERIVATIVES).getData();
        var polynomial = new HermiteInterpolator();
        polynomial.addSamplePoint(0, Arrays.copyOfRange(unit, 0, used));
        polynomial.addSamplePoint(
                logT[left + 1] - logT[left], Arrays.copyOfRange(unit, DERIVATIVES, DERIVATIVES + used));
        return derivatives(polynomial, x - logT[left]);
    }

    /** The matrix that takes all c and then all b to each ensemble's value, slope and curvature. */
    private RealMatrix withCurvatures() {
        int size = logT.length;
        double[][] unit = MatrixUtils.createRealIdentityMatrix(2 * size).getData();
        double[][] rows = new double[DERIVATIVES * size][];
        for (int i = 0; i < size; i++) {
            var local = new HermiteInterpolator();
            int first = Math.max(0, Math.min(i - 1, size - 3));
            for (int j = first; j < Math.min(size, first + 3); j++) {
                local.addSamplePoint(logT[j] - logT[i], unit[j], unit[size + j]);
            }
            rows[DERIVATIVES * i] = unit[i];
            rows[DERIVATIVES * i + 1] = unit[size + i];
            rows[DERIVATIVES * i + 2] = derivatives(local, 0)[2];
        }
        return new Array2DRowRealMatrix(rows);
    }

    private static double[][] derivatives(HermiteInterpolator polynomial, double x) {
        DerivativeStructure[] values = polynomial.value(new DerivativeStructure(1, DERIVATIVES - 1, 0, x));
        return IntStream.range(0, DERIVATIVES)
                .mapToObj(k -> Arrays.stream(values)
                        .mapToDouble(value -> value.getPartialDerivative(k))
                        .toArray())
                .toArray(double[][]::new);
    }
}
