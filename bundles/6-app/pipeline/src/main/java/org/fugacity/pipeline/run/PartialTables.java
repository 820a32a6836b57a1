package org.fugacity.pipeline.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.api.run.RunStatus.State;
import org.fugacity.api.source.GaugeSupply;
import org.fugacity.api.source.Generator;
import org.fugacity.pipeline.plan.Demand;
import org.fugacity.pipeline.plan.Duplicates;
import org.fugacity.pipeline.plan.Plan;
import org.fugacity.pipeline.plan.Planner;
import org.fugacity.pipeline.plan.SoFar;
import org.fugacity.pipeline.results.Results;
import org.fugacity.pipeline.store.Lease;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Study;
import org.fugacity.pipeline.work.Progress;

/** Writes tables from the configurations that are measured so far. It changes nothing that a run at work reads. */
final class PartialTables {
    /** Fewer have no error. */
    private static final int FEWEST = 2;

    private PartialTables() {}

    static Results.Written write(Study whole, Function<Study, Results> results, Progress progress)
            throws InterruptedException {
        Path out = whole.run().out();
        Notices notices = whole.run().notices();
        progress.enter(State.PLANNING, "planning", 0);
        Plan plan = SoFar.of(new Planner(whole).plan(), whole.store());
        Map<Ensemble, Integer> counts = plan.demands().stream()
                .collect(Collectors.toMap(
                        Demand::ensemble, demand -> demand.configurations().size()));
        Study study = whole.only(ensemble -> ensemble.method().isEmpty() || counts.getOrDefault(ensemble, 0) >= FEWEST);
        String tally = whole.withPartners().stream()
                .filter(ensemble -> ensemble.method().isPresent())
                .map(ensemble -> ensemble.name() + " " + counts.getOrDefault(ensemble, 0) + " of " + planned(ensemble)
                        + (study.withPartners().contains(ensemble) ? "" : " (left out)"))
                .collect(Collectors.joining(", "));
        List<Demand> demands = plan.demands().stream()
                .filter(demand -> study.withPartners().contains(demand.ensemble()))
                .toList();
        if (demands.isEmpty()) {
            throw tally.isEmpty()
                    ? new InputException(
                            "the pipeline measures nothing, so no run of it is partial", "Leave out --partial.")
                    : new InputException(
                            out + " has too few measured configurations for tables: " + tally,
                            "Give the pipeline, --out and --set of the run, and wait until an ensemble has " + FEWEST
                                    + ".");
        }
        notices.warn("These results are partial. They are from the configurations measured so far: " + tally + ".");
        var served = new Plan(
                plan.generation(),
                demands,
                plan.measurement(),
                demands.stream().mapToLong(Demand::size).sum());
        progress.planned(new Plan(List.of(), demands, List.of(), served.units()), false);
        progress.enter(State.REDUCING, "reducing and analysing", 0);
        try (Lease lease = Lease.take(Results.partialFolder(out), notices)) {
            return results.apply(study)
                    .write(Duplicates.leftOut(served, study.store(), notices), true, lease, progress::status);
        }
    }

    private static int planned(Ensemble ensemble) {
        return ensemble.generator()
                .map(Generator::plannedConfigurations)
                .orElseGet(
                        () -> ((GaugeSupply) ensemble.supply()).configurations().size());
    }
}
