package org.fugacity.links;

import static org.fugacity.links.kernels.Direction.axis;
import static org.fugacity.links.kernels.Direction.opposite;
import static org.fugacity.links.kernels.Operand.BLOCK;
import static org.fugacity.links.kernels.Operand.adjoint;

import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.links.kernels.Direction;
import org.fugacity.links.kernels.LaneArray;
import org.fugacity.links.kernels.SiteLayout;

/**
 * The gradient of the gauge action, in the convention dS = Re tr(gradient^+ dU).
 *
 * <p>Every five-link staple of the link mu, of a rectangle or a parallelogram, is a path (rho, a, mu, -rho, -a): the link
 * rho, then the corner (a, mu), then the corner (a, rho) backward. So the corners are made once and shared.
 */
public final class GaugeForce {
    private final Fields fields;
    private final SiteLayout layout;

    /** The two-link paths, by their directions. A path and its reverse share a field, which holds one of them. */
    private final LaneArray[][] corners = new LaneArray[Direction.COUNT][Direction.COUNT];

    public GaugeForce(Fields fields) {
        this.fields = fields;
        layout = fields.layout;
        for (int a = 0; a < Direction.COUNT; a++) {
            for (int b = 0; b < Direction.COUNT; b++) {
                if (isStored(a, b)) {
                    corners[a][b] = fields.matrices(1)[0];
                    corners[opposite(b)][opposite(a)] = corners[a][b];
                }
            }
        }
    }

    /** Whether the path (a, b) comes before its reverse, (-b, -a). */
    private static boolean isStored(int a, int b) {
        return a < opposite(b);
    }

    /** gradient += weight dS/dU. */
    public void addGradient(LaneArray[] gradient, double weight, LaneArray[] u, GaugeAction.LoopWeights couplings) {
        fields.forBlocks((products, x) -> makeCorners(products, x, u));
        fields.forBlocks((products, x) -> {
            LaneArray paths = products.scratch(0);
            for (int mu = 0; mu < Direction.AXES; mu++) {
                for (int rho = mu + 1; rho < Direction.COUNT; rho++) {
                    closePaths(products, paths, x, mu, rho, u, couplings);
                    products.add(gradient[mu], x, -weight / 3, u[axis(rho)], products.link(x, rho), paths, BLOCK);
                    if (Direction.isForward(rho)) {
                        products.add(gradient[rho], x, -weight / 3, u[mu], x, paths, adjoint(BLOCK));
                    }
                }
            }
        });
    }

    private void makeCorners(Products products, int x, LaneArray[] u) {
        for (int a = 0; a < Direction.COUNT; a++) {
            for (int b = 0; b < Direction.COUNT; b++) {
                if (isStored(a, b)) {
                    int second = products.link(layout.step(x, a), b);
                    products.set(corners[a][b], x, 1, u[axis(a)], products.link(x, a), u[axis(b)], second);
                }
            }
        }
    }

    /** Sums the weighted paths from x + rho to x + mu into a block. */
    private void closePaths(
            Products products,
            LaneArray paths,
            int x,
            int mu,
            int rho,
            LaneArray[] u,
            GaugeAction.LoopWeights couplings) {
        int from = layout.step(x, rho);
        int to = layout.step(x, mu);
        boolean straight = axis(rho) == mu;
        double plaquette = straight ? 0 : couplings.plaquette();
        products.set(paths, BLOCK, plaquette, u[mu], from, u[axis(rho)], adjoint(products.link(to, rho)));
        for (int a = 0; a < Direction.COUNT; a++) {
            double coupling = straight || a == mu || a == rho ? couplings.rectangle() : couplings.parallelogram();
            if (a != opposite(mu) && a != opposite(rho) && coupling != 0) {
                products.add(
                        paths,
                        BLOCK,
                        coupling,
                        corners[a][mu],
                        corner(from, a, mu),
                        corners[a][rho],
                        adjoint(corner(to, a, rho)));
            }
        }
    }

    /** The operand that is the path (a, b) from x. */
    private int corner(int x, int a, int b) {
        return isStored(a, b) ? x : adjoint(layout.step(layout.step(x, a), b));
    }
}
