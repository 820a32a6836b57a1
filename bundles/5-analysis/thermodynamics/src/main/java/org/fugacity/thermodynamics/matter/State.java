package org.fugacity.thermodynamics.matter;

import java.util.Arrays;

/** The thermodynamics at one point, in units of powers of T. What the coefficients do not determine is NaN. */
public final class State {
    final PressureFunction function;
    final Conditions conditions;
    final double[] mu;
    final Derivatives pressure;
    final Derivatives interaction;

    State(PressureFunction function, Conditions conditions, double[] mu) {
        this.function = function;
        this.conditions = conditions;
        this.mu = mu.clone();
        pressure = function.pressure(mu);
        interaction = function.interaction(mu);
    }

    /** The share of n_B that comes from the highest order; zero at zero density. */
    public double lastShare() {
        return baryons() == 0 ? 0 : Math.abs(conditions.baryons(function.lastOrder(mu).gradient) / baryons());
    }

    double energy() {
        return interaction.value() + 3 * pressure.value();
    }

    /** s = e + p - mu n. */
    double entropy() {
        return energy() + pressure.value() - dot(mu, pressure.gradient);
    }

    double baryons() {
        return conditions.baryons(pressure.gradient);
    }

    /** The derivative of s/T^3 by ln T. */
    double entropySlope() {
        return 4 * interaction.value() + function.curvature(mu).value() - dot(mu, interaction.gradient);
    }

    /** The derivatives of s/T^3 by each mu/T. */
    double[] entropyGradient() {
        double[] gradient = new double[mu.length];
        Arrays.setAll(gradient, i -> 3 * pressure.gradient[i] + interaction.gradient[i] - dot(mu, pressure.hessian[i]));
        return gradient;
    }

    /** What is unknown does not matter where the other factor is zero. */
    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] == 0 || b[i] == 0 ? 0 : a[i] * b[i];
        }
        return sum;
    }
}
