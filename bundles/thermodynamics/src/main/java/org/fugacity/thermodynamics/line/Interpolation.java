package org.fugacity.thermodynamics.line;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.analysis.interpolation.HermiteInterpolator;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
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
    }

    /** For a temperature that the line covers. */
    public Medium at(double temperature, Conditions conditions) {
        return new Medium(
                terms,
                Condensed.of(coefficients(temperature, DERIVATIVES, UnaryOperator.identity())),
                conditions,
                true);
    }

    /** The same from cubics, which do without the curvatures, and without errors: a measure of the interpolation's error. */
    public Medium roughlyAt(double temperature, Conditions conditions) {
        return new Medium(
                terms,
                coefficients(temperature, DERIVATIVES - 1, estimate -> Estimate.exact(estimate.value())),
                conditions,
                true);
    }

    /** All values, then all slopes, then all curvatures, from so many derivatives at either end of the interval. */
    private List<Estimate> coefficients(double temperature, int used, UnaryOperator<Estimate> input) {
        double x = Math.log(temperature);
        int left = 0;
        while (left + 2 < logT.length && logT[left + 1] <= x) {
            left++;
        }
        double[][] weights = weights(left, x, used);
        int first = DERIVATIVES * left;
        List<List<Estimate>> here = nodes.stream()
                .map(term -> Estimate.derive(
                        term.subList(first, first + 2 * DERIVATIVES).stream()
                                .map(input)
                                .toList(),
                        ends -> Arrays.stream(weights)
                                .mapToDouble(row -> MathArrays.linearCombination(row, ends))
                                .toArray()))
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
