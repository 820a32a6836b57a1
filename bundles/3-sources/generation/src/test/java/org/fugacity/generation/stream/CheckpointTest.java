package org.fugacity.generation.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
    void aProcessThatSleepsBeforeItsRenamingLosesItsDraft() throws IOException {
        Path passed = Files.createFile(folder.resolve(".s.checkpoint.30.a"));
        Path level = Files.createFile(folder.resolve(".s.checkpoint.31.b"));
        checkpoint().advanceTo(after(31));
        assertFalse(Files.exists(passed));
        assertTrue(Files.exists(level));
    }
}
