package org.fugacity.pipeline.work;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fugacity.api.quark.Device;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.plan.MeasurementJob;
import org.fugacity.pipeline.plan.RemovedFields;
import org.fugacity.pipeline.store.Definition;
import org.fugacity.pipeline.store.Fingerprint;
import org.fugacity.pipeline.store.PreparationFile;
import org.fugacity.pipeline.store.ReadRecord;
import org.fugacity.pipeline.store.Segment;
import org.fugacity.pipeline.store.Store;
import org.fugacity.pipeline.store.Unit;

/** A measurement job whose configuration has been read, and the steps that finish it. Any may throw {@link JobFailure}. */
record JobInHand(
        MeasurementJob job, PreparedConfiguration prepared, UnitWriter writer, List<Unit> missing, Progress progress) {
    private static final long LARGE_CONFIGURATION = 256L << 20;

    /** Empty if the store turns out to have all its units. */
    static Optional<JobInHand> read(MeasurementJob job, Store store, Progress progress, Team team) {
        progress.describe("measuring " + job.ensemble().name());
        if (job.demand().method().footprint().shared() > LARGE_CONFIGURATION) {
            // Left to itself, the collector would rather grow the heap by a whole configuration than drop the last one.
            System.gc();
        }
        String fingerprint = Fingerprint.of(job.configuration()).text();
        PreparedConfiguration prepared;
        try {
            prepared = new PreparedConfiguration(job.demand(), job.configuration(), team);
        } catch (JobFailure unreadable) {
            if (!RemovedFields.isGone(job.ensemble(), job.configuration()) || !job.isDoneByNow(store)) {
                throw unreadable;
            }
            job.units().forEach(unit -> progress.found(job.demand().method().coreSeconds(unit)));
            return Optional.empty();
        }
        Segment stored = store.readAfresh(prepared.hash());
        var read = new ReadRecord(
                fingerprint, Instant.now().toEpochMilli(), stored.loops().orElseGet(() -> prepared.loops(team)));
        var writer = new UnitWriter(store, prepared.hash(), read);
        List<Unit> missing = job.demand().missing(job.units(), stored);
        Set<Unit> absent = Set.copyOf(missing);
        job.units().stream()
                .filter(unit -> !absent.contains(unit))
                .forEach(unit -> progress.found(job.demand().method().coreSeconds(unit)));
        if (missing.isEmpty()) {
            writer.complete();
            return Optional.empty();
        }
        return Optional.of(new JobInHand(job, prepared, writer, missing, progress));
    }

    void prepare(Team team, Optional<Device> device) throws InterruptedException {
        prepared.prepare(missing, team, this::preparation, device);
    }

    void measure(Unit unit, TeamWorkspace workspace) throws InterruptedException {
        writer.add(prepared.measure(unit, workspace));
        progress.measured(job.demand().method().coreSeconds(unit));
    }

    void complete() {
        writer.complete();
        job.demand().units().stream()
                .map(Unit::definition)
                .distinct()
                .forEach(definition -> preparation(definition).discard());
    }

    private PreparationFile preparation(Definition definition) {
        return job.demand().method().preparation(prepared.hash(), definition);
    }
}
