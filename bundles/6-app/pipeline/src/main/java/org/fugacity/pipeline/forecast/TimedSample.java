package org.fugacity.pipeline.forecast;

import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.fugacity.api.quark.Checkpoint;
import org.fugacity.api.source.Configuration;
import org.fugacity.pipeline.plan.Demand;
import org.fugacity.pipeline.store.Unit;
import org.fugacity.pipeline.work.PreparedConfiguration;
import org.fugacity.pipeline.work.TeamWorkspace;

/** Times a configuration's preparation and its first units on one thread, as a run would do them. */
final class TimedSample {
    /** Code runs slowly until it has been compiled, so a sample is repeated for this long, and until it is steady. */
    private static final double WARM_UP_SECONDS = 1.5;

    private static final double STEADY = 0.9;
    private static final double LONGEST_SECONDS = 6;

    /** Low modes can make a first batch unlike the rest. */
    private static final int LAST_BATCH = 1;

    private TimedSample() {}

    /** The units that are timed: the first two of each flavour and part. */
    static List<Unit> units(Demand demand) {
        return demand.units().stream()
                .filter(unit -> unit.batch() <= LAST_BATCH)
                .toList();
    }

    static MeasurementCost of(Demand demand, Configuration configuration, boolean warm) throws InterruptedException {
        var start = Stopwatch.start();
        double before = Double.POSITIVE_INFINITY;
        while (true) {
            MeasurementCost cost = once(demand, configuration);
            double now = cost.of(units(demand));
            if (warm
                    || start.seconds() > LONGEST_SECONDS
                    || (now > STEADY * before && start.seconds() > WARM_UP_SECONDS)) {
                return cost;
            }
            before = now;
        }
    }

    private static MeasurementCost once(Demand demand, Configuration configuration) throws InterruptedException {
        try (var workspace = new TeamWorkspace(1)) {
            var start = Stopwatch.start();
            var prepared = new PreparedConfiguration(demand, configuration, workspace.team());
            prepared.loops(workspace.team());
            prepared.prepare(units(demand), workspace.team(), definition -> Checkpoint.NONE, Optional.empty());
            double preparation = start.seconds();
            var seconds = new HashMap<Unit, Double>();
            for (Unit unit : units(demand)) {
                var before = Stopwatch.start();
                prepared.measure(unit, workspace);
                seconds.put(unit, before.seconds());
            }
            return new MeasurementCost(
                    preparation,
                    unit -> seconds.getOrDefault(
                            new Unit(unit.definition(), Math.min(LAST_BATCH, unit.batch())), Double.NaN),
                    "Measured on " + configuration.name() + ": the preparation and " + seconds.size()
                            + " units. Scaled: only by the numbers of units and configurations.");
        }
    }
}
