package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * The mean over configurations, on the full sample and with each block left out. The part of a block's deviation that
 * follows a slow mode is stretched by what the blocks miss of that mode. This is one linear map for all quantities, so
 * their correlations and every linear relation between them stay. The time is linear in the sample.
 *
 * @param blocks their lengths
 */
record Jackknife(List<Integer> blocks, List<SlowModes.Mode> modes) {
    /** A function of the mean. There are no replicas if there is a single block. */
    record Replicas(Terms full, List<Terms> replicas) {
        Replicas map(UnaryOperator<Terms> function) {
            return new Replicas(
                    function.apply(full), replicas.stream().map(function).toList());
        }

        double[] read(ToDoubleFunction<Terms> reading) {
            return replicas.stream().mapToDouble(reading).toArray();
        }
    }

    Replicas of(List<Terms> configurations, UnaryOperator<Terms> function) {
        Terms mean = Terms.mean(configurations);
        List<Terms> amplitudes = modes.stream()
                .map(mode -> amplitude(mode, configurations, mean))
                .toList();
        var replicas = new ArrayList<Terms>();
        int start = 0;
        for (int length : blocks.size() < 2 ? List.<Integer>of() : blocks) {
            Terms excess =
                    Terms.mean(configurations.subList(start, start + length)).plus(-1, mean);
            for (int m = 0; m < modes.size(); m++) {
                SlowModes.Mode mode = modes.get(m);
                double inBlock =
                        Arrays.stream(mode.shape(), start, start + length).sum() / length;
                excess.add((mode.stretch() - 1) * inBlock, amplitudes.get(m));
            }
            replicas.add(function.apply(mean.plus(-(double) length / (configurations.size() - length), excess)));
            start += length;
        }
        return new Replicas(function.apply(mean), replicas);
    }

    private static Terms amplitude(SlowModes.Mode mode, List<Terms> configurations, Terms mean) {
        Terms sum = mean.zero();
        for (int c = 0; c < configurations.size(); c++) {
            sum.add(mode.shape()[c], configurations.get(c).plus(-1, mean));
        }
        return sum;
    }
}
