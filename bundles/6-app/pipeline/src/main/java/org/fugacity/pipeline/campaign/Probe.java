package org.fugacity.pipeline.campaign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.pipeline.spec.Quantity;

/**
 * Finds the scatter of any quantity from configurations of one sampling. A jackknife over single configurations gives
 * each one's effect g. With a and b the same from the two halves of one part's sources, that part's noise is
 * (a - b)^2/4 - d^2, where d = g - (a + b)/2, and d^2 of it is the noise of products, which falls faster.
 */
public final class Probe {
    /** So many configurations are enough. */
    static final int MOST = 500;

    private final Sampling seen;
    private final List<Integer> lengths = new ArrayList<>();
    private final Coefficients whole;
    private final Map<Integer, List<Coefficients>> halves = new HashMap<>();

    /**
     * Goes through the measurements twice, and twice more for each group.
     *
     * @param groups the names of the parts whose sources may change, by their index
     * @param singly a reduction with one replica for each configuration
     */
    public Probe(
            Sampling seen,
            Iterable<Measurement> measurements,
            Map<Integer, String> groups,
            Function<Iterable<Measurement>, Coefficients> singly) {
        this.seen = seen;
        String stream = null;
        for (Measurement measurement : measurements) {
            lengths.add(measurement.stream().equals(stream) ? lengths.remove(lengths.size() - 1) + 1 : 1);
            stream = measurement.stream();
        }
        whole = singly.apply(measurements);
        groups.forEach((part, group) -> halves.put(
                part,
                List.of(
                        singly.apply(with(measurements, group, source -> source % 2 == 0)),
                        singly.apply(with(measurements, group, source -> source % 2 == 1)))));
    }

    private static Iterable<Measurement> with(Iterable<Measurement> all, String group, IntPredicate kept) {
        return () -> StreamSupport.stream(all.spliterator(), false)
                .map(one -> new Measurement(
                        one.configuration(),
                        one.stream(),
                        one.loops(),
                        with(one.light(), group, kept),
                        with(one.heavy(), group, kept)))
                .iterator();
    }

    private static Traces with(Traces traces, String thinned, IntPredicate kept) {
        var groups = new TreeMap<String, List<double[]>>();
        for (String group : traces.groups()) {
            groups.put(
                    group,
                    IntStream.range(0, traces.size(group))
                            .filter(source -> !group.equals(thinned) || kept.test(source))
                            .mapToObj(source -> traces.sample(group, source))
                            .toList());
        }
        return new Traces(traces.order(), traces.known(), groups);
    }

    Sampling seen() {
        return seen;
    }

    Scatter of(Quantity quantity, double slowest) {
        double[] g = effects(quantity.of(whole));
        var noise = new TreeMap<Integer, Scatter.Noise>();
        halves.forEach((part, both) -> {
            double[] a = effects(quantity.of(both.get(0)));
            double[] b = effects(quantity.of(both.get(1)));
            double apart = 0;
            double products = 0;
            for (int c = 0; c < g.length; c++) {
                apart += Math.pow(a[c] - b[c], 2) / 4 / g.length;
                products += Math.pow(g[c] - (a[c] + b[c]) / 2, 2) / g.length;
            }
            noise.put(part, new Scatter.Noise(Math.max(0, apart - 2 * products), Math.min(products, apart / 2)));
        });
        var streams = new ArrayList<double[]>();
        int start = 0;
        for (int length : lengths) {
            streams.add(Arrays.copyOfRange(g, start, start + length));
            start += length;
        }
        return Scatter.of(seen, streams, noise, slowest);
    }

    private static double[] effects(Estimate estimate) {
        double[] replicas = estimate.origins().stream()
                .filter(origin -> origin.kind() == ErrorKind.STATISTICS)
                .flatMapToDouble(origin -> Arrays.stream(estimate.replicas(origin)))
                .toArray();
        double mean = Arrays.stream(replicas).average().orElse(0);
        return Arrays.stream(replicas)
                .map(replica -> (replicas.length - 1) * (mean - replica))
                .toArray();
    }
}
