package org.fugacity.samples;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.fugacity.api.SettingException;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.source.SourceContext;
import org.fugacity.api.source.TraceSupply;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.recorded.MarkovStream;

/** Collects an ensemble's samples in any order, and supplies its configurations one at a time. */
final class SampledEnsemble {
    static final int MOST_CONFIGURATIONS = 1_000_000;
    static final int MOST_GROUPS = 100;

    private record Stored(String stream, String name, Place first, SampleFile.Chain chain) {}

    private record Supplied(Lattice lattice, List<Measurement> measurements) implements TraceSupply {}

    private final SourceContext context;
    private final SampleFile file = new SampleFile();
    private final Map<String, Map<String, Stored>> streams = new LinkedHashMap<>();
    private int configurations;

    SampledEnsemble(SourceContext context) {
        this.context = context;
    }

    boolean isEmpty() {
        return configurations == 0;
    }

    void add(String stream, String configuration, Sample sample) {
        Stored stored = streams.computeIfAbsent(stream, unused -> new LinkedHashMap<>())
                .computeIfAbsent(configuration, name -> {
                    configurations++;
                    return new Stored(stream, name, sample.place(), new SampleFile.Chain());
                });
        file.add(stored.chain, sample);
        if (configurations > MOST_CONFIGURATIONS || file.groups() > MOST_GROUPS) {
            throw sample.place()
                    .problem(
                            "an ensemble may have " + MOST_CONFIGURATIONS + " configurations and " + MOST_GROUPS
                                    + " groups, and this row is beyond that.",
                            "Check the columns configuration and group.");
        }
    }

    /** The names of each stream's configurations, in the order in which they came. */
    List<MarkovStream> streams() {
        return streams.entrySet().stream()
                .map(stream -> new MarkovStream(
                        stream.getKey(), List.copyOf(stream.getValue().keySet())))
                .toList();
    }

    /** Those of these streams that remain after thinning, checked. */
    TraceSupply supply(Lattice lattice, List<MarkovStream> ordered, int skip, int every) {
        var kept = new ArrayList<Stored>();
        for (MarkovStream stream : ordered) {
            Map<String, Stored> byName = Objects.requireNonNull(streams.get(stream.name()));
            stream.thinned(skip, every).members().forEach(name -> kept.add(byName.get(name)));
        }
        if (kept.isEmpty()) {
            throw new SettingException(
                    "skip",
                    "is " + skip + ", which leaves none of the " + configurations + " configurations",
                    "Skip fewer: skip counts configurations in each stream.");
        }
        boolean namesRepeat =
                kept.stream().map(Stored::name).collect(Collectors.toSet()).size() < kept.size();
        kept.replaceAll(
                one -> namesRepeat ? new Stored(one.stream, one.stream + "/" + one.name, one.first, one.chain) : one);
        compare(kept);
        boolean usesU0 = context.quarkAction().map(Operator::dependsOnU0).orElse(true);
        return new Supplied(lattice, new AbstractList<>() {
            @Override
            public Measurement get(int index) {
                return read(kept.get(index)).measurement(kept.get(index).stream, usesU0);
            }

            @Override
            public int size() {
                return kept.size();
            }
        });
    }

    /** A configuration that lacks what the first has, or the reverse, is most likely one of a cut file. */
    private void compare(List<Stored> all) {
        Stored first = all.get(0);
        ConfigurationSamples model = read(first);
        Map<String, BitSet> parts = model.parts();
        var unlike = new TreeMap<String, Stored>();
        for (Stored other : all.subList(1, all.size())) {
            ConfigurationSamples samples = read(other);
            requireAll(model.present(), first, samples.present(), other);
            requireAll(samples.present(), other, model.present(), first);
            Map<String, BitSet> theirs = samples.parts();
            var names = new TreeSet<>(parts.keySet());
            names.addAll(theirs.keySet());
            names.stream()
                    .filter(part -> !Objects.equals(parts.get(part), theirs.get(part)))
                    .forEach(part -> unlike.putIfAbsent(part, other));
        }
        unlike.forEach((part, other) -> context.notices()
                .warn(other.first + ": in " + other.name + ", " + part + " holds other traces than in " + first.name
                        + ". A trace is the sum of its parts, so check that no rows are missing."));
    }

    private static void requireAll(BitSet wanted, Stored having, BitSet found, Stored lacking) {
        wanted.stream().filter(quantity -> !found.get(quantity)).findFirst().ifPresent(quantity -> {
            throw lacking.first.problem(
                    "the configuration " + lacking.name + " lacks " + Quantity.name(quantity) + ", which " + having.name
                            + " has.",
                    "If the file is cut short, remove that configuration's rows. Else give all configurations the same traces.");
        });
    }

    private ConfigurationSamples read(Stored stored) {
        Team.stopIfInterrupted();
        var samples = new ConfigurationSamples(stored.name, context.order());
        file.read(stored.chain, samples::add);
        return samples;
    }
}
