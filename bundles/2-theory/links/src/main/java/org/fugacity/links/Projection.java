package org.fugacity.links;

import static org.fugacity.links.kernels.Operand.BLOCK;
import static org.fugacity.links.kernels.Operand.adjoint;

import org.fugacity.links.kernels.Direction;
import org.fugacity.links.kernels.LaneArray;

/**
 * The projection to U(3): W of the polar form V = W H. Both passes follow from the theorem of Cayley and Hamilton, with
 * the invariants u = tr H, v = tr adj H and w = det H. They divide only by uv - w, the product of the sums of two singular
 * values, so equal singular values and one small one need no special case.
 */
final class Projection implements LinkStage {
    /** The gradient grows as one over the least singular value. Below this, single precision no longer knows that. */
    static final double LEAST = 1e-5;

    private static final int MOST_STEPS = 20;

    private final Fields fields;
    private final LaneArray[] projected = new LaneArray[Direction.AXES];
    private final double[][] lowerBounds;

    Projection(Fields fields) {
        this.fields = fields;
        lowerBounds = new double[Direction.AXES][fields.layout.places() / fields.layout.lanes()];
    }

    /** No link of the block at x, as last projected, has a singular value below this. */
    double lowerBound(int mu, int x) {
        return lowerBounds[mu][x / fields.layout.lanes()];
    }

    /** (uv - w) W = u (det V/w) (adj V)^+ + V (u^2 - v - V^+ V). */
    @Override
    public void forward(LaneArray out, LaneArray[] in, int mu, double u0) {
        projected[mu] = out;
        fields.forBlocks((products, x) -> {
            LaneArray link = products.scratch(0);
            LaneArray adjugate = products.scratch(1);
            LaneArray det = products.scratch(2);
            LaneArray polynomial = products.scratch(3);
            LaneArray first = products.scratch(4);
            LaneArray second = products.scratch(5);
            products.set(link, BLOCK, 1, in[mu], x);
            products.set(first, BLOCK, 1, link, BLOCK, link, BLOCK);
            adjugate(products, adjugate, link, first, second);
            products.set(det, BLOCK, 1, link, BLOCK, adjugate, BLOCK);
            products.set(polynomial, BLOCK, -1, link, adjoint(BLOCK), link, BLOCK);
            LaneArray adjugateSquare = products.scratch(6);
            products.set(adjugateSquare, BLOCK, 1, adjugate, adjoint(BLOCK), adjugate, BLOCK);
            products.clear(first, BLOCK);
            products.clear(second, BLOCK);
            double bound = Double.POSITIVE_INFINITY;
            for (int lane = 0; lane < fields.layout.lanes(); lane++) {
                double re = products.realTrace(det, lane) / 3;
                double im = products.imaginaryTrace(det, lane) / 3;
                double w = Math.sqrt(re * re + im * im);
                double p = -products.realTrace(polynomial, lane);
                double u = traceOfRoot(p, products.realTrace(adjugateSquare, lane), w);
                double v = (u * u - p) / 2;
                double scale = 1 / (u * v - w);
                bound = Math.min(bound, w / v);
                // Where V is singular, every phase gives a nearest unitary matrix.
                products.addScalar(first, lane, scale * u * (w == 0 ? 1 : re / w), w == 0 ? 0 : scale * u * im / w);
                products.addScalar(second, lane, scale, 0);
                products.addScalar(polynomial, lane, u * u - v, 0);
            }
            lowerBounds[mu][x / fields.layout.lanes()] = bound;
            products.set(out, x, 1, first, BLOCK, adjugate, adjoint(BLOCK));
            products.add(out, x, 1, second, BLOCK, link, BLOCK, polynomial, BLOCK);
        });
    }

    /** u, from p = u^2 - 2v and q = v^2 - 2uw: the largest root of a quartic, which Newton's method nears from above. */
    private static double traceOfRoot(double p, double q, double w) {
        double u = Math.sqrt(p + 2 * Math.sqrt(q + 2 * w * Math.sqrt(3 * p)));
        double step = u;
        for (int i = 0; i < MOST_STEPS && step > 1e-8 * u; i++) {
            double v = (u * u - p) / 2;
            step = (v * v - 2 * u * w - q) / (2 * (u * v - w));
            u -= step;
        }
        return u;
    }

    /**
     * The gradient by V is W X, where H X + X H = 2 A and A is the anti-Hermitian part of W^+ times the gradient by W:
     * (uv - w) X = (u/w) adj H A adj H + H A H + N A + A N, with N = (u^2 - v)/2 - H^2.
     */
    @Override
    public void pullback(LaneArray[] byIn, LaneArray byOut, LaneArray[] in, int mu, double u0) {
        fields.forBlocks((products, x) -> {
            LaneArray h = products.scratch(0);
            LaneArray adjugate = products.scratch(1);
            LaneArray a = products.scratch(2);
            LaneArray minusN = products.scratch(3);
            LaneArray first = products.scratch(4);
            LaneArray second = products.scratch(5);
            LaneArray sum = products.scratch(6);
            products.set(h, BLOCK, 1, projected[mu], adjoint(x), in[mu], x);
            products.set(a, BLOCK, 0.5, projected[mu], adjoint(x), byOut, x);
            products.add(a, BLOCK, -0.5, byOut, adjoint(x), projected[mu], x);
            products.set(minusN, BLOCK, 1, h, BLOCK, h, BLOCK);
            adjugate(products, adjugate, h, minusN, second);
            products.set(sum, BLOCK, 1, h, BLOCK, adjugate, BLOCK);
            products.clear(first, BLOCK);
            products.clear(second, BLOCK);
            for (int lane = 0; lane < fields.layout.lanes(); lane++) {
                double u = products.realTrace(h, lane);
                double v = products.realTrace(adjugate, lane);
                double w = products.realTrace(sum, lane) / 3;
                // w/v tends to the least singular value as that tends to zero.
                products.addScalar(first, lane, u / Math.max(w, LEAST * v), 0);
                products.addScalar(second, lane, 1 / (u * v - w), 0);
                products.addScalar(minusN, lane, (v - u * u) / 2, 0);
            }
            LaneArray scaled = products.scratch(7);
            products.set(scaled, BLOCK, 1, first, BLOCK, adjugate, BLOCK);
            products.set(sum, BLOCK, -1, minusN, BLOCK, a, BLOCK);
            products.add(sum, BLOCK, -1, a, BLOCK, minusN, BLOCK);
            products.add(sum, BLOCK, 1, h, BLOCK, a, BLOCK, h, BLOCK);
            products.add(sum, BLOCK, 1, scaled, BLOCK, a, BLOCK, adjugate, BLOCK);
            products.add(byIn[mu], x, 1, second, BLOCK, projected[mu], x, sum, BLOCK);
        });
    }

    /** out = adj M = M^2 - M tr M + ((tr M)^2 - tr M^2)/2. The last block is overwritten. */
    void adjugate(Products products, LaneArray out, LaneArray m, LaneArray square, LaneArray trace) {
        products.set(out, BLOCK, 1, square, BLOCK);
        products.clear(trace, BLOCK);
        for (int lane = 0; lane < fields.layout.lanes(); lane++) {
            double re = products.realTrace(m, lane);
            double im = products.imaginaryTrace(m, lane);
            products.addScalar(trace, lane, re, im);
            products.addScalar(
                    out,
                    lane,
                    (re * re - im * im - products.realTrace(square, lane)) / 2,
                    re * im - products.imaginaryTrace(square, lane) / 2);
        }
        products.add(out, BLOCK, -1, trace, BLOCK, m, BLOCK);
    }
}
