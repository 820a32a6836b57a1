package org.fugacity.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/**
 * Keeps the framework in step with the jars in a folder. It polls, as a shared file system tells no node of another's
 * changes. Felix File Install would only log a jar that cannot load, and the run would go on without it; here that
 * is an error at the start and a warning later.
 */
final class PluginFolder implements AutoCloseable {
    private static final long POLL_MILLISECONDS = 250;

    /** A jar that cannot be loaded may still be being written: it is reported once it has rested for so many polls. */
    private static final int PATIENCE = 8;

    private final Notices notices;
    private final PluginBundles bundles;
    private final Map<Path, Stamp> handled = new HashMap<>();
    private final Map<Path, Stamp> previous = new HashMap<>();
    private final Map<Path, Integer> failures = new HashMap<>();
    private @Nullable ScheduledExecutorService timer;

    private record Stamp(long size, FileTime modified, String identity) {}

    PluginFolder(BundleContext context, Notices notices) {
        this.notices = notices;
        this.bundles = new PluginBundles(context, notices);
    }

    /**
     * Loads what the folder holds, and from then on follows it.
     *
     * @throws InputException if there is no such folder, or a jar in it cannot be loaded
     */
    @SuppressWarnings("FutureReturnValueIgnored")
    void watch(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    folder, "is not a folder", "Give --plugins the folder that holds the jars; it may be empty.");
        }
        try {
            handled.putAll(scan(folder));
        } catch (IOException e) {
            throw new InputException(folder + ": cannot be read (" + e + ")", "Check its permissions.", e);
        }
        List<Path> jars = handled.keySet().stream().sorted().toList();
        jars.forEach(bundles::load);
        jars.forEach(bundles::start);
        timer = Executors.newSingleThreadScheduledExecutor(task -> {
            var thread = new Thread(task, "plugin-folder");
            thread.setDaemon(true);
            return thread;
        });
        timer.scheduleWithFixedDelay(() -> poll(folder), POLL_MILLISECONDS, POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    private void poll(Path folder) {
        Map<Path, Stamp> present;
        try {
            present = scan(folder);
        } catch (IOException | UncheckedIOException e) {
            return; // A file went between listing and reading, or the server is away: the next poll sees the truth.
        }
        // New jars come first, so that a solver whose file is renamed is never missing.
        present.forEach((jar, stamp) -> {
            if (!stamp.equals(previous.get(jar))) {
                failures.remove(jar);
            }
            if (!stamp.equals(handled.get(jar))) {
                follow(jar, stamp);
            }
        });
        for (Path jar : List.copyOf(handled.keySet())) {
            if (!present.containsKey(jar)) {
                handled.remove(jar);
                bundles.remove(jar);
            }
        }
        previous.clear();
        previous.putAll(present);
    }

    private void follow(Path jar, Stamp stamp) {
        try {
            bundles.load(jar);
            notices.note("Loaded " + bundles.start(jar) + " from " + jar);
            handled.put(jar, stamp);
        } catch (InputException e) {
            if (failures.merge(jar, 1, Integer::sum) >= PATIENCE) {
                notices.warn(e.problem() + "\n  " + e.remedy());
                handled.put(jar, stamp);
            }
        }
    }

    private static Map<Path, Stamp> scan(Path folder) throws IOException {
        var stamps = new TreeMap<Path, Stamp>();
        if (!Files.isDirectory(folder)) {
            return stamps;
        }
        try (Stream<Path> files = Files.list(folder)) {
            for (Path jar : files.filter(PluginFolder::isJar).toList()) {
                var file = Files.readAttributes(jar, BasicFileAttributes.class);
                stamps.put(jar, new Stamp(file.size(), file.lastModifiedTime(), String.valueOf(file.fileKey())));
            }
        }
        return stamps;
    }

    private static boolean isJar(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.endsWith(".jar") && !name.startsWith(".") && Files.isRegularFile(file);
    }

    @Override
    public void close() {
        if (timer != null) {
            timer.shutdown();
        }
    }
}
