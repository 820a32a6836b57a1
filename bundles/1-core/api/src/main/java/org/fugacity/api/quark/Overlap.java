package org.fugacity.api.quark;

/** A complex number for each of 16 sources. Mutable. */
public final class Overlap {
    private final double[] real = new double[HalfField.SOURCES];
    private final double[] imaginary = new double[HalfField.SOURCES];

    /** The live real parts. */
    public double[] real() {
        return real;
    }

    /** The live imaginary parts. */
    public double[] imaginary() {
        return imaginary;
    }

    /** this += weight other. */
    public void add(double weight, Overlap other) {
        for (int source = 0; source < HalfField.SOURCES; source++) {
            real[source] += weight * other.real[source];
            imaginary[source] += weight * other.imaginary[source];
        }
    }
}
