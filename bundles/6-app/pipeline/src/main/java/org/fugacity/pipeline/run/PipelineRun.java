package org.fugacity.pipeline.run;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import org.fugacity.api.FugacityException;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.api.Table;
import org.fugacity.api.run.Run;
import org.fugacity.api.run.RunListener;
import org.fugacity.api.run.RunRequest;
import org.fugacity.api.run.RunStatus;
import org.fugacity.api.run.RunStatus.State;
import org.fugacity.api.run.Share;
import org.fugacity.pipeline.plugins.Plugins;
import org.fugacity.pipeline.results.NoticeLog;
import org.fugacity.pipeline.results.Results;
import org.fugacity.pipeline.spec.PipelineSpec;
import org.fugacity.pipeline.spec.SpecReader;
import org.fugacity.pipeline.store.FirstEstimator;
import org.fugacity.pipeline.study.Machine;
import org.fugacity.pipeline.study.RunContext;
import org.fugacity.pipeline.study.Study;
import org.fugacity.pipeline.work.Progress;
import org.fugacity.text.NumberText;
import org.jspecify.annotations.Nullable;

/** A run on a thread of its own. Once it has ended it holds tables only, so that a shell's history pins no plug-in. */
public final class PipelineRun implements Run {
    private static final Table NO_SUMMARY = new Table(List.of(), List.of());

    private final RunRequest request;
    private final Path out;
    private final NoticeLog noticeLog;
    private final Progress progress;
    private final Thread thread;
    private final CountDownLatch opened = new CountDownLatch(1);
    private volatile boolean cancelled;
    private volatile @Nullable Study study;
    private volatile @Nullable FugacityException failure;
    private volatile Results.Written written = Results.Written.nothingBut(NO_SUMMARY);

    private PipelineRun(RunRequest request, RunListener listener, Host host) {
        this.request = request;
        this.out = request.out().orElseGet(() -> Path.of("results", name(request)));
        this.noticeLog = new NoticeLog(listener);
        this.progress = new Progress(listener, noticeLog);
        this.thread = new Thread(() -> run(host), "fugacity-run");
    }

    public static PipelineRun start(RunRequest request, RunListener listener, Host host) {
        var run = new PipelineRun(request, listener, host);
        run.thread.setDaemon(true);
        run.thread.start();
        return run;
    }

    /** The file's name without its extension. */
    static String name(RunRequest request) {
        String name = String.valueOf(request.pipeline().getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        return name.matches("\\.*") ? "pipeline" : name;
    }

    private void run(Host host) {
        State outcome = State.FAILED;
        try {
            outcome = work(host);
        } catch (InterruptedException | RuntimeException | Error e) {
            study = null; // lets go of what may fill the heap
            // An interrupt can surface as any failure, such as that of a file being read. A failure to save is real.
            if (cancelled && !(e instanceof RunException && e.getCause() instanceof IOException)) {
                outcome = State.CANCELLED;
            } else {
                failure = explain(e, host.machine());
            }
        } finally {
            study = null;
            progress.finish(outcome);
            opened.countDown();
        }
    }

    private State work(Host host) throws InterruptedException {
        PipelineSpec spec = SpecReader.read(
                request.pipeline(),
                request.overrides(),
                FirstEstimator.read(out, noticeLog),
                host.registry(),
                noticeLog);
        var plugins = new Plugins(
                host.registry(),
                spec.inputs(),
                Duration.ofSeconds(spec.settings().pluginWait()),
                progress);
        var checked = new Study(
                spec,
                new RunContext(
                        spec.settings(),
                        out,
                        host.machine().capped(request.threads()),
                        host.registry(),
                        plugins,
                        noticeLog));
        Function<Study, Results> resultsOf =
                some -> new Results(name(request), request, some, noticeLog, host.versions(), progress::analysing);
        Results results = resultsOf.apply(checked);
        var coordinator = new Coordinator(request, checked, progress);
        study = checked;
        opened.countDown();
        try {
            if (request.dryRun()) {
                written = Results.Written.nothingBut(coordinator.dryRun());
            } else if (request.share() instanceof Share.All) {
                Optional<Results.Written> outcome = coordinator.lead(results);
                if (outcome.isEmpty()) {
                    return State.DETACHED;
                }
                written = outcome.get();
                failure = written.failure().orElse(null);
            } else if (request.share() instanceof Share.Partial) {
                written = PartialTables.write(checked, resultsOf, progress);
                failure = written.failure().orElse(null);
            } else {
                coordinator.assist();
            }
        } finally {
            checked.store().close();
        }
        return failure == null ? State.DONE : State.FAILED;
    }

    private static FugacityException explain(Throwable cause, Machine machine) {
        if (cause instanceof FugacityException known) {
            return known;
        }
        if (cause instanceof OutOfMemoryError) {
            return new RunException(
                    "the run is out of memory, with " + NumberText.bytes(machine.heap()),
                    "The finished units are saved. Use fewer --threads, or raise the heap with -Xmx in JAVA_OPTS.",
                    cause);
        }
        return new RunException(
                "unexpected failure: " + cause,
                "The finished units are saved. Please report this, with the trace that --verbose prints.",
                cause);
    }

    @Override
    public Path out() {
        return out;
    }

    @Override
    public RunStatus status() {
        return progress.status();
    }

    @Override
    public RunStatus await() throws InterruptedException {
        return awaitUnits(Long.MAX_VALUE);
    }

    @Override
    public RunStatus awaitUnits(long units) throws InterruptedException {
        progress.awaitUnits(units);
        RunStatus status = status();
        if (status.state() == State.FAILED) {
            throw Objects.requireNonNull(failure);
        }
        return status;
    }

    /** Waits for the end, whatever it is. */
    void join() throws InterruptedException {
        thread.join();
    }

    @Override
    public void cancel() {
        if (!cancelled) {
            cancelled = true;
            thread.interrupt();
        }
    }

    @Override
    public void use(String slot, String name) {
        try {
            opened.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
        Study running = study;
        if (running == null) {
            throw new InputException(
                    "the run has ended, so there is nothing to swap",
                    "Start a run first, or name the " + slot + " in the pipeline.");
        }
        running.swap(slot, name);
    }

    @Override
    public Map<String, Table> tables() {
        return written.tables();
    }

    @Override
    public Table summary() {
        return written.summary();
    }
}
