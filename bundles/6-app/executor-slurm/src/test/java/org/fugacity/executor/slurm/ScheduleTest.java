package org.fugacity.executor.slurm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fugacity.api.run.Executor.Priced;
import org.fugacity.api.run.Executor.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest extends WithFakeSlurm {
    /** Three tasks share twelve pieces of 5 core-hours. On 4 cores each needs 5 hours, or three time limits of 2. */
    @Test
    void tasksAreGroupedAsInARunAndFollowEachOtherAtTheTimeLimit() {
        List<Priced> priced =
                tasks(12, 1).stream().map(task -> new Priced(task, 5 * 3600)).toList();
        Schedule schedule = executor(settings(Optional.empty(), 3, 0, List.of()), Map.of(), () -> {})
                .schedule(priced, false, 64);
        assertEquals(9, schedule.tasks());
        assertEquals(5 * 3600, schedule.seconds());
        assertEquals(List.of(), cluster.submitted);
    }

    @ParameterizedTest
    @CsvSource({
        "90, 5400",
        "1:30, 90",
        "2:00:05, 7205",
        "1-12, 129600",
        "1-0:1, 86460",
        "0-1:1:1, 3661",
        "0, Infinity",
        "UNLIMITED, Infinity"
    })
    void aTimeLimitIsReadAsSbatchReadsIt(String text, double seconds) {
        Optional<String> none = Optional.empty();
        var settings = new SlurmSettings(
                none,
                none,
                Optional.of(text),
                Optional.empty(),
                Optional.empty(),
                none,
                none,
                none,
                1,
                0,
                0,
                List.of(),
                List.of());
        assertEquals(seconds, settings.timeSeconds());
    }
}
