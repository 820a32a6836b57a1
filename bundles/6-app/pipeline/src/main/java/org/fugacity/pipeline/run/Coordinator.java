package org.fugacity.pipeline.run;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.api.RunException;
import org.fugacity.api.Table;
import org.fugacity.api.run.Campaign;
import org.fugacity.api.run.Executor;
import org.fugacity.api.run.Round;
import org.fugacity.api.run.RunRequest;
import org.fugacity.api.run.RunStatus.State;
import org.fugacity.api.run.Share;
import org.fugacity.pipeline.campaign.Preconditions;
import org.fugacity.pipeline.campaign.Steering;
import org.fugacity.pipeline.forecast.Forecast;
import org.fugacity.pipeline.plan.Duplicates;
import org.fugacity.pipeline.plan.GenerationJob;
import org.fugacity.pipeline.plan.Job;
import org.fugacity.pipeline.plan.Plan;
import org.fugacity.pipeline.plan.Planner;
import org.fugacity.pipeline.plan.RemovedFields;
import org.fugacity.pipeline.plan.WorkerShare;
import org.fugacity.pipeline.results.Publication;
import org.fugacity.pipeline.results.Results;
import org.fugacity.pipeline.results.StreamTable;
import org.fugacity.pipeline.store.Disk;
import org.fugacity.pipeline.store.FirstEstimator;
import org.fugacity.pipeline.store.FirstMemory;
import org.fugacity.pipeline.store.Lease;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Estimation;
import org.fugacity.pipeline.study.Method;
import org.fugacity.pipeline.study.Study;
import org.fugacity.pipeline.work.Disposal;
import org.fugacity.pipeline.work.LocalRound;
import org.fugacity.pipeline.work.Progress;

/** The course of a run: plan, have a round executed, and plan again, until only the tables are left to write. */
final class Coordinator implements Campaign {
    /** Following a campaign spends at most one part in so many of its time on reading the store. */
    private static final int IDLE_TIME_PER_REFRESH = 10;

    private final RunRequest request;
    private final Study study;
    private final Progress progress;
    private final Planner planner;

    private long lastRound;
    private boolean othersAtWork;
    private long nextRefresh = System.nanoTime();

    Coordinator(RunRequest request, Study study, Progress progress) {
        this.request = request;
        this.study = study;
        this.progress = progress;
        this.planner = new Planner(study);
        Preconditions.checkTargets(study);
    }

    Table dryRun() {
        Plan plan = myPart();
        progress.planned(plan, false);
        try {
            RemovedFields.requireNone(plan, study.store());
        } catch (InputException refusal) {
            notices().warn("A run would be refused: " + refusal.problem() + ". " + refusal.remedy());
        }
        var forecast = new Forecast(study, plan, progress);
        Table table = forecast.table();
        Preconditions.describe(study, forecast);
        return table;
    }

    /** Does a worker's share. */
    void assist() {
        Plan plan = myPart();
        requireFeasible(plan, true);
        recordDefaults();
        while (request.share() instanceof Share.Shard && !plan.generation().isEmpty()) {
            requireProgress(plan.jobs());
            progress.planned(plan, false);
            runHere(plan.jobs());
            plan = myPart();
        }
        progress.planned(plan, false);
        runHere(plan.jobs());
    }

    private Plan myPart() {
        if (request.share() instanceof Share.Tasks tasks) {
            return WorkerShare.ofTasks(tasks.list(), study);
        }
        Plan whole = planner.plan();
        if (!(request.share() instanceof Share.Shard shard)) {
            return whole;
        }
        return WorkerShare.ofShard(shard, whole, study);
    }

    /** Plans, executes and writes. Empty if the work is left in a batch system's queue. */
    Optional<Results.Written> lead(Results results) throws InterruptedException {
        while (true) {
            Optional<Executor> queue = executorUnderWay();
            if (queue.isEmpty()) {
                // The first plan comes before the lease, so that a refused run leaves no folder behind.
                Plan plan = replan();
                requireFeasible(plan, false);
                Preconditions.checkBudgets(study);
                try (Lease lease = Lease.take(study.run().out(), notices())) {
                    Disk.sweep(study.run().out());
                    study.claimWork();
                    Plan rest = execute(plan);
                    if (rest.jobs().isEmpty()) {
                        return Optional.of(write(results, rest, lease));
                    }
                    queue = Optional.of(executor(rest.jobs().get(0)));
                }
            }
            if (request.detach()) {
                return Optional.empty();
            }
            follow(queue.get());
        }
    }

    private Optional<Executor> executorUnderWay() {
        return study.withPartners().stream()
                .flatMap(ensemble -> ensemble.method().map(Method::executor).stream())
                .distinct()
                .filter(executor -> executor.isUnderWay(this))
                .findFirst();
    }

    /** Executes round after round, and returns the plan that has no jobs left, or whose round is queued. */
    private Plan execute(Plan first) {
        Publication.markUnfinished(study.run().out());
        recordDefaults();
        var disposal = new Disposal(study);
        var steering = new Steering(study);
        Plan plan = steering.begin() ? replan() : first;
        disposal.sweep(plan);
        while (plan.jobs().isEmpty() ? goOn(steering, plan) : executeRound(plan.jobs()) == Executor.Outcome.FINISHED) {
            plan = replan();
            disposal.sweep(plan);
        }
        return plan;
    }

    private boolean goOn(Steering steering, Plan complete) {
        return afterChecks(
                () -> steering.goOn(complete, () -> progress.enter(State.REDUCING, "judging the errors", 0)));
    }

