package org.fugacity.pipeline.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fugacity.api.InputException;
import org.fugacity.text.Numbers;

/**
 * The memory, of the heap or of a device, that the first run into an output folder had. An estimator's defaults may go by it, and must come out the same in every
 * later run and every task, or stored units would not be reused.
 */
public final class FirstMemory {
    private FirstMemory() {}

    public static Path file(Path out) {
        return out.resolve("store").resolve("memory.txt");
    }

    /** The recorded bytes, or this process's if it is the first. */
    public static long read(Path out, long own) {
        Path file = file(out);
        if (!Files.isRegularFile(file)) {
            return own;
        }
        try {
            return Numbers.whole(Files.readString(file).strip())
                    .orElseThrow(() -> new InputException(
                            file, "does not hold a number of bytes", "Delete it; the next run writes it anew."));
        } catch (IOException e) {
            throw Disk.cannotRead(file, e);
        }
    }

    public static void record(Path out, long bytes) {
        if (!Files.exists(file(out))) {
            Disk.publish(file(out), bytes + "\n");
        }
    }
}
