package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.function.Consumer;
import org.fugacity.api.Cell;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Constraint;
import org.fugacity.lines.Names;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.Basis;
import org.fugacity.thermodynamics.pressure.Terms;
import org.fugacity.thermodynamics.state.Conditions;

/** The conditions that an analysis asks for, which coefficients in mu_l and mu_h can meet only at n_Q/n_B = 0.5. */
record WantedConditions(Conditions asked) {
    static WantedConditions of(Constraint constraint, double chargePerBaryon) {
        return new WantedConditions(Conditions.of(constraint, chargePerBaryon));
    }

    Terms terms(EnsembleResult ensemble) {
        return Terms.of(ensemble.coefficients(), asked.basis()).completed(ensemble.name());
    }

    Conditions conditions(List<EnsembleResult> ensembles) {
        return symmetricOnly(ensembles).isEmpty() ? asked : Conditions.collision(Constraint.SYMMETRIC);
    }

    /** Says where the conditions are not the wanted ones. */
    void tell(List<EnsembleResult> ensembles, AnalysisContext context) {
        if (!symmetricOnly(ensembles).isEmpty()) {
            context.notices()
                    .note("Collisions are taken at n_Q/n_B = 0.5, not " + Cell.of(asked.chargePerBaryon()) + ", for "
                            + Names.of(symmetricOnly(ensembles))
                            + ": their coefficients do not tell u from d. A table with the cumulants of Q does.");
        }
    }

    /** The column with the n_Q/n_B that is used. The paper's conditions have none. */
    static Consumer<TableBuilder> column(Conditions conditions) {
        return row -> {
            if (conditions.basis() == Basis.CHARGES) {
                row.number("charge_per_baryon", conditions.chargeRatio());
            }
        };
    }

    private List<EnsembleResult> symmetricOnly(List<EnsembleResult> ensembles) {
        return ensembles.stream()
                .filter(ensemble -> asked.chargePerBaryon().isPresent() && !tellsUFromD(ensemble.coefficients()))
                .toList();
    }

    private static boolean tellsUFromD(Coefficients terms) {
        return terms.hasFlavours()
                && (terms.flavourPressure().isComplete() || !terms.pressure().isComplete());
    }
}
