package org.fugacity.reduction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.Count;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.ErrorQuality;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.api.ensemble.StreamHistory;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.numerics.Autocorrelation;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.testing.RecordedNotices;
import org.junit.jupiter.api.Test;

class ErrorsTest {
    private static final Powers C20 = Powers.of(2, 0);
    private static final Traces ZERO = new Traces(2, new double[Observable.count(2)], List.of());

    private final RecordedNotices notices = new RecordedNotices();

    @Test
    void blocksStayWithinStreamsAndDropNothing() {
        var streams = new Streams();
        new TreeMap<>(Map.of("a", 14, "b", 2, "c", 9))
                .forEach((name, length) -> Collections.nCopies(length, name).forEach(streams::add));
        assertEquals(List.of(5, 5, 4, 2, 5, 4), streams.blocks(4));
    }

    @Test
    void autoMakesNoMoreThan200BlocksAndNoneOfThemLarge() {
        for (List<Integer> lengths : List.of(
                List.of(100_000),
                List.of(403),
                List.of(70_001, 30, 9_000),
                Collections.nCopies(100, 1_000),
                Collections.nCopies(150, 1_000),
                Collections.nCopies(5_000, 7),
                Stream.concat(Stream.of(50_000), Collections.nCopies(199, 3).stream())
                        .toList())) {
            var streams = new Streams();
            IntStream.range(0, lengths.size())
                    .forEach(s -> Collections.nCopies(lengths.get(s), "s" + s).forEach(streams::add));
            List<Integer> blocks = streams.fewBlocks(streams.block(Count.AUTO, OptionalDouble.of(0.5), notices::warn));
            int count = streams.configurations();
            assertEquals(count, blocks.stream().mapToInt(Integer::intValue).sum());
            assertTrue(blocks.size() >= 100 && blocks.size() <= 200, blocks::toString);
            assertTrue(Collections.max(blocks) <= count / 80, blocks::toString);
        }
    }

    @Test
    void fewerBlocksLeaveTheValueAndTheErrorWhileAFixedBlockHasNoLimit() {
        List<Measurement> measurements = stream(new Random(3), "a", 3000, 0.5);
        Reduction.Reduced few = Synthetic.reduce(2, Count.AUTO, measurements, notices);
        Reduction.Reduced all = Synthetic.reduce(2, Count.of(1), measurements, notices);
        assertEquals(
                List.of(200, 3000),
                List.of(few.statistics().blocks(), all.statistics().blocks()));
        Estimate expected = all.coefficients().pressure().term(C20);
        Estimate found = few.coefficients().pressure().term(C20);
        assertEquals(expected.value(), found.value(), 1e-13);
        // Three times the scatter of an error from 200 blocks.
        assertEquals(1, found.error().orElseThrow() / expected.error().orElseThrow(), 0.15);
    }

    @Test
    void aStreamOfFewAutocorrelationTimesIsRoughAndALongOneSound() {
        Statistics rough = Synthetic.reduce(2, Count.AUTO, stream(new Random(6), "a", 40, 20), notices)
                .statistics();
        assertEquals(List.of(3, 13, ErrorQuality.ROUGH), List.of(rough.block(), rough.blocks(), rough.errors()));
        Statistics sound = Synthetic.reduce(2, Count.AUTO, stream(new Random(6), "a", 4000, 3), notices)
                .statistics();
        assertEquals(3, sound.tauInt().orElseThrow(), 0.8);
        assertEquals(ErrorQuality.SOUND, sound.errors());
    }

    @Test
    void aSlowModeIsFoundInAnyOneTrace() {
        var random = new Random(9);
        for (int slow = 0; slow < Observable.count(4); slow++) {
            var measurements = new ArrayList<Measurement>();
            for (double x : Synthetic.autoregressive(random, 200, 5)) {
                double[] heavy = Synthetic.gaussian(random, 4, 1);
                heavy[slow] = x;
                measurements.add(Synthetic.measurement(
                        "",
                        new Traces(4, Synthetic.gaussian(random, 4, 1), List.of()),
                        new Traces(4, heavy, List.of())));
            }
            assertTrue(Synthetic.reduce(4, measurements).statistics().tauInt().orElseThrow() > 2, "trace " + slow);
        }
    }

