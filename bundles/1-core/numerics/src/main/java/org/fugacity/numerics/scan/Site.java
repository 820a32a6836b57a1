package org.fugacity.numerics.scan;

import org.fugacity.numerics.Powers;

/**
 * One cumulant at one imaginary potential. Its number is the real part at even order, and the imaginary part at odd.
 *
 * @param baryon Im mu_B/T
 * @param strangeness Im mu_S/T
 * @param powers in B, Q and S
 */
public record Site(double baryon, double strangeness, Powers powers) {
    /** A potential within this of zero is zero, as one of 2 pi is when it was typed with five digits. */
    private static final double ROUNDING = 1e-4;

    /** The cumulant chi_n^B at mu_S = 0. */
    public static Site ofBaryons(double theta, int order) {
        return new Site(theta, 0, Powers.of(order, 0, 0));
    }

    public static Site atZero(Powers powers) {
        return new Site(0, 0, powers);
    }

    /** Its image with Im mu_B/T from 0 to pi, by periodicity and charge conjugation. */
    Site folded() {
        return new Site(Math.abs(reduced(baryon)), side() * reduced(strangeness), powers);
    }

    /** What the number is multiplied by on the way to {@link #folded}. */
    double sign() {
        return isOdd() ? side() : 1;
    }

    /** How far it lies towards the Roberge-Weiss transition, which is at pi. Three light flavours have that at mu_B - mu_S. */
    public double reach() {
        return Math.max(Math.abs(reduced(baryon)), Math.abs(reduced(baryon) - reduced(strangeness)));
    }

    public boolean isOdd() {
        return powers.order() % 2 != 0;
    }

    /** Whether charge conjugation makes it zero. */
    public boolean vanishes() {
        return isOdd() && reach() == 0;
    }

    /** Whether mu_S is zero. */
    public boolean isOnAxis() {
        return reduced(strangeness) == 0;
    }

    /** Whether it is a chi_n^B at mu_S = 0. */
    public boolean isOfBaryons() {
        return isOnAxis() && across() == 0;
    }

    /** Its order in mu_Q and mu_S. */
    int across() {
        return powers.order() - powers.get(0);
    }

    private double side() {
        return reduced(baryon) < 0 ? -1 : 1;
    }

    private static double reduced(double theta) {
        double reduced = Math.IEEEremainder(theta, 2 * Math.PI);
        return Math.abs(reduced) < ROUNDING ? 0 : reduced;
    }
}
