package org.fugacity.thermodynamics.analyses;

import java.util.List;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.thermodynamics.matter.Conditions;
import org.fugacity.thermodynamics.matter.Medium;
import org.fugacity.thermodynamics.matter.Outcome;
import org.fugacity.thermodynamics.matter.Quantity;
import org.fugacity.thermodynamics.matter.Target;

/**
 * A table of quantities at several targets, ensemble by ensemble.
 *
 * @param column the name of the targets' labels
 */
record Scan(Need need, Frame frame, String column, List<Target> targets, List<Quantity> quantities) {
    static Scan alongLight(Conditions conditions, List<Double> muLight, List<Quantity> quantities) {
        return new Scan(
                Need.PRESSURE,
                new Frame(conditions),
                "mu_light",
                muLight.stream().map(Target::potential).toList(),
                quantities);
    }

    static Scan alongBaryon(double chargePerBaryon, List<Double> muBaryon, List<Quantity> quantities) {
        return new Scan(
                Need.PRESSURE,
                Frame.collision(chargePerBaryon),
                "mu_baryon",
                muBaryon.stream().map(Target::potential).toList(),
                quantities);
    }

    static Scan isentropes(
            Conditions conditions, List<EntropyPerBaryon> values, double limit, List<Quantity> quantities) {
        return new Scan(
                Need.TOTALS,
                new Frame(conditions),
                "entropy_per_baryon",
                EntropyPerBaryon.targets(values, limit),
                quantities);
    }

    Analysis analysis() {
        return need.analysis(this::publish);
    }

    private void publish(AnalysisContext context) {
        var rows = new Rows();
        var doubts = new Doubts(context);
        List<EnsembleResult> ensembles = need.ensembles(context);
        for (EnsembleResult ensemble : ensembles) {
            Conditions conditions = frame.conditions(List.of(ensemble));
            Medium medium = frame.expansion(ensemble).under(conditions);
            for (Target target : targets) {
                Outcome outcome = medium.solve(target, quantities);
                rows.next(ensemble)
                        .conditions(conditions)
                        .number(column, target.label())
                        .status(outcome.status())
                        .quantities(quantities, outcome);
                doubts.add(outcome.status(), ensemble.name());
            }
        }
        rows.publish(context, "");
        frame.tell(ensembles, context);
        doubts.tell();
    }
}
