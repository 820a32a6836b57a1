package org.fugacity.pipeline.work;

import org.fugacity.api.quark.Footprint;
import org.fugacity.lattice.Lattice;
import org.fugacity.pipeline.study.Machine;

/**
 * How threads are shared out on one lattice.
 *
 * @param teams the units in progress at once, each on its share of the threads
 * @param configurations the most configurations in memory at once
 */
public record ThreadPlan(int teams, int configurations) {
    /** A unit this large is far out of the caches anyway, and more of them would only take memory. */
    private static final long LARGE_UNIT = 1L << 30;
    /** Below this, threads that share a unit mostly wait for each other. */
    private static final int SHAREABLE_SITES = 2048;
    /** With fewer units than this for each team, the last would leave the others idle for too long. */
    private static final int UNITS_PER_TEAM = 4;

    public static ThreadPlan of(Footprint footprint, Lattice lattice, long units, Machine machine) {
        long byWork = footprint.perUnit() > LARGE_UNIT
                ? 1
                : lattice.volume() >= SHAREABLE_SITES ? units / UNITS_PER_TEAM : units;
        long byMemory = (machine.budget() - footprint.shared()) / Math.max(1, footprint.perUnit());
        long teams = Math.max(1, Math.min(machine.threads(), Math.min(byWork, byMemory)));
        long configurations = (machine.budget() - teams * footprint.perUnit()) / Math.max(1, footprint.shared());
        return new ThreadPlan((int) teams, (int) Math.max(1, Math.min(teams, configurations)));
    }

    /** The peak bytes. */
    public long memory(Footprint footprint) {
        return configurations * footprint.shared() + teams * footprint.perUnit();
    }

    /** The teams that prepare the index-th of so many configurations: one each while all have one to prepare, more for the last. */
    int preparers(int index, int count) {
        int last = count % configurations;
        return teams / (index >= count - last ? last : configurations);
    }
}
