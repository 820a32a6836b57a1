package org.fugacity.api.ensemble;

import java.util.List;
import java.util.Locale;

/** The quarks of the 2+1 flavour theory. */
public enum Flavour {
    LIGHT(2),
    HEAVY(1);

    /** Those of the u, d and s quarks. */
    public static final List<Flavour> UDS = List.of(LIGHT, LIGHT, HEAVY);

    private final int count;

    Flavour(int count) {
        this.count = count;
    }

    /** n_f. */
    public int count() {
        return count;
    }

    /** This flavour's one of a pair. */
    public <T> T pick(T light, T heavy) {
        return this == LIGHT ? light : heavy;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