    /** A round takes the jobs that have the same executor as the first. */
    private Executor.Outcome executeRound(List<Job> pending) {
        StreamTable.announce(study);
        requireProgress(pending);
        study.store().compact();
        Executor executor = executor(pending.get(0));
        List<Job> jobs =
                pending.stream().filter(job -> executor(job).equals(executor)).toList();
        othersAtWork = !executor.isLocal();
        if (othersAtWork) {
            begin(jobs);
        }
        return executor.execute(new JobRound(this, jobs));
    }

    private void follow(Executor queue) {
        if (!othersAtWork) {
            begin(replan().jobs());
            othersAtWork = true;
        }
        queue.follow(this);
    }

    private Results.Written write(Results results, Plan complete, Lease lease) {
        progress.enter(State.REDUCING, "reducing and analysing", 0);
        study.store().compact();
        return afterChecks(() ->
                results.write(Duplicates.leftOut(complete, study.store(), notices()), false, lease, progress::status));
    }

    /** Before any other process starts, so that all choose their estimators and those estimators' defaults alike. */
    private void recordDefaults() {
        if (study.withPartners().stream().anyMatch(ensemble -> ensemble.method().isPresent())) {
            FirstEstimator.record(study.run().out(), study.spec().folderEstimator());
        }
        study.withPartners().stream()
                .flatMap(ensemble -> ensemble.method().map(Method::estimation).stream())
                .filter(Estimation::usesMemory)
                .findFirst()
                .ifPresent(estimation -> FirstMemory.record(study.run().out(), estimation.memory()));
    }

    private Plan replan() {
        progress.enter(State.PLANNING, "planning", 0);
        Plan plan = planner.plan();
        progress.planned(plan, othersAtWork);
        return plan;
    }

    private static Executor executor(Job job) {
        return job.ensemble().method().orElseThrow().executor();
    }

    private void begin(List<Job> jobs) {
        boolean generating = jobs.stream().anyMatch(GenerationJob.class::isInstance);
        progress.enter(
                generating ? State.GENERATING : State.MEASURING,
                generating ? "generating" : "measuring",
                coreSeconds(jobs));
    }

    private static double coreSeconds(List<Job> jobs) {
        return jobs.stream().mapToDouble(Job::coreSeconds).sum();
    }

    private void runHere(List<Job> jobs) {
        begin(jobs);
        afterChecks(() -> {
            LocalRound.run(jobs, study, progress);
            return jobs;
        });
    }

    /** What goes wrong once work has begun is a failure of the run, even if the input is to blame. */
    private static <T> T afterChecks(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new RunException(e.problem(), e.remedy(), e);
        }
    }

    private void requireFeasible(Plan plan, boolean allHere) {
        RemovedFields.requireNone(plan, study.store());
        for (Job job : firstOfEachEnsemble(Stream.concat(plan.measurement().stream(), plan.generation().stream()))) {
            Ensemble ensemble = job.ensemble();
            String work = ensemble + " (" + ensemble.lattice().orElseThrow() + ")";
            boolean here = allHere || executor(job).isLocal();
            if (here) {
                study.run().machine().requireRoom(ensemble.leastMemory(), work);
            }
            // A worker that only generates has no device, but a whole run must not find that out after hours of it.
            if (!allHere || job.missing() > 0) {
                ensemble.method().orElseThrow().requireDevice(work, here);
            }
        }
    }

    private static List<Job> firstOfEachEnsemble(Stream<Job> jobs) {
        var seen = new HashSet<Ensemble>();
        return jobs.filter(job -> seen.add(job.ensemble())).toList();
    }

    /** Refuses to run the very round that has just been run. */
    private void requireProgress(List<Job> jobs) {
        long now =
                jobs.stream().mapToLong(job -> job.task().hashCode()).reduce(1, (sum, hash) -> 1_000_003 * sum + hash);
        if (now == lastRound) {
            throw new RunException(
                    "a round of work ended with " + jobs.size() + " tasks as they were, first "
                            + jobs.get(0).task().id(),
                    "Check that nothing else changes the gauge files or the output folder, and run the same command again.");
        }
        lastRound = now;
    }

    @Override
    public String name() {
        return PipelineRun.name(request);
    }

    @Override
    public Path out() {
        return study.run().out().toAbsolutePath();
    }

    @Override
    public List<String> plannerArguments() {
        return arguments(Stream.of("--detach"));
    }

    @Override
    public List<String> workerArguments(Path taskList) {
        return arguments(Stream.of("--tasks", taskList.toAbsolutePath().toString()));
    }

    private List<String> arguments(Stream<String> last) {
        return Stream.of(
                        Stream.of("run", request.pipeline().toAbsolutePath().toString(), "--out", out().toString()),
                        request.overrides().stream().flatMap(assignment -> Stream.of("--set", assignment)),
                        last)
                .flatMap(part -> part)
                .toList();
    }

    @Override
    public void refresh(String activity) {
        long start = System.nanoTime();
        if (start - nextRefresh >= 0) {
            Plan plan = planner.plan();
            progress.planned(plan, true);
            if (progress.status().state() == State.GENERATING
                    && plan.generation().isEmpty()) {
                begin(plan.jobs());
            }
            progress.remaining(plan.all().mapToDouble(Job::coreSeconds).sum());
            nextRefresh = start + IDLE_TIME_PER_REFRESH * (System.nanoTime() - start);
        }
        progress.describe(activity);
    }

    @Override
    public Notices notices() {
        return study.run().notices();
    }

    private record JobRound(Coordinator campaign, List<Job> jobs) implements Round {
        @Override
        public Kind kind() {
            return jobs.get(0) instanceof GenerationJob ? Kind.GENERATION : Kind.MEASUREMENT;
        }

        @Override
        public List<Task> tasks() {
            return jobs.stream().map(Job::task).toList();
        }

        @Override
        public void runHere() {
            campaign.othersAtWork = false;
            campaign.runHere(jobs);
        }
    }
}
