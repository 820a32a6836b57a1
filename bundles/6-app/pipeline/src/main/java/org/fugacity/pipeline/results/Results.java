package org.fugacity.pipeline.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.FugacityException;
import org.fugacity.api.RunException;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.Derivation;
import org.fugacity.api.analysis.RunRecord;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Trajectory;
import org.fugacity.api.figure.Exhibit;
import org.fugacity.api.run.RunRequest;
import org.fugacity.api.run.RunStatus;
import org.fugacity.api.run.Share;
import org.fugacity.api.run.Slot;
import org.fugacity.lattice.Team;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.pipeline.campaign.Outcome;
import org.fugacity.pipeline.plan.Demand;
import org.fugacity.pipeline.plan.Plan;
import org.fugacity.pipeline.spec.AnalysisSpec;
import org.fugacity.pipeline.store.Lease;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Study;
import org.fugacity.pipeline.yaml.NodeWriter;

/** Takes a study whose units are all stored through the reduction and the analyses to the result files. */
public final class Results {
    private static final String TRAJECTORY = "trajectory";
    private static final List<String> OWN_TABLES = List.of(
            "ensembles",
            "gauge",
            "traces",
            "work",
            "coefficients",
            "replicas",
            "history",
            StreamTable.NAME,
            ImaginaryTable.NAME,
            ImaginaryTable.REPLICAS,
            Outcome.TABLE,
            "temperature-replicas",
            ResultFiles.BUDGET);

    private final String name;
    private final Study study;
    private final NoticeLog noticeLog;
    private final Supplier<Map<String, String>> versions;
    private final ObjDoubleConsumer<String> progress;
    private final ResolvedPipeline resolved;
    private final Optional<RunJson> record;
    private final List<AnalysisSpec> derivations;
    private final List<Exhibit> exhibits = new ArrayList<>();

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
    public Results(
            String name,
            RunRequest request,
            Study study,
            NoticeLog noticeLog,
            Supplier<Map<String, String>> versions,
            ObjDoubleConsumer<String> progress) {
        this.name = name;
        this.study = study;
        this.noticeLog = noticeLog;
        this.versions = versions;
        this.progress = progress;
        study.omissions().forEach(noticeLog.aside()::note);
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
        boolean writes =
                !request.dryRun() && (request.share() instanceof Share.All || request.share() instanceof Share.Partial);
        record = writes ? Optional.of(new RunJson(name, request.command(), study)) : Optional.empty();
    }

    /** The folder of the tables of an unfinished run. */
    public static Path partialFolder(Path out) {
        return out.resolve(ResultFiles.PARTIAL);
    }

    /** @param partial whether they go to the {@link #partialFolder}, and say that the run is unfinished */
    public Written write(Plan plan, boolean partial, Lease lease, Supplier<RunStatus> status) {
        Path out = partial ? partialFolder(study.run().out()) : study.run().out();
        Map<Ensemble, Demand> demands =
                plan.demands().stream().collect(Collectors.toMap(Demand::ensemble, demand -> demand));
        try (var publication = new Publication(out, study.spec().inputs())) {
            var files = new ResultFiles(publication, study.run().settings().systematics(), partial);
            var configurations = new ConfigurationTables(study, demands);
            files.file("traces.csv", configurations.traces());
            var reductions = new Reductions(study, demands);
            var shared = new EntryContext.Shared(
                    study, reductions, files, exhibits, noticeLog, progress, () -> soFar(files));
            var failures = new ArrayList<RunException>();
            derivations.forEach(entry -> analyse(entry, shared).ifPresent(failures::add));
            List<EnsembleResult> results = reductions.of(study.ensembles());
            files.table("ensembles", EnsembleTables.ensembles(reductions.of(study.withPartners())));
            files.table("gauge", configurations.gauge());
            files.table("work", configurations.work());
            files.table("coefficients", EnsembleTables.coefficients(results, files::cell));
            files.file("replicas.csv", files.replicas(results).of(EnsembleTables.whole(results)));
            Table temperatures = EnsembleTables.temperatures(results);
            if (!temperatures.rows().isEmpty()) {
                files.file("temperature-replicas.csv", new ReplicaFile(results, all -> all).of(temperatures));
            }
            publishHistory(files);
            StreamTable.publish(study, files);
            ImaginaryTable.publish(results, files);
            publishTrajectory(files);
            Table campaign = Outcome.of(study, demands, reductions::result, !partial);
            if (!campaign.rows().isEmpty()) {
                files.table(Outcome.TABLE, campaign);
            }

            study.analyses().stream()
                    .skip(derivations.size())
                    .forEach(entry -> analyse(entry, shared).ifPresent(failures::add));
            files.budget();
            Team.stopIfInterrupted();
            lease.verify();
            String outcome = !failures.isEmpty() ? "failed" : partial ? "partial" : "done";
            publication.commit(record.orElseThrow()
                    .finished(status.get(), outcome, plan.demands(), resolved.node(), versions.get(), noticeLog));
            StreamTable.withdraw(out);

            var tables = new LinkedHashMap<>(files.tables());
            tables.remove("work");
            return new Written(
                    Collections.unmodifiableMap(tables),
                    Outcome.beside(Summary.of(results, files::written), campaign),
                    failures.stream().findFirst());
        }
    }

    private RunRecord soFar(ResultFiles files) {
        return new RunRecord(
                name,
                NodeWriter.yaml(resolved.node()),
                versions.get(),
                study.run().settings().systematics(),
                files.tables(),
                List.copyOf(exhibits),
                noticeLog.findings(),
                noticeLog.warnings(),
                noticeLog.notes());
    }

    private void publishHistory(ResultFiles files) {
        var histories = new LinkedHashMap<String, Table>();
        study.withPartners()
                .forEach(ensemble ->
                        ensemble.generator().ifPresent(one -> histories.put(ensemble.name(), one.history())));
        Table history = ScratchTable.stacked("ensemble", histories);
        if (!history.rows().isEmpty()) {
            files.table("history", history);
        }
    }

    private void publishTrajectory(ResultFiles files) {
        var rows = new TableBuilder();
        for (List<Ensemble> group : study.groups(Slot.TRAJECTORY)) {
            List<Double> betas = group.stream()
                    .flatMap(ensemble -> ensemble.betaOnTrajectory().stream().boxed())
                    .distinct()
                    .toList();
            if (!betas.isEmpty()) {
                study.run()
                        .plugins()
                        .make(group.get(0).spec().choice(Slot.TRAJECTORY), Trajectory.class)
                        .describe(betas, noticeLog)
                        .read()
                        .forEach(row -> rows.next().cells(row));
            }
        }
        Table fits = rows.table();
        if (!fits.rows().isEmpty()) {
            boolean taken = study.spec().inputs().includes(study.run().out().resolve(TRAJECTORY + ".csv"));
            files.table(taken ? TRAJECTORY + "-fit" : TRAJECTORY, fits);
        }
    }

    private Optional<RunException> analyse(AnalysisSpec entry, EntryContext.Shared shared) {
        try {
            Analysis analysis =
                    study.run().plugins().await(entry::choice, Analysis.class).worker();
            var context = new EntryContext(entry, shared);
            context.progress(0);
            if (analysis instanceof Derivation derivation) {
                derivation.derive(context).forEach(shared.reductions()::addDerived);
            } else {
                analysis.run(context);
            }
            if (context.owesReplicas()) {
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
}
