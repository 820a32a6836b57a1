package org.fugacity.kernels.vector;

import static org.fugacity.kernels.layout.Loops.ROW;
import static org.fugacity.kernels.vector.Lanes.fma;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorSpecies;
import org.fugacity.kernels.layout.BlockLoops;

/** Products with a block, four complex rows of the result at a time, with the block's elements broadcast. */
final class VectorBlocks implements BlockLoops {
    private static final VectorSpecies<Float> SPECIES = Lanes.of(float.class);
    private static final int WIDTH = SPECIES.length();
    /** For the casts that {@link Lanes} explains. */
    private static final Class<? extends FloatVector> EXACT =
            SPECIES.vectorType().asSubclass(FloatVector.class);

    @Override
    public void addOverlaps(float[] c, int cAt, float[] v, float[] x, int at, int rows) {
        for (int mode = 0; mode < ROW; mode += 4) {
            for (int lane = 0; lane < ROW; lane += WIDTH) {
                addFourOverlaps(c, cAt + mode * COMPLEX_ROW + lane, v, at + mode, x, at + lane, rows);
            }
        }
    }

    @Override
    public void addProduct(float[] x, float[] v, int at, int rows, float[] c, int cAt) {
        for (int row = at; row < at + rows * COMPLEX_ROW; row += 4 * COMPLEX_ROW) {
            for (int lane = 0; lane < ROW; lane += WIDTH) {
                addFourProducts(x, row + lane, v, row, c, cAt + lane);
            }
        }
    }

    private static void addFourOverlaps(float[] c, int to, float[] v, int vAt, float[] x, int xAt, int rows) {
        FloatVector zero = FloatVector.zero(SPECIES);
        FloatVector re0 = zero, re1 = zero, re2 = zero, re3 = zero;
        FloatVector im0 = zero, im1 = zero, im2 = zero, im3 = zero;
        for (int row = 0; row < rows * COMPLEX_ROW; row += COMPLEX_ROW) {
            int k = vAt + row;
            FloatVector xRe = FloatVector.fromArray(SPECIES, x, xAt + row);
            FloatVector xIm = FloatVector.fromArray(SPECIES, x, xAt + row + ROW);
            FloatVector minusRe = zero.sub(xRe);
            FloatVector u = FloatVector.broadcast(SPECIES, v[k]);
            re0 = fma(u, xRe, re0);
            im0 = fma(u, xIm, im0);
            u = FloatVector.broadcast(SPECIES, v[k + 1]);
            re1 = fma(u, xRe, re1);
            im1 = fma(u, xIm, im1);
            u = FloatVector.broadcast(SPECIES, v[k + 2]);
            re2 = fma(u, xRe, re2);
            im2 = fma(u, xIm, im2);
            u = FloatVector.broadcast(SPECIES, v[k + 3]);
            re3 = fma(u, xRe, re3);
            im3 = fma(u, xIm, im3);
            u = FloatVector.broadcast(SPECIES, v[k + ROW]);
            re0 = fma(u, xIm, re0);
            im0 = fma(u, minusRe, im0);
            u = FloatVector.broadcast(SPECIES, v[k + ROW + 1]);
            re1 = fma(u, xIm, re1);
            im1 = fma(u, minusRe, im1);
            u = FloatVector.broadcast(SPECIES, v[k + ROW + 2]);
            re2 = fma(u, xIm, re2);
            im2 = fma(u, minusRe, im2);
            u = FloatVector.broadcast(SPECIES, v[k + ROW + 3]);
            re3 = fma(u, xIm, re3);
            im3 = fma(u, minusRe, im3);
        }
        EXACT.cast(FloatVector.fromArray(SPECIES, c, to).add(re0)).intoArray(c, to);
        EXACT.cast(FloatVector.fromArray(SPECIES, c, to + ROW).add(im0)).intoArray(c, to + ROW);
        EXACT.cast(FloatVector.fromArray(SPECIES, c, to + 2 * ROW).add(re1)).intoArray(c, to + 2 * ROW);
        EXACT.cast(FloatVector.fromArray(SPECIES, c, to + 3 * ROW).add(im1)).intoArray(c, to + 3 * ROW);
        EXACT.cast(FloatVector.fromArray(SPECIES, c, to + 4 * ROW).add(re2)).intoArray(c, to + 4 * ROW);
        EXACT.cast(FloatVector.fromArray(SPECIES, c, to + 5 * ROW).add(im2)).intoArray(c, to + 5 * ROW);
        EXACT.cast(FloatVector.fromArray(SPECIES, c, to + 6 * ROW).add(re3)).intoArray(c, to + 6 * ROW);
        EXACT.cast(FloatVector.fromArray(SPECIES, c, to + 7 * ROW).add(im3)).intoArray(c, to + 7 * ROW);
    }

