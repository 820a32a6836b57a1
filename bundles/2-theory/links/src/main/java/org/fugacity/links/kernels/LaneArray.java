package org.fugacity.links.kernels;

/** An array of numbers in the precision of the {@link SiteKernels} that made it, and of use to those alone. */
public interface LaneArray {
    double get(int index);

    void set(int index, double value);
}
