package org.fugacity.thermodynamics.hadrons;

/**
 * A state of the gas. Its antiparticle is another.
 *
 * @param mass in MeV
 * @param states 2J + 1
 */
record Hadron(double mass, int states, Charges charges) {
    /**
     * The term l of the quantum statistics in p/T^4 at zero mu, g/(2 pi^2) (+-1)^(l+1) z^2 K_2(z)/l^4 with z = l M/T,
     * and its first two derivatives by ln T.
     */
    double[] pressure(double temperature, int l) {
        double z = l * mass / temperature;
        // K_n(z) is the integral of exp(-z cosh t) cosh(n t) over t > 0. The trapezoid rule gives it to rounding.
        double step = Math.min(0.2, 0.6 / Math.sqrt(z));
        double k0 = 0.5;
        double k1 = 0.5;
        double decay = 1;
        for (int i = 1; decay > 1e-18; i++) {
            double cosh = Math.cosh(i * step);
            decay = Math.exp(z * (1 - cosh));
            k0 += decay;
            k1 += decay * cosh;
        }
        double factor = charges.sign(l) * states / (2 * Math.PI * Math.PI) * step * Math.exp(-z) * z / Math.pow(l, 4);
        return new double[] {factor * (z * k0 + 2 * k1), factor * z * z * k1, factor * z * z * (z * k0 - 2 * k1)};
    }
}
