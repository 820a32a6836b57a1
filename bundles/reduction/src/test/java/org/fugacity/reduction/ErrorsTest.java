package org.fugacity.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fugacity.api.Count;
import org.fugacity.api.ensemble.Estimate;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Powers;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.testing.RecordedNotices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorsTest {
    private static final Powers C20 = Powers.of(2, 0);
    private static final Traces ZERO = new Traces(2, new double[Observable.count(2)], List.of());

    private final RecordedNotices notices = new RecordedNotices();

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 3})
    void automaticBlocksCoverTheTruthAboutTwoTimesInThree(double tau) {
        var random = new Random(4);
        int trials = 500;
        int covered = 0;
        int coveredUnblocked = 0;
        double time = 0;
        for (int trial = 0; trial < trials; trial++) {
            List<Measurement> streams = Stream.of("a", "b")
                    .flatMap(name -> stream(random, name, 150, tau).stream())
                    .toList();
            Reduction.Reduced reduced = Synthetic.reduce(2, Count.AUTO, streams, notices);
            covered += covers(reduced) ? 1 : 0;
            coveredUnblocked += trial % 5 == 0 && covers(Synthetic.reduce(2, streams)) ? 5 : 0;
            time += reduced.statistics().tauInt().orElseThrow() / trials;
        }
        System.out.printf(
                Locale.ROOT,
                "tau %.1f, estimated %.2f: %d of %d covered, %d without blocks%n",
                tau,
                time,
                covered,
                trials,
                coveredUnblocked);
        assertEquals(1, time / tau, 0.15);
        // The binomial error is 0.02.
        assertEquals(0.68, (double) covered / trials, 0.07);
        assertTrue(tau < 3 || coveredUnblocked < 0.45 * trials);
    }

    @Test
    void blocksStayWithinStreamsAndDropNothing() {
        var histories = new Histories();
        var random = new Random(5);
        Map<String, Integer> lengths = new TreeMap<>(Map.of("a", 14, "b", 2, "c", 9));
        lengths.forEach((name, length) -> stream(random, name, length, 1).forEach(histories::add));
        assertEquals(List.of(5, 5, 4, 2, 5, 4), histories.blocks(4));
    }

    @Test
    void blocksAreShortenedWithAWarningToKeepEight() {
        Statistics statistics = Synthetic.reduce(2, Count.AUTO, stream(new Random(6), "a", 40, 20), notices)
                .statistics();
        assertEquals(List.of(5, 8), List.of(statistics.block(), statistics.blocks()));
        assertTrue(notices.warnings().get(0).contains("shortened"));
    }

    /** The second derivative of ln det is 1 wide from one configuration to the next, and its mean over 16 sources 2. */
    @Test
    void theNoiseShareIsTheShareOfTheVariance() {
        var random = new Random(7);
        int index = Observable.LNDET.index(2);
        DoubleFunction<double[]> only = width -> {
            double[] traces = new double[Observable.count(2)];
            traces[index] = width * random.nextGaussian();
            return traces;
        };
        List<Measurement> measurements = Stream.generate(() -> Synthetic.measurement(
                        "",
                        new Traces(
                                2,
                                only.apply(1),
                                Stream.generate(() -> only.apply(8)).limit(16).toList()),
                        ZERO))
                .limit(3000)
                .toList();
        assertEquals(
                0.8,
                Synthetic.reduce(2, measurements).statistics().pressureNoise().get(C20),
                0.08);
    }

    /** Products of noise count once, not once for each factor as a jackknife over sources would have it. */
    @Test
    void noiseAloneIsAllOfTheVarianceAndExactTracesHaveNone() {
        var random = new Random(8);
        double[] known = Synthetic.gaussian(random, 2, 1);
        Supplier<Traces> noisy = () -> Synthetic.noisy(random, 2, known, 12, 3);
        Statistics statistics = Synthetic.reduce(
                        2,
                        Stream.generate(() -> Synthetic.measurement("", noisy.get(), noisy.get()))
                                .limit(3000)
                                .toList())
                .statistics();
        assertEquals(3, statistics.interactionNoise().size());
        Stream.of(statistics.pressureNoise(), statistics.interactionNoise())
                .forEach(shares -> shares.values().forEach(share -> assertEquals(1, share, 0.2)));
        assertEquals(
                0,
                Synthetic.reduce(2, stream(random, "a", 10, 1))
                        .statistics()
                        .pressureNoise()
                        .get(C20),
                1e-12);
    }

    private static boolean covers(Reduction.Reduced reduced) {
        Estimate c20 = reduced.coefficients().pressure().get(C20);
        return Math.abs(c20.value()) < c20.error().orElseThrow();
    }

    /** An autoregressive lndet[2] of mean zero with this integrated autocorrelation time. */
    private static List<Measurement> stream(Random random, String name, int length, double tau) {
        double rho = (2 * tau - 1) / (2 * tau + 1);
        return DoubleStream.iterate(
                        random.nextGaussian(), x -> rho * x + Math.sqrt(1 - rho * rho) * random.nextGaussian())
                .limit(length)
                .mapToObj(x -> {
                    double[] traces = new double[Observable.count(2)];
                    traces[Observable.LNDET.index(2)] = x;
                    return Synthetic.measurement(name, new Traces(2, traces, List.of()), ZERO);
                })
                .toList();
    }
}
