package org.fugacity.kernels.layout;

import java.util.List;
import org.fugacity.api.quark.HalfField;
import org.fugacity.lattice.ComplexMatrix;

/** V^+ x and x += V c for a basis V of many blocks, in stretches of x that stay in cache while V streams past. */
final class BlockProducts {
    /** The blocks that one thread takes at a time. */
    private static final int GROUP = 4;

    private final BlockLoops loops;
    private final ArrayField<float[]> x;
    private final List<float[]> basis;

    BlockProducts(BlockLoops loops, ArrayField<float[]> x, List<HalfField> basis) {
        this.loops = loops;
        this.x = x;
        this.basis = basis.stream().map(x::dataOf).toList();
    }

    ComplexMatrix overlaps() {
        var result = new ComplexMatrix(Loops.ROW * basis.size(), Loops.ROW);
        int sites = x.sweeper.order.sites();
        x.sweeper.team.forRanges(basis.size(), GROUP, (first, last) -> {
            float[] sums = Reals.SINGLE.allocate(GROUP * BlockLoops.SQUARE);
            for (int site = 0; site < sites; site += SiteOrder.CHUNK / 2) {
                int rows = 3 * Math.min(SiteOrder.CHUNK / 2, sites - site);
                for (int block = first; block < last; block++) {
                    loops.addOverlaps(
                            sums,
                            Reals.ALIGNED + (block - first) * BlockLoops.SQUARE,
                            basis.get(block),
                            x.data,
                            x.sweeper.at(site),
                            rows);
                }
            }
            for (int row = 0; row < Loops.ROW * (last - first); row++) {
                int at = Reals.ALIGNED + row * BlockLoops.COMPLEX_ROW;
                Reals.SINGLE.read(sums, at, result.real(Loops.ROW * first + row), 0, Loops.ROW);
                Reals.SINGLE.read(sums, at + Loops.ROW, result.imaginary(Loops.ROW * first + row), 0, Loops.ROW);
            }
        });
        return result;
    }

    void addProduct(ComplexMatrix c) {
        if (c.rows() != Loops.ROW * basis.size() || c.columns() != Loops.ROW) {
            throw new IllegalArgumentException(
                    "a " + c.rows() + "x" + c.columns() + " matrix does not fit " + basis.size() + " blocks");
        }
        float[] rows = Reals.SINGLE.allocate(c.rows() * BlockLoops.COMPLEX_ROW);
        for (int row = 0; row < c.rows(); row++) {
            int at = Reals.ALIGNED + row * BlockLoops.COMPLEX_ROW;
            Reals.SINGLE.write(rows, at, c.real(row), 0, Loops.ROW);
            Reals.SINGLE.write(rows, at + Loops.ROW, c.imaginary(row), 0, Loops.ROW);
        }
        x.sweeper.sum(0, (from, to, siteAt, sumsAt) -> {
            for (int block = 0; block < basis.size(); block++) {
                loops.addProduct(
                        x.data,
                        basis.get(block),
                        x.sweeper.at(from),
                        3 * (to - from),
                        rows,
                        Reals.ALIGNED + block * BlockLoops.SQUARE);
            }
        });
    }
}
