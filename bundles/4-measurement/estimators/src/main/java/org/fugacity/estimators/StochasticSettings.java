package org.fugacity.estimators;

import java.util.List;
import org.fugacity.api.Count;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.quark.Estimator;
import org.fugacity.api.quark.HalfField;

/** The settings of the estimator stochastic. */
public record StochasticSettings(
        @Setting(value = "the distribution of the sources' entries", orElse = "z4")
        Noise noise,

        @Setting(
                value = "the sources on each configuration; auto doubles them until their noise is small",
                orElse = "100")
        Count sources,

        @Setting(
                value =
                        "the low modes whose part of each trace is exact, rounded up to a multiple of 16; implies dilution even",
                orElse = "0")
        int lowModes,

        @Setting(value = "how each source is split; several ways may be listed", orElse = "none")
        List<Dilution> dilution,

        @Setting(value = "with sources auto: the share of a coefficient's variance that noise may make", orElse = "0.2")
        double noiseShare,

        @Setting(value = "with sources auto: the most sources", orElse = "1024")
        int maxSources) {
    /** Where sources auto starts: enough for order 12, and for a fair estimate of the noise. */
    private static final int FIRST_SOURCES = 32;

    private static final int MOST_SOURCES = 1_000_000;

    public StochasticSettings {
        Require.within("sources", sources.fixed().orElse(1), 1, MOST_SOURCES);
        Require.atLeast("low-modes", lowModes, 0);
        Require.within("noise-share", noiseShare, 0.001, 1);
        Require.within("max-sources", maxSources, HalfField.SOURCES, MOST_SOURCES);
        dilution = List.copyOf(dilution);
    }

    Estimator.Sources wanted() {
        return new Estimator.Sources(
                sources.fixed().orElse(Math.min(FIRST_SOURCES, maxSources)),
                sources.fixed().orElse(maxSources),
                noiseShare);
    }

    NoiseSources noiseSources() {
        boolean even = lowModes > 0 || dilution.contains(Dilution.EVEN);
        return new NoiseSources(
                noise,
                even ? Support.EVEN_SITES : Support.ALL_SITES,
                dilution.contains(Dilution.TIME),
                dilution.contains(Dilution.COLOUR));
    }
}
