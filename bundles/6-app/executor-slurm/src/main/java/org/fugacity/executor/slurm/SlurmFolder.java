package org.fugacity.executor.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.RunException;

/** The folder slurm within an output folder: the rounds so far. Which jobs are alive, only Slurm is asked. */
record SlurmFolder(Path out) {
    /** The name of all jobs for this output folder, the same from any login and through any link. */
    String jobName() {
        byte[] path = resolved(out.toAbsolutePath()).toString().getBytes(StandardCharsets.UTF_8);
        return "fugacity-"
                + HexFormat.of().toHexDigits(UUID.nameUUIDFromBytes(path).getLeastSignificantBits(), 12);
    }

    Path path() {
        return out.resolve("slurm");
    }

    /** Oldest first. */
    List<RoundFolder> rounds() {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(this::round)
                .takeWhile(RoundFolder::exists)
                .toList();
    }

    Optional<RoundFolder> latest() {
        return rounds().stream().reduce((earlier, later) -> later);
    }

    /** An empty folder for the next round. */
    RoundFolder next() throws IOException {
        RoundFolder round = round(rounds().size() + 1);
        try (Stream<Path> leftovers = Files.list(Files.createDirectories(round.path()))) {
            for (Path file : leftovers.toList()) {
                Files.delete(file);
            }
        }
        return round;
    }

    /** Whether the user has cancelled the jobs, and not started again since. */
    boolean isCancelled() {
        return Files.exists(marker());
    }

    /** Whether a listed job still has work before it. A planning job that was cut short is taken to be requeued. */
    boolean expects(Job job) {
        return !job.isCompleting()
                || (!job.inArray()
                        && !isCancelled()
                        && latest().map(RoundFolder::planner)
                                .filter(planner -> !planner.succeeded() && !planner.failedByItself())
                                .isPresent());
    }

    void setCancelled(boolean cancelled) {
        try {
            if (cancelled) {
                Files.writeString(marker(), "");
            } else {
                Files.deleteIfExists(marker());
            }
        } catch (IOException e) {
            throw cannotWrite(e);
        }
    }

    RunException cannotWrite(IOException e) {
        return new RunException(
                "cannot write in " + path() + ": " + e, "Check the free space, the quota and the permissions.", e);
    }

    private Path marker() {
        return path().resolve("cancelled");
    }

    private RoundFolder round(int number) {
        return new RoundFolder(path().resolve("round-" + number), number);
    }

    /** The real path, of a folder that need not exist yet. */
    private static Path resolved(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            Path parent = path.getParent();
            return parent == null
                    ? path
                    : resolved(parent).resolve(path.getFileName()).normalize();
        }
    }
}
