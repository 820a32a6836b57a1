package org.fugacity.thermodynamics.analyses;

import java.util.List;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.thermodynamics.matter.Conditions;
import org.fugacity.thermodynamics.matter.Outcome;
import org.fugacity.thermodynamics.matter.Quantity;
import org.fugacity.thermodynamics.matter.StateSolver;
import org.fugacity.thermodynamics.matter.Target;

/**
 * A table of quantities at several targets, ensemble by ensemble.
 *
 * @param column the name of the targets' labels
 */
record EnsembleScan(
        Requirement required, WantedConditions wanted, String column, List<Target> targets, List<Quantity> quantities) {
    static EnsembleScan alongLight(Conditions conditions, List<Double> muLight, List<Quantity> quantities) {
        return new EnsembleScan(
                Requirement.PRESSURE,
                new WantedConditions(conditions),
                "mu_light",
                muLight.stream().map(Target::potential).toList(),
                quantities);
    }

    static EnsembleScan alongBaryon(double chargePerBaryon, List<Double> muBaryon, List<Quantity> quantities) {
        return new EnsembleScan(
                Requirement.PRESSURE,
                WantedConditions.collision(chargePerBaryon),
                "mu_baryon",
                muBaryon.stream().map(Target::potential).toList(),
                quantities);
    }

    static EnsembleScan isentropes(
            Conditions conditions, List<EntropyPerBaryon> values, double limit, List<Quantity> quantities) {
        return new EnsembleScan(
                Requirement.TOTALS,
                new WantedConditions(conditions),
                "entropy_per_baryon",
                EntropyPerBaryon.targets(values, limit),
                quantities);
    }

    Analysis analysis() {
        return required.analysis(this::publish);
    }

    private void publish(AnalysisContext context) {
        var rows = new TableBuilder(context);
        var warnings = new StatusWarnings(context);
        List<EnsembleResult> ensembles = required.ensembles(context);
        for (EnsembleResult ensemble : ensembles) {
            Conditions conditions = wanted.conditions(List.of(ensemble));
            StateSolver solver = wanted.expansion(ensemble).under(conditions);
            for (Target target : targets) {
                Outcome outcome = solver.solve(target, quantities);
                rows.next(ensemble)
                        .conditions(conditions)
                        .number(column, target.label())
                        .status(outcome.status())
                        .quantities(quantities, outcome);
                warnings.add(outcome.status(), ensemble.name());
            }
        }
        rows.publish("");
        wanted.tell(ensembles, context);
        warnings.tell();
    }
}
