package org.fugacity.pipeline.work;

import java.util.ArrayList;
import java.util.List;
import org.fugacity.pipeline.store.ReadRecord;
import org.fugacity.pipeline.store.Segment;
import org.fugacity.pipeline.store.Store;
import org.fugacity.pipeline.store.StoredUnit;

/** Saves one configuration's units as they finish: short ones together, so that a kill loses about a second. Thread-safe. */
final class UnitWriter {
    private static final long INTERVAL_NANOS = 500_000_000;

    private final Store store;
    private final String hash;
    private final List<ReadRecord> reads = new ArrayList<>();
    private final List<StoredUnit> units = new ArrayList<>();
    private long lastSave = System.nanoTime();

    UnitWriter(Store store, String hash, ReadRecord read) {
        this.store = store;
        this.hash = hash;
        reads.add(read);
    }

    synchronized void add(StoredUnit unit) {
        units.add(unit);
        if (System.nanoTime() - lastSave > INTERVAL_NANOS || 1e9 * unit.effort().seconds() > INTERVAL_NANOS) {
            save();
        }
    }

    /** Publishes the units that are in memory only. */
    synchronized void save() {
        if (!units.isEmpty()) {
            store.add(hash, Segment.of(reads, units, false));
            saved();
        }
    }

    /** Leaves the configuration with one file. */
    synchronized void complete() {
        store.merge(hash, Segment.of(reads, units, false));
        saved();
    }

    private void saved() {
        reads.clear();
        units.clear();
        lastSave = System.nanoTime();
    }
}
