package org.fugacity.api.quark;

/** Reads or fills the values of one site of a {@link HalfField}. The array is used again for the next site. */
@FunctionalInterface
public interface SiteValues {
    void accept(int halfIndex, double[] values);
}
