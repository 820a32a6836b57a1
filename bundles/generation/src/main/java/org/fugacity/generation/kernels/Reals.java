package org.fugacity.generation.kernels;

/** An array of numbers in the precision of the {@link Kernels} that made it, and of use to those alone. */
public interface Reals {
    double get(int index);

    void set(int index, double value);
}
