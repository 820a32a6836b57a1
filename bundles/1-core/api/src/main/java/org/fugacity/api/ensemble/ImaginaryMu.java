package org.fugacity.api.ensemble;

/** Imaginary chemical potentials, as theta = Im mu/T, at mu_Q = 0. */
public record ImaginaryMu(double baryon, double strangeness) {
    public static final ImaginaryMu ZERO = new ImaginaryMu(0, 0);

    public ImaginaryMu {
        // A negative zero would make equal potentials unequal records.
        baryon += 0.0;
        strangeness += 0.0;
    }

    public boolean isZero() {
        return equals(ZERO);
    }

    /** theta_l = theta_B/3 and theta_h = theta_B/3 - theta_S. */
    public double of(Flavour flavour) {
        return baryon / 3 - flavour.pick(0.0, strangeness);
    }

    /** As a pipeline has it. */
    @Override
    public String toString() {
        return "{baryon: " + baryon + ", strangeness: " + strangeness + "}";
    }
}
