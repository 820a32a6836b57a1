package org.fugacity.generation.stream;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.fugacity.api.LazyList;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.source.Configuration;

/**
 * What a stream has saved and what it has cost, in 12 bytes a configuration. It follows the checkpoint, whoever writes
 * that, and reads each row of the history once. Thread-safe.
 */
final class Ledger {
    private final EnsembleFolder folder;
    private final Checkpoint checkpoint;
    private final GaugeFiles files;

    /** Streams of format 1 saved at this spacing from the end of their warm-up. */
    private final int formerSpacing;

    private final int warmUp;

    private int trajectories;
    private int untimed;
    private double seconds;
    private int count;
    private int[] numbers = new int[0];
    private double[] plaquettes = new double[0];
    private int diagnosed;
    private Optional<Diagnosis> diagnosis = Optional.empty();

    Ledger(EnsembleFolder folder, Checkpoint checkpoint, GaugeFiles files) {
        this.folder = folder;
        this.checkpoint = checkpoint;
        this.files = files;
        formerSpacing = (int) folder.definition().number(EnsembleFolder.EVERY);
        warmUp = folder.warmUp();
    }

    private void follow() {
        if (checkpoint.trajectories() == trajectories) {
            return;
        }
        List<HistoryRow> rows = checkpoint.history();
        if (rows.size() < trajectories) {
            trajectories = 0;
            untimed = 0;
            seconds = 0;
            count = 0;
            numbers = new int[0];
            diagnosis = Optional.empty();
        }
        rows.subList(trajectories, rows.size()).forEach(this::enter);
    }

    private void enter(HistoryRow row) {
        int number = ++trajectories;
        untimed += row.isOfFormat1() ? 1 : 0;
        seconds += row.isOfFormat1() ? 0 : row.seconds();
        if (row.isOfFormat1() ? number > warmUp && (number - warmUp) % formerSpacing == 0 : row.saved()) {
            if (count == numbers.length) {
                numbers = Arrays.copyOf(numbers, count + count / 2 + 16);
                plaquettes = Arrays.copyOf(plaquettes, numbers.length);
            }
            numbers[count] = number;
            plaquettes[count++] = row.loops().plaquette();
        }
    }

    /** Trajectories of format 1 were not timed, and count at the cost that is given for one. */
    synchronized double coreSeconds(DoubleSupplier each) {
        follow();
        return seconds + (untimed == 0 ? 0 : untimed * each.getAsDouble());
    }

    /** The number of the last saved trajectory, or else of the last of the warm-up. */
    synchronized int lastSaved() {
        follow();
        return count == 0 ? warmUp : numbers[count - 1];
    }

    /** Those saved after one trajectory and up to another. The list does not grow with the stream. */
    synchronized List<Configuration> saved(int after, int last) {
        follow();
        int from = upTo(after);
        int[] number = numbers;
        double[] plaquette = plaquettes;
        return LazyList.of(
                Math.max(0, upTo(last) - from),
                k -> new SavedConfiguration(
                        folder.path(),
                        checkpoint.stream(),
                        number[from + k],
                        from + k + 1,
                        plaquette[from + k],
                        files));
    }

    private int upTo(int number) {
        int place = Arrays.binarySearch(numbers, 0, count, number);
        return Math.abs(place + 1);
    }

    /** That of the first so many trajectories, which is kept until others are asked for. */
    synchronized Diagnosis diagnosis(int length, Supplier<Diagnosis> make) {
        if (diagnosis.isEmpty() || diagnosed != length) {
            diagnosis = Optional.of(make.get());
            diagnosed = length;
        }
        return diagnosis.orElseThrow();
    }
}
