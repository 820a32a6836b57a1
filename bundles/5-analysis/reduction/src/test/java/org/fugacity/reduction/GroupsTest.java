package org.fugacity.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fugacity.api.Count;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.ChiralMoments;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.GroupNoise;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.testing.RecordedNotices;
import org.junit.jupiter.api.Test;

/** Groups of samples, and traces that are missing. */
class GroupsTest {
    private static final Powers C20 = Powers.of(2, 0);
    private static final Traces ZERO = new Traces(4, new double[Observable.count(4)], List.of());

    private final Random random = new Random(1);

    /** The variances of lndet[2] are 1 between configurations, 64/16 from one group and 40/8 from the other. */
    @Test
    void eachGroupHasItsShareOfTheVariance() {
        Reduction.Reduced found = Synthetic.detailed(2, ensemble(3000, Observable.LNDET.index(2), 16, 8));
        List<GroupNoise> groups = found.groupNoise();
        assertEquals(
                List.of("main", "other"), groups.stream().map(GroupNoise::group).toList());
        assertEquals(List.of(16, 8), groups.stream().map(GroupNoise::sources).toList());
        assertEquals(0.4, groups.get(0).pressure().get(C20), 0.06);
        assertEquals(0.5, groups.get(1).pressure().get(C20), 0.06);
        assertEquals(0.9, found.statistics().pressureNoise().get(C20), 0.06);
    }

    /** The condensate's variance between configurations is 1, and its noise adds 9 to that of the measured values. */
    @Test
    void theDisconnectedSusceptibilityLeavesOutTheNoise() {
        Estimate chi = Synthetic.detailed(0, ensemble(3000, Observable.TRINV.index(0), 16, 8))
                .chiral()
                .orElseThrow()
                .disconnected()
                .orElseThrow();
        double truth = 0.25 / 256;
        assertEquals(truth, chi.value(), 3 * chi.error().orElseThrow());
        assertTrue(chi.error().orElseThrow() < 0.4 * truth);
    }

    @Test
    void thePolyakovLoopsSusceptibilityIsItsVarianceTimesTheVolume() {
        ChiralMoments moments = Synthetic.detailed(
                        0,
                        Stream.of(0.1, 0.3, 0.1, 0.3)
                                .map(loop -> new Measurement(
                                        "c", "", Optional.of(new GaugeLoops(0.5, 0.3, 0.3, loop, 0.7)), ZERO, ZERO))
                                .toList())
                .chiral()
                .orElseThrow();
        assertEquals(0.2, moments.polyakov().orElseThrow().value(), 1e-14);
        assertEquals(64 * 0.01, moments.polyakovSusceptibility().orElseThrow().value(), 1e-13);
    }

    @Test
    void aGroupNeedsOnlyAsManySourcesAsATermTakesFactorsFromIt() {
        assertTrue(Synthetic.reduce(4, ensemble(2, Observable.LNDET.index(2), 2, 2))
                .coefficients()
                .pressure()
                .get(Powers.of(4, 0))
                .isFinite());
        assertTrue(Synthetic.reduce(4, ensemble(2, Observable.LNDET.index(3), 1, 1))
                .coefficients()
                .pressure()
                .get(Powers.of(4, 0))
                .isFinite());
        var refusal = assertThrows(
                InputException.class, () -> Synthetic.reduce(4, ensemble(2, Observable.LNDET.index(1), 4, 3)));
        assertTrue(refusal.problem().contains("3 sources in the group other"), refusal::problem);
        assertTrue(refusal.remedy().contains("4 sources"));
    }

    @Test
    void aMissingTraceLeavesTheTermsThatDoNotNeedIt() {
        List<Measurement> whole = Stream.generate(() -> Synthetic.measurement("", exact(), exact()))
                .limit(3)
                .toList();
        UnaryOperator<Measurement> cut = each -> Synthetic.measurement(
                "", without(each.light(), Observable.TRINV.index(3)), without(each.heavy(), Observable.LNDET.index(3)));
        var notices = new RecordedNotices();
        Coefficients all = Synthetic.reduce(4, whole).coefficients();
        Coefficients some = Synthetic.reduce(
                        4, Count.of(1), whole.stream().map(cut).toList(), notices)
                .coefficients();
        all.pressure()
                .forEach((powers, c) ->
                        assertKnownIf(powers.get(1) < 3, c, some.pressure().get(powers)));
        all.flavourInteraction()
                .forEach((powers, b) -> assertKnownIf(
                        powers.exponents().stream().allMatch(n -> n < 3),
                        b,
                        some.flavourInteraction().get(powers)));
        assertTrue(notices.warnings().get(0).contains("no configuration has the heavy lndet[3]"), notices::toString);
    }

    @Test
    void theSeriesEndsWithTheLastOrderThatHasAKnownTerm() {
        Traces traces =
                without(exact(), Observable.LNDET.index(4), Observable.LNDET.index(3), Observable.LNDET.index(2));
        assertEquals(
                List.of(Powers.of(0, 2), Powers.of(1, 1), C20),
                List.copyOf(Synthetic.reduce(4, List.of(Synthetic.measurement("", traces, traces)))
                        .coefficients()
                        .pressure()
                        .keySet()));
    }

    private static void assertKnownIf(boolean known, Estimate expected, Estimate found) {
        if (known) {
            assertEquals(expected.value(), found.value(), 1e-14);
        } else {
            assertFalse(found.isKnown());
        }
    }

    private Traces exact() {
        return new Traces(4, Synthetic.gaussian(random, 4, 1), List.of());
    }

    private static Traces without(Traces traces, int... indices) {
        double[] known = traces.known();
        Arrays.stream(indices).forEach(index -> known[index] = Double.NaN);
        return new Traces(traces.order(), known, List.of());
    }

    /** Two groups that hold one light trace alone. */
    private List<Measurement> ensemble(int configurations, int trace, int main, int other) {
        return Stream.generate(() -> Synthetic.measurement(
                        "",
                        new Traces(
                                4,
                                only(trace, 1, 0),
                                Map.of("main", samples(trace, 8, main), "other", samples(trace, Math.sqrt(40), other))),
                        ZERO))
                .limit(configurations)
                .toList();
    }

    private List<double[]> samples(int trace, double width, int count) {
        return Stream.generate(() -> only(trace, width, Double.NaN))
                .limit(count)
                .toList();
    }

    private double[] only(int trace, double width, double others) {
        double[] traces = new double[Observable.count(4)];
        Arrays.fill(traces, others);
        traces[trace] = width * random.nextGaussian();
        return traces;
    }
}
