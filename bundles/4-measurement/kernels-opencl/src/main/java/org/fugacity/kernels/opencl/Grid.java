package org.fugacity.kernels.opencl;

import static org.fugacity.api.quark.HalfField.SOURCES;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Overlap;
import org.fugacity.api.quark.Precision;
import org.fugacity.kernels.layout.SiteOrder;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.lwjgl.BufferUtils;

/**
 * How launches cover the sites of one parity, and how their sums are finished. The work-groups depend on the lattice alone,
 * which fixes the order of every sum.
 */
final class Grid {
    /** Enough to fill the largest GPUs, and few enough for one work-group to add up their shares. */
    private static final int MOST_GROUPS = 1024;

    /** The sums of one launch of mode_overlaps: 4 blocks of 16 modes, real and imaginary. */
    static final int MOST_SUMS = 128;

    static final long SUM_BYTES = SOURCES * Double.BYTES;

    private static final int HOPS = 2 * DeviceLinks.LINKS;

    final Queue queue;
    final DeviceMemory.Owner memory;
    final Lattice lattice;
    final int groups;

    /** The half indices in the order in which a hop visits them, so that the sites it reads stay in cache. */
    final Buffer order;

    /** Of the even sites, then of the odd ones, as hop.cl describes them. */
    final List<Buffer> neighbours;

    /** The work-groups' shares of the last launch's sums. Hold the queue's lock until they are added up. */
    final Buffer partials;

    Grid(Queue queue, DeviceMemory.Owner memory, Lattice lattice) {
        this.queue = queue;
        this.memory = memory;
        this.lattice = lattice;
        this.groups = groups(lattice);
        this.partials = memory.take(SUM_BYTES * MOST_SUMS * groups);
        this.order = send(new SiteOrder(lattice).halfIndices());
        this.neighbours = List.of(send(neighbours(Parity.EVEN)), send(neighbours(Parity.ODD)));
    }

    private int[] neighbours(Parity parity) {
        int[] table = new int[HOPS * lattice.halfVolume()];
        for (int half = 0; half < lattice.halfVolume(); half++) {
            int site = lattice.site(parity, half);
            for (int hop = 0; hop < HOPS; hop++) {
                table[HOPS * half + hop] = lattice.shift(site, hop / 4, Dirac.TIME_HOPS.get(hop % 4)) / 2;
            }
        }
        return table;
    }

    private Buffer send(int[] numbers) {
        ByteBuffer bytes = BufferUtils.createByteBuffer(Integer.BYTES * numbers.length);
        bytes.asIntBuffer().put(numbers);
        Buffer buffer = memory.take(bytes.capacity());
        queue.write(buffer, 0, bytes);
        return buffer;
    }

    private static int groups(Lattice lattice) {
        int lanes = Queue.GROUP / SOURCES;
        return Math.min(MOST_GROUPS, (lattice.halfVolume() + lanes - 1) / lanes);
    }

    /** With room for the solver's partial sums, and for the products with some thousand modes. */
    static long bytes(Lattice lattice) {
        return SUM_BYTES * (MOST_SUMS + 1) * groups(lattice)
                + (long) Integer.BYTES * (1 + 2 * HOPS) * lattice.halfVolume()
                + (1 << 20);
    }

    /** The rows of a field: one for each site and colour. */
    int rows() {
        return 3 * lattice.halfVolume();
    }

    void launch(Precision precision, String kernel, Arguments arguments) {
        queue.launch(precision, kernel, groups, arguments);
    }

    /** Queues a kernel whose first argument takes its partial sums, and then their addition into the totals from the first on. */
    void launchSums(Precision precision, String kernel, Arguments others, int sums, Buffer totals, int first) {
        synchronized (queue) {
            launch(precision, kernel, Arguments.of(partials).and(others));
            queue.launch(
                    precision,
                    "total",
                    sums,
                    Arguments.of(totals).and(first).and(partials).and(groups));
        }
    }

    /** Runs such a kernel, and returns its sums, each with a value for every source. */
    double[] sums(Precision precision, String kernel, Arguments others, int sums) {
        try (Buffer totals = memory.take(sums * SUM_BYTES)) {
            launchSums(precision, kernel, others, sums, totals, 0);
            return queue.read(totals, sums * SOURCES);
        }
    }

    /** The same for complex sums. */
    List<Overlap> overlaps(Precision precision, String kernel, Arguments others, int count) {
        double[] sums = sums(precision, kernel, others, 2 * count);
        var overlaps = new ArrayList<Overlap>();
        for (int k = 0; k < count; k++) {
            var overlap = new Overlap();
            System.arraycopy(sums, 2 * k * SOURCES, overlap.real(), 0, SOURCES);
            System.arraycopy(sums, (2 * k + 1) * SOURCES, overlap.imaginary(), 0, SOURCES);
            overlaps.add(overlap);
        }
        return overlaps;
    }

    /** The buffer of an operand. Kernels do not check their bounds, so its size is checked here. */
    Buffer bufferOf(HalfField field, Precision precision) {
        if (!(field instanceof DeviceField own)
                || !own.grid().queue.equals(queue)
                || !own.grid().lattice.equals(lattice)
                || own.precision() != precision) {
            throw new IllegalArgumentException(
                    "expected a field on " + lattice + " in " + precision + " precision, on " + queue.info.name());
        }
        return own.buffer();
    }
}
