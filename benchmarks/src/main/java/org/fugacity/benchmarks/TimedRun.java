package org.fugacity.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * A pipeline of one stream that has run on one thread, in a process of its own.
 *
 * @param clock the process's core-seconds when it had made no trajectory, one, two and so on
 * @param seconds those at its end
 * @param load the machine's mean load meanwhile
 */
record TimedRun(Path out, List<Double> clock, double seconds, double load) {
    private static final String ENSEMBLE = "e";

    /** The keys are those of the pipeline, and those of its ensemble. The folder must be new. */
    static TimedRun of(Path launcher, Path folder, String keys, String ensemble)
            throws IOException, InterruptedException {
        Path pipeline = Files.createDirectory(folder).resolve("pipeline.yaml");
        Files.writeString(pipeline, keys + "\nanalyses: []\nensembles: [{name: " + ENSEMBLE + ", " + ensemble + "}]\n");
        Path out = folder.resolve("out");
        Path log = folder.resolve("log");
        Process process = new ProcessBuilder(
                        launcher.toString(), "run", pipeline.toString(), "--threads=1", "--out=" + out)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        var clock = new ArrayList<>(List.of(0.0));
        var loads = new DoubleSummaryStatistics();
        double seconds = 0;
        try {
            while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
                seconds = process.info()
                        .totalCpuDuration()
                        .map(used -> used.toMillis() * 1e-3)
                        .orElse(seconds);
                loads.accept(ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
                for (int made = trajectories(out); clock.size() <= made; ) {
                    clock.add(seconds);
                }
            }
        } finally {
            process.destroy();
        }
        if (process.exitValue() != 0) {
            throw new IOException("the run failed; see " + log);
        }
        return new TimedRun(out, clock, seconds, loads.getAverage());
    }

    private static Optional<Path> streams(Path out) throws IOException {
        try (Stream<Path> folders = Files.list(out.resolve("ensembles").resolve(ENSEMBLE))) {
            return folders.findFirst();
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }

    /** A checkpoint begins with its signature and this number. */
    private static int trajectories(Path out) throws IOException {
        Optional<Path> checkpoint = streams(out)
                .map(folder -> folder.resolve("stream-1.checkpoint"))
                .filter(Files::exists);
        if (checkpoint.isEmpty()) {
            return 0;
        }
        try (InputStream in = Files.newInputStream(checkpoint.get())) {
            return ByteBuffer.wrap(in.readNBytes(Long.BYTES + Integer.BYTES))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .getInt(Long.BYTES);
        }
    }

    Path lastConfiguration() throws IOException {
        return streams(out).orElseThrow().resolve("configurations/stream-1." + (clock.size() - 1));
    }

    double length() throws IOException {
        return Files.readAllLines(streams(out).orElseThrow().resolve("definition.txt")).stream()
                .filter(line -> line.startsWith("length: "))
                .mapToDouble(line -> Double.parseDouble(line.substring("length: ".length())))
                .sum();
    }

    /** The numbers in a column of a result table, in the rows that contain a text. */
    double[] column(String table, String column, String text) throws IOException {
        List<String> lines = Files.readAllLines(out.resolve(table + ".csv"));
        int index = List.of(lines.get(0).split(",", -1)).indexOf(column);
        return lines.stream()
                .skip(1)
                .filter(line -> line.contains(text))
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
                .toArray();
    }
}
