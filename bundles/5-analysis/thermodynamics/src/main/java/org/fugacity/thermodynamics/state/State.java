package org.fugacity.thermodynamics.state;

import java.util.Arrays;
import org.fugacity.thermodynamics.pressure.Jet;
import org.fugacity.thermodynamics.pressure.Pressure;

/** The thermodynamics at one point, in units of powers of T. What the pressure does not determine is NaN. */
public final class State {
    /** The step in mu_B/T over which the third and fourth derivatives are taken from the second. */
    private static final double STEP = 0.05;

    private final Pressure function;
    final Conditions conditions;
    final double[] mu;
    final Jet change;
    final Jet pressure;

    public State(Pressure function, Conditions conditions, double[] mu) {
        this.function = function;
        this.conditions = conditions;
        this.mu = mu.clone();
        change = function.change(mu);
        pressure = function.atZeroMu().plus(change);
    }

    /** The three potentials over T. */
    public double[] mu() {
        return mu.clone();
    }

    public double get(Quantity quantity) {
        return quantity.of(this);
    }

    public boolean isStable() {
        return Stability.holds(this);
    }

    double interaction() {
        return pressure.derivative(Jet.LOG_T);
    }

    double energy() {
        return interaction() + 3 * pressure.value();
    }

    /** The sum of the potentials times their densities. */
    double work() {
        return Jet.dot(mu, pressure.gradient());
    }

    /** s = e + p - mu n. */
    double entropy() {
        return energy() + pressure.value() - work();
    }

    double baryons() {
        return conditions.baryons(pressure.gradient());
    }

    /** The derivative of s/T^3 by ln T. */
    double entropySlope() {
        return 4 * interaction()
                + pressure.derivative(Jet.LOG_T, Jet.LOG_T)
                - Jet.dot(mu, pressure.gradient(Jet.LOG_T));
    }

    /** The derivatives of s/T^3 by each mu/T. */
    double[] entropyGradient() {
        double[] gradient = new double[mu.length];
        Arrays.setAll(
                gradient,
                i -> 3 * pressure.derivative(i)
                        + pressure.derivative(i, Jet.LOG_T)
                        - Jet.dot(mu, pressure.gradient(i)));
        return gradient;
    }

    /** chi_3^B, at fixed mu_Q and mu_S, by central differences of fourth order. */
    double third() {
        return (8 * (second(1) - second(-1)) - (second(2) - second(-2))) / (12 * STEP);
    }

    /** chi_4^B, likewise. */
    double fourth() {
        return (16 * (second(1) + second(-1)) - (second(2) + second(-2)) - 30 * pressure.derivative(0, 0))
                / (12 * STEP * STEP);
    }

    private double second(int steps) {
        return function.change(new double[] {mu[0] + steps * STEP, mu[1], mu[2]})
                .derivative(0, 0);
    }
}
