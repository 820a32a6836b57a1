package org.fugacity.links;

import static org.fugacity.links.kernels.Operand.adjoint;

import org.fugacity.links.kernels.Direction;
import org.fugacity.links.kernels.LaneArray;
import org.fugacity.links.kernels.SiteLayout;

/** The long links, weight U_mu(x) U_mu(x + mu) U_mu(x + 2 mu). */
record Naik(Fields fields, double bareWeight) implements LinkStage {
    private double weight(double u0) {
        return bareWeight / (u0 * u0);
    }

    @Override
    public void forward(LaneArray out, LaneArray[] in, int mu, double u0) {
        SiteLayout layout = fields.layout;
        LaneArray u = in[mu];
        double weight = weight(u0);
        fields.forBlocks((products, x) -> {
            int next = layout.step(x, mu);
            products.set(out, x, weight, u, x, u, next, u, layout.step(next, mu));
        });
    }

    @Override
    public void pullback(LaneArray[] byIn, LaneArray byOut, LaneArray[] in, int mu, double u0) {
        SiteLayout layout = fields.layout;
        LaneArray u = in[mu];
        double weight = weight(u0);
        fields.forBlocks((products, x) -> {
            int next = layout.step(x, mu);
            int previous = layout.step(x, Direction.opposite(mu));
            int first = layout.step(previous, Direction.opposite(mu));
            products.add(byIn[mu], x, weight, byOut, x, u, adjoint(layout.step(next, mu)), u, adjoint(next));
            products.add(byIn[mu], x, weight, u, adjoint(previous), byOut, previous, u, adjoint(next));
            products.add(byIn[mu], x, weight, u, adjoint(previous), u, adjoint(first), byOut, first);
        });
    }
}
