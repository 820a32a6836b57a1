package org.fugacity.generation.dynamics;

/** A symmetric step of the form kick, drift, kick, drift, kick. */
public enum Scheme {
    /** Omelyan, Mryglod and Folk's second-order step of least error. */
    OMELYAN(2, 0.1931833275037836, 0),

    /** Their fourth-order step, whose middle kick has the force gradient. */
    FORCE_GRADIENT(4, 1.0 / 6, 1.0 / 24);

    private final int order;
    final double endKick;

    /** How far the links slide along the force before the middle kick, in units of the step squared. */
    final double slide;

    Scheme(int order, double endKick, double slide) {
        this.order = order;
        this.endKick = endKick;
        this.slide = slide;
    }

    /** The power of the step size in the error of the energy. */
    public int order() {
        return order;
    }
}
