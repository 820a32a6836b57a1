package org.fugacity.pipeline.results;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.FugacityException;
import org.fugacity.api.Notices;
import org.fugacity.api.RunException;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.AnalysisContext.Provenance;
import org.fugacity.api.analysis.AnalysisContext.Published;
import org.fugacity.api.analysis.Derivation;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Trajectory;
import org.fugacity.api.run.RunStatus;
import org.fugacity.api.run.Slot;
import org.fugacity.lattice.Team;
import org.fugacity.numerics.Estimate;
import org.fugacity.pipeline.plan.Demand;
import org.fugacity.pipeline.plan.Plan;
import org.fugacity.pipeline.spec.AnalysisSpec;
import org.fugacity.pipeline.store.Lease;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Study;
import org.fugacity.pipeline.yaml.Node;
import org.fugacity.pipeline.yaml.NodeWriter;
import org.fugacity.pipeline.yaml.Place;

/** Takes a study whose units are all stored through the reduction and the analyses to the result files. */
public final class Results {
    private static final int RECORD_FORMAT = 1;
    private static final String TRAJECTORY = "trajectory";
    private static final List<String> OWN_TABLES =
            List.of("ensembles", "gauge", "traces", "work", "coefficients", "replicas", "history");

    private final String name;
    private final Study study;
    private final NoticeLog noticeLog;
    private final Supplier<Map<String, String>> versions;
    private final ResolvedPipeline resolved;
    private final List<AnalysisSpec> derivations;
    private final List<Published> published = new ArrayList<>();

    /**
     * What a run keeps in memory once it has ended.
     *
     * @param failure that of an analysis, which does not keep the other results from being written
     */
    public record Written(Map<String, Table> tables, Table summary, Optional<RunException> failure) {
        public static Written nothingBut(Table summary) {
            return new Written(Map.of(), summary, Optional.empty());
        }
    }

    /** Checks, before any work, that the results' names collide with neither each other nor an input. */
    public Results(String name, Study study, NoticeLog noticeLog, Supplier<Map<String, String>> versions) {
        this.name = name;
        this.study = study;
        this.noticeLog = noticeLog;
        this.versions = versions;
        this.resolved = new ResolvedPipeline(study);
        this.derivations = study.analyses().stream()
                .takeWhile(entry -> study.run().plugins().make(entry.choice(), Analysis.class) instanceof Derivation)
                .toList();
        for (AnalysisSpec analysis : study.analyses()) {
            String lower = analysis.name().toLowerCase(Locale.ROOT);
            if (OWN_TABLES.contains(lower) || lower.equals(TRAJECTORY)) {
                throw analysis.choice()
                        .place()
                        .error(
                                "the name '" + analysis.name() + "' is that of one of the run's own tables",
                                "Give the analysis another name.");
            }
        }
        Stream.concat(OWN_TABLES.stream(), study.analyses().stream().map(AnalysisSpec::name))
                .forEach(table -> Publication.requireNoInput(
                        study.run().out().resolve(table + ".csv"), study.spec().inputs()));
    }

    public Written write(Plan plan, Lease lease, Supplier<RunStatus> status) {
        Map<Ensemble, Demand> demands =
                plan.demands().stream().collect(Collectors.toMap(Demand::ensemble, demand -> demand));
        try (var publication = new Publication(study.run().out(), study.spec().inputs())) {
            var configurations = new ConfigurationTables(study, demands);
            publication.stage("traces.csv", configurations.traces());
            var reductions = new Reductions(study, demands);
            var failures = new ArrayList<RunException>();
            derivations.forEach(entry -> analyse(entry, reductions, publication).ifPresent(failures::add));
            List<EnsembleResult> results = reductions.of(study.ensembles());
            publishOwn(publication, "ensembles", EnsembleTables.ensembles(reductions.of(study.withPartners())));
            publishOwn(publication, "gauge", configurations.gauge());
            publishOwn(publication, "work", configurations.work());
            publishOwn(publication, "coefficients", EnsembleTables.coefficients(results));
            publication.stage("replicas.csv", EnsembleTables.replicas(results));
            publishHistory(publication);
            publishTrajectory(publication);
            study.analyses().stream()
                    .skip(derivations.size())
                    .forEach(entry -> analyse(entry, reductions, publication).ifPresent(failures::add));
            Team.stopIfInterrupted();
            lease.verify();
            publication.commit(record(status.get(), failures.isEmpty()));
            var tables = new LinkedHashMap<String, Table>();
            published.stream()
                    .filter(table -> !table.file().equals("work"))
                    .forEach(table -> tables.put(table.file(), table.table()));
            return new Written(
                    Collections.unmodifiableMap(tables),
                    Summary.of(results),
                    failures.stream().findFirst());
        }
    }

    private void publishHistory(Publication publication) {
        List<Table> histories = study.withPartners().stream()
                .flatMap(ensemble ->
                        ensemble
                                .generator()
                                .map(generator -> Rows.ofEnsemble(ensemble.name(), generator.history()))
                                .stream())
                .toList();
        if (!histories.isEmpty()) {
            publishOwn(publication, "history", Rows.stack(histories));
        }
    }

