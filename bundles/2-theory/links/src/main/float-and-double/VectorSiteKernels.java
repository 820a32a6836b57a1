package org.fugacity.links.kernels.${real}s;

import java.util.stream.IntStream;
import jdk.incubator.vector.${Real}Vector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;
import org.fugacity.links.kernels.SiteKernels;
import org.fugacity.links.kernels.SiteLayout;
import org.fugacity.links.kernels.LaneArray;
import org.fugacity.lattice.Lattice;

/**
 * The kernels on the processor's widest vectors of ${real}s. The arithmetic is written out: a helper that took or
 * returned a vector would be boxed wherever the compiler chose not to inline it.
 *
 * <p>The loops over colour have a form that the compiler cannot unroll. It would then load a whole matrix ahead, and spill
 * it, since AVX2 has only 16 registers.
 */
public final class VectorSiteKernels implements SiteKernels {
    private static final VectorSpecies<${Real}> SPECIES = ${Real}Vector.SPECIES_PREFERRED;

    /**
     * A vector is cast to this before it is stored, and before a method is called on one that comes out of a loop. Otherwise
     * the compiler knows its class only from a profile, and boxes it for the rest of the run if that was still young.
     */
    private static final Class<? extends ${Real}Vector> EXACT = SPECIES.vectorType().asSubclass(${Real}Vector.class);

    private static final int L = SPECIES.length();

    /** The first element on a cache line, in an array that starts on one and has a header of 16 bytes. */
    private static final int ORIGIN = 48 / ${Real}.BYTES;

    private static final ${real}[] ZEROS = new ${real}[ORIGIN + 18 * L];

    private final SiteLayout layout;
    private final int[] hops;
    private final int[] neighbours;
    private final int neighbourCount;
    private final VectorShuffle<${Real}>[] forward;
    private final VectorShuffle<${Real}>[] backward;

    @SuppressWarnings("unchecked")
    public VectorSiteKernels(Lattice lattice) {
        layout = new SiteLayout(lattice, L);
        hops = layout.hops();
        neighbours = layout.neighbourPlaces();
        neighbourCount = layout.neighbours();
        forward = IntStream.range(0, L)
                .mapToObj(lane -> SPECIES.shuffleFromValues(layout.permutation(lane, 1)))
                .toArray(VectorShuffle[]::new);
        backward = IntStream.range(0, L)
                .mapToObj(lane -> SPECIES.shuffleFromValues(layout.permutation(lane, -1)))
                .toArray(VectorShuffle[]::new);
    }

    @Override
    public SiteLayout layout() {
        return layout;
    }

    @Override
    public double epsilon() {
        return Math.ulp((${real}) 1);
    }

    @Override
    public LaneArray allocate(int length) {
        return new Values(new ${real}[ORIGIN + length]);
    }

    @Override
    public void permute(LaneArray out, LaneArray in, int at) {
        ${real}[] c = array(out), a = array(in);
        int ia = offset(at, 18);
        var lanes = forward[at & (L - 1)];
        for (int k = 0; k < 18 * L; k += L) {
            EXACT.cast(${Real}Vector.fromArray(SPECIES, a, ia + k).rearrange(lanes)).intoArray(c, ORIGIN + k);
        }
    }

