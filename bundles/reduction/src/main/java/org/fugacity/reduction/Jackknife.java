package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** ln <e^X> and each <O e^X>/<e^X>, on the full sample and with each block left out. The time is linear in the sample. */
final class Jackknife {
    private final Terms full;
    private final List<Terms> replicas = new ArrayList<>();

    /**
     * Averages the configurations' products.
     *
     * @param reference what was taken off X and the O's before the products were made
     */
    Jackknife(SeriesAlgebra algebra, List<Terms> products, List<Integer> blocks, Terms reference) {
        Terms mean = Terms.mean(products);
        full = averages(algebra, mean).plus(1, reference);
        int start = 0;
        for (int length : blocks.size() < 2 ? List.<Integer>of() : blocks) {
            Terms excess = Terms.mean(products.subList(start, start + length)).plus(-1, mean);
            Terms without = mean.plus(-(double) length / (products.size() - length), excess);
            replicas.add(averages(algebra, without).plus(1, reference));
            start += length;
        }
    }

    double value(ToDoubleFunction<Terms> reading) {
        return reading.applyAsDouble(full);
    }

    /** None if there is a single block. */
    double[] replicas(ToDoubleFunction<Terms> reading) {
        return replicas.stream().mapToDouble(reading).toArray();
    }

    private static Terms averages(SeriesAlgebra algebra, Terms mean) {
        double[] reciprocal = algebra.reciprocal(mean.weight());
        return mean.with(algebra.log(mean.weight()), o -> algebra.times(mean.operator(o), reciprocal));
    }
}
