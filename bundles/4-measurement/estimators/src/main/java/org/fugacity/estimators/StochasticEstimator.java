package org.fugacity.estimators;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.SettingException;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.quark.Checkpoint;
import org.fugacity.api.quark.Cost;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Eigensolver;
import org.fugacity.api.quark.Estimator;
import org.fugacity.api.quark.Footprint;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.LowModes;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.Sampler;
import org.fugacity.api.quark.Spectrum;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;

/** Traces from random sources, with an exact part from low modes if asked for. */
record StochasticEstimator(Eigensolver eigensolver, StochasticSettings settings) implements Estimator {
    @Override
    public String definition() {
        String modes = settings.lowModes() == 0 ? "" : ", " + lowModes() + " low modes by " + eigensolver.definition();
        return "stochastic 1, " + settings.noiseSources().definition() + modes;
    }

    @Override
    public List<Part> parts(int order) {
        return List.of(new Part(Traces.MAIN, Optional.of(settings.wanted()), 1));
    }

    @Override
    public int batches(Lattice lattice, Part part, Flavour flavour, int sources) {
        return blocks(sources);
    }

    @Override
    public int blockSolves(Lattice lattice, int order) {
        return (order + 1) * settings.noiseSources().pieces(lattice);
    }

    @Override
    public int lowModes() {
        return HalfField.SOURCES * blocks(settings.lowModes());
    }

    @Override
    public Footprint footprint(Lattice lattice, int order) {
        int possible = eigensolver.mostModes(lattice);
        if (settings.lowModes() > possible) {
            throw new SettingException(
                    "low-modes",
                    "is " + settings.lowModes() + ", more than can be found on " + lattice,
                    "Give at most " + possible + ", or use the estimator exact.");
        }
        // The low modes' exact part has a ket that differs from its bra.
        long ket = lowModes() == 0 ? 0 : 2 * Precision.DOUBLE.halfFieldBytes(lattice);
        return new Footprint(eigensolver.memory(lattice, lowModes()), MuDerivatives.memory(lattice, order) + ket);
    }

    @Override
    public Sampler prepare(Dirac dirac, int order, Seed seed, Team team, Checkpoint checkpoint) {
        Optional<LowModes> modes = lowModes() == 0
                ? Optional.empty()
                : Optional.of(
                        eigensolver.lowModes(dirac, eigensolver.survey(dirac, lowModes(), team), lowModes(), team));
        return new NoiseSampler(settings.noiseSources(), modes, order, seed);
    }

    @Override
    public Cost preparationCost(Lattice lattice, Spectrum spectrum) {
        return eigensolver.cost(lattice, spectrum, lowModes());
    }

    /** The first batch also solves for every block of modes. */
    @Override
    public Cost batchCost(
            Lattice lattice, int order, Spectrum spectrum, double mass, Part part, int batch, Cost solve) {
        return solve.times(blockSolves(lattice, order) + (batch == 0 ? (order + 1.0) * blocks(lowModes()) : 0));
    }

    /** The blocks of 16 that hold so many sources or modes. */
    static int blocks(int vectors) {
        return (int) ((vectors + HalfField.SOURCES - 1L) / HalfField.SOURCES);
    }
}
