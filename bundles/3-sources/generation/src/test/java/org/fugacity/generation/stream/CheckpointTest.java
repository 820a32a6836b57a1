package org.fugacity.generation.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckpointTest {
    @TempDir
    Path folder;

    private static Checkpoint.State after(int trajectories) {
        var row = new HistoryRow(5, 1, true, 0, new GaugeLoops(1, 1, 1, 1, 0), 0, 0);
        return new Checkpoint.State(Collections.nCopies(trajectories, row), GaugeField.unit(new Lattice(4, 4, 4, 4)));
    }

    @Test
    void itOnlyGoesForward() {
        var checkpoint = new Checkpoint(folder.resolve("s.checkpoint"));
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
        new Checkpoint(folder.resolve("s.checkpoint")).advanceTo(after(31));
        assertFalse(Files.exists(passed));
        assertTrue(Files.exists(level));
    }
}
