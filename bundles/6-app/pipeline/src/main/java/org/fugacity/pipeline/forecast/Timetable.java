package org.fugacity.pipeline.forecast;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fugacity.api.run.Executor;
import org.fugacity.api.run.Executor.Priced;
import org.fugacity.api.run.Executor.Schedule;
import org.fugacity.api.run.Round;
import org.fugacity.pipeline.study.Ensemble;

/** Gathers tasks into the rounds in which they would run, and asks each round's executor how long it would take. */
final class Timetable {
    /** Rounds follow each other in this order. */
    enum Turn {
        TUNING,
        CORES,
        DEVICES
    }

    private final Map<Executor, Map<Turn, List<Priced>>> rounds = new LinkedHashMap<>();

    /** Unknown seconds count as none. */
    void add(Ensemble ensemble, Turn turn, Round.Task task, double seconds) {
        rounds.computeIfAbsent(ensemble.method().orElseThrow().executor(), executor -> new EnumMap<>(Turn.class))
                .computeIfAbsent(turn, unused -> new ArrayList<>())
                .add(new Priced(task, Double.isNaN(seconds) ? 0 : seconds));
    }

    /** As "2 h of wall time in 3 tasks with 2 threads here". */
    String describe(int threads) {
        List<Schedule> schedules = new ArrayList<>();
        rounds.forEach((executor, turns) ->
                turns.forEach((turn, tasks) -> schedules.add(executor.schedule(tasks, turn == Turn.DEVICES, threads))));
        long tasks = schedules.stream().mapToLong(Schedule::tasks).sum();
        return Forecast.time(schedules.stream().mapToDouble(Schedule::seconds).sum(), "") + " of wall time in " + tasks
                + (tasks == 1 ? " task " : " tasks ")
                + String.join(
                        " and ",
                        schedules.stream().map(Schedule::where).distinct().toList());
    }
}
