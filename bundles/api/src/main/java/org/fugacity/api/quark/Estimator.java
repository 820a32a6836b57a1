package org.fugacity.api.quark;

import java.util.Optional;
import org.fugacity.api.InputException;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;

/** A way to estimate traces, in batches that are measured, stored and resumed one by one. */
public interface Estimator {
    /**
     * Names the version and settings that define a batch's numbers. The number of sources is not among them, so that
     * more can be added. The pipeline adds the order, and the seed if there are {@link #sources}.
     */
    String definition();

    /** How many samples are wanted; empty if the traces are exact. */
    Optional<Sources> sources();

    /** The batches that give so many samples, or the exact traces. */
    int batches(Lattice lattice, int sources);

    /** How often a batch calls the solver. */
    int blockSolves(Lattice lattice, int order);

    /** How many low modes a {@link Sampler} will have. */
    default int lowModes() {
        return 0;
    }

    /**
     * The memory that it will need. Called before any solve.
     *
     * @throws InputException if it cannot work on this lattice
     */
    Footprint footprint(Lattice lattice, int order);

    /** Does what a configuration's units share, once. The seed is the run's, derived for the hash of the links. */
    Sampler prepare(Dirac dirac, int order, Seed seed, Team team);

    /**
     * The number of sources. It starts at {@code first}, and is doubled up to {@code most} while the noise makes more
     * than {@code noiseShare} of the variance of some coefficient. For a fixed number, first and most are equal.
     */
    record Sources(int first, int most, double noiseShare) {}
}
