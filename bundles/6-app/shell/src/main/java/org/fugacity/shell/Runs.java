package org.fugacity.shell;

import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fugacity.api.InputException;
import org.fugacity.api.command.Console;
import org.fugacity.api.run.Pipelines;
import org.fugacity.api.run.Run;
import org.fugacity.api.run.RunListener;
import org.fugacity.api.run.RunRequest;
import org.fugacity.api.run.RunStatus;
import org.jspecify.annotations.Nullable;

/** The runs that this shell has started. Closing it stops those still at work, with their work saved. */
final class Runs implements AutoCloseable {
    private static final long POLL_MILLISECONDS = 20;

    private final Pipelines pipelines;
    private final Console console;
    private final Deque<Run> latestFirst = new ConcurrentLinkedDeque<>();

    /** Those whose end no command has yet reported. */
    private final Set<Run> unattended = ConcurrentHashMap.newKeySet();

    private final Set<Run> stopping = ConcurrentHashMap.newKeySet();
    private volatile @Nullable Run watched;

    Runs(Pipelines pipelines, Console console) {
        this.pipelines = pipelines;
        this.console = console;
    }

    /** Runs to the end. An interrupt cancels the run. */
    Run foreground(RunRequest request) throws InterruptedException {
        Run run = start(request);
        try {
            await(run, Optional.empty());
        } catch (InterruptedException e) {
            stopping.add(run);
            run.cancel();
            throw e;
        }
        return run;
    }

    /** Returns once the input has been accepted, so that a bad pipeline fails the command that named it. */
    Run background(RunRequest request) throws InterruptedException {
        Run run = start(request);
        watch(run);
        try {
            while (run.status().state() == RunStatus.State.PLANNING) {
                Thread.sleep(POLL_MILLISECONDS);
            }
        } finally {
            unwatch();
        }
        if (run.status().state().hasEnded()) {
            await(run, Optional.empty());
        }
        return run;
    }

    private Run start(RunRequest request) throws InterruptedException {
        for (Run earlier : stopping) {
            settle(earlier); // It may still hold the lease of the same folder.
        }
        stopping.clear();
        var listener = new Listener();
        Run run = pipelines.start(request, listener);
        listener.run = run;
        latestFirst.addFirst(run);
        unattended.add(run);
        return run;
    }

    /** Shows the progress until the end, or until so many units are measured. A failed run throws its failure. */
    void await(Run run, Optional<Long> units) throws InterruptedException {
        watch(run);
        try {
            if (units.isPresent()) {
                run.awaitUnits(units.get());
            } else {
                run.await();
            }
        } catch (InputException e) {
            latestFirst.remove(run); // Refused, it never became a run to ask about.
            throw e;
        } finally {
            unwatch();
            if (run.status().state().hasEnded()) {
                unattended.remove(run);
            }
        }
    }

    private void watch(Run run) {
        watched = run;
        console.watch(run);
    }

    private void unwatch() {
        watched = null;
        console.unwatch();
    }

    /** Lets the runs in the background finish. */
    void awaitAll() throws InterruptedException {
        for (Run run : List.copyOf(unattended)) {
            await(run, Optional.empty());
        }
    }

    /** The latest run into this folder, or the latest of all. */
    Run find(Optional<Path> out) {
        return lookUp(out)
                .orElseThrow(() -> new InputException(
                        "this shell has started no run"
                                + out.map(folder -> " into " + folder).orElse(""),
                        "Start one with run or start. For tables, name the output folder of an earlier run."));
    }

    /** The folder to read tables from: this one, or the latest run's. They must not be left over from before a run. */
    Path results(Optional<Path> out) {
        if (out.isPresent() && lookUp(out).isEmpty()) {
            return out.get();
        }
        Run run = find(out);
        RunStatus.State state = run.status().state();
        if (state != RunStatus.State.DONE) {
            throw new InputException(
                    "the run into " + run.out() + " has no tables, as its state is " + state,
                    state.hasEnded() ? "Run it again to its end." : "Type wait first.");
        }
        return run.out();
    }

    private Optional<Run> lookUp(Optional<Path> out) {
        return latestFirst.stream()
                .filter(run -> out.isEmpty() || plain(out.get()).equals(plain(run.out())))
                .findFirst();
    }

    private static Path plain(Path folder) {
        return folder.toAbsolutePath().normalize();
    }

    private static void settle(Run run) throws InterruptedException {
        while (!run.status().state().hasEnded()) {
            Thread.sleep(POLL_MILLISECONDS);
        }
    }

    @Override
    public void close() throws InterruptedException {
        latestFirst.forEach(Run::cancel);
        for (Run run : latestFirst) {
            settle(run);
        }
    }

    /** Passes on a run's notices, and announces its end if no command waits for it. */
    private final class Listener implements RunListener {
        private final AtomicBoolean ended = new AtomicBoolean();
        volatile @Nullable Run run;

        @Override
        public void progress(RunStatus status) {
            Run own = run;
            if (own == null || !status.state().hasEnded() || ended.getAndSet(true)) {
                return;
            }
            boolean isWatched = own.equals(watched);
            if (status.state() == RunStatus.State.CANCELLED) {
                note("The run into " + own.out() + " has stopped. Its finished units are saved.");
            } else if (!isWatched && status.state() == RunStatus.State.DONE) {
                note("The run into " + own.out() + " is done.");
            } else if (!isWatched && status.state() == RunStatus.State.FAILED) {
                warn("the run into " + own.out() + " has failed; wait tells why");
            }
        }

        @Override
        public void warn(String message) {
            console.warn(message);
        }

        @Override
        public void note(String message) {
            console.note(message);
        }
    }
}