    @Override
    public void multiply(LaneArray out, int to, boolean add, double weight, LaneArray left, int atA, LaneArray right, int atB) {
        ${real}[] c = array(out), a = array(left), b = array(right);
        // A flip is -1 for an adjoint and else 0. It swaps the strides; conjugating b is conjugating a and the product.
        int flipA = atA >> 31, flipB = atB >> 31;
        int alongA = 2 * L + (flipA & 4 * L), downA = 8 * L - alongA;
        int alongB = 2 * L + (flipB & 4 * L), downB = 8 * L - alongB;
        int ic = offset(to, 18), ia = offset(atA ^ flipA, 18), ib = offset(atB ^ flipB, 18);
        var sign = ${Real}Vector.broadcast(SPECIES, (${real}) ((flipA ^ flipB) | 1));
        var realWeight = ${Real}Vector.broadcast(SPECIES, (${real}) weight);
        var imaginaryWeight = ${Real}Vector.broadcast(SPECIES, (${real}) (weight * (flipB | 1)));
        int endB = ib + 3 * downB;
        for (int endC = ic + 18 * L; ic < endC; ia = bounded(ia + downA), ic = bounded(ic + 6 * L)) {
            ${Real}Vector c0r = ${Real}Vector.zero(SPECIES), c0i = c0r, c1r = c0r, c1i = c0r, c2r = c0r, c2i = c0r;
            int ja = ia, jb = ib;
            do {
                int jb1 = bounded(jb + alongB), jb2 = bounded(jb1 + alongB);
                var re = ${Real}Vector.fromArray(SPECIES, a, ja);
                var im = ${Real}Vector.fromArray(SPECIES, a, ja + L).mul(sign);
                var minusIm = im.neg();
                var br = ${Real}Vector.fromArray(SPECIES, b, jb);
                var bi = ${Real}Vector.fromArray(SPECIES, b, jb + L);
                c0r = minusIm.fma(bi, re.fma(br, c0r));
                c0i = im.fma(br, re.fma(bi, c0i));
                br = ${Real}Vector.fromArray(SPECIES, b, jb1);
                bi = ${Real}Vector.fromArray(SPECIES, b, jb1 + L);
                c1r = minusIm.fma(bi, re.fma(br, c1r));
                c1i = im.fma(br, re.fma(bi, c1i));
                br = ${Real}Vector.fromArray(SPECIES, b, jb2);
                bi = ${Real}Vector.fromArray(SPECIES, b, jb2 + L);
                c2r = minusIm.fma(bi, re.fma(br, c2r));
                c2i = im.fma(br, re.fma(bi, c2i));
                ja = bounded(ja + alongA);
                jb = bounded(jb + downB);
            } while (jb < endB);
            if (add) {
                EXACT.cast(EXACT.cast(c0r).fma(realWeight, ${Real}Vector.fromArray(SPECIES, c, ic))).intoArray(c, ic);
                EXACT.cast(EXACT.cast(c0i).fma(imaginaryWeight, ${Real}Vector.fromArray(SPECIES, c, ic + L))).intoArray(c, ic + L);
                EXACT.cast(EXACT.cast(c1r).fma(realWeight, ${Real}Vector.fromArray(SPECIES, c, ic + 2 * L))).intoArray(c, ic + 2 * L);
                EXACT.cast(EXACT.cast(c1i).fma(imaginaryWeight, ${Real}Vector.fromArray(SPECIES, c, ic + 3 * L))).intoArray(c, ic + 3 * L);
                EXACT.cast(EXACT.cast(c2r).fma(realWeight, ${Real}Vector.fromArray(SPECIES, c, ic + 4 * L))).intoArray(c, ic + 4 * L);
                EXACT.cast(EXACT.cast(c2i).fma(imaginaryWeight, ${Real}Vector.fromArray(SPECIES, c, ic + 5 * L))).intoArray(c, ic + 5 * L);
            } else {
                EXACT.cast(EXACT.cast(c0r).mul(realWeight)).intoArray(c, ic);
                EXACT.cast(EXACT.cast(c0i).mul(imaginaryWeight)).intoArray(c, ic + L);
                EXACT.cast(EXACT.cast(c1r).mul(realWeight)).intoArray(c, ic + 2 * L);
                EXACT.cast(EXACT.cast(c1i).mul(imaginaryWeight)).intoArray(c, ic + 3 * L);
                EXACT.cast(EXACT.cast(c2r).mul(realWeight)).intoArray(c, ic + 4 * L);
                EXACT.cast(EXACT.cast(c2i).mul(imaginaryWeight)).intoArray(c, ic + 5 * L);
            }
        }
    }

