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
 * Measures on devices, a whole configuration on each. There are two teams for a device, so that one
 * reads and smears while the other has it. The devices stay open for the whole round.
 */
public final class DeviceRound implements Measurer {
    private final Study study;
    private final Progress progress;
    private final JobFailures failures;
    private final BlockingQueue<Device> free = new LinkedBlockingQueue<>();
    private final Map<Device, Integer> finished = new ConcurrentHashMap<>();
    private List<Device> opened = List.of();

    DeviceRound(Study study, Progress progress, JobFailures failures) {
        this.study = study;
        this.progress = progress;
        this.failures = failures;
    }

    /** The configurations that the heap holds at once, if each takes so many bytes. */
    public static int teams(int devices, long bytes, Machine machine) {
        return (int) Math.max(1, Math.min(2L * devices, machine.budget() / bytes));
    }

    /** Throws {@link RunException} at once if a device is lost. */
    @Override
    public void measure(List<MeasurementJob> jobs, Machine machine) {
        if (jobs.isEmpty()) {
            return;
        }
        long largest = jobs.stream()
                .mapToLong(job -> job.demand().method().leastMemory())
                .max()
                .orElseThrow();
        Queue<MeasurementJob> waiting = new ConcurrentLinkedQueue<>(jobs);
        List<Device> devices = devices();
        Set<UnitWriter> unsaved = ConcurrentHashMap.newKeySet();
        try {
            Parallel.run(teams(devices.size(), largest, machine), index -> {
                try (var workspace = new TeamWorkspace(Math.max(1, machine.threads() / devices.size()))) {
                    for (MeasurementJob job = waiting.poll(); job != null; job = waiting.poll()) {
                        attempt(job, workspace, devices, unsaved);
                    }
                }
            });
        } finally {
            unsaved.forEach(UnitWriter::save);
        }
    }

    private synchronized List<Device> devices() {
        if (opened.isEmpty()) {
            opened = study.run().devices().open();
            free.addAll(opened);
        }
        return opened;
    }

    @Override
    public synchronized void close() {
        opened.forEach(this::report);
        opened.forEach(Device::close);
    }

    private void attempt(MeasurementJob job, TeamWorkspace workspace, List<Device> devices, Set<UnitWriter> unsaved)
            throws InterruptedException {
        try {
            Optional<JobInHand> read = JobInHand.read(job, study.store(), progress, workspace.team());
            if (read.isPresent()) {
                read.get().prepared().smear(workspace.team());
                unsaved.add(read.get().writer());
                measure(read.get(), workspace);
                unsaved.remove(read.get().writer());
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
