package org.fugacity.cli;

import java.time.Duration;
import java.util.Locale;
import org.fugacity.api.run.RunStatus;

/** A run's status in one line. */
final class ProgressText {
    private static final int BAR = 24;
    private static final int COLUMNS_FOR_A_BAR = 72;

    private ProgressText() {}

    /** For a log. */
    static String line(RunStatus status) {
        String head = "[" + clock(status.elapsed()) + "] " + status.activity();
        return hasFraction(status) ? head + ": " + percent(status) + "%" + details(status) : head;
    }

    /** For a terminal; shorter than its width, so that it never wraps. */
    static String bar(RunStatus status, int columns) {
        String text = status.activity();
        if (hasFraction(status)) {
            int filled = percent(status) * BAR / 100;
            String bar = columns < COLUMNS_FOR_A_BAR ? "" : "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] ";
            text = bar + percent(status) + "%" + details(status) + ", " + text;
        }
        return text.substring(0, Math.min(text.length(), columns - 1));
    }

    /** As 0:07, 12:30 or 27:05:00. */
    static String clock(Duration time) {
        return time.toHours() == 0
                ? String.format(Locale.ROOT, "%d:%02d", time.toMinutes(), time.toSecondsPart())
                : String.format(
                        Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
    }

    private static boolean hasFraction(RunStatus status) {
        return status.state() == RunStatus.State.MEASURING
                || status.state() == RunStatus.State.GENERATING
                || (status.state() == RunStatus.State.REDUCING && status.fraction() > 0);
    }

    private static int percent(RunStatus status) {
        return Math.max(0, Math.min(100, (int) (100 * status.fraction())));
    }

    private static String details(RunStatus status) {
        String units = status.state() == RunStatus.State.MEASURING
                ? ", " + (status.measured() + status.reused()) + "/" + status.units() + " units"
                : "";
        return units
                + status.timeLeft().map(left -> ", " + clock(left) + " left").orElse("");
    }
}
