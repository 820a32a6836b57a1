package org.fugacity.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.command.Console;
import org.fugacity.api.command.Subcommand;
import org.fugacity.api.run.Pipelines;
import org.fugacity.api.run.Run;
import org.fugacity.api.run.RunRequest;
import org.fugacity.api.run.RunStatus;
import org.fugacity.api.run.Share;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fugacity run}. */
@Component(property = Subcommand.NAME + "=run")
public final class RunCommand implements Subcommand {
    private final Pipelines pipelines;

    @Activate
    public RunCommand(@Reference Pipelines pipelines) {
        this.pipelines = pipelines;
    }

    @Override
    public Callable<Integer> create(Console console) {
        return new Call(pipelines, console);
    }

    @Command(
            description = {
                "Run a pipeline and write its tables.",
                "Finished work is kept in the output folder, so the same command again does only what is missing."
            },
            footer = {
                "fugacity run pipelines/quickstart.yaml",
                "fugacity run eos.yaml --out /scratch/eos --threads 16",
                "fugacity run eos.yaml --set estimator.sources=200 --dry-run",
                "fugacity run eos.yaml --shard 2/8"
            })
    private static final class Call implements Callable<Integer> {
        /** A renamed report puts its name before its table's. */
        private static final Pattern MAIN_RESULTS = Pattern.compile("(?:(.+)-)?main-results");

        private final Pipelines pipelines;
        private final Console console;

        @Spec
        CommandSpec spec = CommandSpec.create();

        @Parameters(paramLabel = "PIPELINE", description = "The pipeline's YAML file.")
        Path pipeline = Path.of("");

        @Option(
                names = "--out",
                paramLabel = "DIR",
                description = "The output folder. Default: results/<pipeline's name>.")
        Optional<Path> out = Optional.empty();

        @Option(
                names = "--threads",
                paramLabel = "N",
                description = "Compute on at most N threads. Default: the cores granted.")
        Optional<Integer> threads = Optional.empty();

        @Option(
                names = "--set",
                paramLabel = "KEY=VALUE",
                description = "Set a key, present or not, for every ensemble.")
        List<String> overrides = new ArrayList<>();

        @Option(names = "--dry-run", description = "Say what would run, why, and in what time, memory and disk.")
        boolean dryRun;

        @Option(names = "--detach", description = "Return as soon as a batch system has queued the work.")
        boolean detach;

        @Option(
                names = "--partial",
                description = "Do no work; write tables of what is measured so far to DIR/partial.")
        boolean partial;

        @Option(
                names = "--shard",
                paramLabel = "I/N",
                description = "Do only the I-th of N shares, and write no tables.")
        Optional<String> shard = Optional.empty();

        @Option(names = "--tasks", paramLabel = "FILE", hidden = true)
        Optional<Path> tasks = Optional.empty();

        Call(Pipelines pipelines, Console console) {
            this.pipelines = pipelines;
            this.console = console;
        }

        @Override
        public Integer call() throws InterruptedException {
            RunRequest request = request();
            Run run = pipelines.start(request, console);
            RunStatus end;
            console.watch(run);
            try {
                end = run.await();
            } catch (InterruptedException e) {
                run.cancel();
                end = run.await();
            }
            console.unwatch();
            if (end.state() == RunStatus.State.CANCELLED) {
                console.note(
                        dryRun || partial
                                ? "Interrupted. Nothing was written."
                                : "Interrupted. Finished units are saved in " + run.out()
                                        + "; the same command resumes.");
                return ExitStatus.INTERRUPTED;
            }
            if (!run.summary().rows().isEmpty()) {
                console.print(run.summary());
            }
            Path results = partial ? run.out().resolve("partial") : run.out();
            if (run.tables().containsKey("streams")) {
                console.out().println();
                console.print(pipelines.standing(results).streams());
            }
            printMainResults(run, results);
            if (partial) {
                console.note("The partial results are in " + results);
            } else if (end.state() == RunStatus.State.DONE && !dryRun) {
                console.note(
                        "Done in " + ProgressText.clock(end.elapsed()) + ": " + end.measured() + " units measured, "
                                + end.reused() + " reused. "
                                + (request.share() instanceof Share.All ? "The results are in " : "They are stored in ")
                                + run.out());
            }
            return ExitStatus.DONE;
        }

        private void printMainResults(Run run, Path folder) {
            run.tables().keySet().stream()
                    .sorted(Comparator.comparingInt(String::length))
                    .map(MAIN_RESULTS::matcher)
                    .filter(Matcher::matches)
                    .findFirst()
                    .ifPresent(name -> {
                        console.out().println();
                        console.print(Objects.requireNonNull(run.tables().get(name.group())));
                        String page = Objects.requireNonNullElse(name.group(1), "report") + ".html";
                        console.note("Open " + folder.resolve(page) + " for the figures.");
                    });
        }

        private static Share.Shard shard(String text) {
            Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text.strip());
            if (!parts.matches()) {
                throw new InputException("'" + text + "' is not a shard", "Give I/N, such as 2/8.");
            }
            return new Share.Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
        }

        private RunRequest request() {
            if (shard.isPresent() && tasks.isPresent()) {
                throw new InputException("--shard and --tasks exclude each other", "Give one of them.");
            }
            if (partial && (dryRun || detach || shard.isPresent() || tasks.isPresent())) {
                throw new InputException(
                        "--partial does no work, so it cannot go with --dry-run, --detach or --shard",
                        "Give one of them.");
            }
            Share share = shard.<Share>map(Call::shard)
                    .or(() -> tasks.map(Share.Tasks::new))
                    .orElse(partial ? new Share.Partial() : Share.ALL);
            RunRequest request = RunRequest.of(pipeline)
                    .withOverrides(overrides)
                    .withDryRun(dryRun)
                    .withDetach(detach)
                    .withCommand(Stream.concat(
                                    Stream.of("fugacity"),
                                    spec.root().commandLine().getParseResult().originalArgs().stream())
                            .toList())
                    .withShare(share);
            request = out.map(request::withOut).orElse(request);
            return threads.map(request::withThreads).orElse(request);
        }
    }
}
