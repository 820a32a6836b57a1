package org.fugacity.pipeline.campaign;

import java.util.Map;

/**
 * The way from the variance of a mean to the one that is wanted. All configurations have the same weight in the mean,
 * however they were sampled. The scatter only compares samplings: the level is that of the present variance.
 *
 * @param past the configurations so far, by their sampling
 */
record Gap(double variance, double wanted, Scatter scatter, Map<Sampling, Integer> past) {
    /** The configurations that would close it, if all had this sampling. */
    double afresh(Sampling sampling) {
        double modelled = past.entrySet().stream()
                .mapToDouble(stretch -> stretch.getValue() * scatter.at(stretch.getKey()))
                .sum();
        return count() * count() * (variance / wanted) * scatter.at(sampling) / modelled;
    }

    /** The n more that close it: (N^2 variance + n v)/(N + n)^2 = wanted, where v is N times the variance at this sampling. */
    double more(Sampling sampling) {
        if (variance <= wanted) {
            return 0;
        }
        double half = afresh(sampling) / 2 - count();
        return half + Math.sqrt(half * half + count() * count() * (variance / wanted - 1));
    }

    private double count() {
        return past.values().stream().mapToInt(Integer::intValue).sum();
    }
}
