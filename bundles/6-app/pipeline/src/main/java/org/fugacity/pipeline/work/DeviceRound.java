package org.fugacity.pipeline.work;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.fugacity.api.RunException;
import org.fugacity.api.quark.Device;
import org.fugacity.pipeline.plan.MeasurementJob;
import org.fugacity.pipeline.store.Unit;
import org.fugacity.pipeline.study.Machine;
import org.fugacity.pipeline.study.Study;
import org.fugacity.text.NumberText;

/**
 * Runs a plan's measurement jobs on devices, a whole configuration on each. There are two teams for a device, so that one
 * reads and smears while the other has it. However it ends, the finished units are saved.
 */
public final class DeviceRound {
    private final Study study;
    private final Progress progress;
    private final JobFailures failures;
    private final BlockingQueue<Device> free = new LinkedBlockingQueue<>();
    private final Set<UnitWriter> unsaved = ConcurrentHashMap.newKeySet();
    private final Map<Device, Integer> finished = new ConcurrentHashMap<>();

    public DeviceRound(Study study, Progress progress) {
        this.study = study;
        this.progress = progress;
        this.failures = new JobFailures(study.run().notices());
    }

    /** The configurations that the heap holds at once, if each takes so many bytes. */
    public static int teams(int devices, long bytes, Machine machine) {
        return (int) Math.max(1, Math.min(2L * devices, machine.budget() / bytes));
    }

    /** Throws {@link RunException} at once if a device is lost, and for a failed configuration once the others are done. */
    public void run(List<MeasurementJob> jobs) {
        if (jobs.isEmpty()) {
            return;
        }
        Machine machine = study.run().machine();
        long largest = jobs.stream()
                .mapToLong(job -> job.demand().method().leastMemory())
                .max()
                .orElseThrow();
        Queue<MeasurementJob> waiting = new ConcurrentLinkedQueue<>(jobs);
        List<Device> devices = study.run().devices().open();
        free.addAll(devices);
        try {
            Parallel.run(teams(devices.size(), largest, machine), index -> {
                try (var workspace = new TeamWorkspace(Math.max(1, machine.threads() / devices.size()))) {
                    for (MeasurementJob job = waiting.poll(); job != null; job = waiting.poll()) {
                        attempt(job, workspace, devices);
                    }
                }
            });
            devices.forEach(this::report);
        } finally {
            unsaved.forEach(UnitWriter::save);
            devices.forEach(Device::close);
        }
        failures.throwIfAny();
    }

    private void attempt(MeasurementJob job, TeamWorkspace workspace, List<Device> devices)
            throws InterruptedException {
        try {
            Optional<JobInHand> read = JobInHand.read(job, study.store(), progress, workspace.team());
            if (read.isPresent()) {
                read.get().prepared().smear(workspace.team());
                measure(read.get(), workspace);
            }
        } catch (JobFailure failure) {
            if (devices.stream().anyMatch(Device::isLost)) {
                throw new RunException(failure.problem(), failure.remedy(), failure);
            }
            failures.add(failure);
        }
    }

    private void measure(JobInHand job, TeamWorkspace workspace) throws InterruptedException {
        Device device = free.take();
        unsaved.add(job.writer());
        try {
            job.prepare(workspace.team(), Optional.of(device));
            for (Unit unit : job.missing()) {
                job.measure(unit, workspace);
            }
        } finally {
            job.prepared().close();
            if (!device.isLost()) {
                free.add(device);
            }
        }
        job.complete();
        unsaved.remove(job.writer());
        finished.merge(device, 1, Integer::sum);
        failures.succeeded();
    }

    private void report(Device device) {
        int count = finished.getOrDefault(device, 0);
        if (count == 0) {
            return;
        }
        Device.Usage usage = device.usage();
        study.run()
                .notices()
                .note(String.format(
                        Locale.ROOT,
                        "OpenCL %s measured %d configuration%s in at most %s. Each took %d launches and %d waits, with %s sent and %s received.",
                        device.name(),
                        count,
                        count == 1 ? "" : "s",
                        NumberText.bytes(usage.mostHeld()),
                        usage.launches() / count,
                        usage.waits() / count,
                        NumberText.bytes(usage.sent() / count),
                        NumberText.bytes(usage.received() / count)));
    }
}
