package org.fugacity.pipeline.work;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fugacity.api.quark.Footprint;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.plan.MeasurementJob;
import org.fugacity.pipeline.store.Store;
import org.fugacity.pipeline.store.Unit;
import org.fugacity.pipeline.study.Machine;

/** Measures on the processor. */
final class MeasurementRound implements Measurer {
    private final Store store;
    private final Progress progress;
    private final JobFailures failures;

    /** Configurations of one kind share teams and their fields. */
    private record Kind(Lattice lattice, Footprint footprint) {}

    MeasurementRound(Store store, Progress progress, JobFailures failures) {
        this.store = store;
        this.progress = progress;
        this.failures = failures;
    }

    @Override
    public void measure(List<MeasurementJob> jobs, Machine share) {
        jobs.stream()
                .collect(Collectors.groupingBy(
                        job -> new Kind(
                                job.demand().method().workload().lattice(),
                                job.demand().method().footprint()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((kind, alike) -> runKind(kind, alike, share));
    }

    private void runKind(Kind kind, List<MeasurementJob> jobs, Machine machine) {
        ThreadPlan threadPlan = ThreadPlan.of(
                kind.footprint,
                kind.lattice,
                jobs.stream().mapToLong(job -> job.units().size()).sum(),
                machine);
        var dispatcher = new Dispatcher(jobs, threadPlan);
        try {
            Parallel.run(threadPlan.teams(), index -> {
                try (var workspace = new TeamWorkspace(Parallel.width(index, threadPlan.teams(), machine.threads()))) {
                    boolean more = true;
                    while (more) {
                        more = step(dispatcher, threadPlan, machine, workspace);
                    }
                }
            });
        } finally {
            dispatcher
                    .open()
                    .forEach(configuration -> configuration.job.writer().save());
        }
    }

    /** In a method of its own, so that a waiting team holds no finished configuration. */
    private boolean step(Dispatcher dispatcher, ThreadPlan threadPlan, Machine machine, TeamWorkspace workspace)
            throws InterruptedException {
        Dispatcher.Assignment assignment = dispatcher.next().orElse(null);
        if (assignment instanceof Dispatcher.Measuring measuring) {
            measure(measuring.configuration(), measuring.unit(), dispatcher, workspace);
        } else if (assignment instanceof Dispatcher.Preparation preparation) {
            int borrowed = preparation.teams() == threadPlan.teams()
                    ? machine.threads()
                    : preparation.teams() * (machine.threads() / threadPlan.teams());
            try (var larger = new Team(borrowed > workspace.team().size() ? borrowed : 1)) {
                dispatcher.prepared(
                        preparation, prepare(preparation.job(), larger.size() > 1 ? larger : workspace.team()));
            }
        }
        return assignment != null;
    }

    private Optional<Dispatcher.OpenConfiguration> prepare(MeasurementJob job, Team team) throws InterruptedException {
        try {
            Optional<JobInHand> read = JobInHand.read(job, store, progress, team);
            if (read.isPresent()) {
                read.get().prepare(team, Optional.empty());
            }
            return read.map(Dispatcher.OpenConfiguration::new);
        } catch (JobFailure failure) {
            failures.add(failure);
            return Optional.empty();
        }
    }

    private void measure(
            Dispatcher.OpenConfiguration configuration, Unit unit, Dispatcher dispatcher, TeamWorkspace workspace)
            throws InterruptedException {
        try {
            configuration.job.measure(unit, workspace);
        } catch (JobFailure failure) {
            if (dispatcher.abandon(configuration)) {
                failures.add(failure);
            }
        }
        Dispatcher.Outcome outcome = dispatcher.measured(configuration);
        if (outcome == Dispatcher.Outcome.FINISHED) {
            configuration.job.complete();
            failures.succeeded();
        } else if (outcome == Dispatcher.Outcome.ABANDONED) {
            configuration.job.writer().save();
        }
    }
}