    private static void addFourProducts(float[] x, int to, float[] v, int vAt, float[] c, int cAt) {
        FloatVector zero = FloatVector.zero(SPECIES);
        FloatVector re0 = zero, re1 = zero, re2 = zero, re3 = zero;
        FloatVector im0 = zero, im1 = zero, im2 = zero, im3 = zero;
        for (int mode = 0; mode < ROW; mode++) {
            int k = vAt + mode;
            FloatVector cRe = FloatVector.fromArray(SPECIES, c, cAt + mode * COMPLEX_ROW);
            FloatVector cIm = FloatVector.fromArray(SPECIES, c, cAt + mode * COMPLEX_ROW + ROW);
            FloatVector minusIm = zero.sub(cIm);
            FloatVector u = FloatVector.broadcast(SPECIES, v[k]);
            re0 = fma(u, cRe, re0);
            im0 = fma(u, cIm, im0);
            u = FloatVector.broadcast(SPECIES, v[k + COMPLEX_ROW]);
            re1 = fma(u, cRe, re1);
            im1 = fma(u, cIm, im1);
            u = FloatVector.broadcast(SPECIES, v[k + 2 * COMPLEX_ROW]);
            re2 = fma(u, cRe, re2);
            im2 = fma(u, cIm, im2);
            u = FloatVector.broadcast(SPECIES, v[k + 3 * COMPLEX_ROW]);
            re3 = fma(u, cRe, re3);
            im3 = fma(u, cIm, im3);
            u = FloatVector.broadcast(SPECIES, v[k + ROW]);
            re0 = fma(u, minusIm, re0);
            im0 = fma(u, cRe, im0);
            u = FloatVector.broadcast(SPECIES, v[k + ROW + COMPLEX_ROW]);
            re1 = fma(u, minusIm, re1);
            im1 = fma(u, cRe, im1);
            u = FloatVector.broadcast(SPECIES, v[k + ROW + 2 * COMPLEX_ROW]);
            re2 = fma(u, minusIm, re2);
            im2 = fma(u, cRe, im2);
            u = FloatVector.broadcast(SPECIES, v[k + ROW + 3 * COMPLEX_ROW]);
            re3 = fma(u, minusIm, re3);
            im3 = fma(u, cRe, im3);
        }
        EXACT.cast(FloatVector.fromArray(SPECIES, x, to).add(re0)).intoArray(x, to);
        EXACT.cast(FloatVector.fromArray(SPECIES, x, to + ROW).add(im0)).intoArray(x, to + ROW);
        EXACT.cast(FloatVector.fromArray(SPECIES, x, to + 2 * ROW).add(re1)).intoArray(x, to + 2 * ROW);
        EXACT.cast(FloatVector.fromArray(SPECIES, x, to + 3 * ROW).add(im1)).intoArray(x, to + 3 * ROW);
        EXACT.cast(FloatVector.fromArray(SPECIES, x, to + 4 * ROW).add(re2)).intoArray(x, to + 4 * ROW);
        EXACT.cast(FloatVector.fromArray(SPECIES, x, to + 5 * ROW).add(im2)).intoArray(x, to + 5 * ROW);
        EXACT.cast(FloatVector.fromArray(SPECIES, x, to + 6 * ROW).add(re3)).intoArray(x, to + 6 * ROW);
        EXACT.cast(FloatVector.fromArray(SPECIES, x, to + 7 * ROW).add(im3)).intoArray(x, to + 7 * ROW);
    }
}
