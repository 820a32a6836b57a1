package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fugacity.api.InputException;
import org.fugacity.api.LazyList;
import org.fugacity.api.RunException;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.text.Scratch;
import org.jspecify.annotations.Nullable;

/** Gathers e^X and O e^X of each configuration, and what tells their noise. It keeps none of the samples. */
final class EnsembleProducts {
    private final Reduction.Subject subject;
    private final SeriesAlgebra algebra;
    private final Multiplier multiplier;
    private final TraceIndex index;
    private final TraceSeries series;
    private final KnownOrders known;
    private final Packing all;
    private final Packing ofCoefficients;
    private final List<double[]> products;
    private final NoiseShares noise;
    private final SortedMap<String, NoiseShares> groupNoise = new TreeMap<>();
    private final SortedMap<String, Integer> sources = new TreeMap<>();
    private final Map<String, Integer> highestOrders = new TreeMap<>();
    /** The first configuration's surviving terms. They grow with the volume, so their powers would cost digits. */
    private @Nullable Terms reference;

    EnsembleProducts(
            Reduction.Subject subject,
            SeriesAlgebra algebra,
            SeriesAlgebra lightHeavy,
            List<Insertion> operators,
            KnownOrders known,
            Scratch scratch) {
        this.subject = subject;
        this.algebra = algebra;
        this.known = known;
        multiplier = new Multiplier(algebra);
        index = new TraceIndex(subject.order());
        series = new TraceSeries(algebra, operators);
        int count = operators.size();
        all = new Packing(algebra, count, IntStream.range(0, count).boxed().toList());
        ofCoefficients =
                new Packing(lightHeavy, count, count > Expansion.ACTION ? List.of(Expansion.ACTION) : List.of());
        products = scratch.arrays();
        noise = new NoiseShares(ofCoefficients);
    }

    /**
     * Adds the next configuration.
     *
     * @param interaction whether the b_nm are wanted, which take one more source
     */
    void add(Measurement measurement, boolean interaction) {
        double[] traces = new double[index.length()];
        var groups = new TreeMap<String, List<UnbiasedProducts>>();
        var names = new TreeSet<String>();
        for (Flavour flavour : Flavour.values()) {
            index.put(traces, flavour, measurement.traces(flavour).known());
            names.addAll(measurement.traces(flavour).groups());
        }
        requireFinite(traces, measurement);
        for (String group : names) {
            for (SampleSet set : SampleSet.split(measurement, group, index)) {
                requireSources(set, interaction ? set.factorsWithOperator() : set.factors(), group, measurement);
                known.limitOperators(set.reachOfOperators());
                sources.merge(group, set.fewestInGroup(), Math::min);
                highestOrders.merge(group, set.weightOrders().highest(), Math::max);
                var factor = new UnbiasedProducts(multiplier, series, set);
                groups.computeIfAbsent(group, unused -> new ArrayList<>()).add(factor);
                requireFinite(factor.mean(), measurement);
                traces = Vectors.plus(traces, 1, factor.mean());
            }
        }
        Terms mean = series.of(known.withoutUnknown(traces, measurement.configuration()));
        measurement
                .loops()
                .ifPresent(
                        loops -> series.addLoops(mean, loops, subject.lattice().volume()));
        if (reference == null) {
            reference = mean.map(algebra::surviving);
        }
        add(new ConfigurationProducts(algebra, multiplier, mean.plus(-1, reference), groups), groups.keySet());
    }

    private void add(ConfigurationProducts configuration, Set<String> groups) {
        Terms whole = configuration.whole();
        products.add(all.pack(whole));
        Terms brief = lightHeavy(whole);
        Optional<List<Terms>> halves = lightHeavy(configuration.halves(groups));
        noise.add(brief, halves);
        for (String group : groups) {
            groupNoise
                    .computeIfAbsent(group, unused -> new NoiseShares(ofCoefficients))
                    .add(brief, groups.size() == 1 ? halves : lightHeavy(configuration.halves(Set.of(group))));
        }
    }

    /** In mu_u, mu_d and mu_s, without the reference. */
    List<Terms> products() {
        return LazyList.map(products, all::unpack);
    }

    /** ln <e^X> and each <O e^X>/<e^X>, from a mean of the products. */
    Terms averages(Terms mean) {
        return algebra.averages(mean).plus(1, Objects.requireNonNull(reference));
    }

    /** That of all sources. */
    NoiseShares noise() {
        return noise;
    }

    Map<String, NoiseShares> groupNoise() {
        return groupNoise;
    }

    /** The fewest that any trace has in this group. */
    int sources(String group) {
        return sources.getOrDefault(group, 0);
    }

    /** Those of the largest group that holds the highest derivative; 0 if the traces are exact. */
    int sources() {
        return highestOrders.entrySet().stream()
                .max(Map.Entry.<String, Integer>comparingByValue().thenComparing(group -> sources(group.getKey())))
                .map(group -> sources(group.getKey()))
                .orElse(0);
    }

    private Terms lightHeavy(Terms terms) {
        return terms.map(algebra::toLightHeavy);
    }

    private Optional<List<Terms>> lightHeavy(Optional<List<Terms>> halves) {
        return halves.map(both -> both.stream().map(this::lightHeavy).toList());
    }

    private void requireSources(SampleSet set, int needed, String group, Measurement measurement) {
        if (set.size() < needed) {
            throw new InputException(
                    where(measurement) + set.size() + " sources"
                            + (group.equals(Traces.MAIN) ? "" : " in the group " + group)
                            + " are too few for unbiased products of order " + subject.order() + ".",
                    "Give " + needed + " sources or more that hold the same traces, or lower the order.");
        }
    }

    private void requireFinite(double[] traces, Measurement measurement) {
        if (Arrays.stream(traces).anyMatch(Double::isInfinite)) {
            throw new RunException(
                    where(measurement) + "a trace is not a finite number.",
                    "Measure this configuration again, or leave it out.");
        }
    }

    private String where(Measurement measurement) {
        return subject.name() + ", " + measurement.configuration() + ": ";
    }
}
