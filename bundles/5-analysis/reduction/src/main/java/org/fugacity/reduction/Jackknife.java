package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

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
    /** The configurations are gone through once. */
    Replicas of(Iterable<Terms> configurations, UnaryOperator<Terms> function) {
        List<double[]> shapes = modes.stream().map(mode -> mode.shape().get()).toList();
        Iterator<Terms> rest = configurations.iterator();
        // Sums are taken about the first configuration, so that what never changes has no error at all.
        Terms first = rest.next();
        List<Terms> sums = Stream.generate(first::zero).limit(blocks.size()).toList();
        List<Terms> amplitudes = Stream.generate(first::zero).limit(modes.size()).toList();
        int count = 1;
        int end = 0;
        for (int block = 0; block < blocks.size(); block++) {
            for (end += blocks.get(block); count < end; count++) {
                Terms shifted = rest.next().plus(-1, first);
                sums.get(block).add(1, shifted);
                for (int m = 0; m < shapes.size(); m++) {
                    amplitudes.get(m).add(shapes.get(m)[count], shifted);
                }
            }
        }
        Terms shift = first.zero().plus((double) blocks.size() / count, Terms.mean(sums));
        Terms mean = first.plus(1, shift);
        var replicas = new ArrayList<Terms>();
        for (int block = 0, start = 0; block < blocks.size() && blocks.size() > 1; block++) {
            int length = blocks.get(block);
            Terms excess = first.zero().plus(1.0 / length, sums.get(block)).plus(-1, shift);
            for (int m = 0; m < modes.size(); m++) {
                double inBlock = Arrays.stream(shapes.get(m), start, start + length).sum() / length;
                excess.add((modes.get(m).stretch() - 1) * inBlock, amplitudes.get(m));
            }
            replicas.add(function.apply(mean.plus(-(double) length / (count - length), excess)));
            start += length;
        }
        return new Replicas(function.apply(mean), replicas);
    }
}
