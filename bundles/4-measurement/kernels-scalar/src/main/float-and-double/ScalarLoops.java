package org.fugacity.kernels.scalar.${real}s;

import org.fugacity.kernels.layout.Factors;
import org.fugacity.kernels.layout.Loops;
import org.fugacity.lattice.Su3;

/** The loops on ${real}s, one source at a time. */
public final class ScalarLoops implements Loops<${real}[]> {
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
        for (int source = 0; source < ROW; source++) {
            for (int i = 0; i < 3; i++) {
                ${real} re = 0;
                ${real} im = 0;
                for (int hop = 0; hop < hops; hop++) {
                    for (int j = 0; j < 3; j++) {
                        int u = linkAt + Su3.REALS * hop + 6 * i + 2 * j;
                        int x = neighbours[neighbourAt + hop] + 2 * ROW * j + source;
                        re += links[u] * in[x] - links[u + 1] * in[x + ROW];
                        im += links[u] * in[x + ROW] + links[u + 1] * in[x];
                    }
                }
                sum[sumAt + 2 * ROW * i + source] = re;
                sum[sumAt + 2 * ROW * i + ROW + source] = im;
            }
        }
    }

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
        ${real}[] rows = factors.rows();
        for (int k = 0; k < SITE * sites; k++) {
            int source = k % ROW;
            ${real} value = rows[Factors.X + source] * x[xAt + k];
            if (factors.hasY()) {
                value += rows[Factors.Y + source] * y[at + k];
            }
            if (factors.hasOut()) {
                value += rows[Factors.OUT + source] * out[at + k];
            }
            out[at + k] = value;
            norm[normAt + source] += value * value;
        }
    }

    @Override
    public void dot(${real}[] sum, int sumAt, ${real}[] x, int xAt, ${real}[] y, int yAt, int sites) {
        for (int row = 0; row < SITE * sites; row += 2 * ROW) {
            for (int source = 0; source < ROW; source++) {
                int i = xAt + row + source;
                int j = yAt + row + source;
                sum[sumAt + source] += x[i] * y[j] + x[i + ROW] * y[j + ROW];
                sum[sumAt + ROW + source] += x[i] * y[j + ROW] - x[i + ROW] * y[j];
            }
        }
    }
}
