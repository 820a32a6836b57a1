package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Slopes;
import org.fugacity.numerics.Uncertain;

/**
 * An operator O whose mean <O e^X>/<e^X> is wanted, as the weights of its parts: the gauge loops, each quark's
 * tr M^-1/4, and the quarks' tr M^-1 dM/du0/4.
 */
record Insertion(String name, GaugeAction.LoopWeights loops, double light, double heavy, double u0) {
    /** tr M^-1/4 of one flavour; of the light one, the mean of u and d. */
    static Insertion condensate(Flavour flavour) {
        var noLoops = new GaugeAction.LoopWeights(0, 0, 0);
        double share = 1.0 / flavour.count();
        return new Insertion("", noLoops, flavour.pick(share, 0.0), flavour.pick(0.0, share), 0);
    }

    /**
     * O = -dS/dln a, then one operator for each slope that has an error, named after it. O is linear in the slopes, so
     * the effect of an error is another such operator, with that error as its only slope.
     */
    static List<Insertion> actionSlopes(Parameters parameters, GaugeAction gaugeAction) {
        Slopes slopes = parameters.slopes().orElseThrow();
        List<String> names = List.of("beta", "light", "heavy", "u0");
        List<Uncertain> given = List.of(
                slopes.beta(), slopes.light(), slopes.heavy(), slopes.u0().orElse(Uncertain.exact(0)));
        BiFunction<String, double[], Insertion> operator = (name, s) -> new Insertion(
                name,
                gaugeAction.slopes(
                        parameters.beta().orElseThrow(), parameters.u0().orElse(1), s[0], s[3]),
                s[1],
                s[2],
                s[3]);
        var operators = new ArrayList<Insertion>();
        operators.add(
                operator.apply("", given.stream().mapToDouble(Uncertain::value).toArray()));
        for (int i = 0; i < given.size(); i++) {
            if (given.get(i).error() > 0) {
                double[] alone = new double[given.size()];
                alone[i] = given.get(i).error();
                operators.add(operator.apply(names.get(i), alone));
            }
        }
        return operators;
    }

    double mass(Flavour flavour) {
        return flavour.pick(light, heavy);
    }
}
