package org.fugacity.api.ensemble;

import java.util.Locale;

/** The traces of one flavour, each a series of derivatives by mu. None is divided by the volume or carries n_f/4. */
public enum Observable {
    /** ln det M, from the first derivative. */
    LNDET,
    /** tr M^-1. */
    TRINV,
    /** tr(M^-1 dM/du0). */
    TRINV_DU0;

    /** The lowest derivative that is measured. */
    public int lowestOrder() {
        return this == LNDET ? 1 : 0;
    }

    /** Where derivative n lies in an array of traces. Arrays of a lower order are prefixes of those of a higher one. */
    public int index(int n) {
        return 3 * n + ordinal() - 1;
    }

    /** The length of an array of traces up to this order. */
    public static int count(int order) {
        return 3 * order + 2;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
