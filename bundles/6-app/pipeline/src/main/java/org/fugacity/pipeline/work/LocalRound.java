package org.fugacity.pipeline.work;

import java.util.List;
import org.fugacity.api.RunException;
import org.fugacity.pipeline.plan.GenerationJob;
import org.fugacity.pipeline.plan.Job;
import org.fugacity.pipeline.plan.MeasurementJob;
import org.fugacity.pipeline.study.Machine;
import org.fugacity.pipeline.study.Study;

/** Does a round's jobs on this process's threads and devices: first the configurations that wait, and then the streams. */
public final class LocalRound {
    private LocalRound() {}

    /** Throws {@link RunException} if a job failed, once the others are done. */
    public static void run(List<Job> jobs, Study study, Progress progress) {
        var failures = new JobFailures(study.run().notices());
        var disposal = new Disposal(study);
        Machine machine = study.run().machine();
        try (Measurer where = study.run().devices().areUsed()
                ? new DeviceRound(study, progress, failures)
                : new MeasurementRound(study.store(), progress, failures)) {
            Measurer measurer = (some, share) -> {
                where.measure(some, share);
                some.forEach(job -> disposal.release(job.demand(), job.configuration()));
            };
            measurer.measure(only(MeasurementJob.class, jobs), machine);
            new GenerationRound(machine, measurer, progress, failures).run(only(GenerationJob.class, jobs));
        }
        failures.throwIfAny();
    }

    private static <T> List<T> only(Class<T> kind, List<Job> jobs) {
        return jobs.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
