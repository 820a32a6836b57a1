package org.fugacity.generation.stream;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import org.fugacity.api.InputException;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckpointTest {
    @TempDir
    Path folder;

    private static HistoryRow row(int number) {
        return new HistoryRow(5, 1, true, number, new GaugeLoops(1, 1, 1, 1, 0), 0, 0, number % 3 == 0, 2);
    }

    private Checkpoint checkpoint() {
        return new Checkpoint(folder, "s");
    }

    private Checkpoint.State after(int trajectories) {
        History history = checkpoint().empty();
        for (int number = 1; number <= trajectories; number++) {
            history = history.plus(row(number));
        }
        return new Checkpoint.State(history, GaugeField.unit(new Lattice(4, 4, 4, 4)));
    }

    @Test
    void itOnlyGoesForward() {
        var checkpoint = checkpoint();
        assertTrue(checkpoint.advanceTo(after(70)));
        assertFalse(checkpoint.advanceTo(after(30)));
        assertFalse(checkpoint.advanceTo(after(70)));
        assertEquals(70, checkpoint.history().size());
        assertEquals(List.of("s.checkpoint"), List.of(folder.toFile().list()));
    }

    @Test
    void itsSizeDoesNotGrowWithTheHistory() throws IOException {
        checkpoint().advanceTo(after(100));
        long size = Files.size(checkpoint().file());
        checkpoint().advanceTo(after(100 + 64 * 40));
        assertEquals(size, Files.size(checkpoint().file()));
        assertEquals(rows(100 + 64 * 40), checkpoint().history());
        assertEquals(row(70), checkpoint().history().get(69));
    }

    private static List<HistoryRow> rows(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(CheckpointTest::row).toList();
    }

    /** As releases 1.0.0 and 1.1.0 wrote it. */
    private void writeFormat1(int count) throws IOException {
        ByteBuffer rows = Checkpoint.part(count * HistoryRow.FORMAT_1_BYTES);
        for (HistoryRow row : rows(count)) {
            ByteBuffer whole = Checkpoint.part(HistoryRow.BYTES);
            row.write(whole);
            rows.put(whole.array(), 0, HistoryRow.FORMAT_1_BYTES);
        }
        try (FileChannel out =
                FileChannel.open(checkpoint().file(), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            Checkpoint.writePart(
                    out,
                    Checkpoint.part(12).put("FUGCHK\1\0".getBytes(US_ASCII)).putInt(count));
            Checkpoint.writePart(out, rows);
        }
    }

    /** The migration files the old rows and then replaces the checkpoint. A kill may come after any byte of the first. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5252, 9000, Integer.MAX_VALUE})
    void aLongHistoryOfFormatOneSurvivesAKilledMigration(int bytesWritten) throws IOException {
        writeFormat1(300);
        List<HistoryRow> before = List.copyOf(checkpoint().history());
        assertEquals(300, before.get(299).deltaH());
        checkpoint().history().plus(row(301));
        try (FileChannel filed = FileChannel.open(folder.resolve("s.history"), StandardOpenOption.WRITE)) {
            filed.truncate(bytesWritten);
        }
        assertEquals(before, checkpoint().history());

        checkpoint().advanceTo(new Checkpoint.State(checkpoint().history().plus(row(301)), after(0).links()));
        History migrated = checkpoint().history();
        assertTrue(migrated.recent().size() < 128);
        assertEquals(before, migrated.subList(0, 300));
        assertTrue(migrated.get(0).isOfFormat1());
        assertEquals(row(301), migrated.get(300));
    }

    @Test
    void aDamagedOrMissingHistoryIsRefused() throws IOException {
        checkpoint().advanceTo(after(300));
        Path filed = folder.resolve("s.history");
        byte[] bytes = Files.readAllBytes(filed);
        bytes[6000] ^= 1;
        Files.write(filed, bytes);
        assertTrue(
                assertThrows(InputException.class, () -> checkpoint().history().get(70))
                        .problem()
                        .contains("checksum"));
        Files.delete(filed);
        assertTrue(
                assertThrows(InputException.class, () -> checkpoint().history().get(0))
                        .problem()
                        .contains("s.history"));
    }

    @Test
    void aProcessThatSleepsBeforeItsRenamingLosesItsDraft() throws IOException {
        Path passed = Files.createFile(folder.resolve(".s.checkpoint.30.a"));
        Path level = Files.createFile(folder.resolve(".s.checkpoint.31.b"));
        checkpoint().advanceTo(after(31));
        assertFalse(Files.exists(passed));
        assertTrue(Files.exists(level));
    }
}
