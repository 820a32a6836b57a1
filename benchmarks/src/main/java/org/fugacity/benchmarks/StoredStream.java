package org.fugacity.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.fugacity.api.Notices;
import org.fugacity.api.Row;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.lattice.Lattice;
import org.fugacity.pipeline.campaign.Prices;
import org.fugacity.pipeline.results.Csv;
import org.fugacity.pipeline.store.Segment;
import org.fugacity.pipeline.store.Store;
import org.fugacity.pipeline.store.StoredUnit;

/** The one stream of a finished output folder, from which sparser samplings are taken. */
final class StoredStream {
    private final Lattice lattice;
    private final List<Measurement> measurements = new ArrayList<>();
    private final Map<String, Double> seconds = new TreeMap<>();

    StoredStream(Path out) {
        Row ensemble = Csv.read(out, "ensembles").read().get(0);
        lattice =
                new Lattice((int) ensemble.number("nx"), (int) ensemble.number("ny"), (int) ensemble.number("nz"), (int)
                        ensemble.number("nt"));
        var byPlaquette = new HashMap<Double, Segment>();
        try (var store = new Store(out, Notices.UNHEARD)) {
            store.refresh();
            store.hashes()
                    .map(store::read)
                    .forEach(records ->
                            byPlaquette.put(records.loops().orElseThrow().plaquette(), records));
        }
        for (Row row : Csv.read(out, "gauge").read()) {
            Segment records = byPlaquette.getOrDefault(row.number("plaquette"), Segment.EMPTY);
            measurements.add(new Measurement(
                    row.text("configuration"),
                    "",
                    records.loops(),
                    traces(records, Flavour.LIGHT),
                    traces(records, Flavour.HEAVY)));
        }
    }

    private Traces traces(Segment records, Flavour flavour) {
        var batches = new ArrayList<Traces>();
        for (StoredUnit unit : records.units().values().stream()
                .filter(one -> one.unit().flavour() == flavour)
                .sorted(Comparator.comparing(one -> one.unit().batch()))
                .toList()) {
            String part = unit.unit().definition().part();
            Traces batch = unit.traces();
            var samples = new ArrayList<double[]>();
            for (int source = 0; source < batch.size(); source++) {
                samples.add(batch.sample(source));
            }
            batches.add(new Traces(batch.order(), batch.known(), Map.of(part, samples)));
            seconds.merge(part, unit.effort().seconds() * unit.effort().threads(), Double::sum);
        }
        return Traces.join(batches, Integer.MAX_VALUE);
    }

    Lattice lattice() {
        return lattice;
    }

    int order() {
        return measurements.get(0).light().order();
    }

    int size() {
        return measurements.size();
    }

    List<String> groups() {
        return measurements.get(0).light().groups();
    }

    List<Integer> sources() {
        return groups().stream().map(measurements.get(0).light()::size).toList();
    }

    /** In units of one stored measurement. The step from one stored configuration to the next stands for a trajectory. */
    Prices prices(double step) {
        double all = seconds.values().stream().mapToDouble(Double::doubleValue).sum();
        var rest = new TreeMap<>(seconds);
        var source = new ArrayList<Double>();
        for (String group : groups()) {
            source.add(Objects.requireNonNull(rest.remove(group))
                    / all
                    / measurements.get(0).light().size(group));
        }
        return new Prices(
                step, rest.values().stream().mapToDouble(Double::doubleValue).sum() / all, source);
    }

    /** With so many sources of each group. Different draws take different ones, as far as there are any. */
    Measurement thinned(int index, List<Integer> sources, int draw) {
        Measurement whole = measurements.get(index);
        return new Measurement(
                whole.configuration(),
                "",
                whole.loops(),
                thinned(whole.light(), sources, draw),
                thinned(whole.heavy(), sources, draw));
    }

    private Traces thinned(Traces whole, List<Integer> sources, int draw) {
        var groups = new TreeMap<String, List<double[]>>();
        for (String group : whole.groups()) {
            int count = sources.get(groups.size());
            var samples = new ArrayList<double[]>();
            for (int source = 0; source < count; source++) {
                samples.add(whole.sample(group, (draw * count + source) % whole.size(group)));
            }
            groups.put(group, samples);
        }
        return new Traces(whole.order(), whole.known(), groups);
    }
}
