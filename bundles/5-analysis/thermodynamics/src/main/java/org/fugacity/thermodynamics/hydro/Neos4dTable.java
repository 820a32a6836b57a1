package org.fugacity.thermodynamics.hydro;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.lattice.Team;
import org.fugacity.thermodynamics.hydro.Neos4dGrid.Node;

/** The six NEOS-4D files, and the status of each cell. Threads share it out by {@link Slab}s. */
public final class Neos4dTable {
    private static final List<String> QUANTITIES = List.of("p", "t", "mub", "muq", "mus", "cs");

    /** MUSIC keeps the first slab's pressure down to e = 0, so it must be next to nothing. In GeV/fm^3. */
    private static final double VACUUM = 1e-15;

    /** The cold slabs cost most. Taking them in this many passes over all keeps the progress even. */
    private static final int PASSES = 16;

    /** So many cells in a row have this status. */
    public record Run(int count, Enum<?> status) {}

    private final Neos4dGrid grid;
    private final Regions regions;
    private final List<Node> nodes;
    private final List<byte[]> files = new ArrayList<>();
    private final List<FloatBuffer> values = new ArrayList<>();
    private final List<List<Run>> runs = new ArrayList<>();

    /**
     * @param centres the cells at zero density, from the second slab on
     * @param progress hears of the share that is done
     */
    public Neos4dTable(Neos4dGrid grid, Regions regions, List<HydroCell> centres, Team team, DoubleConsumer progress) {
        this.grid = grid;
        this.regions = regions;
        nodes = grid.nodes();
        float[] header = grid.header();
        for (int k = 0; k < QUANTITIES.size(); k++) {
            var file = ByteBuffer.allocate(Float.BYTES * (header.length + grid.slabs() * grid.slabSize()));
            files.add(file.array());
            values.add(file.order(ByteOrder.LITTLE_ENDIAN)
                    .asFloatBuffer()
                    .put(header)
                    .slice());
        }
        IntStream.range(0, grid.slabs()).forEach(slab -> runs.add(new ArrayList<>()));

        HydroCell coldest = centres.get(0);
        var vacuum = new HydroCell(VACUUM, coldest.temperature() / 2, 0, 0, 0, coldest.sound(), true);
        IntStream.range(0, nodes.size()).forEach(place -> put(0, place, vacuum, regions.of(vacuum)));
        int[] order = IntStream.rangeClosed(1, PASSES)
                .flatMap(first -> IntStream.iterate(first, slab -> slab < grid.slabs(), slab -> slab + PASSES))
                .toArray();
        var done = new AtomicInteger();
        Thread caller = Thread.currentThread();
        team.forEach(order.length, k -> {
            solve(order[k], centres.get(order[k] - 1), caller);
            progress.accept((double) done.incrementAndGet() / grid.slabs());
        });
    }

    /** Gives each file's name and content. */
    public void forEachFile(BiConsumer<String, byte[]> action) {
        for (int k = 0; k < QUANTITIES.size(); k++) {
            Team.stopIfInterrupted();
            action.accept("neos4d_" + QUANTITIES.get(k) + "_b.dat", files.get(k));
        }
    }

    /** In the order of the files. */
    public Stream<Run> statuses() {
        return runs.stream().flatMap(List::stream);
    }

    private void solve(int number, HydroCell centre, Thread caller) {
        var slab = new Slab(grid, number, regions, centre);
        double energy = grid.energy(number);
        for (int place = 0; place < nodes.size(); place++) {
            // The team's helpers are not interrupted themselves.
            if (caller.isInterrupted()) {
                throw new CancellationException("interrupted");
            }
            Node node = nodes.get(place);
            HydroCell cell = slab.cell(node);
            if (cell.filled()) {
                double[] n = grid.densities(number, node);
                cell = cell.filling(energy, n[0], n[1], n[2]);
            }
            put(number, place, cell, regions.of(cell, () -> slab.isDoubted(node)));
        }
    }

    /** A slab's cells must come in their order. */
    private void put(int slab, int place, HydroCell cell, Enum<?> status) {
        double[] numbers = {
            cell.pressure(), cell.temperature(), cell.muBaryon(), cell.muCharge(), cell.muStrangeness(), cell.sound()
        };
        for (int k = 0; k < numbers.length; k++) {
            values.get(k).put(slab * nodes.size() + place, (float) numbers[k]);
        }
        List<Run> found = runs.get(slab);
        int last = found.size() - 1;
        if (last >= 0 && found.get(last).status.equals(status)) {
            found.set(last, new Run(found.get(last).count + 1, status));
        } else {
            found.add(new Run(1, status));
        }
    }
}
