package org.fugacity.api.run;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/**
 * A run at one moment.
 *
 * @param activity a few words for a progress line, such as "measuring b6175" or "waiting for the solver cg"
 * @param measured the units that this call has finished
 * @param reused the units that it found in the store
 * @param units all that it has planned so far, the reused included
 * @param fraction of the work of the current round, from 0 to 1
 * @param timeLeft in the current round; empty until there is a rate
 */
public record RunStatus(
        State state,
        String activity,
        long measured,
        long reused,
        long units,
        double fraction,
        Duration elapsed,
        Optional<Duration> timeLeft) {
    /** Where a run stands. */
    public enum State {
        PLANNING,
        GENERATING,
        MEASURING,
        /** For a plug-in that has gone. */
        WAITING,
        REDUCING,
        DONE,
        /** The work is queued elsewhere and goes on without this process. */
        DETACHED,
        FAILED,
        CANCELLED;

        public boolean hasEnded() {
            return compareTo(DONE) >= 0;
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
