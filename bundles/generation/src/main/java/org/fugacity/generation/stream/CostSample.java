package org.fugacity.generation.stream;

import java.util.List;
import org.fugacity.generation.dynamics.Couplings;
import org.fugacity.generation.dynamics.Numerics;
import org.fugacity.generation.dynamics.Proposal;
import org.fugacity.generation.dynamics.Updater;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;

/** Times trajectories on a small lattice, for the estimate of a dry run. */
final class CostSample {
    private static final int FEWEST = 4;
    private static final int MOST = 30;
    private static final long BUDGET_NANOS = 1_000_000_000;

    /** Random links of this spread have about the plaquette of a coarse ensemble. */
    private static final double SPREAD = 0.27;

    private CostSample() {}

    /** The core-seconds of one step on one site. It goes on while the compiler is still making the kernels faster. */
    static double secondsPerStepAndSite(Algorithm algorithm, Numerics numerics, Lattice full, Couplings couplings) {
        var lattice = new Lattice(Math.min(full.nx(), 6), Math.min(full.ny(), 6), Math.min(full.nz(), 6), 4);
        Updater updater = algorithm.updater(lattice, numerics, Team.SERIAL);
        int steps = algorithm.steps(lattice, 0, List.of());
        GaugeField links = GaugeField.random(lattice, Seed.of(0), SPREAD);
        GaugeLoops loops = GaugeLoops.of(links, Team.SERIAL);
        long deadline = System.nanoTime() + BUDGET_NANOS;
        long best = Long.MAX_VALUE;
        int sinceGain = 0;
        for (int n = 0; n < MOST && (sinceGain < 2 || (n < FEWEST && System.nanoTime() < deadline)); n++) {
            long start = System.nanoTime();
            Proposal proposal = updater.propose(links, loops, couplings, steps, Seed.of(n));
            links = proposal.links();
            loops = proposal.loops();
            long time = System.nanoTime() - start;
            sinceGain = time < 0.8 * best ? 0 : sinceGain + 1;
            best = Math.min(best, time);
        }
        return best * 1e-9 / steps / lattice.volume();
    }
}
