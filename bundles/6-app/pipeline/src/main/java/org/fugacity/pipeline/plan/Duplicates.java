package org.fugacity.pipeline.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.fugacity.api.InputException;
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
        boolean isCopyOf(Field other) {
            GaugeLoops theirs = other.loops;
            return DoubleStream.of(
                            loops.plaquette() - theirs.plaquette(),
                            loops.rectangle() - theirs.rectangle(),
                            loops.parallelogram() - theirs.parallelogram(),
                            loops.polyakovReal() - theirs.polyakovReal(),
                            loops.polyakovImag() - theirs.polyakovImag())
                    .allMatch(difference -> Math.abs(difference) < ROUNDING);
        }

        @Override
        public String toString() {
            return configuration.name() + " of " + ensemble;
        }
    }

    private Duplicates() {}

    /** The plan with each field once in its ensemble. A generated stream repeats only what its Metropolis step kept. */
    public static Plan leftOut(Plan complete, Store store, Notices notices) {
        var originals = new ArrayList<Field>();
        List<Demand> demands = complete.demands().stream()
                .map(demand ->
                        demand.ensemble().generator().isPresent() ? demand : once(demand, originals, store, notices))
                .toList();
        compareEnsembles(originals, notices);
        return new Plan(complete.generation(), demands, complete.measurement(), complete.units());
    }

    private static Demand once(Demand demand, List<Field> originals, Store store, Notices notices) {
        List<Field> fields = demand.configurations().stream()
                .map(one -> new Field(
                        demand.ensemble(),
                        one,
                        demand.records(one, store).loops().orElseThrow()))
                .toList();
        var contents = new HashMap<String, String>();
        forEachWithFirst(fields, (field, first) -> {
            contents.put(field.configuration.name(), first.configuration.name());
            if (field.equals(first)) {
                originals.add(field);
            }
        });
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
    private static void compareEnsembles(List<Field> fields, Notices notices) {
        var told = new HashSet<List<Ensemble>>();
        forEachWithFirst(
                fields.stream()
                        .filter(field -> field.configuration.path().isPresent())
                        .toList(),
                (field, first) -> {
                    if (field.configuration.path().equals(first.configuration.path())
                            || !told.add(List.of(first.ensemble, field.ensemble))) {
                        return;
                    }
                    String finding = first + " and " + field + " hold the same gauge field";
                    OptionalDouble beta = first.ensemble.parameters().beta();
                    if (beta.isPresent()
                            && field.ensemble.parameters().beta().orElse(beta.getAsDouble()) != beta.getAsDouble()) {
                        throw new InputException(
                                finding + ", though they are given two couplings", "Take the copy out.");
                    }
                    notices.warn(finding + ", so these two ensembles are not independent.");
                });
    }

    /** Hands over each field with the one that stands for all its copies. */
    private static void forEachWithFirst(List<Field> fields, BiConsumer<Field, Field> action) {
        var byPlaquette = new TreeMap<Double, List<Field>>();
        for (Field field : fields) {
            double plaquette = field.loops.plaquette();
            Optional<Field> first = byPlaquette.subMap(plaquette - ROUNDING, plaquette + ROUNDING).values().stream()
                    .flatMap(List::stream)
                    .filter(field::isCopyOf)
                    .findFirst();
            if (first.isEmpty()) {
                byPlaquette
                        .computeIfAbsent(plaquette, unused -> new ArrayList<>())
                        .add(field);
            }
            action.accept(field, first.orElse(field));
        }
    }
}
