package org.fugacity.thermodynamics.state;

import java.util.Arrays;
import org.fugacity.thermodynamics.pressure.Jet;

/**
 * The speed of sound. An isentropic expansion scales v = (s, n_i) by one factor, which keeps n_S = 0 and n_Q/n_B too.
 * With H the Hessian of p(T, mu_i), that gives c_s^2 = v H^-1 v/(e + p), a form that is regular at zero density.
 */
final class Sound {
    private final double soundSquared;
    private final boolean convex;

    Sound(State state) {
        // At mu_Q = 0 isospin symmetry keeps the charge's own susceptibility out of it.
        boolean symmetric = state.mu[1] == 0 && Double.isNaN(state.pressure.derivative(1, 1));
        int[] moving = Arrays.stream(state.conditions.moving())
                .filter(i -> i != 1 || !symmetric)
                .toArray();
        int size = moving.length + 1;
        double[] entropyGradient = state.entropyGradient();
        double[] v = new double[size];
        double[][] h = new double[size][size];
        v[0] = state.entropy();
        h[0][0] = 3 * v[0] + state.entropySlope() - Jet.dot(state.mu, entropyGradient);
        for (int a = 1; a < size; a++) {
            v[a] = state.pressure.derivative(moving[a - 1]);
            h[a][0] = entropyGradient[moving[a - 1]];
            for (int b = 1; b <= a; b++) {
                h[a][b] = state.pressure.derivative(moving[a - 1], moving[b - 1]);
            }
        }
        // H = L D L^T on the lower triangle: the pivots D give both the quadratic form and the convexity.
        double form = 0;
        boolean positive = true;
        for (int k = 0; k < size; k++) {
            form += v[k] * v[k] / h[k][k];
            positive &= !(h[k][k] <= 0);
            for (int a = k + 1; a < size; a++) {
                v[a] -= h[a][k] / h[k][k] * v[k];
                for (int b = k + 1; b <= a; b++) {
                    h[a][b] -= h[a][k] / h[k][k] * h[b][k];
                }
            }
        }
        soundSquared = form / (state.energy() + state.pressure.value());
        convex = positive;
    }

    double soundSquared() {
        return soundSquared;
    }

    /** True unless it is known not to be. */
    boolean isConvex() {
        return convex;
    }
}
