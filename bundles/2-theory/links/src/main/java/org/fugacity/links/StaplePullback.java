package org.fugacity.links;

import static org.fugacity.links.Fattening.ACROSS;
import static org.fugacity.links.Fattening.across;
import static org.fugacity.links.kernels.Operand.BLOCK;
import static org.fugacity.links.kernels.Operand.adjoint;

import org.fugacity.links.kernels.Direction;
import org.fugacity.links.kernels.LaneArray;

/**
 * Gradients of terms Re tr(O^+ T_nu M) on the links mu, where T_nu is the sum of two staples with unitary sides.
 *
 * <p>With the staple S = A O B^+, the gradient by M is S, that by the near side A is M S^+ A, and that by the far side B
 * is M^+ S B. The factors before A and B are summed over all terms first, so a staple takes four products instead of six.
 */
final class StaplePullback {
    private final Fields fields;
    private final LaneArray[] u;
    private final int mu;
    /** At 2 i for the staple forward along the i-th axis across mu, and at 2 i + 1 for the one backward. */
    private final LaneArray[] near;

    private final LaneArray[] far;

    /** It overwrites the work fields from this one on. */
    StaplePullback(Fields fields, LaneArray[] u, int mu, int firstWork) {
        this.fields = fields;
        this.u = u;
        this.mu = mu;
        near = fields.work(firstWork, firstWork + 2 * ACROSS);
        far = fields.work(firstWork + 2 * ACROSS, firstWork + 4 * ACROSS);
    }

    void clear(Products products, int x) {
        for (int k = 0; k < 2 * ACROSS; k++) {
            products.clear(near[k], x);
            products.clear(far[k], x);
        }
    }

    /** Takes a weighted term along the i-th axis across mu, and adds its gradient by M at once. */
    void add(Products products, int x, int i, double weight, LaneArray outer, LaneArray middle, LaneArray byMiddle) {
        int nu = across(mu, i);
        int end = fields.layout.step(x, mu);
        LaneArray staple = products.scratch(0);
        for (int back = 0; weight != 0 && back < 2; back++) {
            int d = nu + back * Direction.AXES;
            int beside = fields.layout.step(x, d);
            products.set(
                    staple,
                    BLOCK,
                    weight,
                    u[nu],
                    products.link(x, d),
                    outer,
                    beside,
                    u[nu],
                    adjoint(products.link(end, d)));
            products.add(byMiddle, x, 1, staple, BLOCK);
            products.add(near[2 * i + back], x, 1, middle, x, staple, adjoint(BLOCK));
            products.add(far[2 * i + back], x, 1, middle, adjoint(x), staple, BLOCK);
        }
    }

    /** Adds the gradient by the side links from x, once all sites have taken all terms. */
    void addSides(Products products, int x, LaneArray[] byU) {
        int before = fields.layout.step(x, Direction.opposite(mu));
        for (int i = 0; i < ACROSS; i++) {
            int nu = across(mu, i);
            products.add(byU[nu], x, 1, near[2 * i], x, u[nu], x);
            products.add(byU[nu], x, 1, far[2 * i], before, u[nu], x);
            products.add(byU[nu], x, 1, u[nu], x, near[2 * i + 1], adjoint(fields.layout.step(x, nu)));
            products.add(byU[nu], x, 1, u[nu], x, far[2 * i + 1], adjoint(fields.layout.step(before, nu)));
        }
    }
}
