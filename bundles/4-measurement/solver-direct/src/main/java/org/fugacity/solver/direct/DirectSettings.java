package org.fugacity.solver.direct;

import org.fugacity.api.Require;
import org.fugacity.api.Setting;

/** The settings of the solver direct. */
public record DirectSettings(
        @Setting(value = "the true |b - Mx|/|b| that every source must reach", orElse = "1.0e-6")
        double residual) {
    public DirectSettings {
        Require.positive("residual", residual);
        Require.within("residual", residual, 0, 0.1);
    }
}
