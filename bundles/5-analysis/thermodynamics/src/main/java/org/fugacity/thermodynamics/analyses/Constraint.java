package org.fugacity.thermodynamics.analyses;

import org.fugacity.thermodynamics.matter.Conditions;

/** The setting {@code conditions}: what fixes mu_Q and mu_S. */
public enum Constraint {
    /** n_S = 0 and a given n_Q/n_B. */
    COLLISION,
    /** mu_Q = mu_S = 0. */
    BARYON_ONLY;

    static final String HELP = "collision (n_S = 0 and the given n_Q/n_B) or baryon-only (mu_Q = mu_S = 0)";

    WantedConditions wanted(double chargePerBaryon) {
        return this == COLLISION
                ? WantedConditions.collision(chargePerBaryon)
                : new WantedConditions(Conditions.BARYON_ONLY);
    }
}
