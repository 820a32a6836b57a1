package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.function.Consumer;
import org.fugacity.api.Setting;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Constraint;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.thermodynamics.pressure.Terms;
import org.fugacity.thermodynamics.state.Conditions;

/** The settings of the analyses that take the series in mu_B/T alone. */
public record BaryonLine(
        @Setting(value = Constraint.HELP, orElse = "baryon-only")
        Constraint conditions,

        @Setting(value = Constraint.CHARGE_HELP, orElse = Constraint.CHARGE_DEFAULT)
        double chargePerBaryon) {
    public BaryonLine {
        Constraint.checkCharge(chargePerBaryon);
    }

    /** One ensemble's series. */
    record Of(EnsembleResult ensemble, Terms terms, Conditions conditions, BaryonSeries series) {
        /** Begins a row with the ensemble and its conditions. */
        TableBuilder next(TableBuilder rows) {
            return rows.next(ensemble).with(WantedConditions.column(conditions));
        }
    }

    /** Those that have two orders. */
    void forEach(AnalysisContext context, Consumer<Of> work) {
        var wanted = WantedConditions.of(conditions, chargePerBaryon);
        List<EnsembleResult> ensembles = Requirement.TWO_ORDERS.ensembles(context);
        for (EnsembleResult ensemble : ensembles) {
            Conditions used = wanted.conditions(List.of(ensemble));
            Terms terms = wanted.terms(ensemble);
            work.accept(new Of(ensemble, terms, used, BaryonSeries.of(terms, used)));
        }
        wanted.tell(ensembles, context);
    }
}
