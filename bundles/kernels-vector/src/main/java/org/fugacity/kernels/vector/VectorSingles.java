package org.fugacity.kernels.vector;

import static org.fugacity.kernels.vector.Lanes.fma;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.fugacity.kernels.layout.Factors;
import org.fugacity.kernels.layout.Loops;
import org.fugacity.lattice.Su3;

/** The loops on floats, with sources in the lanes and links broadcast. No vector leaves a method, or it would be boxed. */
final class VectorSingles implements Loops<float[]> {
    private static final VectorSpecies<Float> SPECIES = Lanes.FLOATS;
    private static final int WIDTH = SPECIES.length();

    @Override
    public void gather(
            float[] sum,
            int sumAt,
            float[] links,
            int linkAt,
            int[] neighbours,
            int neighbourAt,
            int hops,
            float[] in) {
        if (Lanes.MANY_REGISTERS) {
            gatherByLink(sum, sumAt, links, linkAt, neighbours, neighbourAt, hops, in);
        } else {
            gatherByColumn(sum, sumAt, links, linkAt, neighbours, neighbourAt, hops, in);
        }
    }

    /** The four real products of a complex one are summed apart: twelve independent chains hide the latency of an FMA. */
    private static void gatherByLink(
            float[] sum,
            int sumAt,
            float[] links,
            int linkAt,
            int[] neighbours,
            int neighbourAt,
            int hops,
            float[] in) {
        for (int lane = 0; lane < ROW; lane += WIDTH) {
            FloatVector zero = FloatVector.zero(SPECIES);
            FloatVector rr0 = zero, ii0 = zero, ri0 = zero, ir0 = zero;
            FloatVector rr1 = zero, ii1 = zero, ri1 = zero, ir1 = zero;
            FloatVector rr2 = zero, ii2 = zero, ri2 = zero, ir2 = zero;
            for (int hop = 0; hop < hops; hop++) {
                int x = neighbours[neighbourAt + hop] + lane;
                for (int column = 0; column < 3; column++) {
                    int at = linkAt + Su3.REALS * hop + 2 * column;
                    FloatVector re = FloatVector.fromArray(SPECIES, in, x + 2 * ROW * column);
                    FloatVector im = FloatVector.fromArray(SPECIES, in, x + 2 * ROW * column + ROW);
                    FloatVector u = FloatVector.broadcast(SPECIES, links[at]);
                    rr0 = fma(u, re, rr0);
                    ri0 = fma(u, im, ri0);
                    u = FloatVector.broadcast(SPECIES, links[at + 1]);
                    ir0 = fma(u, re, ir0);
                    ii0 = fma(u, im, ii0);
                    u = FloatVector.broadcast(SPECIES, links[at + 6]);
                    rr1 = fma(u, re, rr1);
                    ri1 = fma(u, im, ri1);
                    u = FloatVector.broadcast(SPECIES, links[at + 7]);
                    ir1 = fma(u, re, ir1);
                    ii1 = fma(u, im, ii1);
                    u = FloatVector.broadcast(SPECIES, links[at + 12]);
                    rr2 = fma(u, re, rr2);
                    ri2 = fma(u, im, ri2);
                    u = FloatVector.broadcast(SPECIES, links[at + 13]);
                    ir2 = fma(u, re, ir2);
                    ii2 = fma(u, im, ii2);
                }
            }
            int to = sumAt + lane;
            rr0.sub(ii0).intoArray(sum, to);
            ri0.add(ir0).intoArray(sum, to + ROW);
            rr1.sub(ii1).intoArray(sum, to + 2 * ROW);
            ri1.add(ir1).intoArray(sum, to + 3 * ROW);
            rr2.sub(ii2).intoArray(sum, to + 4 * ROW);
            ri2.add(ir2).intoArray(sum, to + 5 * ROW);
        }
    }

