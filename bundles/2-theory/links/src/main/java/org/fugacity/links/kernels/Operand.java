package org.fugacity.links.kernels;

/**
 * A factor of a product is named by a field and an int: a place of the {@link SiteLayout} for the matrices there, or
 * {@link #adjoint} of a place for their adjoints. It is an int so that the inner loops allocate nothing.
 */
public final class Operand {
    /** The place of a field that is a single block. */
    public static final int BLOCK = 0;

    private Operand() {}

    /** Applied twice, it gives the operand back. */
    public static int adjoint(int operand) {
        return ~operand;
    }

    public static boolean isAdjoint(int operand) {
        return operand < 0;
    }

    public static int place(int operand) {
        return isAdjoint(operand) ? adjoint(operand) : operand;
    }
}
