package org.fugacity.executor.slurm;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/**
 * The files of one job in a round's folder. Its script records the exit status, since Slurm soon forgets it.
 *
 * @param name task-ARRAY-INDEX, or plan
 */
record JobFiles(Path folder, String name) {
    private static final int TAIL_LINES = 15;
    private static final int TAIL_BYTES = 8192;

    Path taskList() {
        return folder.resolve(name + ".list");
    }

    Path log() {
        return folder.resolve(name + ".log");
    }

    /** Empty if the job has not ended, or was killed outright. */
    OptionalInt exitStatus() {
        try {
            return OptionalInt.of(Integer.parseInt(
                    Files.readString(folder.resolve(name + ".exit")).strip()));
        } catch (IOException | NumberFormatException unrecorded) {
            return OptionalInt.empty();
        }
    }

    boolean succeeded() {
        return exitStatus().orElse(-1) == 0;
    }

    /** Whether it ended with an error of its own, and not by a signal. */
    boolean failedByItself() {
        int status = exitStatus().orElse(0);
        return status > 0 && status < 128;
    }

    /** The end of the log, for a message. */
    String tail() {
        try (FileChannel file = FileChannel.open(log())) {
            file.position(Math.max(0, file.size() - TAIL_BYTES));
            List<String> lines = new String(
                            Channels.newInputStream(file).readNBytes(TAIL_BYTES), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            return lines.isEmpty()
                    ? log() + " is empty."
                    : log() + " ends:\n"
                            + String.join("\n", lines.subList(Math.max(0, lines.size() - TAIL_LINES), lines.size()))
                                    .indent(4)
                                    .stripTrailing();
        } catch (IOException absent) {
            return "There is no " + log()
                    + ": the job was cancelled before it started, or its node cannot write to that folder.";
        }
    }
}
