package org.fugacity.thermodynamics.pressure;

/** The setting {@code expansion}: how the pressure reaches out from zero mu. */
public enum Expansion {
    TAYLOR,
    /** See {@link RayPressure}. */
    T_PRIME;

    public static final String HELP =
            "taylor, or t-prime, which reaches mu_B/T = 3.5 from the fourth order at three or more temperatures";
}
