package org.fugacity.pipeline.campaign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleToIntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fugacity.pipeline.study.Leeway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TuningTest {
    private static final Sampling FIRST = new Sampling(4, List.of(32));

    /**
     * The term in mu^2 is the mean of lndet[2]/4 - lndet[1]^2/8. For n sources of the variance v, the noise of the first
     * is v/16n, and that of the unbiased square (4 <lndet[1]^2> v/n + 2 v^2/n(n - 1))/64.
     */
    private static double variance(double rho, double noise, Sampling sampling) {
        double r = Math.pow(rho, sampling.every());
        double n = sampling.sources().get(0);
        double v = noise * noise;
        return (1 + r) / (1 - r)
                + 0.5 * (1 + r * r) / (1 - r * r)
                + v / 16 / n
                + (16 * v / n + 2 * v * v / n / (n - 1)) / 64;
    }

    @ParameterizedTest
    @CsvSource({"0.3, 2, 10, 0.02, 0.002", "0.95, 2, 0.1, 0.2, 0.0025", "0.6, 30, 5, 0.01, 0.004"})
    void choicesComeNearTheLeastTimeTimesVariance(
            double rho, double noise, double trajectory, double source, String error) {
        var prices = new Prices(trajectory, 1, List.of(source));
        ToDoubleFunction<Sampling> cost = sampling -> prices.of(sampling) * variance(rho, noise, sampling);
        double least = IntStream.rangeClosed(1, 100)
                .boxed()
                .flatMap(every -> IntStream.rangeClosed(1, 64).mapToObj(n -> new Sampling(every, List.of(16 * n))))
                .mapToDouble(cost)
                .min()
                .orElseThrow();
        Trial trial = trial(rho, noise, error);
        trial.run(new Leeway(true, 16, Map.of(0, 1024)), prices);
        assertTrue(cost.applyAsDouble(FIRST) > 2 * least, "the start is far from the best");
        double ratio = cost.applyAsDouble(trial.sampling()) / least;
        assertTrue(ratio < 1.3, () -> trial.sampling() + " costs " + ratio + " times the least");
    }

    @Test
    void whatThePipelineFixesStays() {
        var prices = new Prices(10, 1, List.of(0.001));
        Trial spacing = trial(0.3, 10, "0.01");
        spacing.run(new Leeway(true, 16, Map.of()), prices);
        assertEquals(FIRST.sources(), spacing.sampling().sources());
        assertTrue(spacing.sampling().every() < FIRST.every());
        Trial sources = trial(0.3, 10, "0.01");
        sources.run(new Leeway(false, 16, Map.of(0, 64)), prices);
        assertEquals(FIRST.withSources(0, 64), sources.sampling());
    }

    /** The target has no autocorrelation, so its error falls soonest at the closest spacing; the slowest mode has much. */
    @Test
    void aBudgetThatCannotBuyIndependenceGoesToTheErrors() {
        Map<Sampling, Integer> past = Map.of(FIRST, 100);
        var error = new Gap(1.1, 1, new Scatter(FIRST, 1, 0, Map.of()), past);
        var independence = new Gap(100, 1, Scatter.ofSlowest(FIRST, 5, 100), past);
        DoubleToIntFunction every = left -> new Tuning(
                        new Leeway(true, 16, Map.of()),
                        new Prices(1, 4, List.of(0.0)),
                        List.of(error),
                        independence,
                        left)
                .best(FIRST, FIRST)
                .every();
        assertEquals(8, every.applyAsInt(1e9));
        assertEquals(2, every.applyAsInt(1e3));
    }

    @Test
    void moreConfigurationsCloseTheGapExactly() {
        var scatter = new Scatter(FIRST, 1, 0, Map.of(0, new Scatter.Noise(2, 0)));
        var gap = new Gap(3.0 / 100, 0.005, scatter, Map.of(FIRST, 100));
        assertEquals(500, gap.more(FIRST), 1e-9);
        // (100 * 3 + 300 * 5/3)/400^2 = 0.005
        assertEquals(300, gap.more(FIRST.withSources(0, 96)), 1e-9);
    }

    private static Trial trial(double rho, double noise, String error) {
        return new Trial(
                "c_20", error, List.of(new Chain("", Chain.Model.GAUSSIAN, 2, rho, noise, new Random(1))), FIRST);
    }
}