    /** A row of a b stays in registers until it has met c. */
    @Override
    public void multiply(LaneArray out, int to, boolean add, double weight,
            LaneArray left, int atA, LaneArray middle, int atB, LaneArray right, int atC) {
        ${real}[] y = array(out), a = array(left), b = array(middle), c = array(right);
        int flipA = atA >> 31, flipB = atB >> 31, flipC = atC >> 31;
        int alongA = 2 * L + (flipA & 4 * L), downA = 8 * L - alongA;
        int alongB = 2 * L + (flipB & 4 * L), downB = 8 * L - alongB;
        int alongC = 2 * L + (flipC & 4 * L), downC = 8 * L - alongC;
        int iy = offset(to, 18), ia = offset(atA ^ flipA, 18), ib = offset(atB ^ flipB, 18), ic = offset(atC ^ flipC, 18);
        var sign = ${Real}Vector.broadcast(SPECIES, (${real}) ((flipA ^ flipB) | 1));
        var secondSign = ${Real}Vector.broadcast(SPECIES, (${real}) ((flipB ^ flipC) | 1));
        var realWeight = ${Real}Vector.broadcast(SPECIES, (${real}) weight);
        var imaginaryWeight = ${Real}Vector.broadcast(SPECIES, (${real}) (weight * (flipC | 1)));
        ${real}[] old = add ? y : ZEROS;
        int io = add ? iy : ORIGIN;
        int endB = ib + 3 * downB;
        for (int endY = iy + 18 * L; iy < endY; ia = bounded(ia + downA)) {
            ${Real}Vector t0r = ${Real}Vector.zero(SPECIES), t0i = t0r, t1r = t0r, t1i = t0r, t2r = t0r, t2i = t0r;
            int ja = ia, jb = ib;
            do {
                int jb1 = bounded(jb + alongB), jb2 = bounded(jb1 + alongB);
                var re = ${Real}Vector.fromArray(SPECIES, a, ja);
                var im = ${Real}Vector.fromArray(SPECIES, a, ja + L).mul(sign);
                var minusIm = im.neg();
                var br = ${Real}Vector.fromArray(SPECIES, b, jb);
                var bi = ${Real}Vector.fromArray(SPECIES, b, jb + L);
                t0r = minusIm.fma(bi, re.fma(br, t0r));
                t0i = im.fma(br, re.fma(bi, t0i));
                br = ${Real}Vector.fromArray(SPECIES, b, jb1);
                bi = ${Real}Vector.fromArray(SPECIES, b, jb1 + L);
                t1r = minusIm.fma(bi, re.fma(br, t1r));
                t1i = im.fma(br, re.fma(bi, t1i));
                br = ${Real}Vector.fromArray(SPECIES, b, jb2);
                bi = ${Real}Vector.fromArray(SPECIES, b, jb2 + L);
                t2r = minusIm.fma(bi, re.fma(br, t2r));
                t2i = im.fma(br, re.fma(bi, t2i));
                ja = bounded(ja + alongA);
                jb = bounded(jb + downB);
            } while (jb < endB);
            ${Real}Vector s0 = secondSign.mul(EXACT.cast(t0i)), s1 = secondSign.mul(EXACT.cast(t1i)), s2 = secondSign.mul(EXACT.cast(t2i));
            ${Real}Vector n0 = s0.neg(), n1 = s1.neg(), n2 = s2.neg();
            ${Real}Vector r0 = EXACT.cast(t0r), r1 = EXACT.cast(t1r), r2 = EXACT.cast(t2r);
            int jc = ic, endRow = iy + 6 * L;
            do {
                int jc1 = bounded(jc + downC), jc2 = bounded(jc1 + downC);
                var cr = ${Real}Vector.fromArray(SPECIES, c, jc);
                var ci = ${Real}Vector.fromArray(SPECIES, c, jc + L);
                var yr = ci.fma(n0, cr.mul(r0));
                var yi = cr.fma(s0, ci.mul(r0));
                cr = ${Real}Vector.fromArray(SPECIES, c, jc1);
                ci = ${Real}Vector.fromArray(SPECIES, c, jc1 + L);
                yr = ci.fma(n1, cr.fma(r1, yr));
                yi = cr.fma(s1, ci.fma(r1, yi));
                cr = ${Real}Vector.fromArray(SPECIES, c, jc2);
                ci = ${Real}Vector.fromArray(SPECIES, c, jc2 + L);
                yr = ci.fma(n2, cr.fma(r2, yr));
                yi = cr.fma(s2, ci.fma(r2, yi));
                EXACT.cast(yr.fma(realWeight, ${Real}Vector.fromArray(SPECIES, old, io))).intoArray(y, iy);
                EXACT.cast(yi.fma(imaginaryWeight, ${Real}Vector.fromArray(SPECIES, old, io + L))).intoArray(y, iy + L);
                jc = bounded(jc + alongC);
                io = bounded(io + 2 * L);
                iy = bounded(iy + 2 * L);
            } while (iy < endRow);
        }
    }

