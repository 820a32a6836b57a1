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
     * more can be added. The pipeline adds the order, and the seed for a part that has sources.
     */
    String definition();

    /** The parts whose sum the traces are, in the order in which they are best started. */
    List<Part> parts(int order);

    /** The batches that give one flavour so many samples of a part, or all of an exact one. There may be none. */
    int batches(Lattice lattice, Part part, Flavour flavour, int sources);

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

    /**
     * Does what a configuration's units share, once.
     *
     * @param seed the run's, derived for the hash of the links
     * @param checkpoint where a long preparation may be saved on the way
     */
    Sampler prepare(Dirac dirac, int order, Seed seed, Team team, Checkpoint checkpoint);

    /**
     * This estimator with its defaults chosen for one ensemble. The pipeline asks the result everything else.
     *
     * @param memory the bytes of the first run into this output folder, so that every process chooses alike
     */
    default Estimator fittedTo(Lattice lattice, Masses masses, int order, long memory) {
        return this;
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
     * @param name {@link Traces#MAIN} if it is the only one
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
