package org.fugacity.samples;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.fugacity.api.Cell;
import org.fugacity.api.NoSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code write-samples}: a run's own samples, in the table that the source {@code samples} reads. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=write-samples")
public final class WriteSamplesPlugin implements AnalysisPlugin<NoSettings> {
    private static final String FILE = "samples.csv";
    static final List<String> COLUMNS = List.of(
            "ensemble", "stream", "configuration", "flavour", "observable", "order", "group", "source", "value");

    @Override
    public String description() {
        return "Every source's sample of every trace, as samples.csv";
    }

    @Override
    public Class<NoSettings> settingsType() {
        return NoSettings.class;
    }

    @Override
    public Analysis create(NoSettings settings) {
        return new Writer();
    }

    private static final class Writer implements Analysis {
        @Override
        public Optional<String> obstacle(List<Outlook> ensembles) {
            return Optional.empty();
        }

        @Override
        public boolean byDefault() {
            return false;
        }

        @Override
        public void run(AnalysisContext context) {
            Map<String, Iterable<Measurement>> ensembles = context.measurements();
            if (ensembles.isEmpty()) {
                context.notices().warn("No ensemble has traces, so there is no " + FILE + ".");
                return;
            }
            Map<String, ImaginaryMu> potentials = context.imaginary().stream()
                    .collect(Collectors.toMap(
                            EnsembleResult::name, one -> one.parameters().imaginaryMu()));
            if (potentials.isEmpty()) {
                context.publishFile(FILE, COLUMNS, rows(ensembles));
            } else {
                context.publishFile(
                        FILE,
                        Stream.concat(COLUMNS.stream(), Stream.of("imaginary_baryon", "imaginary_strangeness"))
                                .toList(),
                        rows(ensembles).map(row -> withPotential(row, potentials)));
            }
        }

        private static List<Cell> withPotential(List<Cell> row, Map<String, ImaginaryMu> potentials) {
            ImaginaryMu mu = potentials.getOrDefault(row.get(0).toString(), ImaginaryMu.ZERO);
            return Stream.concat(row.stream(), Stream.of(Cell.of(mu.baryon()), Cell.of(mu.strangeness())))
                    .toList();
        }
    }

    static Stream<List<Cell>> rows(Map<String, Iterable<Measurement>> ensembles) {
        return ensembles.entrySet().stream()
                .flatMap(ensemble -> StreamSupport.stream(ensemble.getValue().spliterator(), false)
                        .flatMap(measurement -> new Rows(ensemble.getKey(), measurement).all()));
    }

    /** Those of one configuration. */
    private record Rows(String ensemble, Measurement measurement, Stream.Builder<List<Cell>> rows) {
        Rows(String ensemble, Measurement measurement) {
            this(ensemble, measurement, Stream.builder());
        }

        Stream<List<Cell>> all() {
            measurement.loops().map(Quantity::values).ifPresent(loops -> {
                for (int loop = 0; loop < loops.length; loop++) {
                    add("", Quantity.LOOPS.get(loop), Cell.empty(), "", Cell.of("exact"), loops[loop]);
                }
            });
            for (Flavour flavour : Flavour.values()) {
                Traces traces = measurement.traces(flavour);
                add(flavour, "", Cell.of("exact"), traces.known());
                for (String group : traces.groups()) {
                    for (int source = 0; source < traces.size(group); source++) {
                        add(flavour, group, Cell.of(source), traces.sample(group, source));
                    }
                }
            }
            return rows.build();
        }

        private void add(Flavour flavour, String group, Cell source, double[] values) {
            for (Observable observable : Observable.values()) {
                for (int n = observable.lowestOrder();
                        n <= measurement.traces(flavour).order();
                        n++) {
                    add(
                            flavour.toString(),
                            observable.toString(),
                            Cell.of(n),
                            group,
                            source,
                            values[observable.index(n)]);
                }
            }
        }

        private void add(String flavour, String observable, Cell order, String group, Cell source, double value) {
            if (!Double.isNaN(value)) {
                rows.add(List.of(
                        Cell.of(ensemble),
                        Cell.of(measurement.stream()),
                        Cell.of(measurement.configuration()),
                        Cell.of(flavour),
                        Cell.of(observable),
                        order,
                        Cell.of(group),
                        source,
                        Cell.of(value)));
            }
        }
    }
}
