package org.fugacity.thermodynamics.matter;

import java.util.Arrays;

/** The thermodynamics at one point, in units of powers of T. What the coefficients do not determine is NaN. */
public final class State {
    final Matter matter;
    final Conditions conditions;
    final double[] mu;
    final Jet pressure;
    final Jet interaction;

    State(Matter matter, Conditions conditions, double[] mu) {
        this.matter = matter;
        this.conditions = conditions;
        this.mu = mu.clone();
        pressure = matter.pressure(mu);
        interaction = matter.interaction(mu);
    }

    /** The share of n_B that comes from the highest order; zero at zero density. */
    public double lastShare() {
        return baryons() == 0 ? 0 : Math.abs(conditions.baryons(matter.lastOrder(mu).gradient) / baryons());
    }

    /** Whether the pressure is convex in T and the potentials that move, and the speed of sound below that of light. */
    public boolean isStable() {
        var response = new Response(this);
        return response.isConvex() && response.soundSquared() > 0 && response.soundSquared() < 1;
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

    /** The derivatives of s/T^3 by each mu/T. */
    double[] entropyGradient() {
        double[] gradient = new double[mu.length];
        Arrays.setAll(gradient, i -> 3 * pressure.gradient[i] + interaction.gradient[i] - dot(mu, pressure.hessian[i]));
        return gradient;
    }

    static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
