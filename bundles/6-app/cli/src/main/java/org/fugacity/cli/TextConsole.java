package org.fugacity.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.fugacity.api.FugacityException;
import org.fugacity.api.Table;
import org.fugacity.api.command.Console;
import org.fugacity.api.run.Run;
import org.fugacity.api.run.RunStatus;
import org.jspecify.annotations.Nullable;

/** The console on two streams of text. A progress bar is kept below whatever else is written. */
final class TextConsole implements Console {
    private static final String ERASE_LINE = "\r\033[K";

    /** A log gets a line on each change of state, and otherwise at intervals that grow from the first to the second. */
    private static final Duration SHORTEST_SILENCE = Duration.ofSeconds(5);

    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(10);

    private static final Duration TICK = Duration.ofMillis(250);

    private final PrintWriter out;
    private final PrintWriter err;
    private final int columns;
    private final boolean verbose;
    private Consumer<String> messages;
    private String bar = "";
    private @Nullable RunStatus logged;
    private @Nullable Thread ticker;

    /** The columns are those of the terminal on standard error, or 0 if that is a log. */
    TextConsole(PrintWriter out, PrintWriter err, int columns, boolean verbose) {
        this.out = out;
        this.err = err;
        this.columns = columns;
        this.verbose = verbose;
        this.messages = err::println;
    }

    /** Java cannot tell whether standard error is a terminal, so the start script says. */
    static TextConsole standard(boolean verbose) {
        return new TextConsole(
                writer(FileDescriptor.out),
                writer(FileDescriptor.err),
                Integer.getInteger("fugacity.columns", 0),
                verbose);
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
    }

    @Override
    public PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    @Override
    public String format(Table table) {
        return TableText.of(table);
    }

    @Override
    public synchronized void print(Table table) {
        draw("");
        out.println(format(table));
    }

    @Override
    public void warn(String message) {
        say("warning: " + message);
    }

    @Override
    public void note(String message) {
        say(message);
    }

    @Override
    public synchronized void error(Throwable failure) {
        draw("");
        say("error: " + describe(failure));
        if (verbose) {
            var trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            say(trace.toString().stripTrailing());
        }
    }

    @Override
    public synchronized void divert(Consumer<String> editor) {
        messages = editor;
    }

    private String describe(Throwable failure) {
        if (failure instanceof FugacityException known) {
            return known.problem() + "\n  " + known.remedy();
        }
        if (failure instanceof OutOfMemoryError) {
            return "the heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MiB is full\n"
                    + "  Use fewer --threads, ask for more memory, or set FUGACITY_JAVA_OPTS=-Xmx<size>.";
        }
        return "unexpected " + failure + (verbose ? "" : "\n  Run again with --verbose to see where it arose.");
    }

    @Override
    public synchronized void progress(RunStatus status) {
        if (status.state().hasEnded()) {
            draw("");
            logged = null;
        } else if (columns > 0) {
            draw(ProgressText.bar(status, columns));
        } else if (isNews(status)) {
            logged = status;
            say(ProgressText.line(status));
        }
    }

    @Override
    public synchronized void watch(Run run) {
        unwatch();
        ticker = new Thread(() -> tick(run), "progress");
        ticker.setDaemon(true);
        ticker.start();
    }

    private void tick(Run run) {
        while (true) {
            // A run calls its listener under its own lock, so it must not be asked under ours.
            RunStatus status = run.status();
            synchronized (this) {
                if (!Thread.currentThread().equals(ticker)) {
                    return;
                }
                progress(status);
            }
            LockSupport.parkNanos(TICK.toNanos());
        }
    }

    @Override
    public synchronized void unwatch() {
        ticker = null;
        draw("");
        logged = null;
    }

    private boolean isNews(RunStatus status) {
        if (status.state() != RunStatus.State.PLANNING && (logged == null || logged.state() != status.state())) {
            return true;
        }
        Duration silence = logged == null ? status.elapsed() : status.elapsed().minus(logged.elapsed());
        return silence.compareTo(LONGEST_SILENCE) >= 0
                || (silence.compareTo(SHORTEST_SILENCE) >= 0
                        && silence.compareTo(status.elapsed().dividedBy(10)) >= 0);
    }

    /** Leaves the terminal clean. */
    synchronized void close() {
        unwatch();
        out.flush();
    }

    private synchronized void say(String text) {
        String standing = bar;
        draw("");
        messages.accept(text);
        draw(standing);
    }

    private void draw(String next) {
        if (!next.equals(bar)) {
            err.print(ERASE_LINE + next);
            err.flush();
            bar = next;
        }
    }
}
