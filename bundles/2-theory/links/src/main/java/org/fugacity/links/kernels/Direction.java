package org.fugacity.links.kernels;

/** The eight directions from a site, as numbers: forward along the axes 0 to 3, then backward along them. */
public final class Direction {
    public static final int AXES = 4;
    public static final int COUNT = 2 * AXES;

    private Direction() {}

    public static int axis(int direction) {
        return direction % AXES;
    }

    public static boolean isForward(int direction) {
        return direction < AXES;
    }

    public static int opposite(int direction) {
        return direction ^ AXES;
    }
}
