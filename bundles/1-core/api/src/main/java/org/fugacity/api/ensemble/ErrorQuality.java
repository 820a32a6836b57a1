package org.fugacity.api.ensemble;

import java.util.Locale;

/** How far the statistical error of a coefficient can be trusted. */
public enum ErrorQuality {
    /** The ensemble is too short to judge its autocorrelation or its tails, so the error is itself uncertain. */
    ROUGH,
    SOUND;

    /** The independent configurations that sound errors need at the second order. */
    public static final int FEWEST_INDEPENDENT = 20;

    /**
     * The same at any order. Higher orders are made by rare configurations with a low mode. A sample that has met none
     * looks calm and is wrong, so only its length can tell, and not its own tails.
     */
    public static int fewestIndependent(int order) {
        return Math.max(FEWEST_INDEPENDENT, 100 * (order - 2));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
