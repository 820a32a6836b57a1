package org.fugacity.chiral;

import org.fugacity.api.Setting;
import org.fugacity.lines.Constraint;

/** The settings of {@code chiral}: the conditions under which kappa_2 is taken. */
public record ChiralSettings(
        @Setting(value = "of kappa_2: " + Constraint.HELP, orElse = "baryon-only")
        Constraint conditions,

        @Setting(value = Constraint.CHARGE_HELP, orElse = Constraint.CHARGE_DEFAULT)
        double chargePerBaryon) {
    public ChiralSettings {
        Constraint.checkCharge(chargePerBaryon);
    }
}
