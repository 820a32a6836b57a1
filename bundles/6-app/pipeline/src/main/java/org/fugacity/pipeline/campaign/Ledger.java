package org.fugacity.pipeline.campaign;

import static org.fugacity.api.quark.HalfField.SOURCES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.Generator;
import org.fugacity.pipeline.plan.Demand;
import org.fugacity.pipeline.store.Fingerprint;
import org.fugacity.pipeline.store.Segment;
import org.fugacity.pipeline.store.Store;
import org.fugacity.pipeline.store.StoredUnit;

/** An ensemble's costs, from the times that its streams and the store have kept of every run. */
record Ledger(Demand demand, Store store) {
    /** Of more configurations, so many evenly spaced ones stand for all. */
    private static final int MOST_READ = 2000;

    private static final int RECENT = 100;

    /** In core-seconds, with the configurations that do not count and the units that are no longer used. */
    double spent() {
        Optional<Generator> generator = demand.ensemble().generator();
        List<List<Configuration>> streams = generator
                .map(all -> all.streams().stream().map(all::saved).toList())
                .orElse(List.of(demand.configurations()));
        return generator.map(Generator::coreSeconds).orElse(0.0)
                + streams.stream()
                        .mapToDouble(stream -> measuring(stream, Math.max(1, MOST_READ / streams.size())))
                        .sum();
    }

    private double measuring(List<Configuration> stream, int most) {
        int read = Math.min(most, stream.size());
        double seconds = 0;
        for (int k = 0; k < read; k++) {
            int index = (int) ((k + 0.5) * stream.size() / read);
            Optional<String> hash = hash(stream.get(index));
            // A rejected trajectory repeats a field, which is measured once.
            if (hash.isPresent() && (index == 0 || !hash.equals(hash(stream.get(index - 1))))) {
                seconds += seconds(store.read(hash.get()).units().values().stream()) * stream.size() / read;
            }
        }
        return seconds;
    }

    private Optional<String> hash(Configuration configuration) {
        return store.hashOf(Fingerprint.of(configuration));
    }

    /** As they were of late. A preparation is booked to whichever unit ends first, so a source's price is a median. */
    Prices prices() {
        List<Configuration> all = demand.configurations();
        List<Configuration> recent = all.subList(Math.max(0, all.size() - RECENT), all.size());
        List<double[]> byPart = recent.stream().map(this::byPart).toList();
        var source = new ArrayList<Double>();
        double rest = 0;
        for (int index = 0; index < demand.sources().size(); index++) {
            int part = index;
            int[] paid = recent.stream()
                    .mapToInt(one -> (demand.sources(one).get(part) + SOURCES - 1) / SOURCES * SOURCES)
                    .toArray();
            double median = IntStream.range(0, paid.length)
                    .mapToDouble(c -> paid[c] == 0 ? 0 : byPart.get(c)[part] / paid[c])
                    .sorted()
                    .toArray()[paid.length / 2];
            source.add(median);
            for (int c = 0; c < paid.length; c++) {
                rest += (byPart.get(c)[part] - median * paid[c]) / paid.length;
            }
        }
        return new Prices(
                demand.ensemble()
                        .generator()
                        .map(Generator::secondsPerTrajectory)
                        .orElse(0.0),
                Math.max(0, rest),
                source);
    }

    private double[] byPart(Configuration configuration) {
        Segment records = demand.records(configuration, store);
        List<StoredUnit> units = Stream.of(Flavour.values())
                .flatMap(flavour -> demand.stored(configuration, flavour, records).stream())
                .toList();
        return demand.method().estimation().parts().stream()
                .mapToDouble(part -> seconds(units.stream()
                        .filter(unit -> unit.unit().definition().part().equals(part.name()))))
                .toArray();
    }

    private static double seconds(Stream<StoredUnit> units) {
        return units.mapToDouble(unit -> unit.effort().seconds() * unit.effort().threads())
                .sum();
    }
}
