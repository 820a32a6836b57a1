package org.fugacity.thermodynamics.line;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.analysis.interpolation.HermiteInterpolator;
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
                            this::withCurvatures);
                })
                .toList();
    }

    /** For a temperature that the line covers. */
    public Medium at(double temperature, Conditions conditions) {
        double x = Math.log(temperature);
        int left = 0;
        while (left + 2 < logT.length && logT[left + 1] <= x) {
            left++;
        }
        double[][] weights = weights(left, x);
        int first = DERIVATIVES * left;
        List<List<Estimate>> here = nodes.stream()
                .map(term -> Estimate.derive(
                        term.subList(first, first + 2 * DERIVATIVES),
                        ends -> Arrays.stream(weights)
                                .mapToDouble(row -> dot(row, ends))
                                .toArray()))
                .toList();
        List<Estimate> inputs = IntStream.range(0, DERIVATIVES)
                .boxed()
                .flatMap(k -> here.stream().map(term -> term.get(k)))
                .toList();
        return new Medium(terms, inputs, conditions, true);
    }

    /** What the six numbers at the ends of an interval contribute to each derivative at x. */
    private double[][] weights(int left, double x) {
        double[][] unit = new double[2 * DERIVATIVES][2 * DERIVATIVES];
        for (int i = 0; i < unit.length; i++) {
            unit[i][i] = 1;
        }
        var quintic = new HermiteInterpolator();
        quintic.addSamplePoint(0, unit[0], unit[1], unit[2]);
        quintic.addSamplePoint(logT[left + 1] - logT[left], unit[3], unit[4], unit[5]);
        return derivatives(quintic, x - logT[left]);
    }

    private double[] withCurvatures(double[] cThenB) {
        int size = logT.length;
        double[] result = new double[DERIVATIVES * size];
        for (int i = 0; i < size; i++) {
            var local = new HermiteInterpolator();
            int first = Math.max(0, Math.min(i - 1, size - 3));
            for (int j = first; j < Math.min(size, first + 3); j++) {
                local.addSamplePoint(logT[j] - logT[i], new double[] {cThenB[j]}, new double[] {cThenB[size + j]});
            }
            result[DERIVATIVES * i] = cThenB[i];
            result[DERIVATIVES * i + 1] = cThenB[size + i];
            result[DERIVATIVES * i + 2] = derivatives(local, 0)[2][0];
        }
        return result;
    }

    private static double[][] derivatives(HermiteInterpolator polynomial, double x) {
        DerivativeStructure[] values = polynomial.value(new DerivativeStructure(1, DERIVATIVES - 1, 0, x));
        return IntStream.range(0, DERIVATIVES)
                .mapToObj(k -> Arrays.stream(values)
                        .mapToDouble(value -> value.getPartialDerivative(k))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
