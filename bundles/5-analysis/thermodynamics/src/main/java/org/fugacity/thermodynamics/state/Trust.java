package org.fugacity.thermodynamics.state;

import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;

/** The one rule for the status {@code not-converged}. */
public record Trust(
        @Setting(
                value =
                        "the share of the density that its truncation error may reach before a point is marked not-converged",
                orElse = "0.1")
        double trustedShare) {
    public static final Trust USUAL = new Trust(0.1);

    public Trust {
        Require.positive("trusted-share", trustedShare);
    }

    /** Whether the truncation error of a result passes the trusted share of this size. */
    public boolean doubts(Estimate result, double size) {
        return result.error(ErrorKind.TRUNCATION).orElse(0) > trustedShare * Math.abs(size);
    }

    public boolean doubts(Estimate density) {
        return doubts(density, density.value());
    }
}
