package org.fugacity.solver.deflated;

import org.fugacity.api.Count;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;

/** The settings of the solver deflated. */
public record DeflatedSettings(
        @Setting(value = "the true |b - Mx|/|b| that every source must reach", orElse = "1.0e-6")
        double residual,

        @Setting(value = "the iterations after which a solve fails", orElse = "100000")
        int maxIterations,

        @Setting(
                value =
                        "the low modes to deflate, rounded up to a multiple of 16; auto weighs spectrum, work and memory",
                orElse = "auto")
        Count modes) {
    public DeflatedSettings {
        Require.positive("residual", residual);
        Require.within("residual", residual, 0, 0.1);
        Require.positive("max-iterations", maxIterations);
        Require.atLeast("modes", modes.fixed().orElse(0), 0);
    }
}