    @Override
    public void scaleLanes(LaneArray matrices, LaneArray factors, int at) {
        ${real}[] c = array(matrices);
        var factor = ${Real}Vector.fromArray(SPECIES, array(factors), offset(at, 1));
        int ic = offset(at, 18);
        for (int k = 0; k < 18 * L; k += L) {
            EXACT.cast(${Real}Vector.fromArray(SPECIES, c, ic + k).mul(factor)).intoArray(c, ic + k);
        }
    }

    @Override
    public void gather(LaneArray odd, int block, LaneArray links, LaneArray even) {
        ${real}[] y = array(odd), u = array(links), x = array(even);
        ${Real}Vector y0r = ${Real}Vector.zero(SPECIES), y0i = y0r, y1r = y0r, y1i = y0r, y2r = y0r, y2i = y0r;
        for (int hop = SiteLayout.HOPS * block; hop < SiteLayout.HOPS * block + neighbourCount; hop++) {
            int iu = offset(hop * L, 18), ix = offset(neighbours[hop], 6);
            var lanes = forward[neighbours[hop] & (L - 1)];
            int end = ix + 6 * L;
            do {
                var xr = ${Real}Vector.fromArray(SPECIES, x, ix).rearrange(lanes);
                var xi = ${Real}Vector.fromArray(SPECIES, x, ix + L).rearrange(lanes);
                var xn = xi.neg();
                var re = ${Real}Vector.fromArray(SPECIES, u, iu);
                var im = ${Real}Vector.fromArray(SPECIES, u, iu + L);
                y0r = im.fma(xn, re.fma(xr, y0r));
                y0i = im.fma(xr, re.fma(xi, y0i));
                re = ${Real}Vector.fromArray(SPECIES, u, iu + 6 * L);
                im = ${Real}Vector.fromArray(SPECIES, u, iu + 7 * L);
                y1r = im.fma(xn, re.fma(xr, y1r));
                y1i = im.fma(xr, re.fma(xi, y1i));
                re = ${Real}Vector.fromArray(SPECIES, u, iu + 12 * L);
                im = ${Real}Vector.fromArray(SPECIES, u, iu + 13 * L);
                y2r = im.fma(xn, re.fma(xr, y2r));
                y2i = im.fma(xr, re.fma(xi, y2i));
                iu = bounded(iu + 2 * L);
                ix = bounded(ix + 2 * L);
            } while (ix < end);
        }
        int iy = offset(block * L, 6);
        EXACT.cast(y0r).intoArray(y, iy);
        EXACT.cast(y0i).intoArray(y, iy + L);
        EXACT.cast(y1r).intoArray(y, iy + 2 * L);
        EXACT.cast(y1i).intoArray(y, iy + 3 * L);
        EXACT.cast(y2r).intoArray(y, iy + 4 * L);
        EXACT.cast(y2i).intoArray(y, iy + 5 * L);
    }

