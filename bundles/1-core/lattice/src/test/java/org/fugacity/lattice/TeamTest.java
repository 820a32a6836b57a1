package org.fugacity.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class TeamTest {
    @Test
    void sumsDoNotDependOnTheThreads() {
        IntToDoubleFunction term = k -> Seed.of(1).gaussian(k) * Math.pow(10, k % 20);
        try (var team = new Team(3)) {
            for (int repeat = 0; repeat < 100; repeat++) {
                assertEquals(Team.SERIAL.sum(500, term), team.sum(500, term));
            }
        }
    }

    @Test
    void nestedLoopsRunEveryChunkOnce() {
        try (var team = new Team(2)) {
            assertEquals(45 * 45, team.sum(10, i -> team.sum(10, j -> i * j)));
        }
    }

    @Test
    void failureReachesTheCallerAndLeavesTheTeamUsable() {
        try (var team = new Team(2)) {
            assertThrows(ArithmeticException.class, () -> team.sum(50, k -> Math.floorDiv(1, k - 37)));
            assertEquals(3, team.sum(3, k -> k));
        }
    }

    @Test
    void interruptStopsTheNextLoop() {
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, () -> Team.SERIAL.sum(1, k -> k));
        assertTrue(Thread.interrupted());
    }
}
