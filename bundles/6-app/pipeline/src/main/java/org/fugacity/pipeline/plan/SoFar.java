package org.fugacity.pipeline.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.fugacity.api.LazyList;
import org.fugacity.api.source.Configuration;
import org.fugacity.pipeline.store.Store;

/** What an unfinished run has measured. */
public final class SoFar {
    private SoFar() {}

    /** The plan, with demands that the store serves. An unfinished top-up of sources is left out. */
    public static Plan of(Plan plan, Store store) {
        List<Demand> served = plan.demands().stream()
                .map(demand -> plan.hasWorkFor(demand.ensemble()) ? finished(demand, store) : demand)
                .toList();
        return new Plan(plan.generation(), served, plan.measurement(), plan.units());
    }

    private static Demand finished(Demand wanted, Store store) {
        List<Configuration> all = wanted.configurations();
        Demand first = Demand.first(wanted.ensemble(), all);
        int[] done = IntStream.range(0, all.size())
                .filter(index -> Planner.measurementJob(first, index, store).isEmpty())
                .toArray();
        return first.on(LazyList.of(done.length, index -> all.get(done[index])));
    }
}
