package org.fugacity.reduction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.numerics.Autocorrelation;

/** Checks by their plaquettes that the streams sample one ensemble. */
final class StreamAgreement {
    /** In widths of one configuration's plaquette. No autocorrelation can keep two streams so far apart. */
    private static final double REFUSED = 8;

    /** In errors of the difference. */
    private static final double DOUBTED = 5;

    /** The width times sqrt(sites) is about 0.1. These stand in for too few configurations, and bound it below. */
    private static final double ASSUMED_WIDTH = 0.2;

    private static final double LEAST_WIDTH = 0.04;
    private static final int FEWEST_FOR_A_WIDTH = 4;

    @SuppressWarnings("ArrayRecordComponent")
    private record Stream(String name, double mean, double[] deviations) {
        static Stream of(String name, double[] plaquettes) {
            double[] known = Arrays.stream(plaquettes).filter(Double::isFinite).toArray();
            double mean = Arrays.stream(known).average().orElse(Double.NaN);
            return new Stream(
                    name, mean, Arrays.stream(known).map(p -> p - mean).toArray());
        }
    }

    private StreamAgreement() {}

    static void check(Reduction.Subject subject, Streams streams, double[] plaquettes, Consumer<String> warn) {
        List<double[]> parts = streams.split(plaquettes);
        List<Stream> sorted = IntStream.range(0, parts.size())
                .mapToObj(s -> Stream.of(streams.names().get(s), parts.get(s)))
                .filter(stream -> stream.deviations.length > 0)
                .sorted(Comparator.comparingDouble(Stream::mean))
                .toList();
        if (sorted.size() < 2) {
            return;
        }
        Stream lowest = sorted.get(0);
        Stream highest = sorted.get(sorted.size() - 1);
        List<double[]> deviations = sorted.stream().map(Stream::deviations).toList();
        double gap = (highest.mean - lowest.mean)
                / width(deviations, subject.lattice().volume());
        String finding = String.format(
                Locale.ROOT,
                "the stream %s has the plaquette %.5f, and %s has %.5f",
                lowest.name,
                lowest.mean,
                highest.name,
                highest.mean);
        if (gap > REFUSED) {
            throw new InputException(
                    subject.name() + ": " + finding + ", so they are not one ensemble.",
                    "Narrow the source's path to one kind, such as the unsmeared links of one coupling, or skip a warm-up.");
        }
        double time = new Autocorrelation(deviations).time();
        if (gap > DOUBTED * Math.sqrt(2 * time * (1.0 / lowest.deviations.length + 1.0 / highest.deviations.length))) {
            warn.accept(finding + ", which differ beyond their errors. Check their couplings and their warm-up.");
        }
    }

    /** Of one configuration's plaquette about the mean of its own stream. */
    private static double width(List<double[]> deviations, int sites) {
        int freedom = deviations.stream().mapToInt(stream -> stream.length - 1).sum();
        double squares = deviations.stream()
                .flatMapToDouble(Arrays::stream)
                .map(x -> x * x)
                .sum();
        return freedom < FEWEST_FOR_A_WIDTH
                ? ASSUMED_WIDTH / Math.sqrt(sites)
                : Math.max(Math.sqrt(squares / freedom), LEAST_WIDTH / Math.sqrt(sites));
    }
}
