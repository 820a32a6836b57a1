package org.fugacity.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.fugacity.api.Cell;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.api.Table;
import org.fugacity.api.run.RunStatus;
import org.junit.jupiter.api.Test;

class TextConsoleTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private TextConsole console(int columns) {
        return new TextConsole(new PrintWriter(out), new PrintWriter(err), columns, false);
    }

    private static RunStatus measuring(long seconds) {
        return new RunStatus(
                RunStatus.State.MEASURING,
                "measuring hot",
                20,
                5,
                100,
                0.25,
                Duration.ofSeconds(seconds),
                Optional.of(Duration.ofSeconds(3725)));
    }

    @Test
    void errorsJoinTheirValuesAndNumbersAlignRight() {
        console(0)
                .print(new Table(
                        List.of("ensemble", "p", "p_error"),
                        List.of(
                                List.of(Cell.of("a"), Cell.of(1.2341), Cell.of(0.056)),
                                List.of(Cell.of("b"), Cell.of(2.5), Cell.empty()),
                                List.of(Cell.of("c"), Cell.empty(), Cell.empty()))));
        assertEquals("""
                ensemble          p
                a         1.234(56)
                b               2.5
                c                 -
                """, out.toString());
    }

    @Test
    void aWeeksLogStaysShortAndIsNeverSilentForMoreThanTenMinutes() {
        TextConsole log = console(0);
        LongStream.range(0, Duration.ofDays(7).toSeconds()).forEach(second -> log.progress(measuring(second)));
        List<String> lines = err.toString().lines().toList();
        assertEquals("[0:00] measuring hot: 25%, 25/100 units, 1:02:05 left", lines.get(0));
        assertTrue(lines.size() >= 7 * 24 * 6 && lines.size() < 7 * 24 * 6 + 60, "lines: " + lines.size());
    }

    @Test
    void aWarningGoesAboveTheBarWhichNeverWraps() {
        TextConsole terminal = console(30);
        terminal.progress(measuring(1));
        terminal.warn("look");
        terminal.close();
        String bar = "25%, 25/100 units, 1:02:05 le";
        assertEquals(String.join("\r\033[K", "", bar, "warning: look\n", bar, ""), err.toString());
    }

    @Test
    void theExitStatusFollowsTheKindOfFailure() {
        assertEquals(2, ExitStatus.of(new InputException("bad", "Mend it.")));
        assertEquals(1, ExitStatus.of(new IllegalStateException()));
        assertEquals(130, ExitStatus.of(new RunException("cut", "Again.", new InterruptedException())));
    }
}
