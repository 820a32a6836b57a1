package org.fugacity.pipeline.store;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Writes the packs that a worker leaves, without the loose files before them. It is in this package to use the store's own writer. */
public final class MadeUpPacks implements AutoCloseable {
    private final Path out;
    private final List<Map.Entry<String, Segment>> pending = new ArrayList<>();

    public MadeUpPacks(Path out) {
        this.out = out;
    }

    public void add(String hash, Segment records) {
        pending.add(Map.entry(hash, records));
        if (pending.size() == Store.OWN_PACKED) {
            close();
        }
    }

    /** Writes those that are pending. */
    @Override
    public void close() {
        for (Iterator<Map.Entry<String, Segment>> rest = pending.iterator(); rest.hasNext(); ) {
            Disk.publish(Packs.newFile(out), false, file -> PackFormat.write(rest, file));
        }
        pending.clear();
    }
}
