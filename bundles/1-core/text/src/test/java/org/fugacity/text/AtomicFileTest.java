package org.fugacity.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void failedWriteLeavesTheEarlierFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("f"), "earlier");
        assertThrows(
                IOException.class,
                () -> AtomicFile.write(file, true, out -> {
                    out.write(new byte[1 << 17]);
                    throw new IOException("full");
                }));
        assertEquals("earlier", Files.readString(file));
        assertEquals(Set.of("f"), Set.of(folder.toFile().list()));
    }

    @Test
    void twoWritersOfOneFileDoNotMix() throws IOException {
        Path file = folder.resolve("f");
        AtomicFile.write(file, false, out -> {
            out.write(1);
            out.flush();
            AtomicFile.write(file, false, other -> other.write(new byte[] {7, 7, 7}));
            out.write(2);
        });
        assertArrayEquals(new byte[] {1, 2}, Files.readAllBytes(file));
    }

    @Test
    void sweepSparesWhatIsStillBeingWritten() throws IOException {
        Files.setLastModifiedTime(Files.createFile(folder.resolve(".old.tmp")), FileTime.fromMillis(0));
        Files.setLastModifiedTime(Files.createFile(folder.resolve("kept")), FileTime.fromMillis(0));
        AtomicFile.write(folder.resolve("f"), false, out -> AtomicFile.sweep(folder));
        assertEquals(Set.of("f", "kept"), Set.of(folder.toFile().list()));
    }
}
