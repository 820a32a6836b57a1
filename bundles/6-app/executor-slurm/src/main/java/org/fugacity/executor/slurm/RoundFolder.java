package org.fugacity.executor.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fugacity.api.RunException;
import org.fugacity.api.run.Round;
import org.fugacity.text.AtomicFile;

/**
 * What was submitted in one round. The file round.tsv starts with the format's name, its version and the kind of
 * round, and has a line for each {@link Attempt}.
 */
record RoundFolder(Path path, int number) {
    private static final String FORMAT = "fugacity-slurm-round\t1\t";

    JobFiles planner() {
        return new JobFiles(path, "plan");
    }

    JobFiles worker(int array, int index) {
        return new JobFiles(path, "task-" + array + "-" + index);
    }

    /** The jobs of this round's arrays. */
    List<JobFiles> workers() {
        return attempts().stream()
                .map(Attempt::job)
                .filter(job -> job.folder().equals(path))
                .distinct()
                .toList();
    }

    /** A folder is a round once this has been written. */
    boolean exists() {
        return Files.isRegularFile(record());
    }

    void write(Round.Kind kind, List<Attempt> attempts) throws IOException {
        var lines = new ArrayList<>(List.of(FORMAT + kind.name().toLowerCase(Locale.ROOT)));
        for (Attempt attempt : attempts) {
            lines.add(String.join(
                    "\t",
                    attempt.task(),
                    Integer.toString(attempt.pieces()),
                    Integer.toString(attempt.failures()),
                    attempt.job().folder().getFileName().toString(),
                    attempt.job().name()));
        }
        AtomicFile.write(
                record(), true, out -> out.write((String.join("\n", lines) + "\n").getBytes(StandardCharsets.UTF_8)));
    }

    /** For a round that could not be submitted. */
    void withdraw() throws IOException {
        Files.deleteIfExists(record());
    }

    String kind() {
        return lines().get(0).substring(FORMAT.length());
    }

    List<Attempt> attempts() {
        return lines().stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(f -> new Attempt(
                        f[0],
                        Integer.parseInt(f[1]),
                        Integer.parseInt(f[2]),
                        new JobFiles(path.resolveSibling(f[3]), f[4])))
                .toList();
    }

    private List<String> lines() {
        String remedy = "Remove the folder " + path.getParent() + " once its jobs have ended; it holds no results.";
        try {
            List<String> lines = Files.readAllLines(record());
            if (lines.isEmpty()
                    || !lines.get(0).startsWith(FORMAT)
                    || !lines.stream().skip(1).allMatch(line -> line.matches("\\S+(\t\\d{1,9}){2}(\t[\\w-]+){2}"))) {
                throw new RunException(record() + " is damaged, or of a later version", remedy);
            }
            return lines;
        } catch (IOException e) {
            throw new RunException("cannot read " + record() + ": " + e.getMessage(), remedy, e);
        }
    }

    private Path record() {
        return path.resolve("round.tsv");
    }
}
