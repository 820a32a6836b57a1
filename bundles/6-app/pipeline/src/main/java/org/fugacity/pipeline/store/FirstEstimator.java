package org.fugacity.pipeline.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Optional;
import org.fugacity.api.Notices;

/** The estimator that an output folder began with. It is that folder's default, so that no work is repeated. */
public final class FirstEstimator {
    /** The default of stores that record none. */
    private static final String UNRECORDED = "stochastic";

    private FirstEstimator() {}

    /** Empty for a new folder. Where there is no record, the stored units tell by the first word of their definition. */
    public static Optional<String> read(Path out, Notices notices) {
        Path file = file(out);
        try {
            if (Files.isRegularFile(file) && Files.size(file) > 0) {
                return Optional.of(Files.readString(file).strip());
            }
        } catch (IOException e) {
            throw Disk.cannotRead(file, e);
        }
        try (var store = new Store(out, notices)) {
            store.refresh();
            var names = new LinkedHashSet<String>();
            for (Iterator<String> hashes = store.hashes().iterator(); hashes.hasNext(); ) {
                store.read(hashes.next())
                        .units()
                        .keySet()
                        .forEach(unit -> names.add(unit.definition().estimator().split("[ ,]", 2)[0]));
                if (names.contains(UNRECORDED)) {
                    return Optional.of(UNRECORDED);
                }
            }
            return names.stream().findFirst();
        }
    }

    public static void record(Path out, String name) {
        if (!Files.exists(file(out))) {
            Disk.publish(file(out), name + "\n");
        }
    }

    private static Path file(Path out) {
        return out.resolve("store").resolve("estimator.txt");
    }
}
