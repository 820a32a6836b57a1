package org.fugacity.solver.cg;

import org.fugacity.api.Require;
import org.fugacity.api.Setting;

/** The settings of the solver cg. */
public record CgSettings(
        @Setting(value = "the true |b - Mx|/|b| that every source must reach", orElse = "1.0e-6")
        double residual,

        @Setting(value = "the iterations after which a solve fails", orElse = "100000")
        int maxIterations) {
    public CgSettings {
        Require.positive("residual", residual);
        Require.within("residual", residual, 0, 0.1);
        Require.positive("max-iterations", maxIterations);
    }
}
