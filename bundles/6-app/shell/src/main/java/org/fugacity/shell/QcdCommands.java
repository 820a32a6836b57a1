package org.fugacity.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;
import org.fugacity.api.run.Catalogue;
import org.fugacity.api.run.Run;
import org.fugacity.api.run.RunRequest;
import org.fugacity.api.run.RunStatus;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scope {@code qcd}. Commands return tables, which scripts can read and the shell prints. */
@Command(name = "qcd")
final class QcdCommands {
    private final Services services;
    private final Runs runs;
    private final Path folder;

    /** Paths are relative to the folder. */
    QcdCommands(Services services, Runs runs, Path folder) {
        this.services = services;
        this.runs = runs;
        this.folder = folder;
    }

    @Command(description = "Run a pipeline, and wait for its end. Ctrl-C stops it, with its work saved.")
    @Nullable
    Table run(@Mixin Launch launch) throws InterruptedException {
        Table summary = runs.foreground(launch.request(folder)).summary();
        return summary.rows().isEmpty() ? null : summary;
    }

    @Command(description = "Start a pipeline in the background.")
    Table start(@Mixin Launch launch) throws InterruptedException {
        return statusOf(runs.background(launch.request(folder)));
    }

    @Command(description = "Show how far a run has come.")
    Table status(@Mixin Which which) {
        return statusOf(runs.find(which.in(folder)));
    }

    @Command(name = "wait", description = "Wait for a run's end. Ctrl-C stops the waiting, and not the run.")
    Table await(
            @Option(names = "--units", paramLabel = "N", description = "Wait only until the run has measured N units.")
                    Optional<Long> units,
            @Mixin Which which)
            throws InterruptedException {
        Run run = runs.find(which.in(folder));
        runs.await(run, units);
        return statusOf(run);
    }

    @Command(description = "Stop a run, with its finished units saved.")
    Table cancel(@Mixin Which which) throws InterruptedException {
        Run run = runs.find(which.in(folder));
        run.cancel();
        runs.await(run, Optional.empty());
        return statusOf(run);
    }

    @Command(description = "Swap a running pipeline's solver. Its residual stays; other settings are reset.")
    void use(
            @Parameters(index = "0", paramLabel = "SLOT", description = "The slot: solver.") String slot,
            @Parameters(index = "1", paramLabel = "NAME", description = "The plug-in for the next unit of work.")
                    String name,
            @Parameters(index = "2", paramLabel = "OUT", arity = "0..1", description = Which.DESCRIPTION)
                    Optional<Path> out) {
        runs.find(out.map(folder::resolve)).use(slot, name);
    }

    @Command(description = "List the installed plug-ins, or one's settings.")
    Table plugins(@Parameters(paramLabel = "NAME", arity = "0..1", description = "A plug-in.") Optional<String> name) {
        Catalogue catalogue = services.catalogue();
        return name.map(catalogue::named).map(catalogue::settings).orElseGet(catalogue::overview);
    }

    @Command(description = "Show the Taylor coefficients c_nm and b_nm.")
    Table coefficients(@Mixin Which which, @Mixin Columns columns) {
        return result("coefficients", which.in(folder), columns);
    }

    @Command(description = "Show the equation of state.")
    Table eos(@Mixin Which which, @Mixin Columns columns) {
        return result("eos", which.in(folder), columns);
    }

    @Command(description = "Show the isentropes.")
    Table isentropes(@Mixin Which which, @Mixin Columns columns) {
        return result("isentropes", which.in(folder), columns);
    }

    @Command(description = "Show any table of a run, such as susceptibilities or work.")
    Table table(
            @Parameters(index = "0", paramLabel = "NAME", description = "The file's name without .csv.") String name,
            @Parameters(index = "1", paramLabel = "OUT", arity = "0..1", description = Which.DESCRIPTION)
                    Optional<Path> out,
            @Mixin Columns columns) {
        return result(name, out.map(folder::resolve), columns);
    }

    private Table result(String name, Optional<Path> out, Columns columns) {
        return columns.select(services.pipelines().table(runs.results(out), name));
    }

    private static Table statusOf(Run run) {
        RunStatus now = run.status();
        return new Table(
                List.of("out", "state", "measured", "reused", "units", "seconds", "seconds_left", "activity"),
                List.of(List.of(
                        Cell.of(run.out().toString()),
                        Cell.of(now.state().toString()),
                        Cell.of(now.measured()),
                        Cell.of(now.reused()),
                        Cell.of(now.units()),
                        Cell.of(now.elapsed().toSeconds()),
                        now.timeLeft().map(left -> Cell.of(left.toSeconds())).orElse(Cell.empty()),
                        Cell.of(now.activity()))));
    }

    /** The arguments of run and start. */
    static final class Launch {
        @Parameters(index = "0", paramLabel = "PIPELINE", description = "The pipeline's YAML file.")
        Path pipeline = Path.of("");

        @Parameters(
                index = "1",
                paramLabel = "OUT",
                arity = "0..1",
                description = "The output folder. Default: results/<pipeline's name>.")
        Optional<Path> out = Optional.empty();

        @Option(names = "--threads", paramLabel = "N", description = "Compute on at most N threads.")
        Optional<Integer> threads = Optional.empty();

        @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Set a key for every ensemble.")
        List<String> overrides = new ArrayList<>();

        @Option(names = "--dry-run", description = "Only say what would run.")
        boolean dryRun;

        RunRequest request(Path folder) {
            RunRequest request = RunRequest.of(folder.resolve(pipeline))
                    .withOverrides(overrides)
                    .withDryRun(dryRun)
                    .withCommand(Stream.concat(
                                    Stream.of("qcd:run", pipeline.toString()),
                                    overrides.stream().flatMap(assignment -> Stream.of("--set", assignment)))
                            .toList());
            request = out.map(folder::resolve).map(request::withOut).orElse(request);
            return threads.map(request::withThreads).orElse(request);
        }
    }

    /** The run that a command is about. */
    static final class Which {
        static final String DESCRIPTION = "A run's output folder. Default: the latest run's.";

        @Parameters(paramLabel = "OUT", arity = "0..1", description = DESCRIPTION)
        Optional<Path> out = Optional.empty();

        Optional<Path> in(Path folder) {
            return out.map(folder::resolve);
        }
    }
}
