package org.fugacity.kernels.opencl;

import static org.fugacity.api.quark.HalfField.SOURCES;
import static org.fugacity.api.quark.Precision.SINGLE;

import java.nio.ByteBuffer;
import java.util.List;
import org.fugacity.api.quark.HalfField;
import org.fugacity.lattice.ComplexMatrix;
import org.lwjgl.system.MemoryUtil;

/** V^+ x and x += V c for a basis V of many blocks, each with one transfer of the small matrix. */
final class ModeProducts {
    /** The blocks of one launch, as in algebra.cl. */
    private static final int BLOCKS = 4;

    private final Grid grid;
    private final Buffer x;
    private final List<Buffer> basis;
    private final int modes;

    ModeProducts(Grid grid, HalfField x, List<HalfField> basis) {
        this.grid = grid;
        this.x = grid.bufferOf(x, SINGLE);
        this.basis = basis.stream().map(block -> grid.bufferOf(block, SINGLE)).toList();
        this.modes = SOURCES * basis.size();
    }

    ComplexMatrix overlaps() {
        var result = new ComplexMatrix(modes, SOURCES);
        if (modes == 0) {
            return result;
        }
        try (Buffer totals = grid.memory.take(room(2L * modes * Grid.SUM_BYTES))) {
            for (int first = 0; first < basis.size(); first += BLOCKS) {
                int sums = 2 * SOURCES * blocksFrom(first);
                grid.launchSums(
                        SINGLE, "mode_overlaps", operands(first).and(grid.rows()), sums, totals, 2 * SOURCES * first);
            }
            double[] sums = grid.queue.read(totals, 2 * modes * SOURCES);
            for (int mode = 0; mode < modes; mode++) {
                System.arraycopy(sums, 2 * mode * SOURCES, result.real(mode), 0, SOURCES);
                System.arraycopy(sums, (2 * mode + 1) * SOURCES, result.imaginary(mode), 0, SOURCES);
            }
        }
        return result;
    }

    void addProduct(ComplexMatrix c) {
        if (c.rows() != modes || c.columns() != SOURCES) {
            throw new IllegalArgumentException(
                    "a " + c.rows() + "x" + c.columns() + " matrix does not fit " + basis.size() + " blocks");
        }
        if (modes == 0) {
            return;
        }
        ByteBuffer bytes = MemoryUtil.memAlloc(2 * modes * SOURCES * Float.BYTES);
        try (Buffer factors = grid.memory.take(room(bytes.capacity()))) {
            for (int mode = 0; mode < modes; mode++) {
                for (int source = 0; source < SOURCES; source++) {
                    bytes.putFloat((float) c.real(mode)[source]).putFloat((float) c.imaginary(mode)[source]);
                }
            }
            grid.queue.write(factors, 0, bytes.flip());
            for (int first = 0; first < basis.size(); first += BLOCKS) {
                grid.launch(SINGLE, "add_modes", operands(first).and(factors).and(first, grid.rows()));
            }
        } finally {
            MemoryUtil.memFree(bytes.clear());
        }
    }

    /** A power of two, so that a basis that grows block by block leaves few sizes of spare buffers behind. */
    private static long room(long bytes) {
        return Long.highestOneBit(2 * bytes - 1);
    }

    private int blocksFrom(int first) {
        return Math.min(BLOCKS, basis.size() - first);
    }

    /** The last block stands in for those that are missing, which are not read. */
    private Arguments operands(int first) {
        Arguments arguments = Arguments.of(x);
        for (int block = first; block < first + BLOCKS; block++) {
            arguments.and(basis.get(Math.min(block, basis.size() - 1)));
        }
        return arguments.and(blocksFrom(first));
    }
}
