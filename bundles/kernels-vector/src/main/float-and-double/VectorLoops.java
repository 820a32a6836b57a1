package org.fugacity.kernels.vector.${real}s;

import static org.fugacity.kernels.vector.Lanes.fma;

import jdk.incubator.vector.${Real}Vector;
import jdk.incubator.vector.VectorSpecies;
import org.fugacity.kernels.layout.Factors;
import org.fugacity.kernels.layout.Loops;
import org.fugacity.kernels.vector.Lanes;
import org.fugacity.lattice.Su3;

/** The loops on ${real}s, with sources in the lanes and links broadcast. No vector leaves a method, or it would be boxed. */
public final class VectorLoops implements Loops<${real}[]> {
    private static final VectorSpecies<${Real}> SPECIES = Lanes.of(${real}.class);
    private static final int WIDTH = SPECIES.length();

    @Override
    public void gather(
            ${real}[] sum,
            int sumAt,
            ${real}[] links,
            int linkAt,
            int[] neighbours,
            int neighbourAt,
            int hops,
            ${real}[] in) {
        if (Lanes.MANY_REGISTERS) {
            gatherByLink(sum, sumAt, links, linkAt, neighbours, neighbourAt, hops, in);
        } else {
            gatherByColumn(sum, sumAt, links, linkAt, neighbours, neighbourAt, hops, in);
        }
    }

