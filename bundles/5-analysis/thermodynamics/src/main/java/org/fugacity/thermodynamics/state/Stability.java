package org.fugacity.thermodynamics.state;

import java.util.stream.DoubleStream;
import org.fugacity.thermodynamics.pressure.Jet;

/**
 * What every state of matter obeys: p, e and s are not negative, the pressure is convex, and sound is slower than light.
 * A truncated or noisy series need not. A condition on what is unknown counts as met.
 */
final class Stability {
    /** A flat direction, as of a flavour whose terms are all zero, may come out negative by this share. */
    private static final double ROUNDING = 1e-9;

    private Stability() {}

    static boolean holds(State state) {
        Jet p = state.pressure;
        // A convex function with its minimum at zero lies between that minimum and its tangent: 0 <= change <= mu n.
        double aboveTangent = state.work() - state.change.value();
        return DoubleStream.of(p.value(), state.energy(), state.entropy(), state.change.value(), aboveTangent)
                        .noneMatch(value -> value < -ROUNDING)
                && isConvexInMu(
                        new double[][] {p.gradient(0), p.gradient(1), p.gradient(2)},
                        state.conditions.moving().length == Jet.POTENTIALS)
                && hasSound(new Sound(state));
    }

    /** No principal minor is negative. The second potential counts only where it is in use. */
    private static boolean isConvexInMu(double[][] h, boolean charge) {
        double determinant = h[0][0] * (h[1][1] * h[2][2] - h[1][2] * h[1][2])
                - h[0][1] * (h[0][1] * h[2][2] - h[1][2] * h[0][2])
                + h[0][2] * (h[0][1] * h[1][2] - h[1][1] * h[0][2]);
        boolean chargeFails = fails(h, 0, 1) || fails(h, 1, 2) || determinant < -ROUNDING * h[0][0] * h[1][1] * h[2][2];
        return !fails(h, 0, 2) && !(charge && chargeFails);
    }

    private static boolean fails(double[][] h, int i, int j) {
        double scale = h[i][i] * h[i][i] + h[j][j] * h[j][j];
        return h[i][i] < -ROUNDING || h[j][j] < -ROUNDING || h[i][i] * h[j][j] - h[i][j] * h[i][j] < -ROUNDING * scale;
    }

    private static boolean hasSound(Sound sound) {
        return sound.isConvex() && !(sound.soundSquared() <= 0 || sound.soundSquared() >= 1);
    }
}
