package org.fugacity.samples;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.fugacity.api.InputException;
import org.fugacity.api.SettingException;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.source.SourceContext;
import org.fugacity.api.source.TraceSupply;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.recorded.Copies;
import org.fugacity.recorded.MarkovStream;
import org.fugacity.recorded.Screening;
import org.fugacity.text.Scratch;

/** Collects an ensemble's samples in any order, and supplies its configurations one at a time. */
final class SampledEnsemble {
    static final int MOST_CONFIGURATIONS = 1_000_000;
    static final int MOST_GROUPS = 100;

    /** One configuration's samples in the file. */
    private static final class Stored {
        private final String stream;
        private final String name;
        private final Place first;
        private final SampleFile.Chain chain = new SampleFile.Chain();
        private long size;

        /** The same for the same samples in any order, whatever the numbers of their sources. */
        private long digest;

        Stored(String stream, String name, Place first) {
            this.stream = stream;
            this.name = name;
            this.first = first;
        }
    }

    private record Named(String name, Stored stored) {}

    private record Supplied(Lattice lattice, List<Measurement> measurements) implements TraceSupply {}

    private final SampleFile file;
    private final Map<String, Map<String, Stored>> streams = new LinkedHashMap<>();
    private final Set<String> groups = new HashSet<>();
    private final Spellings groupNames = new Spellings("groups");
    private final Spellings streamNames = new Spellings("streams");
    private final Spellings configurationNames = new Spellings("configurations");

    /** Those that each file's last row belongs to. */
    private final Map<Path, Stored> last = new HashMap<>();

    private int configurations;

    SampledEnsemble(SampleFile file) {
        this.file = file;
    }

    boolean isEmpty() {
        return configurations == 0;
    }

    void add(String stream, String configuration, Sample sample) {
        Stored stored = streams.computeIfAbsent(stream, unused -> new LinkedHashMap<>())
                .computeIfAbsent(configuration, name -> {
                    configurations++;
                    streamNames.add(stream, sample.place());
                    configurationNames.add(name, sample.place());
                    return new Stored(stream, name, sample.place());
                });
        if (sample.source() != Sample.EXACT && groups.add(sample.group())) {
            groupNames.add(sample.group(), sample.place());
        }
        if (configurations > MOST_CONFIGURATIONS || groups.size() > MOST_GROUPS) {
            throw sample.place()
                    .problem(
                            "an ensemble may have " + MOST_CONFIGURATIONS + " configurations and " + MOST_GROUPS
                                    + " groups, and this row is beyond that.",
                            "Check the columns configuration and group.");
        }
        file.add(stored.chain, sample);
        stored.size++;
        stored.digest += new SplittableRandom(Double.doubleToLongBits(sample.value()) + sample.quantity()).nextLong();
        last.put(sample.place().file(), stored);
    }

    /** Refuses a table whose configurations have equally many rows, but for the one in which a file ends. */
    void requireUncut() {
        Set<Stored> atEnds = Set.copyOf(last.values());
        LongSummaryStatistics others = streams.values().stream()
                .flatMap(stream -> stream.values().stream())
                .filter(one -> !atEnds.contains(one))
                .mapToLong(one -> one.size)
                .summaryStatistics();
        last.forEach((path, one) -> {
            if (others.getCount() > 1 && others.getMin() == others.getMax() && one.size < others.getMin()) {
                throw new InputException(
                        path,
                        "ends within the configuration " + one.name + ", which has " + one.size
                                + " rows where the others have " + others.getMin() + ".",
                        "The file seems cut short: copy it again, or remove that configuration's rows.");
            }
        });
    }

    /** The names of each stream's configurations, in the order in which they came. */
    List<MarkovStream> streams() {
        return streams.entrySet().stream()
                .map(stream -> new MarkovStream(
                        stream.getKey(), List.copyOf(stream.getValue().keySet())))
                .toList();
    }

