package org.fugacity.kernels.vector;

import static org.fugacity.kernels.vector.Lanes.fma;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import org.fugacity.kernels.layout.Factors;
import org.fugacity.kernels.layout.Loops;
import org.fugacity.lattice.Su3;

/** The loops on doubles, with sources in the lanes and links broadcast. No vector leaves a method, or it would be boxed. */
final class VectorDoubles implements Loops<double[]> {
    private static final VectorSpecies<Double> SPECIES = Lanes.DOUBLES;
    private static final int WIDTH = SPECIES.length();

    @Override
    public void gather(
            double[] sum,
            int sumAt,
            double[] links,
            int linkAt,
            int[] neighbours,
            int neighbourAt,
            int hops,
            double[] in) {
        if (Lanes.MANY_REGISTERS) {
            gatherByLink(sum, sumAt, links, linkAt, neighbours, neighbourAt, hops, in);
        } else {
            gatherByColumn(sum, sumAt, links, linkAt, neighbours, neighbourAt, hops, in);
        }
    }

    /** The four real products of a complex one are summed apart: twelve independent chains hide the latency of an FMA. */
    private static void gatherByLink(
            double[] sum,
            int sumAt,
            double[] links,
            int linkAt,
            int[] neighbours,
            int neighbourAt,
            int hops,
            double[] in) {
        for (int lane = 0; lane < ROW; lane += WIDTH) {
            DoubleVector zero = DoubleVector.zero(SPECIES);
            DoubleVector rr0 = zero, ii0 = zero, ri0 = zero, ir0 = zero;
            DoubleVector rr1 = zero, ii1 = zero, ri1 = zero, ir1 = zero;
            DoubleVector rr2 = zero, ii2 = zero, ri2 = zero, ir2 = zero;
            for (int hop = 0; hop < hops; hop++) {
                int x = neighbours[neighbourAt + hop] + lane;
                for (int column = 0; column < 3; column++) {
                    int at = linkAt + Su3.REALS * hop + 2 * column;
                    DoubleVector re = DoubleVector.fromArray(SPECIES, in, x + 2 * ROW * column);
                    DoubleVector im = DoubleVector.fromArray(SPECIES, in, x + 2 * ROW * column + ROW);
                    DoubleVector u = DoubleVector.broadcast(SPECIES, links[at]);
                    rr0 = fma(u, re, rr0);
                    ri0 = fma(u, im, ri0);
                    u = DoubleVector.broadcast(SPECIES, links[at + 1]);
                    ir0 = fma(u, re, ir0);
                    ii0 = fma(u, im, ii0);
                    u = DoubleVector.broadcast(SPECIES, links[at + 6]);
                    rr1 = fma(u, re, rr1);
                    ri1 = fma(u, im, ri1);
                    u = DoubleVector.broadcast(SPECIES, links[at + 7]);
                    ir1 = fma(u, re, ir1);
                    ii1 = fma(u, im, ii1);
                    u = DoubleVector.broadcast(SPECIES, links[at + 12]);
                    rr2 = fma(u, re, rr2);
                    ri2 = fma(u, im, ri2);
                    u = DoubleVector.broadcast(SPECIES, links[at + 13]);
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
            double[] sum,
            int sumAt,
            double[] links,
            int linkAt,
            int[] neighbours,
            int neighbourAt,
            int hops,
            double[] in) {
        for (int lane = 0; lane < ROW; lane += WIDTH) {
            DoubleVector zero = DoubleVector.zero(SPECIES);
            DoubleVector re0 = zero, re1 = zero, re2 = zero, im0 = zero, im1 = zero, im2 = zero;
            for (int step = 0; step < 3 * hops; step++) {
                int hop = step * 43 >> 7; // step/3 below 128
                int column = step - 3 * hop;
                int at = linkAt + Su3.REALS * hop + 2 * column;
                int x = neighbours[neighbourAt + hop] + 2 * ROW * column + lane;
                DoubleVector re = DoubleVector.fromArray(SPECIES, in, x);
                DoubleVector im = DoubleVector.fromArray(SPECIES, in, x + ROW);
                DoubleVector minusIm = zero.sub(im);
                DoubleVector u = DoubleVector.broadcast(SPECIES, links[at]);
                re0 = fma(u, re, re0);
                im0 = fma(u, im, im0);
                u = DoubleVector.broadcast(SPECIES, links[at + 1]);
                re0 = fma(u, minusIm, re0);
                im0 = fma(u, re, im0);
                u = DoubleVector.broadcast(SPECIES, links[at + 6]);
                re1 = fma(u, re, re1);
                im1 = fma(u, im, im1);
                u = DoubleVector.broadcast(SPECIES, links[at + 7]);
                re1 = fma(u, minusIm, re1);
                im1 = fma(u, re, im1);
                u = DoubleVector.broadcast(SPECIES, links[at + 12]);
                re2 = fma(u, re, re2);
                im2 = fma(u, im, im2);
                u = DoubleVector.broadcast(SPECIES, links[at + 13]);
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
            double[] out,
            int at,
            int sites,
            Factors<double[]> factors,
            double[] x,
            int xAt,
            double[] y,
            double[] norm,
            int normAt) {
        boolean hasY = factors.hasY();
        boolean hasOut = factors.hasOut();
        for (int lane = 0; lane < ROW; lane += WIDTH) {
            DoubleVector a = DoubleVector.fromArray(SPECIES, factors.rows(), Factors.X + lane);
            DoubleVector b = DoubleVector.fromArray(SPECIES, factors.rows(), Factors.Y + lane);
            DoubleVector c = DoubleVector.fromArray(SPECIES, factors.rows(), Factors.OUT + lane);
            DoubleVector squares = DoubleVector.fromArray(SPECIES, norm, normAt + lane);
            for (int k = lane; k < SITE * sites; k += ROW) {
                DoubleVector value = a.mul(DoubleVector.fromArray(SPECIES, x, xAt + k));
                if (hasY) {
                    value = value.add(b.mul(DoubleVector.fromArray(SPECIES, y, at + k)));
                }
                if (hasOut) {
                    value = value.add(c.mul(DoubleVector.fromArray(SPECIES, out, at + k)));
                }
                value.intoArray(out, at + k);
                squares = squares.add(value.mul(value));
            }
            squares.intoArray(norm, normAt + lane);
        }
    }

    @Override
    public void dot(double[] sum, int sumAt, double[] x, int xAt, double[] y, int yAt, int sites) {
        for (int lane = 0; lane < ROW; lane += WIDTH) {
            DoubleVector re = DoubleVector.fromArray(SPECIES, sum, sumAt + lane);
            DoubleVector im = DoubleVector.fromArray(SPECIES, sum, sumAt + ROW + lane);
            for (int k = lane; k < SITE * sites; k += 2 * ROW) {
                DoubleVector xRe = DoubleVector.fromArray(SPECIES, x, xAt + k);
                DoubleVector xIm = DoubleVector.fromArray(SPECIES, x, xAt + k + ROW);
                DoubleVector yRe = DoubleVector.fromArray(SPECIES, y, yAt + k);
                DoubleVector yIm = DoubleVector.fromArray(SPECIES, y, yAt + k + ROW);
                re = re.add(xRe.mul(yRe).add(xIm.mul(yIm)));
                im = im.add(xRe.mul(yIm).sub(xIm.mul(yRe)));
            }
            re.intoArray(sum, sumAt + lane);
            im.intoArray(sum, sumAt + ROW + lane);
        }
    }
}
