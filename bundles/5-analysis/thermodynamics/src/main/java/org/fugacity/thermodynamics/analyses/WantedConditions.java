package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.Map;
import org.fugacity.api.Cell;
import org.fugacity.api.Require;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Constraint;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.thermodynamics.matter.Conditions;
import org.fugacity.thermodynamics.matter.Expansion;

/** The potentials in which an analysis works, and the conditions that it asks for. */
record WantedConditions(Conditions asked) {
    static final String CHARGE_HELP = "n_Q/n_B: 0.4 for gold and lead";
    static final String CHARGE_DEFAULT = "0.4";

    static WantedConditions collision(double chargePerBaryon) {
        return new WantedConditions(Conditions.collision(chargePerBaryon));
    }

    static WantedConditions of(Constraint constraint, double chargePerBaryon) {
        return constraint == Constraint.COLLISION
                ? collision(chargePerBaryon)
                : new WantedConditions(Conditions.BARYON_ONLY);
    }

    static void checkCharge(double chargePerBaryon) {
        Require.within("charge-per-baryon", chargePerBaryon, 0, 1);
    }

    Expansion expansion(EnsembleResult ensemble) {
        return asked.charges()
                ? Expansion.charges(ensemble.coefficients())
                : Expansion.lightHeavy(ensemble.coefficients());
    }

    /** Coefficients in mu_l and mu_h know only matter with as many u as d quarks. */
    Conditions conditions(List<EnsembleResult> ensembles) {
        return symmetricOnly(ensembles).isEmpty() ? asked : Conditions.collision(Conditions.SYMMETRIC);
    }

    /** Says where the conditions are not the wanted ones. */
    void tell(List<EnsembleResult> ensembles, AnalysisContext context) {
        if (!symmetricOnly(ensembles).isEmpty()) {
            context.notices()
                    .note("Collisions are taken at n_Q/n_B = 0.5, not " + Cell.of(asked.chargePerBaryon()) + ", for "
                            + Requirement.names(symmetricOnly(ensembles))
                            + ": their coefficients do not tell u from d. A table with the cumulants of Q does.");
        }
    }

    private List<EnsembleResult> symmetricOnly(List<EnsembleResult> ensembles) {
        return ensembles.stream()
                .filter(ensemble -> asked.chargePerBaryon().isPresent()
                        && (ensemble.coefficients().flavourPressure().isEmpty()
                                || (allKnown(ensemble.coefficients().pressure())
                                        && !allKnown(ensemble.coefficients().flavourPressure()))))
                .toList();
    }

    private static boolean allKnown(Map<Powers, Estimate> series) {
        return series.entrySet().stream()
                .allMatch(term -> term.getKey().order() == 0 || term.getValue().isKnown());
    }
}
