package org.fugacity.pipeline.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.TraceSupply;
import org.fugacity.pipeline.plan.Demand;
import org.fugacity.pipeline.store.Effort;
import org.fugacity.pipeline.store.Segment;
import org.fugacity.pipeline.store.StoredUnit;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Study;
import org.fugacity.text.AtomicFile;

/** The tables with rows for each configuration. Each reads the store one configuration at a time. */
final class ConfigurationTables {
    private static final List<String> TRACES =
            List.of("ensemble,configuration,flavour,observable,order,value,error".split(","));
    private static final List<String> GAUGE =
            List.of("ensemble,configuration,plaquette,rectangle,parallelogram,polyakov_real,polyakov_imag".split(","));
    private static final List<String> WORK = List.of(
            "ensemble,configuration,flavour,sources,solver,solver_version,kernels,solves,iterations,residual,seconds"
                    .split(","));

    private final Study study;
    private final Map<Ensemble, Demand> demands;

    private record SolvedBy(String solver, String version, String kernels) {}

    ConfigurationTables(Study study, Map<Ensemble, Demand> demands) {
        this.study = study;
        this.demands = demands;
    }

    /** Too large to be held in memory. */
    AtomicFile.Content traces() {
        return Csv.of(TRACES, rows(ConfigurationTables::traceRows));
    }

    Table gauge() {
        return ScratchTable.of(GAUGE, rows(ConfigurationTables::gaugeRow));
    }

    Table work() {
        return ScratchTable.of(
                WORK,
                study.withPartners().stream()
                        .flatMap(ensemble -> Stream.ofNullable(demands.get(ensemble)))
                        .flatMap(demand -> demand.configurations().stream()
                                .flatMap(configuration -> workRows(demand, configuration).stream())));
    }

    private Stream<List<Cell>> rows(BiFunction<Ensemble, Measurement, Stream<List<Cell>>> ofOne) {
        return study.withPartners().stream()
                .flatMap(ensemble -> StreamSupport.stream(measurements(ensemble).spliterator(), false)
                        .flatMap(measurement -> ofOne.apply(ensemble, measurement)));
    }

    private Iterable<Measurement> measurements(Ensemble ensemble) {
        Demand demand = demands.get(ensemble);
        if (demand != null) {
            return demand.measurements(study.store());
        }
        return ensemble.supply() instanceof TraceSupply log ? log.measurements() : List.of();
    }

    private static Stream<List<Cell>> traceRows(Ensemble ensemble, Measurement measurement) {
        Stream.Builder<List<Cell>> rows = Stream.builder();
        for (Flavour flavour : Flavour.values()) {
            Traces traces = measurement.traces(flavour);
            for (Observable observable : Observable.values()) {
                for (int n = observable.lowestOrder(); n <= traces.order(); n++) {
                    rows.add(List.of(
                            Cell.of(ensemble.name()),
                            Cell.of(measurement.configuration()),
                            Cell.of(flavour.toString()),
                            Cell.of(observable.toString()),
                            Cell.of(n),
                            Cell.of(traces.value(observable, n)),
                            Cell.of(traces.error(observable, n))));
                }
            }
        }
        return rows.build();
    }

    private static Stream<List<Cell>> gaugeRow(Ensemble ensemble, Measurement measurement) {
        return measurement.loops().stream()
                .map(loops -> List.of(
                        Cell.of(ensemble.name()),
                        Cell.of(measurement.configuration()),
                        Cell.of(loops.plaquette()),
                        Cell.of(loops.rectangle()),
                        Cell.of(loops.parallelogram()),
                        Cell.of(loops.polyakovReal()),
                        Cell.of(loops.polyakovImag())));
    }

    /** A row for each flavour and each solver that took part. */
    private List<List<Cell>> workRows(Demand demand, Configuration configuration) {
        Segment records = demand.records(configuration, study.store());
        var rows = new ArrayList<List<Cell>>();
        for (Flavour flavour : Flavour.values()) {
            Map<SolvedBy, List<Effort>> bySolver = demand.stored(configuration, flavour, records).stream()
                    .map(StoredUnit::effort)
                    .collect(Collectors.groupingBy(
                            effort -> new SolvedBy(effort.solver(), effort.solverVersion(), effort.kernels()),
                            LinkedHashMap::new,
                            Collectors.toList()));
            bySolver.forEach((solvedBy, efforts) -> rows.add(List.of(
                    Cell.of(demand.ensemble().name()),
                    Cell.of(configuration.name()),
                    Cell.of(flavour.toString()),
                    Cell.of((long) HalfField.SOURCES * efforts.size()),
                    Cell.of(solvedBy.solver),
                    Cell.of(solvedBy.version),
                    Cell.of(solvedBy.kernels),
                    Cell.of(efforts.stream().mapToLong(Effort::solves).sum()),
                    Cell.of(efforts.stream().mapToLong(Effort::iterations).sum()),
                    Cell.of(efforts.stream().mapToDouble(Effort::residual).max()),
                    Cell.of(efforts.stream().mapToDouble(Effort::seconds).sum()))));
        }
        return rows;
    }
}