    /** The configurations show lndet[2] alone, which is the slow plaquette beneath three times as much noise. */
    @Test
    void aGeneratorsHistoryShowsTheModeThatNoiseHides() {
        var random = new Random(10);
        double[] plaquette = Synthetic.autoregressive(random, 2000, 20);
        List<Measurement> saved = IntStream.rangeClosed(1, 500)
                .mapToObj(c -> withSecondDerivative("", plaquette[4 * c - 1] + 3 * random.nextGaussian()))
                .toList();
        var history = new StreamHistory(
                IntStream.rangeClosed(1, 500)
                        .mapToDouble(c -> plaquette[4 * c - 1])
                        .toArray(),
                new Autocorrelation(List.of(plaquette)).time() / 4);
        Function<List<StreamHistory>, Double> time =
                histories -> Synthetic.detailed(2, Count.AUTO, saved, histories, notices)
                        .statistics()
                        .tauInt()
                        .orElseThrow();
        assertEquals(5, time.apply(List.of(history)), 2.5);
        assertTrue(time.apply(List.of()) < 2);
    }

    @Test
    void stretchedReplicasKeepTheRelationsBetweenCoefficients() {
        Coefficients found = Synthetic.reduce(
                        2, Count.AUTO, CoverageTest.Slow.EACH_EVEN_TRACE.stream(new Random(11), 40, 5), notices)
                .coefficients();
        Estimate sum = new Series(Basis.FLAVOURS, found.flavourPressure())
                .in(Basis.LIGHT_HEAVY)
                .get(C20);
        assertArrayEquals(
                sum.replicas(Origin.statistics("made up")),
                found.pressure().get(C20).replicas(Origin.statistics("made up")),
                1e-14);
    }

    @Test
    void streamsWhosePlaquettesPlainlyDisagreeAreRefusedAndDoubtfulOnesNamed() {
        String problem =
                assertThrows(InputException.class, () -> twoStreams(3, 0.34)).problem();
        assertTrue(problem.matches(".* 0.(49|50).* c2 to 0.8[34].* c3.*"), problem);
        assertThrows(InputException.class, () -> twoStreams(1, 0.34));
        twoStreams(100, 0);
        assertEquals(List.of(), notices.warnings());
        twoStreams(100, 0.01);
        assertTrue(notices.warnings().get(0).contains("differ beyond their errors"));
    }

    private void twoStreams(int length, double gap) {
        var random = new Random(12);
        var measurements = new ArrayList<Measurement>();
        for (int c = 0; c < 2 * length; c++) {
            double plaquette = 0.5 + (c < length ? 0 : gap) + 0.005 * random.nextGaussian();
            measurements.add(new Measurement(
                    "c" + c,
                    c < length ? "thin" : "smeared",
                    Optional.of(new GaugeLoops(plaquette, 0, 0, 0, 0)),
                    ZERO,
                    ZERO));
        }
        Synthetic.reduce(2, Count.AUTO, measurements, notices);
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
        known[Observable.LNDET.index(1)] = 0;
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

    /** An autoregressive lndet[2] of mean zero with this integrated autocorrelation time. */
    private static List<Measurement> stream(Random random, String name, int length, double tau) {
        return Arrays.stream(Synthetic.autoregressive(random, length, tau))
                .mapToObj(x -> withSecondDerivative(name, x))
                .toList();
    }

    private static Measurement withSecondDerivative(String stream, double value) {
        double[] traces = new double[Observable.count(2)];
        traces[Observable.LNDET.index(2)] = value;
        return Synthetic.measurement(stream, new Traces(2, traces, List.of()), ZERO);
    }
}
