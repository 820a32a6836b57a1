package org.fugacity.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleException;

/** Boots Felix from the installation that {@code -Dfugacity.home} names, and hands the arguments to the command line. */
public final class Main {
    private static final int FAILED = 1;
    private static final int INTERRUPTED = 130;

    /** How long a command may take to save its work after a signal; batch systems kill after 30 s. */
    private static final Duration GRACE = Duration.ofSeconds(20);

    private Main() {}

    public static void main(String[] arguments) {
        // Results are written to the descriptor itself, so nothing that a library prints can get among them.
        System.setOut(System.err);
        boolean verbose = List.of(arguments).contains("--verbose");
        var ended = new CountDownLatch(1);
        Thread command = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> interrupt(command, ended), "signal"));
        var uncaught = new UncaughtFailures(command, verbose);
        Thread.setDefaultUncaughtExceptionHandler(uncaught);
        int status = FAILED;
        try (var cache = Cache.create();
                var platform =
                        new Platform(Path.of(System.getProperty("fugacity.home", ".")), cache.folder(), verbose)) {
            System.setProperty("java.io.tmpdir", cache.folder().toString());
            status = platform.boot().applyAsInt(arguments);
        } catch (IOException | BundleException | RuntimeException | OutOfMemoryError e) {
            if (UncaughtFailures.isFullHeap(e)) {
                uncaught.uncaughtException(command, e);
            } else if (!Thread.interrupted()) {
                System.err.println("error: Fugacity could not start: " + e.getMessage());
                System.err.println(
                        "  Check that the installation is whole, and that TMPDIR names a folder with room to write.");
                if (verbose) {
                    e.printStackTrace(System.err);
                }
            }
        } finally {
            ended.countDown();
        }
        System.exit(status != 0 && uncaught.ranOutOfHeap() ? FAILED : status);
    }

    /** Turns SIGINT, SIGTERM and SIGHUP into an interrupt of the command. */
    private static void interrupt(Thread command, CountDownLatch ended) {
        if (ended.getCount() == 0) {
            return;
        }
        command.interrupt();
        try {
            if (!ended.await(GRACE.toSeconds(), TimeUnit.SECONDS)) {
                System.err.println(
                        "warning: the command did not stop within " + GRACE.toSeconds() + " s, and was ended");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Runtime.getRuntime().halt(INTERRUPTED);
    }
}
