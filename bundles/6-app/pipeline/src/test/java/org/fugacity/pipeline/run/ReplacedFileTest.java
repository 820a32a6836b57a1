package org.fugacity.pipeline.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.fugacity.api.source.Configuration;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.toys.World;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file holds the seed of its links, and always has the same size and time. */
class ReplacedFileTest {
    private final AtomicInteger reads = new AtomicInteger();
    private World world;
    private Path file;

    /** One that hides its path is recorded as release 1.0.0 did. */
    private record OnDisk(Path file, boolean showsPath, AtomicInteger reads, String name, String stream)
            implements Configuration {
        @Override
        public String fingerprint() {
            return file + " " + file.toFile().length() + " " + file.toFile().lastModified();
        }

        @Override
        public Optional<Path> path() {
            return Optional.of(file).filter(unused -> showsPath);
        }

        @Override
        public GaugeField read(Team team) {
            reads.incrementAndGet();
            return GaugeField.random(World.LATTICE, Seed.of(Long.parseLong(World.text(file))), 0.3);
        }
    }

    @BeforeEach
    void install(@TempDir Path folder) {
        world = new World(folder, 0);
        file = folder.resolve("conf.1");
    }

    /** The pause lets the file system's coarse clock move on. */
    private static Path put(Path file, int seed) throws IOException, InterruptedException {
        Thread.sleep(20);
        return Files.setLastModifiedTime(Files.writeString(file, Integer.toString(seed)), FileTime.fromMillis(0));
    }

    private long measured(boolean showsPath) throws InterruptedException {
        world.files.clear();
        world.files.add(new OnDisk(file, showsPath, reads, "conf.1", ""));
        return world.run().measured();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void storeServesAFileUnreadUntilItIsReplaced(boolean recordedWithChangeTime) throws Exception {
        put(file, 1);
        long units = measured(recordedWithChangeTime);
        String first = world.numbers();
        assertEquals(0, measured(true));
        assertEquals(1, reads.get());
        put(file, 1);
        assertEquals(0, measured(true), "the same links need no solve");
        put(file, 2);
        assertEquals(units, measured(true));
        assertNotEquals(first, world.numbers());
    }

    @Test
    void linkThatIsPointedAtAnOlderFileIsNoticed() throws Exception {
        Path older = put(file.resolveSibling("older"), 2);
        Files.createSymbolicLink(file, put(file.resolveSibling("newer"), 1));
        long units = measured(false);
        Thread.sleep(20);
        Files.delete(file);
        Files.createSymbolicLink(file, older);
        assertEquals(units, measured(true));
    }
}