    private void publishTrajectory(Publication publication) {
        var fits = new ArrayList<Table>();
        for (List<Ensemble> group : study.groups(Slot.TRAJECTORY)) {
            List<Double> betas = group.stream()
                    .flatMap(ensemble -> ensemble.betaOnTrajectory().stream().boxed())
                    .distinct()
                    .toList();
            if (!betas.isEmpty()) {
                fits.add(study.run()
                        .plugins()
                        .make(group.get(0).spec().choice(Slot.TRAJECTORY), Trajectory.class)
                        .describe(betas, noticeLog));
            }
        }
        if (!fits.isEmpty()) {
            boolean taken = study.spec().inputs().includes(study.run().out().resolve(TRAJECTORY + ".csv"));
            publish(publication, new Published(taken ? TRAJECTORY + "-fit" : TRAJECTORY, TRAJECTORY, Rows.stack(fits)));
        }
    }

    private Optional<RunException> analyse(AnalysisSpec entry, Reductions reductions, Publication publication) {
        try {
            Analysis analysis =
                    study.run().plugins().await(entry::choice, Analysis.class).worker();
            var context = new Context(entry, reductions, publication);
            if (analysis instanceof Derivation derivation) {
                derivation.derive(context).forEach(reductions::addDerived);
            } else {
                analysis.run(context);
            }
            if (context.wantsReplicas() && context.replicas.isEmpty()) {
                noticeLog.warn("The analysis " + entry.name() + " has no replicas to write.");
            }
            return Optional.empty();
        } catch (RuntimeException | LinkageError e) {
            Team.stopIfInterrupted();
            if (e instanceof RunException failure && failure.getCause() instanceof IOException) {
                throw failure;
            }
            String problem = "the analysis " + entry.name() + " failed: "
                    + (e instanceof FugacityException known ? known.problem() : e.toString());
            noticeLog.warn(problem);
            return Optional.of(new RunException(
                    problem,
                    (e instanceof FugacityException known ? known.remedy() : "--verbose shows where.")
                            + " The other results are written.",
                    e));
        }
    }

    private void publishOwn(Publication publication, String file, Table table) {
        publish(publication, new Published(file, file, table));
    }

    private void publish(Publication publication, Published table) {
        publication.stage(table.file() + ".csv", Csv.of(table.table()));
        published.add(table);
    }

    private Node.Mapping record(RunStatus status, boolean complete) {
        var installed = new LinkedHashMap<String, Node>();
        versions.get().forEach((part, version) -> installed.put(part, Node.text(version)));
        return Node.map()
                .with("format", Node.number(RECORD_FORMAT))
                .with("name", name)
                .with("status", complete ? "done" : "failed")
                .with("measured", Node.number(status.measured()))
                .with("reused", Node.number(status.reused()))
                .with("threads", Node.number(study.run().machine().threads()))
                .with("seconds", Node.number(status.elapsed().toMillis() / 1e3))
                .with("finished", Instant.now().toString())
                .with("pipeline", resolved.node())
                .with("versions", new Node.Mapping(installed, Place.BUILT_IN))
                .with("warnings", Node.texts(noticeLog.warnings()))
                .with("notes", Node.texts(noticeLog.notes()));
    }

    private final class Context implements AnalysisContext {
        private final AnalysisSpec entry;
        private final List<EnsembleResult> results;
        private final Reductions reductions;
        private final RoughRows roughRows = new RoughRows();
        private final ReplicaTables replicas = new ReplicaTables();
        private final Publication publication;

        Context(AnalysisSpec entry, Reductions reductions, Publication publication) {
            this.entry = entry;
            this.results = reductions.of(study.ensembles());
            this.reductions = reductions;
            this.publication = publication;
            results.forEach(roughRows::add);
        }

        @Override
        public String name() {
            return entry.name();
        }

        @Override
        public List<EnsembleResult> ensembles() {
            return results;
        }

        @Override
        public Cell cell(Estimate estimate) {
            return wantsReplicas() ? replicas.cell(estimate) : Cell.of(estimate.value());
        }

        private boolean wantsReplicas() {
            return study.run().settings().replicas().contains(entry.name());
        }

        private void publishReplicas(String file, Table table) {
            if (wantsReplicas()) {
                replicas.of(table).ifPresent(content -> publication.stage("replicas/" + file + ".csv", content));
            }
        }

        @Override
        public void publish(String suffix, Table table) {
            publishReplicas(entry.name() + suffix, table);
            Results.this.publish(
                    publication,
                    new Published(entry.name() + suffix, entry.choice().name() + suffix, roughRows.mark(table)));
        }

        @Override
        public void publishTable(String kind, Table table) {
            String file = entry.name().equals(entry.choice().name()) ? kind : entry.name() + "-" + kind;
            publishReplicas(file, table);
            Results.this.publish(publication, new Published(file, kind, roughRows.mark(table)));
        }

        @Override
        public void publishFile(String path, byte[] content) {
            publication.stage(path, file -> file.write(content));
        }

        @Override
        public void publishFile(String path, Table table) {
            publication.stage(path, Csv.of(table));
        }

        @Override
        public void publishFile(String path, List<String> columns, Stream<List<Cell>> rows) {
            publication.stage(path, Csv.of(columns, rows));
        }

        @Override
        public Map<String, Iterable<Measurement>> measurements() {
            return reductions.measurements();
        }

        @Override
        public List<Published> published() {
            return List.copyOf(published);
        }

        @Override
        public Provenance provenance() {
            return new Provenance(
                    name, NodeWriter.yaml(resolved.node()), versions.get(), noticeLog.warnings(), noticeLog.notes());
        }

        @Override
        public Notices notices() {
            return noticeLog;
        }
    }
}
