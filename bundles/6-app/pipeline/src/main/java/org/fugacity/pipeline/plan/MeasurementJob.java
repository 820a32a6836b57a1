package org.fugacity.pipeline.plan;

import java.util.List;
import java.util.stream.Collectors;
import org.fugacity.api.run.Round;
import org.fugacity.api.source.Configuration;
import org.fugacity.pipeline.store.Disk;
import org.fugacity.pipeline.store.Store;
import org.fugacity.pipeline.store.Unit;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Machine;

/**
 * The units of one configuration that the store lacks, or may lack if the configuration has not been read yet.
 *
 * @param index among the ensemble's configurations
 * @param reason why they are to be measured
 */
public record MeasurementJob(Demand demand, int index, List<Unit> units, String reason) implements Job {
    static final String KIND = "measure";

    public Configuration configuration() {
        return demand.configurations().get(index);
    }

    @Override
    public Ensemble ensemble() {
        return demand.ensemble();
    }

    @Override
    public double coreSeconds() {
        return units.stream().mapToDouble(demand.method()::coreSeconds).sum();
    }

    @Override
    public long missing() {
        return units.size();
    }

    @Override
    public Round.Task task() {
        return new Round.Task(
                id(demand, index),
                units.size(),
                coreSeconds(),
                Machine.memoryFor(demand.method().leastMemory()));
    }

    /** Whether another process has measured the configuration since the plan was made. */
    public boolean isDoneByNow(Store store) {
        store.refresh();
        return Planner.measurementJob(demand, index, store).isEmpty();
    }

    static String id(Demand demand, int index) {
        return String.join(
                "/",
                KIND,
                Disk.safeName(demand.ensemble().name()),
                Disk.safeName(demand.configurations().get(index).name()),
                demand.sources().stream().map(String::valueOf).collect(Collectors.joining("-")));
    }
}
