package org.fugacity.milc.log;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Optional;
import org.fugacity.recorded.MilcSample;
import org.jspecify.annotations.Nullable;

/**
 * Counts the noise vectors that a job of ks_measure draws. Jobs with one iseed draw the same ones in the same order. A
 * set of N sources first draws N for the condensates of all its masses, and then N for the traces of each mass in turn.
 */
final class NoiseCounter {
    /** Two samples with equal vectors share their noise. The seed is a hash of its text. */
    record Vector(int seed, long number) {}

    /** How many masses each set has that was echoed and is not yet begun. */
    private final ArrayDeque<Integer> sets = new ArrayDeque<>();

    private Optional<String> seed = Optional.empty();
    private int massesLeft;
    private long drawn;
    private long first;
    private @Nullable MilcSample last;
    private final BitSet printed = new BitSet();

    void echo(String keyword, String value) {
        switch (keyword) {
            case "iseed" -> {
                seed = Optional.of(value);
                sets.clear();
                massesLeft = 0;
                drawn = 0;
                last = null;
            }
            case "npbp_reps" -> sets.addLast(0);
            case "mass" -> {
                if (!sets.isEmpty()) {
                    sets.addLast(sets.removeLast() + 1);
                }
            }
            default -> {}
        }
    }

    /** To be given every sample line in order, of whatever mass. Empty if the log does not give its seed. */
    Optional<Vector> vector(MilcSample line) {
        boolean sameSource = last != null
                && last.mass() == line.mass()
                && last.source() == line.source()
                && !printed.get(line.index());
        if (!sameSource) {
            printed.clear();
            if (line.source() == 1) {
                beginMass(line.sources());
            }
        }
        printed.set(line.index());
        last = line;
        return seed.map(known -> new Vector(known.hashCode(), first + line.source()));
    }

    private void beginMass(int sources) {
        if (massesLeft == 0) {
            massesLeft = sets.isEmpty() ? 1 : Math.max(1, sets.removeFirst());
            drawn += sources;
        }
        massesLeft--;
        first = drawn;
        drawn += sources;
    }
}