    /** The four real products of a complex one are summed apart: twelve independent chains hide the latency of an FMA. */
    private static void gatherByLink(
            ${real}[] sum,
            int sumAt,
            ${real}[] links,
            int linkAt,
            int[] neighbours,
            int neighbourAt,
            int hops,
            ${real}[] in) {
        for (int lane = 0; lane < ROW; lane += WIDTH) {
            ${Real}Vector zero = ${Real}Vector.zero(SPECIES);
            ${Real}Vector rr0 = zero, ii0 = zero, ri0 = zero, ir0 = zero;
            ${Real}Vector rr1 = zero, ii1 = zero, ri1 = zero, ir1 = zero;
            ${Real}Vector rr2 = zero, ii2 = zero, ri2 = zero, ir2 = zero;
            for (int hop = 0; hop < hops; hop++) {
                int x = neighbours[neighbourAt + hop] + lane;
                for (int column = 0; column < 3; column++) {
                    int at = linkAt + Su3.REALS * hop + 2 * column;
                    ${Real}Vector re = ${Real}Vector.fromArray(SPECIES, in, x + 2 * ROW * column);
                    ${Real}Vector im = ${Real}Vector.fromArray(SPECIES, in, x + 2 * ROW * column + ROW);
                    ${Real}Vector u = ${Real}Vector.broadcast(SPECIES, links[at]);
                    rr0 = fma(u, re, rr0);
                    ri0 = fma(u, im, ri0);
                    u = ${Real}Vector.broadcast(SPECIES, links[at + 1]);
                    ir0 = fma(u, re, ir0);
                    ii0 = fma(u, im, ii0);
                    u = ${Real}Vector.broadcast(SPECIES, links[at + 6]);
                    rr1 = fma(u, re, rr1);
                    ri1 = fma(u, im, ri1);
                    u = ${Real}Vector.broadcast(SPECIES, links[at + 7]);
                    ir1 = fma(u, re, ir1);
                    ii1 = fma(u, im, ii1);
                    u = ${Real}Vector.broadcast(SPECIES, links[at + 12]);
                    rr2 = fma(u, re, rr2);
                    ri2 = fma(u, im, ri2);
                    u = ${Real}Vector.broadcast(SPECIES, links[at + 13]);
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
            ${real}[] sum,
            int sumAt,
            ${real}[] links,
            int linkAt,
            int[] neighbours,
            int neighbourAt,
            int hops,
            ${real}[] in) {
        for (int lane = 0; lane < ROW; lane += WIDTH) {
            ${Real}Vector zero = ${Real}Vector.zero(SPECIES);
            ${Real}Vector re0 = zero, re1 = zero, re2 = zero, im0 = zero, im1 = zero, im2 = zero;
            for (int step = 0; step < 3 * hops; step++) {
                int hop = step * 43 >> 7; // step/3 below 128
                int column = step - 3 * hop;
                int at = linkAt + Su3.REALS * hop + 2 * column;
                int x = neighbours[neighbourAt + hop] + 2 * ROW * column + lane;
                ${Real}Vector re = ${Real}Vector.fromArray(SPECIES, in, x);
                ${Real}Vector im = ${Real}Vector.fromArray(SPECIES, in, x + ROW);
                ${Real}Vector minusIm = zero.sub(im);
                ${Real}Vector u = ${Real}Vector.broadcast(SPECIES, links[at]);
                re0 = fma(u, re, re0);
                im0 = fma(u, im, im0);
                u = ${Real}Vector.broadcast(SPECIES, links[at + 1]);
                re0 = fma(u, minusIm, re0);
                im0 = fma(u, re, im0);
                u = ${Real}Vector.broadcast(SPECIES, links[at + 6]);
                re1 = fma(u, re, re1);
                im1 = fma(u, im, im1);
                u = ${Real}Vector.broadcast(SPECIES, links[at + 7]);
                re1 = fma(u, minusIm, re1);
                im1 = fma(u, re, im1);
                u = ${Real}Vector.broadcast(SPECIES, links[at + 12]);
                re2 = fma(u, re, re2);
                im2 = fma(u, im, im2);
                u = ${Real}Vector.broadcast(SPECIES, links[at + 13]);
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
            ${real}[] out,
            int at,
            int sites,
            Factors<${real}[]> factors,
            ${real}[] x,
            int xAt,
            ${real}[] y,
            ${real}[] norm,
            int normAt) {
        boolean hasY = factors.hasY();
        boolean hasOut = factors.hasOut();
        for (int lane = 0; lane < ROW; lane += WIDTH) {
            ${Real}Vector a = ${Real}Vector.fromArray(SPECIES, factors.rows(), Factors.X + lane);
            ${Real}Vector b = ${Real}Vector.fromArray(SPECIES, factors.rows(), Factors.Y + lane);
            ${Real}Vector c = ${Real}Vector.fromArray(SPECIES, factors.rows(), Factors.OUT + lane);
            ${Real}Vector squares = ${Real}Vector.fromArray(SPECIES, norm, normAt + lane);
            for (int k = lane; k < SITE * sites; k += ROW) {
                ${Real}Vector value = a.mul(${Real}Vector.fromArray(SPECIES, x, xAt + k));
                if (hasY) {
                    value = value.add(b.mul(${Real}Vector.fromArray(SPECIES, y, at + k)));
                }
                if (hasOut) {
                    value = value.add(c.mul(${Real}Vector.fromArray(SPECIES, out, at + k)));
                }
                value.intoArray(out, at + k);
                squares = squares.add(value.mul(value));
            }
            squares.intoArray(norm, normAt + lane);
        }
    }

    @Override
    public void dot(${real}[] sum, int sumAt, ${real}[] x, int xAt, ${real}[] y, int yAt, int sites) {
        for (int lane = 0; lane < ROW; lane += WIDTH) {
            ${Real}Vector re = ${Real}Vector.fromArray(SPECIES, sum, sumAt + lane);
            ${Real}Vector im = ${Real}Vector.fromArray(SPECIES, sum, sumAt + ROW + lane);
            for (int k = lane; k < SITE * sites; k += 2 * ROW) {
                ${Real}Vector xRe = ${Real}Vector.fromArray(SPECIES, x, xAt + k);
                ${Real}Vector xIm = ${Real}Vector.fromArray(SPECIES, x, xAt + k + ROW);
                ${Real}Vector yRe = ${Real}Vector.fromArray(SPECIES, y, yAt + k);
                ${Real}Vector yIm = ${Real}Vector.fromArray(SPECIES, y, yAt + k + ROW);
                re = re.add(xRe.mul(yRe).add(xIm.mul(yIm)));
                im = im.add(xRe.mul(yIm).sub(xIm.mul(yRe)));
            }
            re.intoArray(sum, sumAt + lane);
            im.intoArray(sum, sumAt + ROW + lane);
        }
    }
}
