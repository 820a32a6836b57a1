package org.fugacity.reduction;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fugacity.api.Count;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.testing.RecordedNotices;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** With block: auto, the truth lies within one error in 60 to 76% of streams, and beyond three in at most 5%. */
class CoverageTest {
    private static final Powers SECOND = Powers.of(2, 0);

    /** Where the slow mode is. All else is independent from one configuration to the next. */
    enum Slow {
        /** One mode makes 90% of the variance of the plaquette and of every even trace. */
        ALL_EVEN_TRACES(0.9, 0.5),
        /** Each has a mode of its own. */
        EACH_EVEN_TRACE(0, 0.5),
        /** The square of lndet[1] makes half of the variance of c_20. */
        FIRST_DERIVATIVE(0, 1.2);

        private static final double CONDENSATE_WIDTH = 0.5;
        private final double shared;
        private final double first;

        Slow(double shared, double first) {
            this.shared = shared;
            this.first = first;
        }

        List<Measurement> stream(Random random, int length, double tau) {
            double[] mode = Synthetic.autoregressive(random, length, tau);
            Supplier<double[]> white = () -> Synthetic.autoregressive(random, length, 0.5);
            Supplier<double[]> even = () -> this == EACH_EVEN_TRACE
                    ? Synthetic.autoregressive(random, length, tau)
                    : Vectors.plus(
                            Vectors.plus(new double[length], Math.sqrt(shared), mode),
                            Math.sqrt(1 - shared),
                            white.get());
            double[] plaquette = even.get();
            double[][][] traces = new double[2][length][Observable.count(2)];
            for (double[][] flavour : traces) {
                fill(flavour, Observable.LNDET.index(1), first, this == FIRST_DERIVATIVE ? mode : white.get());
                fill(flavour, Observable.LNDET.index(2), 1, even.get());
                fill(flavour, Observable.TRINV.index(0), CONDENSATE_WIDTH, even.get());
                fill(flavour, Observable.TRINV.index(1), 0.5, white.get());
                fill(flavour, Observable.TRINV.index(2), 1, even.get());
            }
            return IntStream.range(0, length)
                    .mapToObj(c -> new Measurement(
                            "made up",
                            "",
                            Optional.of(new GaugeLoops(0.5 + 0.005 * plaquette[c], 0, 0, 0, 0)),
                            new Traces(2, traces[0][c], List.of()),
                            new Traces(2, traces[1][c], List.of())))
                    .toList();
        }

        private static void fill(double[][] traces, int index, double width, double[] history) {
            for (int c = 0; c < history.length; c++) {
                traces[c][index] = width * history[c];
            }
        }

        /** -<(lndet[1]/2)^2>/2 over Nt^2. */
        double c20() {
            return -first * first / 8 / 16;
        }

        /** The covariance of O(0), with the slopes 0.7 and 0.3, and lndet[2]/4, over -Nt^2. */
        double b20() {
            return -(0.7 / 2 + 0.3 / 4) * CONDENSATE_WIDTH * shared / 4 / 16;
        }
    }

    @ParameterizedTest
    @EnumSource
    void shortStreamsCoverTheTruth(Slow slow) {
        assertAll(coverage(slow, 50, 3, 500));
    }

    @Test
    @Tag("long")
    void streamsOfEveryLengthCoverTheTruth() {
        var checks = new ArrayList<Executable>();
        for (Slow slow : Slow.values()) {
            for (int length : List.of(24, 40, 100, 1000)) {
                for (double tau : List.of(0.5, 1.5, 3.0, 5.0)) {
                    if (length >= 8 * tau) {
                        checks.addAll(coverage(slow, length, tau, length < 1000 ? 1000 : 400));
                    }
                }
            }
        }
        assertAll(checks);
    }

    @Test
    @Tag("long")
    void streamsWithMoreTimesThanBlocksCoverTheTruth() {
        assertAll(coverage(Slow.ALL_EVEN_TRACES, 2000, 1.5, 400));
    }

    private static List<Executable> coverage(Slow slow, int length, double tau, int streams) {
        var random = new Random(1);
        var c = new ArrayList<Double>();
        var b = new ArrayList<Double>();
        for (int stream = 0; stream < streams; stream++) {
            Coefficients found = Synthetic.reduce(
                            2, Count.AUTO, slow.stream(random, length, tau), new RecordedNotices())
                    .coefficients();
            c.add(pull(found.pressure().get(SECOND), slow.c20()));
            b.add(pull(found.interaction().get(SECOND), slow.b20()));
        }
        String title = slow + ", " + length + " configurations, tau_int " + tau;
        return List.of(check(title + ", c_20", c), check(title + ", b_20", b));
    }

    private static double pull(Estimate estimate, double truth) {
        return Math.abs(estimate.value() - truth) / estimate.error().orElseThrow();
    }

    private static Executable check(String title, List<Double> pulls) {
        double within = 100.0 * pulls.stream().filter(pull -> pull < 1).count() / pulls.size();
        double beyond = 100.0 * pulls.stream().filter(pull -> pull > 3).count() / pulls.size();
        String finding =
                String.format(Locale.ROOT, "%s: %.1f%% within one error, %.1f%% beyond three", title, within, beyond);
        System.out.println(finding);
        return () -> assertTrue(within >= 60 && within <= 76 && beyond <= 5, finding);
    }
}
