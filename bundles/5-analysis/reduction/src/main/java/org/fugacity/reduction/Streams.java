package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.fugacity.api.Count;
import org.fugacity.numerics.Autocorrelation;

/** How an ensemble's configurations fall into Markov streams, and those into jackknife blocks. */
final class Streams {
    private static final int TIMES_IN_A_BLOCK = 4;
    private static final int BLOCKS_KEPT = 12;
    private static final int FEW_BLOCKS = 8;

    /** These tell an error to 5%. More would only make every analysis slower, and the tables of replicas longer. */
    private static final int MOST_BLOCKS = 200;
    /** Independent configurations seldom show a longer time by chance. */
    private static final double CLEARLY_CORRELATED = 1;

    private final List<String> names = new ArrayList<>();
    private final List<Integer> lengths = new ArrayList<>();

    /** Counts the next configuration. */
    void add(String stream) {
        int last = names.size() - 1;
        if (last >= 0 && names.get(last).equals(stream)) {
            lengths.set(last, lengths.get(last) + 1);
        } else {
            names.add(stream);
            lengths.add(1);
        }
    }

    List<String> names() {
        return names;
    }

    List<Integer> lengths() {
        return lengths;
    }

    int configurations() {
        return lengths.stream().mapToInt(Integer::intValue).sum();
    }

    /** A value for each configuration, cut into streams. */
    List<double[]> split(double[] history) {
        var parts = new ArrayList<double[]>();
        int start = 0;
        for (int length : lengths) {
            parts.add(Arrays.copyOfRange(history, start, start + length));
            start += length;
        }
        return parts;
    }

    /** The length of a block for this setting, with a warning where the errors deserve distrust. */
    int block(Count setting, OptionalDouble time, Consumer<String> warn) {
        double tau = time.orElse(Autocorrelation.INDEPENDENT);
        int block = setting.fixed().orElse((int) Math.ceil(TIMES_IN_A_BLOCK * tau));
        while (setting.isAuto() && block > 1 && count(block) < BLOCKS_KEPT) {
            block--;
        }
        for (int longest = longestBlock(); setting.isAuto() && block < longest && count(block) > MOST_BLOCKS; ) {
            block++;
        }
        int count = count(block);
        if (configurations() == 1) {
            warn.accept("one configuration gives values but no errors. Add configurations.");
        } else if (count == 1) {
            warn.accept("block: " + block
                    + " leaves a single jackknife block, so there are no errors. Shorten it, or use block: auto.");
        } else if (count < FEW_BLOCKS) {
            warn.accept(
                    "only " + count
                            + " jackknife blocks, so the errors are themselves uncertain. The report says what halving them would cost.");
        } else if (!setting.isAuto() && block < TIMES_IN_A_BLOCK * tau && tau > CLEARLY_CORRELATED) {
            warn.accept(String.format(
                    Locale.ROOT,
                    "block: %d is shorter than 4 tau_int, with tau_int = %.1f, so the errors are too small. Use block: auto.",
                    block,
                    tau));
        }
        return block;
    }

    /** With very many streams, each has a block at least, and longer blocks would leave too few for a long one. */
    private int longestBlock() {
        return lengths.size() <= MOST_BLOCKS / 2 ? configurations() : configurations() / MOST_BLOCKS;
    }

    private int count(int block) {
        return lengths.stream().mapToInt(length -> Math.max(1, length / block)).sum();
    }

    /** The {@link #blocks}, with neighbours joined if there are too many. */
    List<Integer> fewBlocks(int block) {
        List<Integer> blocks = blocks(block);
        if (blocks.size() <= MOST_BLOCKS) {
            return blocks;
        }
        int[] joined = new int[MOST_BLOCKS];
        int count = configurations();
        long start = 0;
        for (int length : blocks) {
            joined[(int) ((2 * start + length) * MOST_BLOCKS / (2L * count))] += length;
            start += length;
        }
        return Arrays.stream(joined).filter(length -> length > 0).boxed().toList();
    }

    /** The lengths of consecutive blocks. None spans two streams, and those of a stream differ by one at most. */
    List<Integer> blocks(int block) {
        var blocks = new ArrayList<Integer>();
        for (int length : lengths) {
            int count = Math.max(1, length / block);
            for (int b = 0; b < count; b++) {
                blocks.add(length / count + (b < length % count ? 1 : 0));
            }
        }
        return blocks;
    }
}
