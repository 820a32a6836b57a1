package org.fugacity.thermodynamics.pressure;

/**
 * P = p/T^4 at one temperature, on one replica, as a function of three potentials over T. Its derivative by ln T is
 * I/T^4. What the input does not determine is NaN.
 */
public interface Pressure {
    Jet atZeroMu();

    /** What the potentials add. */
    Jet change(double[] mu);

    default Pressure plus(Pressure other) {
        return new Pressure() {
            @Override
            public Jet atZeroMu() {
                return Pressure.this.atZeroMu().plus(other.atZeroMu());
            }

            @Override
            public Jet change(double[] mu) {
                return Pressure.this.change(mu).plus(other.change(mu));
            }
        };
    }
}
