package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Slopes;
import org.fugacity.numerics.Estimate;

/**
 * An operator O whose mean <O e^X>/<e^X> is wanted, as the weights of its parts: the gauge loops, each quark's
 * tr M^-1/4, and the quarks' tr M^-1 dM/du0/4.
 *
 * @param weight 1, or of an operator that stands for the error of a slope, that error as an estimate of zero
 */
record Insertion(Estimate weight, GaugeAction.LoopWeights loops, double light, double heavy, double u0) {
    /** tr M^-1/4 of one flavour; of the light one, the mean of u and d. */
    static Insertion condensate(Flavour flavour) {
        var noLoops = new GaugeAction.LoopWeights(0, 0, 0);
        double share = 1.0 / flavour.count();
        return new Insertion(Estimate.exact(1), noLoops, flavour.pick(share, 0.0), flavour.pick(0.0, share), 0);
    }

    /**
     * O = -dS/dln a, then one operator for each slope that has an error. O is linear in the slopes, so an error adds
     * a multiple of the operator that has 1 as this slope and no other.
     */
    static List<Insertion> actionSlopes(Parameters parameters, GaugeAction gaugeAction) {
        Slopes slopes = parameters.slopes().orElseThrow();
        List<Estimate> given = List.of(
                slopes.beta(), slopes.light(), slopes.heavy(), slopes.u0().orElse(Estimate.exact(0)));
        BiFunction<Estimate, double[], Insertion> operator = (weight, s) -> new Insertion(
                weight,
                gaugeAction.slopes(
                        parameters.beta().orElseThrow(), parameters.u0().orElse(1), s[0], s[3]),
                s[1],
                s[2],
                s[3]);
        var operators = new ArrayList<Insertion>();
        operators.add(operator.apply(
                Estimate.exact(1), given.stream().mapToDouble(Estimate::value).toArray()));
        for (int i = 0; i < given.size(); i++) {
            if (!given.get(i).origins().isEmpty()) {
                double[] alone = new double[given.size()];
                alone[i] = 1;
                operators.add(operator.apply(
                        given.get(i).minus(Estimate.exact(given.get(i).value())), alone));
            }
        }
        return operators;
    }

    double mass(Flavour flavour) {
        return flavour.pick(light, heavy);
    }
}
