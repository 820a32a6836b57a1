package org.fugacity.links;

import static org.fugacity.links.kernels.Operand.BLOCK;
import static org.fugacity.links.kernels.Operand.adjoint;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.fugacity.links.kernels.Direction;
import org.fugacity.links.kernels.LaneArray;

/**
 * The projection to U(3), made smooth where a link is nearly singular. With V = W H, let sigma be the least eigenvalue
 * of H and P its projector. Below a width, the image is W (1 - k P) with k = 1 - 3x/2 + x^3/2 and x = sigma/width.
 *
 * <p>The true projection flips as sigma passes near zero, and no step of the molecular dynamics can follow that. A capped
 * force would miss the work of every such passage. Following this map instead, a trajectory conserves its energy, which
 * differs from the true one only by the few links that are soft at its two ends.
 */
final class SoftProjection implements LinkStage {
    private static final int NEWTON_STEPS = 4;

    private final Fields fields;
    private final DoubleSupplier width;
    private final Projection projection;
    private final LaneArray[] unitary;

    SoftProjection(Fields fields, DoubleSupplier width) {
        this.fields = fields;
        this.width = width;
        projection = new Projection(fields);
        unitary = fields.matrices(Direction.AXES);
    }

    @Override
    public void forward(LaneArray out, LaneArray[] in, int mu, double u0) {
        projection.forward(unitary[mu], in, mu, u0);
        fields.forBlocks((products, x) -> {
            products.set(out, x, 1, unitary[mu], x);
            if (mayBeSoft(mu, x)) {
                var block = new Block(products, unitary[mu], in[mu], x);
                LaneArray lost = block.polynomial(2, least -> least.projector(least.loss()));
                products.add(out, x, -1, unitary[mu], x, lost, BLOCK);
            }
        });
    }

    /**
     * With S and A the Hermitian and anti-Hermitian parts of W^+ times the gradient by the image, and R(c) = (1 - P)/(H + c),
     * the gradient by V gains W times k (R(-sigma) S - R(sigma) A) P + k P (S R(-sigma) - A R(sigma)) - P (k' S + k A/sigma) P.
     */
    @Override
    public void pullback(LaneArray[] byIn, LaneArray byOut, LaneArray[] in, int mu, double u0) {
        projection.pullback(byIn, byOut, in, mu, u0);
        fields.forBlocks((products, x) -> {
            if (mayBeSoft(mu, x)) {
                var block = new Block(products, unitary[mu], in[mu], x);
                LaneArray p = block.polynomial(2, least -> least.projector(1));
                LaneArray part = products.scratch(4);
                LaneArray sum = products.scratch(5);
                products.clear(sum, BLOCK);
                for (int sign : new int[] {1, -1}) {
                    products.set(part, BLOCK, 0.5, unitary[mu], adjoint(x), byOut, x);
                    products.add(part, BLOCK, 0.5 * sign, byOut, adjoint(x), unitary[mu], x);
                    LaneArray factor = block.polynomial(3, least -> least.factor(sign));
                    products.add(sum, BLOCK, 1, factor, BLOCK, part, BLOCK, p, BLOCK);
                    products.add(sum, BLOCK, 1, p, BLOCK, part, BLOCK, factor, BLOCK);
                }
                products.add(byIn[mu], x, 1, unitary[mu], x, sum, BLOCK);
            }
        });
    }

    private boolean mayBeSoft(int mu, int x) {
        return projection.lowerBound(mu, x) < width.getAsDouble();
    }

    /** The least singular value of a link, and the sum and the product of the two others. */
    private record Least(double sigma, double sum, double product, double width) {
        /** From the invariants of H, by Newton's method, which nears the least root from below. */
        static Least of(double u, double v, double w, double width) {
            double sigma = w / v;
            for (int i = 0; i < NEWTON_STEPS && sigma < width; i++) {
                sigma -= (((sigma - u) * sigma + v) * sigma - w) / ((3 * sigma - 2 * u) * sigma + v);
            }
            return new Least(sigma, u - sigma, v - sigma * (u - sigma), width);
        }

        /** A link with two small singular values has no well-defined P. It is far too rare to matter. */
        boolean isSoft() {
            return sigma < width && others(sigma) > sigma * sigma;
        }

        /** k. */
        double loss() {
            double x = sigma / width;
            return 1 - x * (3 - x * x) / 2;
        }

        /** The coefficients in H of a multiple of P. */
        double[] projector(double weight) {
            double scale = weight / others(sigma);
            return new double[] {scale * product, -scale * sum, scale};
        }

        /** Those of k R(-sigma) - k' P/2 for the sign 1, and of -k R(sigma) - k P/(2 sigma) for the sign -1. */
        double[] factor(int sign) {
            double x = sigma / width;
            double own = sign > 0 ? 0.75 * (1 - x * x) / width : -loss() / (2 * Math.max(sigma, Projection.LEAST));
            // On the two other eigenvectors, 1/(H + c) = (sum + c - H)/others(-c).
            double c = -sign * sigma;
            double scale = sign * loss() / others(-c);
            double[] coefficients = projector(own - scale * (sum + c - sigma));
            coefficients[0] += scale * (sum + c);
            coefficients[1] -= scale;
            return coefficients;
        }

        /** The polynomial whose roots are the two other singular values. */
        private double others(double at) {
            return (at - sum) * at + product;
        }
    }

    /** H and its square on a block, in the scratch blocks 0 and 1. */
    private final class Block {
        private final Products products;
        private final Least[] lanes = new Least[fields.layout.lanes()];

        Block(Products products, LaneArray w, LaneArray link, int x) {
            this.products = products;
            LaneArray h = products.scratch(0);
            LaneArray square = products.scratch(1);
            LaneArray adjugate = products.scratch(2);
            LaneArray det = products.scratch(3);
            products.set(h, BLOCK, 1, w, adjoint(x), link, x);
            products.set(square, BLOCK, 1, h, BLOCK, h, BLOCK);
            projection.adjugate(products, adjugate, h, square, det);
            products.set(det, BLOCK, 1, h, BLOCK, adjugate, BLOCK);
            Arrays.setAll(
                    lanes,
                    lane -> Least.of(
                            products.realTrace(h, lane),
                            products.realTrace(adjugate, lane),
                            products.realTrace(det, lane) / 3,
                            width.getAsDouble()));
        }

        /** Fills a scratch block with a quadratic in H on the soft lanes, and with zero on the others. */
        LaneArray polynomial(int scratch, Function<Least, double[]> coefficients) {
            LaneArray out = products.scratch(scratch);
            LaneArray linear = products.scratch(6);
            LaneArray quadratic = products.scratch(7);
            List<LaneArray> terms = List.of(out, linear, quadratic);
            terms.forEach(term -> products.clear(term, BLOCK));
            for (int lane = 0; lane < lanes.length; lane++) {
                if (lanes[lane].isSoft()) {
                    double[] values = coefficients.apply(lanes[lane]);
                    for (int power = 0; power < values.length; power++) {
                        products.addScalar(terms.get(power), lane, values[power], 0);
                    }
                }
            }
            products.add(out, BLOCK, 1, linear, BLOCK, products.scratch(0), BLOCK);
            products.add(out, BLOCK, 1, quadratic, BLOCK, products.scratch(1), BLOCK);
            return out;
        }
    }
}
