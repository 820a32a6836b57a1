package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.function.BiConsumer;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Constraint;
import org.fugacity.lines.Line;
import org.fugacity.thermodynamics.pressure.Expansion;
import org.fugacity.thermodynamics.pressure.LinePressure;
import org.fugacity.thermodynamics.pressure.Matter;
import org.fugacity.thermodynamics.state.Conditions;
import org.fugacity.thermodynamics.state.Outcome;
import org.fugacity.thermodynamics.state.Quantity;
import org.fugacity.thermodynamics.state.StateSolver;
import org.fugacity.thermodynamics.state.Target;
import org.fugacity.thermodynamics.state.Trust;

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
                WantedConditions.of(Constraint.COLLISION, chargePerBaryon),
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

    /** The T' expansion takes an ensemble's pressure from the curves of its line. */
    Analysis analysis(Expansion expansion, Trust trust, BiConsumer<AnalysisContext, Table> figures) {
        return required.in(expansion).analysis(context -> {
            var rows = new StateRows(context);
            if (expansion == Expansion.TAYLOR) {
                List<EnsembleResult> ensembles = required.ensembles(context);
                for (EnsembleResult ensemble : ensembles) {
                    add(
                            rows,
                            ensemble,
                            wanted.terms(ensemble).taylor(ensemble.name()),
                            wanted.conditions(List.of(ensemble)),
                            trust);
                }
                wanted.tell(ensembles, context);
            } else {
                for (Line<EnsembleResult> line : required.in(expansion).lines(context)) {
                    var pressure = new LinePressure(line, expansion, true);
                    for (EnsembleResult ensemble : line.members()) {
                        add(
                                rows,
                                ensemble,
                                pressure.at(ensemble.temperature().orElseThrow()),
                                wanted.conditions(line.members()),
                                trust);
                    }
                    wanted.tell(line.members(), context);
                }
            }
            figures.accept(context, rows.publish());
        });
    }

    private void add(StateRows rows, EnsembleResult ensemble, Matter matter, Conditions conditions, Trust trust) {
        var solver = new StateSolver(matter, conditions, trust);
        for (Target target : targets) {
            Outcome outcome = solver.solve(target, quantities);
            rows.next(ensemble, outcome.status())
                    .with(WantedConditions.column(conditions))
                    .number(column, target.label())
                    .status(outcome.status())
                    .with(StateRows.columns(quantities, outcome));
        }
    }
}
