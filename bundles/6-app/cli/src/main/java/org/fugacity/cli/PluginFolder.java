package org.fugacity.cli;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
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

    /** A jar that cannot be loaded may still be being written, and a folder that cannot be listed may soon be back. */
    private static final int POLLS_BEFORE_WARNING = 8;

    private final Notices notices;
    private final PluginBundles bundles;
    private final Map<Path, Stamp> handled = new HashMap<>();
    private final Map<Path, Stamp> previous = new HashMap<>();
    private final Map<Path, Integer> failures = new HashMap<>();
    private int failedPolls;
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
        } catch (IOException | DirectoryIteratorException e) {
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

    /** Lets no failure through, since that would end the polling. */
    void poll(Path folder) {
        try {
            update(scan(folder));
            failedPolls = 0;
        } catch (IOException | RuntimeException | Error e) {
            // A folder that cannot be listed is not empty: its server may be away.
            if (++failedPolls == POLLS_BEFORE_WARNING) {
                notices.warn("The plug-in folder " + folder + " cannot be followed (" + e
                        + ").\n  Its bundles stay as they are, and it is tried again.");
            }
        }
    }

    private void update(Map<Path, Stamp> present) {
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
        } catch (RuntimeException | LinkageError e) {
            if (failures.merge(jar, 1, Integer::sum) >= POLLS_BEFORE_WARNING) {
                notices.warn(
                        e instanceof InputException known
                                ? known.problem() + "\n  " + known.remedy()
                                : jar + ": cannot be loaded: " + e + "\n  Mend it, or take it out of the folder.");
                handled.put(jar, stamp);
            }
        }
    }

    private static Map<Path, Stamp> scan(Path folder) throws IOException {
        var stamps = new TreeMap<Path, Stamp>();
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(folder, "[!.]*.jar")) {
            for (Path jar : jars) {
                stamp(jar).ifPresent(stamp -> stamps.put(jar, stamp));
            }
        }
        return stamps;
    }

    private static Optional<Stamp> stamp(Path jar) throws IOException {
        try {
            return Optional.of(Files.readAttributes(jar, BasicFileAttributes.class))
                    .filter(BasicFileAttributes::isRegularFile)
                    .map(file -> new Stamp(file.size(), file.lastModifiedTime(), String.valueOf(file.fileKey())));
        } catch (NoSuchFileException gone) {
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        if (timer != null) {
            timer.shutdown();
        }
    }
}
