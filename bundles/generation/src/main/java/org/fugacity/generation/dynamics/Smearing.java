package org.fugacity.generation.dynamics;

import org.fugacity.generation.kernels.Layout;
import org.fugacity.generation.kernels.Reals;

/**
 * The asqtad links, and the chain rule through them. With T_nu for the sum of the two staples in direction nu, and
 * (nu, rho, sigma) running over the orders of the three directions across a link U,
 *
 * <pre>
 * B_sigma = c5 U + c7 T_sigma U
 * C_nu    = c3 U + cL T_nu U + sum T_rho B_sigma
 * fat     = (c1 - 6 cL) U + sum T_nu C_nu
 * </pre>
 *
 * which takes 12 pairs of staples for all 85 paths. T_nu T_nu U is the Lepage term but for 2 U.
 */
final class Smearing {
    /** The staggered phases give a staple the opposite sign to its link. */
    private static final double STAPLE = -1;

    private final Fields fields;
    private final Layout layout;

    /** B and C of the link mu, for the direction across(mu, i), at 3 mu + i. */
    private final Reals[] b;

    private final Reals[] c;

    Smearing(Fields fields) {
        this.fields = fields;
        layout = fields.layout;
        b = fields.matrices(12);
        c = fields.matrices(12);
    }

    /** An estimate from above of the largest eigenvalue of -D^2/4: what it would be if the paths did not cancel at all. */
    static double ceiling(double u0) {
        var w = Weights.of(u0);
        double sum = 5.0 / 8 + 6 * w.three + 24 * w.five + 48 * w.seven - 6 * w.lepage - w.naik;
        return 4 * sum * sum;
    }

    private static int across(int mu, int i) {
        return (mu + 1 + i) % 4;
    }

    /** Writes the links of D/2 from even to odd sites, in the order of the hops. */
    void smear(Reals hops, Reals[] u, double u0) {
        var w = Weights.of(u0);
        for (int mu = 0; mu < 4; mu++) {
            smear(hops, u, mu, w);
        }
    }

    private void smear(Reals hops, Reals[] u, int mu, Weights w) {
        fields.forBlocks((products, x) -> {
            for (int i = 0; i < 3; i++) {
                products.set(b[3 * mu + i], x, w.five, u[mu], x);
                addStaples(products, b[3 * mu + i], x, w.seven, x, mu, i, u, u[mu]);
            }
        });
        fields.forBlocks((products, x) -> {
            for (int i = 0; i < 3; i++) {
                products.set(c[3 * mu + i], x, w.linkInC(), u[mu], x);
                products.add(c[3 * mu + i], x, w.bInC(), b[3 * mu + i], x);
                for (int j = (i + 1) % 3; j != i; j = (j + 1) % 3) {
                    addStaples(products, c[3 * mu + i], x, 1, x, mu, j, u, b[3 * mu + 3 - i - j]);
                }
            }
        });
        fields.forBlocks(layout.half(), layout.places(), (products, odd) -> {
            for (int hop = mu; hop < Layout.HOPS; hop += 4) {
                boolean forward = hop % 8 < 4;
                int x = forward ? odd : layout.hop(odd, hop);
                if (hop < 8) {
                    products.set(products.scratch, 0, w.linkInFat(), u[mu], x);
                    for (int i = 0; i < 3; i++) {
                        addStaples(products, products.scratch, 0, 1, x, mu, i, u, c[3 * mu + i]);
                    }
                    products.set(hops, slot(odd, hop), forward ? 0.5 : -0.5, products.scratch, forward ? 0 : ~0);
                } else {
                    int next = layout.step(x, mu);
                    int last = layout.step(next, mu);
                    products.set(products.scratch, 0, w.naik, u[mu], x, u[mu], next);
                    if (forward) {
                        products.set(hops, slot(odd, hop), 0.5, products.scratch, 0, u[mu], last);
                    } else {
                        products.set(hops, slot(odd, hop), -0.5, u[mu], ~last, products.scratch, ~0);
                    }
                }
            }
        });
    }

    /** The place of a hop's link from an odd place. */
    private int slot(int odd, int hop) {
        int lanes = layout.lanes();
        return ((odd - layout.half()) & -lanes) * Layout.HOPS + hop * lanes + (odd & (lanes - 1));
    }

