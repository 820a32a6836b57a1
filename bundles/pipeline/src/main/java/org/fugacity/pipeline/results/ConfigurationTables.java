package org.fugacity.pipeline.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.TraceSupply;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.plan.Demand;
import org.fugacity.pipeline.store.Disk;
import org.fugacity.pipeline.store.Effort;
import org.fugacity.pipeline.store.Segment;
import org.fugacity.pipeline.store.StoredUnit;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Study;

/** The tables with rows for each configuration. One pass over the store writes traces.csv and gathers the two small ones. */
final class ConfigurationTables {
    private static final List<String> TRACES =
            Rows.columns("ensemble,configuration,flavour,observable,order,value,error");
    private static final List<String> GAUGE =
            Rows.columns("ensemble,configuration,plaquette,rectangle,parallelogram,polyakov_real,polyakov_imag");
    private static final List<String> WORK = Rows.columns(
            "ensemble,configuration,flavour,sources,solver,solver_version,kernels,solves,iterations,residual,seconds");

    private final Study study;
    private final Map<Ensemble, Demand> demands;
    private final List<List<Cell>> gauge = new ArrayList<>();
    private final List<List<Cell>> work = new ArrayList<>();
    private final Map<String, FirstSeen> fields = new HashMap<>();

    private record FirstSeen(Ensemble ensemble, Configuration configuration) {}

    private record SolvedBy(String solver, String version, String kernels) {}

    ConfigurationTables(Study study, Map<Ensemble, Demand> demands) {
        this.study = study;
        this.demands = demands;
    }

    /** Must be written before the other two are asked for. */
    Disk.Content traces() {
        List<Supplier<List<List<Cell>>>> parts = new ArrayList<>();
        for (Ensemble ensemble : study.withPartners()) {
            Demand demand = demands.get(ensemble);
            if (demand != null) {
                demand.configurations()
                        .forEach(configuration -> parts.add(() -> rows(ensemble, visit(demand, configuration))));
            } else if (ensemble.supply() instanceof TraceSupply log) {
                log.measurements().forEach(measurement -> parts.add(() -> rows(ensemble, measurement)));
            }
        }
        return Csv.of(TRACES, parts.stream().flatMap(part -> part.get().stream()));
    }

    Table gauge() {
        return new Table(GAUGE, gauge);
    }

    Table work() {
        return new Table(WORK, work);
    }

    /** Also merges what killed runs and workers left in several files, or damaged. */
    private Measurement visit(Demand demand, Configuration configuration) {
        Team.stopIfInterrupted();
        String hash = demand.hash(configuration, study.store());
        warnOfTwin(hash, demand.ensemble(), configuration);
        Segment records = study.store().merge(hash, Segment.EMPTY);
        for (Flavour flavour : Flavour.values()) {
            demand.stored(configuration, flavour, records).stream()
                    .map(StoredUnit::effort)
                    .collect(Collectors.groupingBy(
                            effort -> new SolvedBy(effort.solver(), effort.solverVersion(), effort.kernels()),
                            LinkedHashMap::new,
                            Collectors.toList()))
                    .forEach((solvedBy, efforts) -> work.add(List.of(
                            Cell.of(demand.ensemble().name()),
                            Cell.of(configuration.name()),
                            Cell.of(flavour.toString()),
                            Cell.of((long) HalfField.SOURCES * efforts.size()),
                            Cell.of(solvedBy.solver),
                            Cell.of(solvedBy.version),
                            Cell.of(solvedBy.kernels),
                            Cell.of(efforts.stream().mapToLong(Effort::solves).sum()),
                            Cell.of(efforts.stream()
                                    .mapToLong(Effort::iterations)
                                    .sum()),
                            Cell.of(efforts.stream()
                                    .mapToDouble(Effort::residual)
                                    .max()),
                            Cell.of(efforts.stream()
                                    .mapToDouble(Effort::seconds)
                                    .sum()))));
        }
        return demand.measurement(configuration, records);
    }

    /** One file in two ensembles is meant so, as for two valence masses; so is a field that a Metropolis step kept. */
    private void warnOfTwin(String hash, Ensemble ensemble, Configuration configuration) {
        FirstSeen first = fields.putIfAbsent(hash, new FirstSeen(ensemble, configuration));
        if (first != null
                && ensemble.generator().isEmpty()
                && (first.ensemble.equals(ensemble)
                        || !first.configuration.fingerprint().equals(configuration.fingerprint()))) {
            study.run()
                    .notices()
                    .warn(first.configuration.name() + " of " + first.ensemble + " and " + configuration.name() + " of "
                            + ensemble
                            + " hold the same gauge field, which counts twice. If one is a copy, take it out.");
        }
    }

    private List<List<Cell>> rows(Ensemble ensemble, Measurement measurement) {
        Cell name = Cell.of(ensemble.name());
        Cell configuration = Cell.of(measurement.configuration());
        measurement
                .loops()
                .ifPresent(loops -> gauge.add(List.of(
                        name,
                        configuration,
                        Cell.of(loops.plaquette()),
                        Cell.of(loops.rectangle()),
                        Cell.of(loops.parallelogram()),
                        Cell.of(loops.polyakovReal()),
                        Cell.of(loops.polyakovImag()))));
        var rows = new ArrayList<List<Cell>>();
        for (Flavour flavour : Flavour.values()) {
            Traces traces = measurement.traces(flavour);
            for (Observable observable : Observable.values()) {
                for (int n = observable.lowestOrder(); n <= traces.order(); n++) {
                    rows.add(List.of(
                            name,
                            configuration,
                            Cell.of(flavour.toString()),
                            Cell.of(observable.toString()),
                            Cell.of(n),
                            Cell.of(traces.value(observable, n)),
                            Cell.of(traces.error(observable, n))));
                }
            }
        }
        return rows;
    }
}