    /** Those of these streams that are no copies and remain after thinning, checked. */
    TraceSupply supply(SourceContext context, Lattice lattice, List<MarkovStream> ordered, int skip, int every) {
        var kept = new ArrayList<Stored>();
        for (MarkovStream stream : withoutCopies(ordered, context)) {
            stream.thinned(skip, every).members().forEach(name -> kept.add(stored(stream.name(), name)));
        }
        if (kept.isEmpty()) {
            throw new SettingException(
                    "skip",
                    "is " + skip + ", which leaves none of the " + configurations + " configurations",
                    "Skip fewer: skip counts configurations in each stream.");
        }
        boolean namesRepeat = kept.stream().map(one -> one.name).distinct().count() < kept.size();
        List<Named> named = kept.stream()
                .map(one -> new Named(namesRepeat ? one.stream + "/" + one.name : one.name, one))
                .toList();
        boolean usesU0 = context.quarkAction().map(Operator::dependsOnU0).orElse(true);
        check(named, lattice, context);
        return new Supplied(lattice, new AbstractList<>() {
            @Override
            public Measurement get(int index) {
                return read(named.get(index), context.order()).measurement(named.get(index).stored.stream, usesU0);
            }

            @Override
            public int size() {
                return named.size();
            }
        });
    }

    private List<MarkovStream> withoutCopies(List<MarkovStream> ordered, SourceContext context) {
        var digests = new HashSet<Long>();
        return Copies.leftOut(
                ordered,
                member -> {
                    Stored one = stored(member.stream(), member.name());
                    return digests.add(one.digest) || Digits.areTelling(values(one)) ? one.digest : one;
                },
                copy -> context.notices().warn(context.ensemble() + ": " + copy));
    }

    private void check(List<Named> all, Lattice lattice, SourceContext context) {
        Named first = all.get(0);
        ConfigurationSamples model = read(first, context.order());
        if (model.present().isEmpty()) {
            throw first.stored.first.problem(
                    first.name + " has no samples up to order " + context.order() + ".",
                    "Give its lower derivatives too.");
        }
        var screening = new Screening(lattice, context.parameters().imaginaryMu(), new Scratch());
        var withCopies = new ArrayList<Named>();
        for (Named other : all) {
            ConfigurationSamples samples = read(other, context.order());
            requireAll(model, first, samples, other);
            requireAll(samples, other, model, first);
            screening.add(samples.measurement(other.stored.stream, true));
            if (samples.hasCopies()) {
                withCopies.add(other);
            }
        }
        if (!withCopies.isEmpty()) {
            context.notices()
                    .warn(withCopies.get(0).stored.first + ": sources that repeat others' samples count once, in "
                            + withCopies.get(0).name
                            + (withCopies.size() > 1 ? " and " + (withCopies.size() - 1) + " more" : ""));
        }
        screening.require("");
    }

    /** A trace is the sum of its parts, so a configuration that lacks one is wrong. Most likely its file is cut. */
    private static void requireAll(
            ConfigurationSamples wanted, Named having, ConfigurationSamples found, Named lacking) {
        Map<String, BitSet> parts = found.parts();
        wanted.parts()
                .forEach((part, quantities) -> quantities.stream()
                        .filter(quantity ->
                                !parts.getOrDefault(part, new BitSet()).get(quantity))
                        .findFirst()
                        .ifPresent(quantity -> {
                            throw lacking.stored.first.problem(
                                    "the configuration " + lacking.name + " lacks " + Quantity.name(quantity)
                                            + (found.present().get(quantity) ? " in " + part : "") + ", which "
                                            + having.name + " has.",
                                    "If the file is cut short, remove that configuration's rows. Else give all configurations the same traces and parts, with 0 for a part that one has not.");
                        }));
    }

    private Stored stored(String stream, String name) {
        return Objects.requireNonNull(
                Objects.requireNonNull(streams.get(stream)).get(name));
    }

    private DoubleStream values(Stored stored) {
        DoubleStream.Builder values = DoubleStream.builder();
        file.read(stored.chain, sample -> values.add(sample.value()));
        return values.build();
    }

    private ConfigurationSamples read(Named one, int order) {
        Team.stopIfInterrupted();
        var samples = new ConfigurationSamples(one.name, one.stored.first, order);
        file.read(one.stored.chain, samples::add);
        samples.leaveOutCopies();
        return samples;
    }
}
