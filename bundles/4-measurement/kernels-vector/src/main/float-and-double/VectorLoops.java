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
    /** The reals of a row of a link. */
    private static final int LINK_ROW = 6;
    /** For the casts that {@link Lanes} explains. */
    private static final Class<? extends ${Real}Vector> EXACT = SPECIES.vectorType().asSubclass(${Real}Vector.class);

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
            gatherInTwelveChains(sum, sumAt, links, linkAt, neighbours, neighbourAt, hops, in);
        } else {
            gatherInSixChains(sum, sumAt, links, linkAt, neighbours, neighbourAt, hops, in);
        }
    }

    /**
     * The four real products of a complex one are summed apart: twelve independent chains hide the latency of an FMA.
     *
     * <p>A step of the loop is one column of a link. Its uneven stride keeps the compiler from unrolling it, after which it
     * would load all broadcasts first and run out of registers.
     */
    private static void gatherInTwelveChains(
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
            int hop = neighbourAt;
            int column = 0;
            for (int at = linkAt; at < linkAt + Su3.REALS * hops; at += 2) {
                int x = neighbours[hop] + column + lane;
                ${Real}Vector re = ${Real}Vector.fromArray(SPECIES, in, x);
                ${Real}Vector im = ${Real}Vector.fromArray(SPECIES, in, x + ROW);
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
                column += 2 * ROW;
                if (column == SITE) {
                    column = 0;
                    hop++;
                    at += Su3.REALS - LINK_ROW;
                }
            }
            int to = sumAt + lane;
            EXACT.cast(EXACT.cast(rr0).sub(ii0)).intoArray(sum, to);
            EXACT.cast(EXACT.cast(ri0).add(ir0)).intoArray(sum, to + ROW);
            EXACT.cast(EXACT.cast(rr1).sub(ii1)).intoArray(sum, to + 2 * ROW);
            EXACT.cast(EXACT.cast(ri1).add(ir1)).intoArray(sum, to + 3 * ROW);
            EXACT.cast(EXACT.cast(rr2).sub(ii2)).intoArray(sum, to + 4 * ROW);
            EXACT.cast(EXACT.cast(ri2).add(ir2)).intoArray(sum, to + 5 * ROW);
        }
    }

    /** The same with six chains, which with one column's broadcasts fit 16 registers. */
    private static void gatherInSixChains(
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
            int hop = neighbourAt;
            int column = 0;
            for (int at = linkAt; at < linkAt + Su3.REALS * hops; at += 2) {
                int x = neighbours[hop] + column + lane;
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
                column += 2 * ROW;
                if (column == SITE) {
                    column = 0;
                    hop++;
                    at += Su3.REALS - LINK_ROW;
                }
            }
            int to = sumAt + lane;
            EXACT.cast(re0).intoArray(sum, to);
            EXACT.cast(im0).intoArray(sum, to + ROW);
            EXACT.cast(re1).intoArray(sum, to + 2 * ROW);
            EXACT.cast(im1).intoArray(sum, to + 3 * ROW);
            EXACT.cast(re2).intoArray(sum, to + 4 * ROW);
            EXACT.cast(im2).intoArray(sum, to + 5 * ROW);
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
                    value = EXACT.cast(value).add(b.mul(${Real}Vector.fromArray(SPECIES, y, at + k)));
                }
                if (hasOut) {
                    value = EXACT.cast(value).add(c.mul(${Real}Vector.fromArray(SPECIES, out, at + k)));
                }
                EXACT.cast(value).intoArray(out, at + k);
                squares = EXACT.cast(squares).add(EXACT.cast(value).mul(value));
            }
            EXACT.cast(squares).intoArray(norm, normAt + lane);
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
                re = EXACT.cast(re).add(xRe.mul(yRe).add(xIm.mul(yIm)));
                im = EXACT.cast(im).add(xRe.mul(yIm).sub(xIm.mul(yRe)));
            }
            EXACT.cast(re).intoArray(sum, sumAt + lane);
            EXACT.cast(im).intoArray(sum, sumAt + ROW + lane);
        }
    }
}