    @Override
    public void scatter(LaneArray even, LaneArray links, LaneArray odd, int[] order, int from, int to) {
        ${real}[] x = array(even), u = array(links), y = array(odd);
        for (int k = from; k < to; k++) {
            int hop = order[k];
            int iu = offset(hop * L, 18), ix = offset(neighbours[hop], 6), iy = offset(hop / SiteLayout.HOPS * L, 6);
            var lanes = backward[neighbours[hop] & (L - 1)];
            var y0r = ${Real}Vector.fromArray(SPECIES, y, iy);
            var y0i = ${Real}Vector.fromArray(SPECIES, y, iy + L);
            var y1r = ${Real}Vector.fromArray(SPECIES, y, iy + 2 * L);
            var y1i = ${Real}Vector.fromArray(SPECIES, y, iy + 3 * L);
            var y2r = ${Real}Vector.fromArray(SPECIES, y, iy + 4 * L);
            var y2i = ${Real}Vector.fromArray(SPECIES, y, iy + 5 * L);
            var y0n = y0r.neg();
            var y1n = y1r.neg();
            var y2n = y2r.neg();
            int end = ix + 6 * L;
            do {
                var re = ${Real}Vector.fromArray(SPECIES, u, iu);
                var im = ${Real}Vector.fromArray(SPECIES, u, iu + L);
                var xr = im.fma(y0i, re.mul(y0r));
                var xi = im.fma(y0n, re.mul(y0i));
                re = ${Real}Vector.fromArray(SPECIES, u, iu + 6 * L);
                im = ${Real}Vector.fromArray(SPECIES, u, iu + 7 * L);
                xr = im.fma(y1i, re.fma(y1r, xr));
                xi = im.fma(y1n, re.fma(y1i, xi));
                re = ${Real}Vector.fromArray(SPECIES, u, iu + 12 * L);
                im = ${Real}Vector.fromArray(SPECIES, u, iu + 13 * L);
                xr = im.fma(y2i, re.fma(y2r, xr));
                xi = im.fma(y2n, re.fma(y2i, xi));
                EXACT.cast(xr.rearrange(lanes).add(${Real}Vector.fromArray(SPECIES, x, ix))).intoArray(x, ix);
                EXACT.cast(xi.rearrange(lanes).add(${Real}Vector.fromArray(SPECIES, x, ix + L))).intoArray(x, ix + L);
                iu = bounded(iu + 2 * L);
                ix = bounded(ix + 2 * L);
            } while (ix < end);
        }
    }

    @Override
    public void addOuterProducts(LaneArray links, int block, double weight, LaneArray odd, LaneArray even) {
        ${real}[] u = array(links), y = array(odd), x = array(even);
        var w = ${Real}Vector.broadcast(SPECIES, (${real}) weight);
        int iy = offset(block * L, 6);
        for (int hop = SiteLayout.HOPS * block; hop < SiteLayout.HOPS * (block + 1); hop++) {
            int iu = offset(hop * L, 18), ix = offset(hops[hop], 6);
            var lanes = forward[hops[hop] & (L - 1)];
            var x0r = ${Real}Vector.fromArray(SPECIES, x, ix).rearrange(lanes);
            var x0i = ${Real}Vector.fromArray(SPECIES, x, ix + L).rearrange(lanes);
            var x1r = ${Real}Vector.fromArray(SPECIES, x, ix + 2 * L).rearrange(lanes);
            var x1i = ${Real}Vector.fromArray(SPECIES, x, ix + 3 * L).rearrange(lanes);
            var x2r = ${Real}Vector.fromArray(SPECIES, x, ix + 4 * L).rearrange(lanes);
            var x2i = ${Real}Vector.fromArray(SPECIES, x, ix + 5 * L).rearrange(lanes);
            for (int row = 0; row < 3; row++, iu = bounded(iu + 6 * L)) {
                var re = ${Real}Vector.fromArray(SPECIES, y, iy + 2 * L * row).mul(w);
                var im = ${Real}Vector.fromArray(SPECIES, y, iy + 2 * L * row + L).mul(w);
                var minusRe = re.neg();
                EXACT.cast(im.fma(x0i, re.fma(x0r, ${Real}Vector.fromArray(SPECIES, u, iu)))).intoArray(u, iu);
                EXACT.cast(minusRe.fma(x0i, im.fma(x0r, ${Real}Vector.fromArray(SPECIES, u, iu + L)))).intoArray(u, iu + L);
                EXACT.cast(im.fma(x1i, re.fma(x1r, ${Real}Vector.fromArray(SPECIES, u, iu + 2 * L)))).intoArray(u, iu + 2 * L);
                EXACT.cast(minusRe.fma(x1i, im.fma(x1r, ${Real}Vector.fromArray(SPECIES, u, iu + 3 * L)))).intoArray(u, iu + 3 * L);
                EXACT.cast(im.fma(x2i, re.fma(x2r, ${Real}Vector.fromArray(SPECIES, u, iu + 4 * L)))).intoArray(u, iu + 4 * L);
                EXACT.cast(minusRe.fma(x2i, im.fma(x2r, ${Real}Vector.fromArray(SPECIES, u, iu + 5 * L)))).intoArray(u, iu + 5 * L);
            }
        }
    }

