package org.fugacity.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fugacity.api.RunException;

/** A temporary folder, in which programs are run and timed. Closing it deletes it. */
final class Scratch implements AutoCloseable {
    private static final int LOG_LINES = 10;

    private final Path folder = Files.createTempDirectory(Path.of(System.getProperty("java.io.tmpdir")), "bench");

    Scratch() throws IOException {}

    Path resolve(String name) {
        return folder.resolve(name);
    }

    /**
     * Runs a program to its end, with its output in the log, and returns the seconds on the wall clock. A one-core run is
     * pinned where taskset exists, so that compiler and collector threads cannot use another core.
     */
    double time(List<String> command, boolean oneCore, Optional<Path> input, Path log) throws IOException {
        var line = new ArrayList<>(oneCore ? pinning() : List.<String>of());
        line.addAll(command);
        var builder = new ProcessBuilder(line)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        input.ifPresent(file -> builder.redirectInput(file.toFile()));
        long start = System.nanoTime();
        Process process = builder.start();
        try {
            if (process.waitFor() != 0) {
                throw failure(command.get(0) + " ended with status " + process.exitValue(), log);
            }
        } catch (InterruptedException e) {
            process.destroyForcibly().onExit().join();
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
        return (System.nanoTime() - start) * 1e-9;
    }

    static RunException failure(String problem, Path log) throws IOException {
        List<String> lines = Files.readAllLines(log, StandardCharsets.ISO_8859_1);
        return new RunException(
                problem,
                "Mend what its last lines say:\n    "
                        + String.join("\n    ", lines.subList(Math.max(0, lines.size() - LOG_LINES), lines.size())));
    }

    /** Empty where a process cannot be pinned. */
    static List<String> pinning() throws IOException {
        Path taskset = Path.of("/usr/bin/taskset");
        Path status = Path.of("/proc/self/status");
        if (!Files.isExecutable(taskset) || !Files.isReadable(status)) {
            return List.of();
        }
        Matcher allowed = Pattern.compile("Cpus_allowed_list:\\s*(\\d+)")
                .matcher(Files.readString(status, StandardCharsets.ISO_8859_1));
        return allowed.find() ? List.of(taskset.toString(), "-c", allowed.group(1)) : List.of();
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
