package org.fugacity.links;

import static org.fugacity.links.kernels.Operand.BLOCK;
import static org.fugacity.links.kernels.Operand.adjoint;

import java.util.function.IntFunction;
import org.fugacity.api.quark.PathWeights;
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
    private final PathWeights bare;
    private final boolean hasStaples;

    /** B and C of the link mu, for the direction across(mu, i), at [mu][i]. */
    private final LaneArray[][] b = new LaneArray[Direction.AXES][];

    private final LaneArray[][] c = new LaneArray[Direction.AXES][];

    /** Whether the paths that retrace their steps may be taken for U itself. */
    private final boolean unitary;

    /** For unitary links, or any if there is no Lepage term. */
    Fattening(Fields fields, PathWeights bare) {
        this(fields, bare, true, unused -> fields.matrices(ACROSS));
    }

    private Fattening(Fields fields, PathWeights bare, boolean unitary, IntFunction<LaneArray[]> storage) {
        this.fields = fields;
        this.bare = bare;
        this.unitary = unitary;
        hasStaples = bare.three() != 0 || bare.five() != 0 || bare.seven() != 0 || bare.lepage() != 0;
        for (int mu = 0; hasStaples && mu < Direction.AXES; mu++) {
            b[mu] = storage.apply(0);
            c[mu] = storage.apply(ACROSS);
        }
    }

    /** It has no pullback, but needs a quarter of the memory, and is exact for links that a file has rounded. */
    static Fattening forwardOnly(Fields fields, PathWeights bare) {
        return new Fattening(fields, bare, false, first -> fields.work(first, first + ACROSS));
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
            products.set(out, x, unitary ? w.linkInFat() : w.one, u[mu], x);
            if (!unitary && w.lepage != 0) {
                addRetraced(products, out, -w.lepage, x, mu, u);
            }
            for (int i = 0; i < ACROSS; i++) {
                addStaples(products, out, 1, x, mu, i, u, c[mu][i]);
            }
        });
    }

    /** Adds the six paths of T_nu T_nu U that go out and back at both ends of the link. */
    private void addRetraced(Products products, LaneArray out, double weight, int x, int mu, LaneArray[] u) {
        LaneArray before = products.scratch(0);
        LaneArray after = products.scratch(1);
        int end = fields.layout.step(x, mu);
        for (int d = 0; d < Direction.COUNT; d++) {
            if (Direction.axis(d) != mu) {
                LaneArray side = u[Direction.axis(d)];
                products.set(before, BLOCK, 1, side, products.link(x, d), side, adjoint(products.link(x, d)));
                products.set(after, BLOCK, 1, side, products.link(end, d), side, adjoint(products.link(end, d)));
                products.add(out, x, weight, before, BLOCK, u[mu], x, after, BLOCK);
            }
        }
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
        static Weights of(PathWeights bare, double u0) {
            PathWeights w = bare.times(length -> StrictMath.pow(u0, 1 - length));
            return new Weights(w.one(), w.three(), w.five(), w.seven(), w.lepage());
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
