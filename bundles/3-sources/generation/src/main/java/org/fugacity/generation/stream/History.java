package org.fugacity.generation.stream;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.RandomAccess;
import java.util.stream.Stream;
import org.fugacity.lattice.Team;

/**
 * The rows of a stream's trajectories, as of one checkpoint. That holds the recent ones. The others are read when they
 * are asked for from STREAM.history, which has them in blocks of 64, each ending in its CRC-32C. A block is on the disk
 * before any checkpoint counts on it, and what lies beyond a checkpoint's count means nothing.
 */
final class History extends AbstractList<HistoryRow> implements RandomAccess {
    private static final int BLOCK = 64;
    private static final int BLOCK_BYTES = BLOCK * HistoryRow.BYTES;
    private static final int BLOCKS_READ = 16;

    /** A process's first trajectories are slow until the kernels are compiled. */
    private static final int FEWEST_TIMED = 8;

    private final Checkpoint checkpoint;
    private final int filed;
    private final List<HistoryRow> recent;
    private volatile Page page = new Page(0, List.of());

    private record Page(int first, List<HistoryRow> rows) {}

    History(Checkpoint checkpoint, int filed, List<HistoryRow> recent) {
        this.checkpoint = checkpoint;
        this.filed = filed;
        this.recent = List.copyOf(recent);
    }

    List<HistoryRow> recent() {
        return recent;
    }

    /** The core-seconds of a step of the molecular dynamics, if enough recent trajectories were timed. */
    OptionalDouble secondsPerStep() {
        double[] timed = recent.stream()
                .filter(row -> !row.isOfFormat1())
                .mapToDouble(row -> row.seconds() / row.steps())
                .sorted()
                .toArray();
        return timed.length < FEWEST_TIMED ? OptionalDouble.empty() : OptionalDouble.of(timed[timed.length / 2]);
    }

    @Override
    public int size() {
        return filed + recent.size();
    }

    @Override
    public HistoryRow get(int index) {
        if (Objects.checkIndex(index, size()) >= filed) {
            return recent.get(index - filed);
        }
        Page held = page;
        if (index < held.first || index >= held.first + held.rows.size()) {
            held = read(index / BLOCK);
            page = held;
        }
        return held.rows.get(index - held.first);
    }

    /** With one more row. A block's worth always stays recent, since two processes may yet differ over the last ones. */
    History plus(HistoryRow row) {
        int old = Math.max(0, recent.size() / BLOCK - 1) * BLOCK;
        if (old > 0) {
            write(recent.subList(0, old));
        }
        return new History(
                checkpoint,
                filed + old,
                Stream.concat(recent.stream().skip(old), Stream.of(row)).toList());
    }

    private Path file() {
        return checkpoint.folder().resolve(checkpoint.stream() + ".history");
    }

    private static long position(int block) {
        return (long) block * (BLOCK_BYTES + Integer.BYTES);
    }

    private void write(List<HistoryRow> rows) {
        try (FileChannel out = FileChannel.open(file(), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            out.position(position(filed / BLOCK));
            for (int first = 0; first < rows.size(); first += BLOCK) {
                ByteBuffer block = Checkpoint.part(BLOCK_BYTES);
                rows.subList(first, first + BLOCK).forEach(row -> row.write(block));
                Checkpoint.writePart(out, block);
            }
            out.force(false);
        } catch (IOException e) {
            throw Checkpoint.unwritable(file(), e);
        }
    }

    private Page read(int first) {
        Team.stopIfInterrupted();
        try (FileChannel in = FileChannel.open(file())) {
            in.position(position(first));
            var rows = new ArrayList<HistoryRow>();
            for (int block = first; block < Math.min(first + BLOCKS_READ, filed / BLOCK); block++) {
                ByteBuffer bytes = Checkpoint.readPart(in, BLOCK_BYTES);
                for (int row = 0; row < BLOCK; row++) {
                    rows.add(HistoryRow.read(bytes, false));
                }
            }
            return new Page(first * BLOCK, rows);
        } catch (IOException e) {
            throw checkpoint.unreadable(file(), e);
        }
    }
}
