package org.fugacity.milc.log;

import java.util.List;
import java.util.Optional;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.text.Numbers;

/** The gauge loops of one configuration, from G_LOOP lines: Re tr of one orientation a line. */
final class LoopSums {
    private static final List<Integer> ORIENTATIONS = List.of(6, 12, 16);
    private static final List<String> LENGTHS = List.of("4", "6", "6");

    private final double[] sums = new double[ORIENTATIONS.size()];
    private final int[] counts = new int[ORIENTATIONS.size()];
    private double polyakovReal = Double.NaN;
    private double polyakovImag = Double.NaN;
    private boolean unfit;

    /** The words are G_LOOP:, the loop, its orientation, its length and its trace. */
    void addLoop(List<String> words) {
        int loop = words.size() < 5 ? -1 : List.of("0", "1", "2").indexOf(words.get(1));
        if (loop < 0
                || !words.get(2).equals(Integer.toString(counts[loop]))
                || !words.get(3).equals(LENGTHS.get(loop))) {
            unfit = true;
            return;
        }
        double trace = Numbers.real(words.get(4)).orElse(Double.NaN);
        unfit |= !(Math.abs(trace) <= 3.001);
        sums[loop] += trace;
        counts[loop]++;
    }

    void setPolyakov(double real, double imaginary) {
        polyakovReal = real / 3;
        polyakovImag = imaginary / 3;
    }

    boolean isStarted() {
        return counts[0] > 0;
    }

    /** Present if every orientation of the Symanzik loops was there. A tree-level action prints no parallelogram. */
    Optional<GaugeLoops> loops() {
        if (unfit || !isWhole(0) || !isWhole(1) || (counts[2] > 0 && !isWhole(2))) {
            return Optional.empty();
        }
        return Optional.of(new GaugeLoops(mean(0), mean(1), mean(2), polyakovReal, polyakovImag));
    }

    private boolean isWhole(int loop) {
        return counts[loop] == ORIENTATIONS.get(loop);
    }

    private double mean(int loop) {
        return sums[loop] / (3.0 * counts[loop]);
    }
}
