package org.fugacity.pipeline.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fugacity.api.InputException;
import org.fugacity.api.LazyList;
import org.fugacity.api.Notices;
import org.fugacity.api.source.Configuration;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.pipeline.store.Store;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.recorded.Copies;
import org.fugacity.recorded.MarkovStream;

/**
 * Finds gauge fields that occur twice among finished configurations. They are known by their loops, which a change of
 * format, precision or gauge leaves as they are.
 */
public final class Duplicates {
    /** What rounding the links to single precision can do to a loop's mean. */
    private static final double ROUNDING = 2e-7;

    private record Field(Ensemble ensemble, Configuration configuration, GaugeLoops loops) {
        @Override
        public String toString() {
            return configuration.name() + " of " + ensemble;
        }
    }

    private Duplicates() {}

    /** The plan with each field once in its ensemble. A generated stream repeats only what its Metropolis step kept. */
    public static Plan leftOut(Plan complete, Store store, Notices notices) {
        var originals = new ArrayList<List<Field>>();
        List<Demand> demands = complete.demands().stream()
                .map(demand ->
                        demand.ensemble().generator().isPresent() ? demand : once(demand, originals, store, notices))
                .toList();
        compareEnsembles(LazyList.concat(originals), notices);
        return new Plan(complete.generation(), demands, complete.measurement(), complete.units());
    }

    private static Demand once(Demand demand, List<List<Field>> originals, Store store, Notices notices) {
        List<Configuration> all = demand.configurations();
        List<GaugeLoops> loops = all.stream()
                .map(one -> demand.records(one, store).loops().orElseThrow())
                .toList();
        int[] firsts = firsts(loops);
        int[] own =
                IntStream.range(0, firsts.length).filter(i -> firsts[i] == i).toArray();
        originals.add(LazyList.of(own.length, i -> new Field(demand.ensemble(), all.get(own[i]), loops.get(own[i]))));
        if (own.length == all.size()) {
            return demand;
        }
        var contents = new HashMap<String, String>();
        IntStream.range(0, firsts.length)
                .forEach(i -> contents.put(all.get(i).name(), all.get(firsts[i]).name()));
        var streams = new LinkedHashMap<String, List<String>>();
        demand.configurations()
                .forEach(one -> streams.computeIfAbsent(one.stream(), unused -> new ArrayList<>())
                        .add(one.name()));
        Set<String> kept = Copies.leftOut(
                        streams.entrySet().stream()
                                .map(one -> new MarkovStream(one.getKey(), one.getValue()))
                                .toList(),
                        member -> Objects.requireNonNull(contents.get(member.name())),
                        copy -> notices.warn(demand.ensemble().name() + ": " + copy))
                .stream()
                .flatMap(stream -> stream.members().stream())
                .collect(Collectors.toSet());
        return demand.on(demand.configurations().stream()
                .filter(one -> kept.contains(one.name()))
                .toList());
    }

    /** One file in two ensembles is meant so, as for two valence masses. */
    private static void compareEnsembles(List<Field> all, Notices notices) {
        var told = new HashSet<List<Ensemble>>();
        List<Field> fields =
                LazyList.filter(all, field -> field.configuration.path().isPresent());
        int[] firsts = firsts(LazyList.map(fields, Field::loops));
        for (int i = 0; i < firsts.length; i++) {
            Field field = fields.get(i);
            Field first = fields.get(firsts[i]);
            if (field.configuration.path().equals(first.configuration.path())
                    || !told.add(List.of(first.ensemble, field.ensemble))) {
                continue;
            }
            String finding = first + " and " + field + " hold the same gauge field";
            OptionalDouble beta = first.ensemble.parameters().beta();
            if (beta.isPresent()
                    && field.ensemble.parameters().beta().orElse(beta.getAsDouble()) != beta.getAsDouble()) {
                throw new InputException(finding + ", though they are given two couplings", "Take the copy out.");
            }
            notices.warn(finding + ", so these two ensembles are not independent.");
        }
    }

    /** For each field, the place of the first of its copies. */
    private static int[] firsts(List<GaugeLoops> fields) {
        // Copies have nearly the same sum, and few others have, since the Polyakov loop scatters widely.
        double[] sums = fields.stream()
                .mapToDouble(field -> field.plaquette() + field.polyakovReal())
                .toArray();
        int[] sorted = IntStream.range(0, sums.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> sums[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] firsts = IntStream.range(0, sums.length).toArray();
        for (int low = 0; low < sorted.length; low++) {
            int one = sorted[low];
            for (int high = low + 1; high < sorted.length && sums[sorted[high]] - sums[one] < 2 * ROUNDING; high++) {
                int other = sorted[high];
                if (areAlike(fields.get(one), fields.get(other))) {
                    int later = Math.max(one, other);
                    firsts[later] = Math.min(firsts[later], Math.min(one, other));
                }
            }
        }
        Arrays.setAll(firsts, i -> firsts[firsts[i]]);
        return firsts;
    }

    private static boolean areAlike(GaugeLoops one, GaugeLoops other) {
        return Math.abs(one.plaquette() - other.plaquette()) < ROUNDING
                && Math.abs(one.rectangle() - other.rectangle()) < ROUNDING
                && Math.abs(one.parallelogram() - other.parallelogram()) < ROUNDING
                && Math.abs(one.polyakovReal() - other.polyakovReal()) < ROUNDING
                && Math.abs(one.polyakovImag() - other.polyakovImag()) < ROUNDING;
    }
}
