package org.fugacity.generation.dynamics;

import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.generation.kernels.Layout;
import org.fugacity.generation.kernels.Reals;

/**
 * The gradient of the gauge action, in the convention dS = Re tr(gradient^+ dU).
 *
 * <p>Every five-link staple of the link mu, of a rectangle or a parallelogram, is a path (rho, a, mu, -rho, -a): the link
 * rho, then the corner (a, mu), then the corner (a, rho) backward. So the corners are made once and shared.
 */
final class GaugeForce {
    private final Fields fields;
    private final Layout layout;

    /** The two-link paths (a, b) at 8 a + b. A path and its reverse share a field, which holds the one of lower index. */
    private final Reals[] corners = new Reals[64];

    GaugeForce(Fields fields) {
        this.fields = fields;
        layout = fields.layout;
        for (int a = 0; a < 8; a++) {
            for (int b = 0; b < 8; b++) {
                if (isStored(a, b)) {
                    corners[8 * a + b] = fields.matrices(1)[0];
                    corners[reverse(a, b)] = corners[8 * a + b];
                }
            }
        }
    }

    private static int reverse(int a, int b) {
        return 8 * Layout.opposite(b) + Layout.opposite(a);
    }

    private static boolean isStored(int a, int b) {
        return 8 * a + b < reverse(a, b);
    }

    /** gradient += weight dS/dU. */
    void addGradient(Reals[] gradient, double weight, Reals[] u, GaugeAction.LoopWeights couplings) {
        fields.forBlocks((products, x) -> makeCorners(products, x, u));
        fields.forBlocks((products, x) -> {
            for (int mu = 0; mu < 4; mu++) {
                for (int rho = mu + 1; rho < 8; rho++) {
                    Reals side = u[Layout.axis(rho)];
                    closePaths(products, x, mu, rho, u, couplings);
                    products.add(gradient[mu], x, -weight / 3, side, products.link(x, rho), products.scratch, 0);
                    if (rho < 4) {
                        products.add(gradient[rho], x, -weight / 3, u[mu], x, products.scratch, ~0);
                    }
                }
            }
        });
    }

    private void makeCorners(Products products, int x, Reals[] u) {
        for (int a = 0; a < 8; a++) {
            for (int b = 0; b < 8; b++) {
                if (isStored(a, b)) {
                    int second = products.link(layout.step(x, a), b);
                    products.set(
                            corners[8 * a + b],
                            x,
                            1,
                            u[Layout.axis(a)],
                            products.link(x, a),
                            u[Layout.axis(b)],
                            second);
                }
            }
        }
    }

    /** Sums the weighted paths from x + rho to x + mu into the scratch block. The phases turn odd areas negative. */
    private void closePaths(Products products, int x, int mu, int rho, Reals[] u, GaugeAction.LoopWeights couplings) {
        int from = layout.step(x, rho);
        int to = layout.step(x, mu);
        boolean straight = Layout.axis(rho) == mu;
        double plaquette = straight ? 0 : -couplings.plaquette();
        products.set(products.scratch, 0, plaquette, u[mu], from, u[Layout.axis(rho)], ~products.link(to, rho));
        for (int a = 0; a < 8; a++) {
            double coupling = straight || a == mu || a == rho ? couplings.rectangle() : -couplings.parallelogram();
            if (a != Layout.opposite(mu) && a != Layout.opposite(rho) && coupling != 0) {
                products.add(
                        products.scratch,
                        0,
                        coupling,
                        corners[8 * a + mu],
                        corner(from, a, mu),
                        corners[8 * a + rho],
                        ~corner(to, a, rho));
            }
        }
    }

    private int corner(int x, int a, int b) {
        return isStored(a, b) ? x : ~layout.step(layout.step(x, a), b);
    }
}
