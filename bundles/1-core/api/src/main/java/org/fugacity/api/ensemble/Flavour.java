package org.fugacity.api.ensemble;

import java.util.Locale;

/** The quarks of the 2+1 flavour theory. */
public enum Flavour {
    LIGHT(2),
    HEAVY(1);

    private final int quarks;

    Flavour(int quarks) {
        this.quarks = quarks;
    }

    /** n_f/4, the power of this flavour's determinant. */
    public double weight() {
        return quarks / 4.0;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
