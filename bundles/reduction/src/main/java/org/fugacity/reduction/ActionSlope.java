package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.fugacity.api.Uncertain;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Slopes;

/**
 * One operator O = -dS/dln a, as the slopes that weigh its parts. O is linear in them, so the effect of a slope's error
 * is another such operator, with that error as its only slope.
 *
 * @param name of the slope whose error this stands for; empty for the operator itself
 */
record ActionSlope(String name, GaugeAction.LoopWeights loops, double light, double heavy, double u0) {
    /** The operator, then one for each slope that has an error. None if the ensemble lacks what b_nm needs. */
    static List<ActionSlope> of(Parameters parameters, Optional<GaugeAction> gaugeAction) {
        if (parameters.slopes().isEmpty()
                || parameters.beta().isEmpty()
                || gaugeAction.isEmpty()
                || (gaugeAction.get().dependsOnU0() && parameters.u0().isEmpty())) {
            return List.of();
        }
        Slopes slopes = parameters.slopes().get();
        List<String> names = List.of("beta", "light", "heavy", "u0");
        List<Uncertain> given = List.of(
                slopes.beta(), slopes.light(), slopes.heavy(), slopes.u0().orElse(Uncertain.exact(0)));
        BiFunction<String, double[], ActionSlope> operator = (name, s) -> new ActionSlope(
                name,
                gaugeAction
                        .get()
                        .slopes(parameters.beta().getAsDouble(), parameters.u0().orElse(1), s[0], s[3]),
                s[1],
                s[2],
                s[3]);
        var operators = new ArrayList<ActionSlope>();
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
        return flavour == Flavour.LIGHT ? light : heavy;
    }
}