    @Override
    public void combine(LaneArray out, int to, double keep, double weight, LaneArray in, int from, int length) {
        ${real}[] y = array(out), x = array(in);
        var k = ${Real}Vector.broadcast(SPECIES, (${real}) keep);
        var w = ${Real}Vector.broadcast(SPECIES, (${real}) weight);
        if (keep == 0) {
            for (int i = ORIGIN; i < ORIGIN + length; i += L) {
                EXACT.cast(${Real}Vector.fromArray(SPECIES, x, from + i).mul(w)).intoArray(y, to + i);
            }
        } else {
            for (int i = ORIGIN; i < ORIGIN + length; i += L) {
                var kept = ${Real}Vector.fromArray(SPECIES, y, to + i).mul(k);
                EXACT.cast(${Real}Vector.fromArray(SPECIES, x, from + i).fma(w, kept)).intoArray(y, to + i);
            }
        }
    }

    @Override
    public void advance(
            LaneArray solution, LaneArray direction, LaneArray residual, double alpha, double beta, double zeta, int from, int to) {
        ${real}[] x = array(solution), p = array(direction), r = array(residual);
        var a = ${Real}Vector.broadcast(SPECIES, (${real}) alpha);
        var b = ${Real}Vector.broadcast(SPECIES, (${real}) beta);
        var z = ${Real}Vector.broadcast(SPECIES, (${real}) zeta);
        for (int i = ORIGIN + from; i < ORIGIN + to; i += L) {
            var old = ${Real}Vector.fromArray(SPECIES, p, i);
            EXACT.cast(old.fma(a, ${Real}Vector.fromArray(SPECIES, x, i))).intoArray(x, i);
            EXACT.cast(${Real}Vector.fromArray(SPECIES, r, i).fma(z, old.mul(b))).intoArray(p, i);
        }
    }

    @Override
    public double dot(LaneArray left, LaneArray right, int from, int to) {
        ${real}[] x = array(left), y = array(right);
        ${Real}Vector re = ${Real}Vector.zero(SPECIES), im = re;
        for (int i = ORIGIN + from; i < ORIGIN + to; i += 2 * L) {
            re = ${Real}Vector.fromArray(SPECIES, x, i).fma(${Real}Vector.fromArray(SPECIES, y, i), re);
            im = ${Real}Vector.fromArray(SPECIES, x, i + L).fma(${Real}Vector.fromArray(SPECIES, y, i + L), im);
        }
        // reduceLanes promises no order, and the interpreter's differs from the compiler's.
        ${real}[] lanes = new ${real}[L];
        EXACT.cast(EXACT.cast(re).add(im)).intoArray(lanes, 0);
        double sum = 0;
        for (${real} lane : lanes) {
            sum += lane;
        }
        return sum;
    }

    private static int offset(int place, int reals) {
        return bounded(ORIGIN + (place & -L) * reals);
    }

    /** Changes no index, but shows the compiler that adding to it cannot overflow, so that constants join the address. */
    private static int bounded(int index) {
        return index & (SiteKernels.MAX_LENGTH - 1);
    }

    private static ${real}[] array(LaneArray reals) {
        return ((Values) reals).array;
    }

    private static final class Values implements LaneArray {
        private final ${real}[] array;

        Values(${real}[] array) {
            this.array = array;
        }

        @Override
        public double get(int index) {
            return array[ORIGIN + index];
        }

        @Override
        public void set(int index, double value) {
            array[ORIGIN + index] = (${real}) value;
        }
    }
}
