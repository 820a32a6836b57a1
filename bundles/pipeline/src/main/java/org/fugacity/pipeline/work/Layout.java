package org.fugacity.pipeline.work;

import org.fugacity.api.quark.Footprint;
import org.fugacity.lattice.Lattice;
import org.fugacity.pipeline.study.Machine;

/**
 * How threads are shared out on one lattice.
 *
 * @param lanes the units in progress at once, each on its share of the threads
 * @param hands the most configurations in memory at once
 */
public record Layout(int lanes, int hands) {
    /** A unit this large is far out of the caches anyway, and more of them would only take memory. */
    private static final long LARGE_UNIT = 1L << 30;
    /** Below this, threads that share a unit mostly wait for each other. */
    private static final int SHAREABLE_SITES = 2048;
    /** With fewer units than this for each lane, the last would leave the others idle for too long. */
    private static final int UNITS_PER_LANE = 4;

    public static Layout of(Footprint footprint, Lattice lattice, long units, Machine machine) {
        long byWork = footprint.perUnit() > LARGE_UNIT
                ? 1
                : lattice.volume() >= SHAREABLE_SITES ? units / UNITS_PER_LANE : units;
        long byMemory = (machine.budget() - footprint.shared()) / Math.max(1, footprint.perUnit());
        long lanes = Math.max(1, Math.min(machine.threads(), Math.min(byWork, byMemory)));
        long hands = (machine.budget() - lanes * footprint.perUnit()) / Math.max(1, footprint.shared());
        return new Layout((int) lanes, (int) Math.max(1, Math.min(lanes, hands)));
    }

    /** The peak bytes. */
    public long memory(Footprint footprint) {
        return hands * footprint.shared() + lanes * footprint.perUnit();
    }

    /** The lanes that prepare the index-th of so many configurations: one each while all have one to prepare, more for the last. */
    int preparers(int index, int configurations) {
        int last = configurations % hands;
        return lanes / (index >= configurations - last ? last : hands);
    }
}
