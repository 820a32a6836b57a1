package org.fugacity.outside;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A test in a folder of its own that holds {@link Samples}. */
abstract class WithSamples {
    @TempDir
    Path folder;

    Fugacity fugacity;

    @BeforeEach
    void installSamples() throws IOException {
        Samples.install(folder);
        fugacity = Fugacity.in(folder);
    }

    @AfterEach
    void endStrays() {
        Strays.end(folder);
    }

    /** The arguments that run small.yaml into this output folder. */
    static String[] small(String out, String... more) {
        return Stream.concat(Stream.of("run", "small.yaml", "--out", out), Stream.of(more))
                .toArray(String[]::new);
    }

    Results results(String out) {
        return new Results(folder.resolve(out));
    }

    /** The published files of an output folder's store. */
    List<Path> segments(String out) {
        return Disk.files(folder.resolve(out).resolve("store")).stream()
                .filter(file -> file.toString().endsWith(".seg"))
                .toList();
    }
}
