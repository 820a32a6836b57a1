package org.fugacity.api.ensemble;

import java.util.Locale;

/** How far an ensemble's errors can be trusted. */
public enum ErrorQuality {
    /** The ensemble is too short to judge its autocorrelation, so its errors are themselves uncertain. */
    ROUGH,
    SOUND;

    /** The independent configurations that sound errors need. */
    public static final int FEWEST_INDEPENDENT = 20;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
