package org.fugacity.chiral;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fugacity.api.Setting;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.ScaledChiral;
import org.fugacity.lines.Constraint;

/** The settings of {@code chiral}: the conditions under which kappa_2 is taken. */
public record ChiralSettings(
        @Setting(value = "of kappa_2: " + Constraint.HELP, orElse = "baryon-only") Constraint conditions,
        @Setting(value = Constraint.CHARGE_HELP, orElse = Constraint.CHARGE_DEFAULT) double chargePerBaryon) {
    public ChiralSettings {
        Constraint.checkCharge(chargePerBaryon);
    }
}
