package org.fugacity.links.kernels;

import static org.fugacity.links.kernels.Operand.adjoint;
import static org.fugacity.links.kernels.Operand.isAdjoint;

import java.util.Arrays;
import org.fugacity.lattice.Lattice;

/** The plain twin of the vector kernels: one site a block, in double precision. */
public final class ScalarSiteKernels implements SiteKernels {
    private final SiteLayout layout;
    private final int[] hops;
    private final int[] neighbours;

    public ScalarSiteKernels(Lattice lattice) {
        layout = new SiteLayout(lattice, 1);
        hops = layout.hops();
        neighbours = layout.neighbourPlaces();
    }

    @Override
    public SiteLayout layout() {
        return layout;
    }

    @Override
    public double epsilon() {
        return Math.ulp(1.0);
    }

    @Override
    public LaneArray allocate(int length) {
        return new Values(new double[length]);
    }

    @Override
    public void permute(LaneArray out, LaneArray in, int at) {
        System.arraycopy(array(in), 18 * at, array(out), 0, 18);
    }

    @Override
    public void multiply(
            LaneArray out, int to, boolean add, double weight, LaneArray a, int atA, LaneArray b, int atB) {
        double[] c = array(out);
        double[] u = array(a);
        double[] v = array(b);
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                double re = 0;
                double im = 0;
                for (int k = 0; k < 3; k++) {
                    int iu = element(atA, i, k);
                    int iv = element(atB, k, j);
                    double ui = isAdjoint(atA) ? -u[iu + 1] : u[iu + 1];
                    double vi = isAdjoint(atB) ? -v[iv + 1] : v[iv + 1];
                    re += u[iu] * v[iv] - ui * vi;
                    im += u[iu] * vi + ui * v[iv];
                }
                int ic = element(to, i, j);
                c[ic] = weight * re + (add ? c[ic] : 0);
                c[ic + 1] = weight * im + (add ? c[ic + 1] : 0);
            }
        }
    }

    @Override
    public void multiply(
            LaneArray out,
            int to,
            boolean add,
            double weight,
            LaneArray a,
            int atA,
            LaneArray b,
            int atB,
            LaneArray c,
            int atC) {
        LaneArray pair = allocate(18);
        multiply(pair, 0, false, 1, a, atA, b, atB);
        multiply(out, to, add, weight, pair, 0, c, atC);
    }

    @Override
    public void scaleLanes(LaneArray matrices, LaneArray factors, int at) {
        combine(matrices, 18 * at, 0, factors.get(at), matrices, 18 * at, 18);
    }

    @Override
    public void gather(LaneArray odd, int block, LaneArray links, LaneArray even) {
        Arrays.fill(array(odd), 6 * block, 6 * block + 6, 0);
        for (int hop = SiteLayout.HOPS * block; hop < SiteLayout.HOPS * block + layout.neighbours(); hop++) {
            addProduct(array(odd), 6 * block, array(links), hop, array(even), 6 * neighbours[hop]);
        }
    }

    @Override
    public void scatter(LaneArray even, LaneArray links, LaneArray odd, int[] order, int from, int to) {
        for (int k = from; k < to; k++) {
            int hop = order[k];
            addProduct(
                    array(even),
                    6 * neighbours[hop],
                    array(links),
                    adjoint(hop),
                    array(odd),
                    6 * (hop / SiteLayout.HOPS));
        }
    }

    private static void addProduct(double[] y, int iy, double[] u, int at, double[] x, int ix) {
        for (int i = 0; i < 3; i++) {
            double re = 0;
            double im = 0;
            for (int k = 0; k < 3; k++) {
                int iu = element(at, i, k);
                double ui = isAdjoint(at) ? -u[iu + 1] : u[iu + 1];
                re += u[iu] * x[ix + 2 * k] - ui * x[ix + 2 * k + 1];
                im += u[iu] * x[ix + 2 * k + 1] + ui * x[ix + 2 * k];
            }
            y[iy + 2 * i] += re;
            y[iy + 2 * i + 1] += im;
        }
    }

    @Override
    public void addOuterProducts(LaneArray links, int block, double weight, LaneArray odd, LaneArray even) {
        double[] u = array(links);
        double[] y = array(odd);
        double[] x = array(even);
        for (int hop = SiteLayout.HOPS * block; hop < SiteLayout.HOPS * (block + 1); hop++) {
            for (int i = 0; i < 3; i++) {
                for (int j = 0; j < 3; j++) {
                    int iy = 6 * block + 2 * i;
                    int ix = 6 * hops[hop] + 2 * j;
                    u[element(hop, i, j)] += weight * (y[iy] * x[ix] + y[iy + 1] * x[ix + 1]);
                    u[element(hop, i, j) + 1] += weight * (y[iy + 1] * x[ix] - y[iy] * x[ix + 1]);
                }
            }
        }
    }

    @Override
    public void combine(LaneArray out, int to, double keep, double weight, LaneArray in, int from, int length) {
        double[] y = array(out);
        double[] x = array(in);
        for (int i = 0; i < length; i++) {
            y[to + i] = weight * x[from + i] + (keep == 0 ? 0 : keep * y[to + i]);
        }
    }

    @Override
    public void advance(
            LaneArray x, LaneArray p, LaneArray r, double alpha, double beta, double zeta, int from, int to) {
        combine(x, from, 1, alpha, p, from, to - from);
        combine(p, from, beta, zeta, r, from, to - from);
    }

    @Override
    public double dot(LaneArray a, LaneArray b, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += a.get(i) * b.get(i);
        }
        return sum;
    }

    private static int element(int at, int row, int column) {
        return isAdjoint(at) ? 18 * adjoint(at) + 6 * column + 2 * row : 18 * at + 6 * row + 2 * column;
    }

    private static double[] array(LaneArray reals) {
        return ((Values) reals).array;
    }

    private static final class Values implements LaneArray {
        private final double[] array;

        Values(double[] array) {
            this.array = array;
        }

        @Override
        public double get(int index) {
            return array[index];
        }

        @Override
        public void set(int index, double value) {
            array[index] = value;
        }
    }
}
