package org.fugacity.thermodynamics.hadrons;

/** Baryon number, electric charge and strangeness. */
public record Charges(int baryon, int electric, int strangeness) {
    /** What multiplies (mu_B, mu_Q, mu_S). */
    public double[] conserved() {
        return new double[] {baryon, electric, strangeness};
    }

    /** What multiplies (mu_u, mu_d, mu_s): the net numbers of quarks. */
    double[] quarks() {
        return new double[] {baryon + electric, 2 * baryon - electric + strangeness, -strangeness};
    }

    boolean isFermion() {
        return baryon % 2 != 0;
    }

    /** That of the term l of the quantum statistics. */
    public int sign(int l) {
        return isFermion() && l % 2 == 0 ? -1 : 1;
    }

    Charges conjugate() {
        return new Charges(-baryon, -electric, -strangeness);
    }
}