    /** The compiler loads all of a loop body's broadcasts first, so with 16 registers a body can hold one column of a link. */
    private static void gatherByColumn(
            float[] sum,
            int sumAt,
            float[] links,
            int linkAt,
            int[] neighbours,
            int neighbourAt,
            int hops,
            float[] in) {
        for (int lane = 0; lane < ROW; lane += WIDTH) {
            FloatVector zero = FloatVector.zero(SPECIES);
            FloatVector re0 = zero, re1 = zero, re2 = zero, im0 = zero, im1 = zero, im2 = zero;
            for (int step = 0; step < 3 * hops; step++) {
                int hop = step * 43 >> 7; // step/3 below 128
                int column = step - 3 * hop;
                int at = linkAt + Su3.REALS * hop + 2 * column;
                int x = neighbours[neighbourAt + hop] + 2 * ROW * column + lane;
                FloatVector re = FloatVector.fromArray(SPECIES, in, x);
                FloatVector im = FloatVector.fromArray(SPECIES, in, x + ROW);
                FloatVector minusIm = zero.sub(im);
                FloatVector u = FloatVector.broadcast(SPECIES, links[at]);
                re0 = fma(u, re, re0);
                im0 = fma(u, im, im0);
                u = FloatVector.broadcast(SPECIES, links[at + 1]);
                re0 = fma(u, minusIm, re0);
                im0 = fma(u, re, im0);
                u = FloatVector.broadcast(SPECIES, links[at + 6]);
                re1 = fma(u, re, re1);
                im1 = fma(u, im, im1);
                u = FloatVector.broadcast(SPECIES, links[at + 7]);
                re1 = fma(u, minusIm, re1);
                im1 = fma(u, re, im1);
                u = FloatVector.broadcast(SPECIES, links[at + 12]);
                re2 = fma(u, re, re2);
                im2 = fma(u, im, im2);
                u = FloatVector.broadcast(SPECIES, links[at + 13]);
                re2 = fma(u, minusIm, re2);
                im2 = fma(u, re, im2);
            }
            int to = sumAt + lane;
            re0.intoArray(sum, to);
            im0.intoArray(sum, to + ROW);
            re1.intoArray(sum, to + 2 * ROW);
            im1.intoArray(sum, to + 3 * ROW);
            re2.intoArray(sum, to + 4 * ROW);
            im2.intoArray(sum, to + 5 * ROW);
        }
    }

    /** Without {@link Lanes#fma}: in a branch that is seldom taken the compiler may not inline it, and would box. */
    @Override
    public void update(
            float[] out,
            int at,
            int sites,
            Factors<float[]> factors,
            float[] x,
            int xAt,
            float[] y,
            float[] norm,
            int normAt) {
        boolean hasY = factors.hasY();
        boolean hasOut = factors.hasOut();
        for (int lane = 0; lane < ROW; lane += WIDTH) {
            FloatVector a = FloatVector.fromArray(SPECIES, factors.rows(), Factors.X + lane);
            FloatVector b = FloatVector.fromArray(SPECIES, factors.rows(), Factors.Y + lane);
            FloatVector c = FloatVector.fromArray(SPECIES, factors.rows(), Factors.OUT + lane);
            FloatVector squares = FloatVector.fromArray(SPECIES, norm, normAt + lane);
            for (int k = lane; k < SITE * sites; k += ROW) {
                FloatVector value = a.mul(FloatVector.fromArray(SPECIES, x, xAt + k));
                if (hasY) {
                    value = value.add(b.mul(FloatVector.fromArray(SPECIES, y, at + k)));
                }
                if (hasOut) {
                    value = value.add(c.mul(FloatVector.fromArray(SPECIES, out, at + k)));
                }
                value.intoArray(out, at + k);
                squares = squares.add(value.mul(value));
            }
            squares.intoArray(norm, normAt + lane);
        }
    }

    @Override
    public void dot(float[] sum, int sumAt, float[] x, int xAt, float[] y, int yAt, int sites) {
        for (int lane = 0; lane < ROW; lane += WIDTH) {
            FloatVector re = FloatVector.fromArray(SPECIES, sum, sumAt + lane);
            FloatVector im = FloatVector.fromArray(SPECIES, sum, sumAt + ROW + lane);
            for (int k = lane; k < SITE * sites; k += 2 * ROW) {
                FloatVector xRe = FloatVector.fromArray(SPECIES, x, xAt + k);
                FloatVector xIm = FloatVector.fromArray(SPECIES, x, xAt + k + ROW);
                FloatVector yRe = FloatVector.fromArray(SPECIES, y, yAt + k);
                FloatVector yIm = FloatVector.fromArray(SPECIES, y, yAt + k + ROW);
                re = re.add(xRe.mul(yRe).add(xIm.mul(yIm)));
                im = im.add(xRe.mul(yIm).sub(xIm.mul(yRe)));
            }
            re.intoArray(sum, sumAt + lane);
            im.intoArray(sum, sumAt + ROW + lane);
        }
    }
}