    /**
     * Adds the gradient by the gauge links, given that by the hops' links, in the convention dS = Re tr(gradient^+ dU).
     * The links are those last smeared. Eight matrix fields of work space are overwritten.
     */
    void addGradient(Reals[] gradient, Reals byHops, Reals[] u, double u0, Reals[] work) {
        var w = Weights.of(u0);
        for (int mu = 0; mu < 4; mu++) {
            unpack(work[6], work[7], byHops, mu);
            addFatGradient(gradient, work[6], u, mu, w, work);
            addNaikGradient(gradient[mu], work[7], u[mu], mu, w.naik);
        }
    }

    private void unpack(Reals byFat, Reals byNaik, Reals byHops, int mu) {
        fields.forBlocks((products, x) -> {
            for (int hop = mu; hop < Layout.HOPS; hop += 8) {
                Reals out = hop < 8 ? byFat : byNaik;
                if (x < layout.half()) {
                    products.set(out, x, -0.5, byHops, ~slot(layout.hop(x, hop), Layout.opposite(hop)));
                } else {
                    products.set(out, x, 0.5, byHops, slot(x, hop));
                }
            }
        });
    }

    /** The three stages in reverse. T_nu is its own adjoint. The gradients by C are work[i], those by B work[3 + i]. */
    private void addFatGradient(Reals[] gradient, Reals byFat, Reals[] u, int mu, Weights w, Reals[] work) {
        fields.forBlocks((products, x) -> {
            products.add(gradient[mu], x, w.linkInFat(), byFat, x);
            for (int i = 0; i < 3; i++) {
                products.set(work[i], x, 0, u[mu], x);
                addStaples(products, work[i], x, 1, x, mu, i, u, byFat);
                addSides(products, gradient, 1, x, mu, i, u, byFat, c[3 * mu + i]);
                products.add(gradient[mu], x, w.linkInC(), work[i], x);
            }
        });
        fields.forBlocks((products, x) -> {
            for (int k = 0; k < 3; k++) {
                products.set(work[3 + k], x, w.bInC(), work[k], x);
                for (int j = (k + 1) % 3; j != k; j = (j + 1) % 3) {
                    addStaples(products, work[3 + k], x, 1, x, mu, j, u, work[3 - j - k]);
                    addSides(products, gradient, 1, x, mu, j, u, work[3 - j - k], b[3 * mu + k]);
                }
                products.add(gradient[mu], x, w.five, work[3 + k], x);
            }
        });
        fields.forBlocks((products, x) -> {
            for (int k = 0; k < 3; k++) {
                addStaples(products, gradient[mu], x, w.seven, x, mu, k, u, work[3 + k]);
                addSides(products, gradient, w.seven, x, mu, k, u, work[3 + k], u[mu]);
            }
        });
    }

    private void addNaikGradient(Reals gradient, Reals byNaik, Reals u, int mu, double weight) {
        fields.forBlocks((products, x) -> {
            int next = layout.step(x, mu);
            int previous = layout.step(x, Layout.opposite(mu));
            int first = layout.step(previous, Layout.opposite(mu));
            products.add(gradient, x, weight, byNaik, x, u, ~layout.step(next, mu), u, ~next);
            products.add(gradient, x, weight, u, ~previous, byNaik, previous, u, ~next);
            products.add(gradient, x, weight, u, ~previous, u, ~first, byNaik, first);
        });
    }

    /** out += weight T_nu middle, for nu = across(mu, i). */
    private static void addStaples(
            Products products, Reals out, int to, double weight, int x, int mu, int i, Reals[] u, Reals middle) {
        int nu = across(mu, i);
        products.addStaples(out, to, STAPLE * weight, x, mu, nu, u[nu], middle, u[nu]);
    }

    /** Adds the gradient of weight Re tr(outer^+ T_nu middle) by the links U_nu on the staples' sides. */
    private static void addSides(
            Products products,
            Reals[] gradient,
            double weight,
            int x,
            int mu,
            int i,
            Reals[] u,
            Reals outer,
            Reals middle) {
        int nu = across(mu, i);
        products.addStaples(gradient[nu], x, STAPLE * weight, x, nu, mu, outer, u[nu], middle);
        products.addStaples(gradient[nu], x, STAPLE * weight, x, nu, mu, middle, u[nu], outer);
    }

    /** A path of n links is divided by u0^(n - 1). */
    private record Weights(double three, double five, double seven, double lepage, double naik) {
        static Weights of(double u0) {
            double t = 1 / (u0 * u0);
            return new Weights(t / 16, t * t / 64, t * t * t / 384, -t * t / 16, -t / 24);
        }

        /** T_nu U is not kept, but found from B_nu and U. */
        double bInC() {
            return lepage / seven;
        }

        double linkInC() {
            return three - five * bInC();
        }

        double linkInFat() {
            return 5.0 / 8 - 6 * lepage;
        }
    }
}
