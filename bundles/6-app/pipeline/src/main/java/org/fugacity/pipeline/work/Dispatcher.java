package org.fugacity.pipeline.work;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.plan.MeasurementJob;
import org.fugacity.pipeline.store.Unit;

/**
 * Gives each idle team its next piece of work: a unit of an open configuration if there is one, else a configuration
 * to prepare. A preparation may borrow the threads of other idle teams, which then wait. Thread-safe.
 */
final class Dispatcher {
    private final List<MeasurementJob> jobs;
    private final ThreadPlan threadPlan;
    private final List<OpenConfiguration> open = new ArrayList<>();
    private int started;
    private int held;
    private int idle;

    sealed interface Assignment {}

    record Preparation(MeasurementJob job, int teams) implements Assignment {}

    record Measuring(OpenConfiguration configuration, Unit unit) implements Assignment {}

    /** A prepared configuration. The dispatcher's lock guards what changes. */
    static final class OpenConfiguration {
        final JobInHand job;
        private final Deque<Unit> waiting;
        private int running;
        private boolean failed;

        OpenConfiguration(JobInHand job) {
            this.job = job;
            this.waiting = new ArrayDeque<>(job.missing());
        }
    }

    /** What became of a configuration when one of its units ended. */
    enum Outcome {
        OPEN,
        FINISHED,
        ABANDONED
    }

    Dispatcher(List<MeasurementJob> jobs, ThreadPlan threadPlan) {
        this.jobs = jobs;
        this.threadPlan = threadPlan;
        this.idle = threadPlan.teams();
    }

    /** Waits for work; empty when there is no more. */
    synchronized Optional<Assignment> next() throws InterruptedException {
        while (started < jobs.size() || held > 0) {
            Team.stopIfInterrupted();
            for (OpenConfiguration configuration : open) {
                if (idle > 0 && !configuration.waiting.isEmpty()) {
                    idle--;
                    configuration.running++;
                    return Optional.of(new Measuring(configuration, configuration.waiting.remove()));
                }
            }
            if (started < jobs.size()
                    && held < threadPlan.configurations()
                    && idle >= threadPlan.preparers(started, jobs.size())) {
                int teams = threadPlan.preparers(started, jobs.size());
                idle -= teams;
                held++;
                return Optional.of(new Preparation(jobs.get(started++), teams));
            }
            wait();
        }
        return Optional.empty();
    }

    /** Ends a preparation, which left units to measure if it opened the configuration. */
    synchronized void prepared(Preparation preparation, Optional<OpenConfiguration> configuration) {
        idle += preparation.teams;
        configuration.ifPresentOrElse(open::add, () -> held--);
        notifyAll();
    }

    /** Drops a configuration's remaining units, and says whether this was its first failure. */
    synchronized boolean abandon(OpenConfiguration configuration) {
        boolean first = !configuration.failed;
        configuration.failed = true;
        configuration.waiting.clear();
        return first;
    }

    synchronized Outcome measured(OpenConfiguration configuration) {
        idle++;
        configuration.running--;
        notifyAll();
        if (configuration.running > 0 || !configuration.waiting.isEmpty()) {
            return Outcome.OPEN;
        }
        open.remove(configuration);
        held--;
        return configuration.failed ? Outcome.ABANDONED : Outcome.FINISHED;
    }

    synchronized List<OpenConfiguration> open() {
        return List.copyOf(open);
    }
}
