package org.fugacity.thermodynamics.line;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.fugacity.lattice.Team;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.thermodynamics.matter.Conditions;
import org.fugacity.thermodynamics.matter.Expansion;
import org.fugacity.thermodynamics.matter.StateSolver;

/** One pressure p(T, mu) along a line, from which all else derives: a {@link TermCurve} for each coefficient. */
public final class Interpolation {
    /** The nodes that give a curvature. More would carry more noise into it. */
    public static final int NEIGHBOURS = 3;

    private final List<Powers> terms;
    private final List<TermCurve> curves = new ArrayList<>();
    /** Of each term's c and b in turn. */
    private final Covariance covariance;

    private final double[] values;
    private final int inputsPerTerm;

    /**
     * Interpolates the terms that all expansions have.
     *
     * @param reconcile whether c and b are first made to agree within their errors
     */
    public Interpolation(double[] logT, List<Expansion> expansions, boolean reconcile) {
        terms = expansions.get(0).terms().stream()
                .filter(term -> term.order() == 0
                        || expansions.stream()
                                .allMatch(expansion -> expansion.pressure().containsKey(term)))
                .toList();
        var inputs = new ArrayList<Estimate>();
        for (Powers term : terms) {
            Team.stopIfInterrupted();
            List<Estimate> c =
                    expansions.stream().map(each -> each.pressure(term)).toList();
            List<Estimate> b =
                    expansions.stream().map(each -> each.interaction(term)).toList();
            curves.add(new TermCurve(logT, c, b, reconcile, NEIGHBOURS));
            inputs.addAll(c);
            inputs.addAll(b);
        }
        covariance = new Covariance(inputs);
        values = covariance.values();
        inputsPerTerm = 2 * logT.length;
    }

    /** For a temperature that the line covers. */
    public StateSolver at(double temperature, Conditions conditions) {
        return new StateSolver(terms, covariance.estimates(sums(temperature, TermCurve::at)), conditions, true);
    }

    /** The same from cubics, and without errors: a measure of the interpolation's error. */
    public StateSolver byCubicsAt(double temperature, Conditions conditions) {
        List<Estimate> coefficients = sums(temperature, TermCurve::byCubicAt).stream()
                .map(sum -> Estimate.exact(sum.of(values)))
                .toList();
        return new StateSolver(terms, coefficients, conditions, true);
    }

    /** All terms' values, then their slopes, then their curvatures. */
    private List<LinearForm> sums(double temperature, BiFunction<TermCurve, Double, List<LinearForm>> at) {
        List<List<LinearForm>> byTerm = curves.stream()
                .map(curve -> at.apply(curve, Math.log(temperature)))
                .toList();
        var sums = new ArrayList<LinearForm>();
        for (int k = 0; k < TermCurve.DERIVATIVES; k++) {
            for (int term = 0; term < terms.size(); term++) {
                sums.add(byTerm.get(term).get(k).shifted(term * inputsPerTerm));
            }
        }
        return sums;
    }
}
