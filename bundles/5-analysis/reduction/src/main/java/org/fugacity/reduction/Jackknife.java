package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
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

    /** It goes through the configurations once, and keeps only sums. */
    Replicas of(Iterable<Terms> configurations, UnaryOperator<Terms> function) {
        List<double[]> shapes = modes.stream().map(mode -> mode.shape().get()).toList();
        var sums = new ArrayList<Terms>();
        var amplitudes = new ArrayList<Terms>();
        Iterator<Terms> each = configurations.iterator();
        int count = 0;
        for (int length : blocks) {
            for (int c = 0; c < length; c++, count++) {
                Terms terms = each.next();
                if (count == 0) {
                    modes.forEach(mode -> amplitudes.add(terms.zero()));
                }
                if (c == 0) {
                    sums.add(terms.zero());
                }
                sums.get(sums.size() - 1).add(1, terms);
                for (int m = 0; m < modes.size(); m++) {
                    // A shape has the mean zero, so the terms' own mean drops out.
                    amplitudes.get(m).add(shapes.get(m)[count], terms);
                }
            }
        }
        Terms mean = Terms.mean(sums, count);
        var replicas = new ArrayList<Terms>();
        for (int b = 0, start = 0; b < blocks.size() && blocks.size() > 1; start += blocks.get(b++)) {
            int length = blocks.get(b);
            Terms excess = sums.get(b).plus(-length, mean);
            for (int m = 0; m < modes.size(); m++) {
                double inBlock =
                        Arrays.stream(shapes.get(m), start, start + length).sum();
                excess.add((modes.get(m).stretch() - 1) * inBlock, amplitudes.get(m));
            }
            replicas.add(function.apply(mean.plus(-1.0 / (count - length), excess)));
        }
        return new Replicas(function.apply(mean), replicas);
    }
}
