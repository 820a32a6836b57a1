package org.fugacity.api.quark;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Traces;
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

    /** The same, for an estimator whose preparation is long enough to be saved on the way. */
    default Sampler prepare(Dirac dirac, int order, Seed seed, Team team, Checkpoint checkpoint) {
        return prepare(dirac, order, seed, team);
    }

    /**
     * This estimator with its defaults chosen for one ensemble. The pipeline asks the result everything else.
     *
     * @param memory the bytes of the first run into this output folder, so that every process chooses alike
     */
    default Estimator fittedTo(Lattice lattice, Masses masses, int order, long memory) {
        return this;
    }

    /** The parts whose sum the traces are, in the order in which they are best started. */
    default List<Part> parts(int order) {
        return List.of(new Part(Traces.MAIN, sources(), 1));
    }

    /** The batches that give one flavour so many samples of a part, or all of an exact one. There may be none. */
    default int batches(Lattice lattice, Part part, Flavour flavour, int sources) {
        return batches(lattice, sources);
    }

    /** What {@link #prepare} takes, for a dry run on a lattice that is too large to be measured. */
    default Cost preparationCost(Lattice lattice, Spectrum spectrum) {
        return Cost.NONE;
    }

    /** The same for one batch, given what a call of the solver takes at this mass. */
    default Cost batchCost(
            Lattice lattice, int order, Spectrum spectrum, double mass, Part part, int batch, Cost solve) {
        return solve.times(part.cost() * blockSolves(lattice, order));
    }

    /**
     * A term of the traces that is measured, stored and topped up by itself. Its samples are the group of its name.
     *
     * @param sources empty if it is exact
     * @param cost of one batch, roughly, in units of {@link #blockSolves} calls of the solver
     */
    record Part(String name, Optional<Sources> sources, double cost) {}

    /**
     * The number of sources. It starts at {@code first}, and is doubled up to {@code most} while the noise makes more
     * than {@code noiseShare} of the variance of some coefficient. For a fixed number, first and most are equal.
     */
    record Sources(int first, int most, double noiseShare) {}
}
