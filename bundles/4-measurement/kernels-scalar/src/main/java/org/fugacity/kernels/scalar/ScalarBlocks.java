package org.fugacity.kernels.scalar;

import static org.fugacity.kernels.layout.Loops.ROW;

import org.fugacity.kernels.layout.BlockLoops;

/** Products with a block, one element at a time. */
final class ScalarBlocks implements BlockLoops {
    @Override
    public void addOverlaps(float[] c, int cAt, float[] v, float[] x, int at, int rows) {
        for (int mode = 0; mode < ROW; mode++) {
            for (int source = 0; source < ROW; source++) {
                float re = 0;
                float im = 0;
                for (int row = at; row < at + rows * COMPLEX_ROW; row += COMPLEX_ROW) {
                    re += v[row + mode] * x[row + source] + v[row + ROW + mode] * x[row + ROW + source];
                    im += v[row + mode] * x[row + ROW + source] - v[row + ROW + mode] * x[row + source];
                }
                c[cAt + mode * COMPLEX_ROW + source] += re;
                c[cAt + mode * COMPLEX_ROW + ROW + source] += im;
            }
        }
    }

    @Override
    public void addProduct(float[] x, float[] v, int at, int rows, float[] c, int cAt) {
        for (int row = at; row < at + rows * COMPLEX_ROW; row += COMPLEX_ROW) {
            for (int mode = 0; mode < ROW; mode++) {
                for (int source = 0; source < ROW; source++) {
                    int k = cAt + mode * COMPLEX_ROW + source;
                    x[row + source] += v[row + mode] * c[k] - v[row + ROW + mode] * c[k + ROW];
                    x[row + ROW + source] += v[row + mode] * c[k + ROW] + v[row + ROW + mode] * c[k];
                }
            }
        }
    }
}
