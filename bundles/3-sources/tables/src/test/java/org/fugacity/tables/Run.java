package org.fugacity.tables;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.api.source.SourceContext;
import org.fugacity.lattice.Seed;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.testing.LoneContext;
import org.fugacity.testing.RecordedNotices;
import org.fugacity.text.NumberText;

/** Opens tables as one run of the pipeline does, sharing what is read once. */
final class Run {
    final RecordedNotices notices = new RecordedNotices();
    private final Map<Record, Object> shared = new HashMap<>();

    EnsembleResult detailed(TablePlugin.Settings settings, String name, OptionalDouble temperature) {
        return new TableSource(settings).open(context(name, temperature)).result();
    }

    Coefficients named(Path file, String name) {
        return coefficients(detailed(settings(file), name, OptionalDouble.empty()));
    }

    /** By temperature. */
    SortedMap<Double, Coefficients> series(TablePlugin.Settings settings) {
        var series = new TreeMap<Double, Coefficients>();
        for (double temperature : new TableSource(settings).temperatures(context("d", OptionalDouble.empty()))) {
            series.put(
                    temperature, coefficients(detailed(settings, "d-" + temperature, OptionalDouble.of(temperature))));
        }
        return series;
    }

    /** The ensembles that an entry named d stands for, by name. */
    Map<String, EnsembleResult> entry(TablePlugin.Settings settings) {
        var found = new LinkedHashMap<String, EnsembleResult>();
        List<String> parts = new TableSource(settings).parts(context("d", OptionalDouble.empty()));
        for (String part : parts.isEmpty() ? List.of("") : parts) {
            String stem = part.isEmpty() ? "d" : "d-" + part;
            var source = new TableSource(new TablePlugin.Settings(
                    settings.path(),
                    settings.ensemble(),
                    settings.replicas(),
                    settings.dims(),
                    settings.columns(),
                    settings.missing(),
                    settings.from(),
                    settings.to(),
                    settings.line(),
                    Optional.of(part).filter(name -> !name.isEmpty())));
            List<Double> temperatures = source.temperatures(context(stem, OptionalDouble.empty()));
            if (temperatures.isEmpty()) {
                found.put(
                        stem, source.open(context(stem, OptionalDouble.empty())).result());
            }
            for (double t : temperatures) {
                String name = stem + "-" + NumberText.exact(t);
                found.put(name, source.open(context(name, OptionalDouble.of(t))).result());
            }
        }
        return found;
    }

    static List<ZeroMu.Values> zeroMu(Path file, double... temperatures) {
        return new ZeroMuTable(file, Map.of())
                .evaluate(
                        Arrays.stream(temperatures)
                                .mapToObj(t -> new ZeroMu.Point(
                                        "e",
                                        Parameters.at(t),
                                        Optional.empty(),
                                        Lineage.UNKNOWN,
                                        Optional.empty(),
                                        Optional.empty(),
                                        Optional.empty()))
                                .toList(),
                        new RecordedNotices());
    }

    static TablePlugin.Settings settings(Path... files) {
        return TableSourceTest.settings(List.of(files), Map.of(), Missing.UNKNOWN);
    }

    static Coefficients coefficients(EnsembleResult opened) {
        return opened.coefficients();
    }

    /** chi^BQS, or its T derivative. */
    static Estimate chi(Coefficients found, boolean derivative, int b, int q, int s) {
        var basis = Basis.CHARGES;
        Map<Powers, Estimate> charges = derivative ? found.interaction(basis) : found.pressure(basis);
        return Estimate.sum(
                List.of(charges.get(Powers.of(b, q, s))), Powers.of(b, q, s).factorial());
    }

    static Parameters at(OptionalDouble temperature) {
        OptionalDouble none = OptionalDouble.empty();
        return new Parameters(none, Optional.empty(), none, false, temperature, none, Optional.empty());
    }

    private SourceContext context(String name, OptionalDouble temperature) {
        return new Context(
                name, at(temperature), "asqtad", Optional.empty(), 6, Seed.of(1), Path.of("unused"), notices, shared);
    }

    private record Context(
            String ensemble,
            Parameters parameters,
            String operator,
            Optional<GaugeAction> gaugeAction,
            int order,
            Seed seed,
            Path folder,
            Notices notices,
            Map<Record, Object> shared)
            implements LoneContext {
        @Override
        public <T> T once(Record key, Class<T> type, Supplier<T> make) {
            if (!shared.containsKey(key)) {
                shared.put(key, make.get());
            }
            return type.cast(shared.get(key));
        }
    }
}
