package org.fugacity.estimators;

import java.util.Optional;
import org.fugacity.api.Count;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.SettingException;
import org.fugacity.api.quark.HalfField;

/** The settings of the estimator schur. */
public record SchurSettings(
        @Setting(
                "the sources for the higher derivatives, by default as many as modes, from 32 to 256; auto tops up whichever group limits the error")
        Optional<Count> sources,

        @Setting(
                "the sources for lndet[1], trinv[0] and trinv_du0[0], which take one solve for each time slice; by default 8/Nt times sources")
        Optional<Count> firstDerivativeSources,

        @Setting(
                "the sources that are solved exactly, to remove the bias of the rough solves; by default 16, or 32 above order 6")
        Optional<Count> correctionSources,

        @Setting(
                value =
                        "the modes taken out of every propagator, rounded up to a multiple of 16; auto goes by the lattice and the memory",
                orElse = "auto")
        Count lowModes,

        @Setting(
                value =
                        "how many of them the heavy flavour uses; auto is all if its mass is near the light one, else none",
                orElse = "auto")
        Count heavyLowModes,

        @Setting(value = "the relative error of a rough solve; a larger one adds noise, never bias", orElse = "0.03")
        double roughError,

        @Setting(value = "with sources auto: the share of a coefficient's variance that noise may make", orElse = "0.2")
        double noiseShare,

        @Setting(
                value = "with sources auto: the most sources, and 16 times as many for the first derivative",
                orElse = "1024")
        int maxSources) {
    static final int MOST_SOURCES = 1_000_000;

    public SchurSettings {
        requireSources("sources", sources);
        requireSources("first-derivative-sources", firstDerivativeSources);
        requireSources("correction-sources", correctionSources);
        Require.atLeast("low-modes", lowModes.fixed().orElse(0), 0);
        Require.atLeast("heavy-low-modes", heavyLowModes.fixed().orElse(0), 0);
        Require.within("rough-error", roughError, 1e-6, 0.9);
        Require.within("noise-share", noiseShare, 0.001, 1);
        Require.within("max-sources", maxSources, HalfField.SOURCES, MOST_SOURCES);
        if (heavyLowModes.fixed().orElse(0) > lowModes.fixed().orElse(0)) {
            throw new SettingException(
                    "heavy-low-modes",
                    "is " + heavyLowModes + ", but low-modes is " + lowModes,
                    "Give low-modes a number that is at least as large.");
        }
    }

    private static void requireSources(String key, Optional<Count> count) {
        count.ifPresent(given -> Require.within(key, given.fixed().orElse(1), 1, MOST_SOURCES));
    }
}
