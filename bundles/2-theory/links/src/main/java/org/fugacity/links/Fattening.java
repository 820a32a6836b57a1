package org.fugacity.links;

import org.fugacity.lattice.Smearing;
import org.fugacity.links.kernels.Direction;
import org.fugacity.links.kernels.LaneArray;

/**
 * Fat links. With T_nu for the sum of the two staples in direction nu, and (nu, rho, sigma) running over the orders of
 * the three directions across a link U,
 *
 * <pre>
 * B_sigma = c5 U + c7 T_sigma U
 * C_nu    = c3 U + cL T_nu U + sum T_rho B_sigma
 * fat     = (c1 - 6 cL) U + sum T_nu C_nu
 * </pre>
 *
 * which takes 12 pairs of staples for all 85 paths. For unitary links, T_nu T_nu U is the Lepage term but for 2 U.
 */
final class Fattening implements LinkStage {
    private static final int ACROSS = Direction.AXES - 1;

    private final Fields fields;
    private final Smearing.Weights bare;
    private final boolean hasStaples;

    /** B and C of the link mu, for the direction across(mu, i), at [mu][i]. */
    private final LaneArray[][] b = new LaneArray[Direction.AXES][];

    private final LaneArray[][] c = new LaneArray[Direction.AXES][];

    Fattening(Fields fields, Smearing.Weights bare) {
        this.fields = fields;
        this.bare = bare;
        hasStaples = !bare.equals(new Smearing.Weights(bare.one(), 0, 0, 0, 0));
        for (int mu = 0; hasStaples && mu < Direction.AXES; mu++) {
            b[mu] = fields.matrices(ACROSS);
            c[mu] = fields.matrices(ACROSS);
        }
    }

    private static int across(int mu, int i) {
        return (mu + 1 + i) % Direction.AXES;
    }

    /** Of the three directions across, the one that is neither of two. */
    private static int third(int i, int j) {
        return ACROSS - i - j;
    }

    @Override
    public void forward(LaneArray out, LaneArray[] u, int mu, double u0) {
        var w = Weights.of(bare, u0);
        if (!hasStaples) {
            fields.forBlocks((products, x) -> products.set(out, x, w.one, u[mu], x));
            return;
        }
        fields.forBlocks((products, x) -> {
            for (int i = 0; i < ACROSS; i++) {
                products.set(b[mu][i], x, w.five, u[mu], x);
                addStaples(products, b[mu][i], w.seven, x, mu, i, u, u[mu]);
            }
        });
        fields.forBlocks((products, x) -> {
            for (int i = 0; i < ACROSS; i++) {
                products.set(c[mu][i], x, w.linkInC(), u[mu], x);
                products.add(c[mu][i], x, w.bInC(), b[mu][i], x);
                addStaples(products, c[mu][i], w.staplesInC(), x, mu, i, u, u[mu]);
                for (int j = (i + 1) % ACROSS; j != i; j = (j + 1) % ACROSS) {
                    addStaples(products, c[mu][i], 1, x, mu, j, u, b[mu][third(i, j)]);
                }
            }
        });
        fields.forBlocks((products, x) -> {
            products.set(out, x, w.linkInFat(), u[mu], x);
            for (int i = 0; i < ACROSS; i++) {
                addStaples(products, out, 1, x, mu, i, u, c[mu][i]);
            }
        });
    }

    /** The three steps in reverse. T_nu is its own adjoint. */
    @Override
    public void pullback(LaneArray[] byU, LaneArray byFat, LaneArray[] u, int mu, double u0) {
        var w = Weights.of(bare, u0);
        if (!hasStaples) {
            fields.forBlocks((products, x) -> products.add(byU[mu], x, w.one, byFat, x));
            return;
        }
        LaneArray[] byC = fields.work(0, ACROSS);
        LaneArray[] byB = fields.work(ACROSS, 2 * ACROSS);
        fields.forBlocks((products, x) -> {
            products.add(byU[mu], x, w.linkInFat(), byFat, x);
            for (int i = 0; i < ACROSS; i++) {
                products.clear(byC[i], x);
                addStaples(products, byC[i], 1, x, mu, i, u, byFat);
                addSides(products, byU, 1, x, mu, i, u, byFat, c[mu][i]);
                products.add(byU[mu], x, w.linkInC(), byC[i], x);
            }
        });
        fields.forBlocks((products, x) -> {
            for (int k = 0; k < ACROSS; k++) {
                products.set(byB[k], x, w.bInC(), byC[k], x);
                addStaples(products, byU[mu], w.staplesInC(), x, mu, k, u, byC[k]);
                addSides(products, byU, w.staplesInC(), x, mu, k, u, byC[k], u[mu]);
                for (int j = (k + 1) % ACROSS; j != k; j = (j + 1) % ACROSS) {
                    addStaples(products, byB[k], 1, x, mu, j, u, byC[third(j, k)]);
                    addSides(products, byU, 1, x, mu, j, u, byC[third(j, k)], b[mu][k]);
                }
                products.add(byU[mu], x, w.five, byB[k], x);
            }
        });
        fields.forBlocks((products, x) -> {
            for (int k = 0; k < ACROSS; k++) {
                addStaples(products, byU[mu], w.seven, x, mu, k, u, byB[k]);
                addSides(products, byU, w.seven, x, mu, k, u, byB[k], u[mu]);
            }
        });
    }

    /** out += weight T_nu middle, for nu = across(mu, i). */
    private static void addStaples(
            Products products, LaneArray out, double weight, int x, int mu, int i, LaneArray[] u, LaneArray middle) {
        int nu = across(mu, i);
        products.addStaples(out, weight, x, mu, nu, u[nu], middle, u[nu]);
    }

    /** Adds the gradient of weight Re tr(outer^+ T_nu middle) by the links U_nu on the staples' sides. */
    private static void addSides(
            Products products,
            LaneArray[] byU,
            double weight,
            int x,
            int mu,
            int i,
            LaneArray[] u,
            LaneArray outer,
            LaneArray middle) {
        int nu = across(mu, i);
        products.addStaples(byU[nu], weight, x, nu, mu, outer, u[nu], middle);
        products.addStaples(byU[nu], weight, x, nu, mu, middle, u[nu], outer);
    }

    private record Weights(double one, double three, double five, double seven, double lepage) {
        /** A weight such as 1/384 is applied as a division by 384, which rounds only once. */
        static Weights of(Smearing.Weights bare, double u0) {
            double t = 1 / (u0 * u0);
            return new Weights(
                    bare.one(),
                    t / (1 / bare.three()),
                    t * t / (1 / bare.five()),
                    t * t * t / (1 / bare.seven()),
                    t * t / (1 / bare.lepage()));
        }

        /** T_nu U is found from B_nu and U, if it is in B_nu. */
        double bInC() {
            return seven == 0 ? 0 : lepage / seven;
        }

        double staplesInC() {
            return seven == 0 ? lepage : 0;
        }

        double linkInC() {
            return three - five * bInC();
        }

        double linkInFat() {
            return one - 6 * lepage;
        }
    }
}
