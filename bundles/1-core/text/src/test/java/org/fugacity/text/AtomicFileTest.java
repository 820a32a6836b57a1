package org.fugacity.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Set;
import java.util.UUID;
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
        Files.setLastModifiedTime(
                Files.createFile(folder.resolve("." + UUID.randomUUID() + ".tmp")), FileTime.fromMillis(0));
        Files.setLastModifiedTime(Files.createFile(folder.resolve(".users.tmp")), FileTime.fromMillis(0));
        AtomicFile.write(folder.resolve("f"), false, out -> AtomicFile.sweep(folder));
        assertEquals(Set.of("f", ".users.tmp"), Set.of(folder.toFile().list()));
    }

    @Test
    void whatAnEndedProcessLeftGoesAtOnceButNotWhatAnotherMachineIsWriting() throws IOException {
        ProcessId self = ProcessId.self();
        assumeTrue(self.isVisible(), "skipped: only Linux tells processes apart");
        String start = "." + UUID.randomUUID() + ".";
        String elsewhere = start + new ProcessId("node7", "another machine", self.pid(), "1").tag() + ".tmp";
        Files.createFile(folder.resolve(elsewhere));
        Files.createFile(
                folder.resolve(start + new ProcessId(self.host(), self.machine(), self.pid(), "1").tag() + ".tmp"));
        AtomicFile.sweep(folder);
        assertEquals(Set.of(elsewhere), Set.of(folder.toFile().list()));
    }
}
