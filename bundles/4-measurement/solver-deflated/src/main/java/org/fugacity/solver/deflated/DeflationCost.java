package org.fugacity.solver.deflated;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fugacity.api.quark.Eigensolver;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Spectrum;
import org.fugacity.api.quark.Workload;

/** What a configuration costs with so many modes, in iterations on one block: a model of the work, never a timing. */
record DeflationCost(Eigensolver eigensolver, Spectrum spectrum, Workload workload, double residual) {
    private static final List<Integer> CANDIDATES = List.of(32, 48, 64, 96, 128, 192, 256, 320, 384, 512, 768, 1024);

    /** A usual number of batches. The true one would make the solutions depend on whether a run was topped up. */
    private static final int BATCHES = 8;

    /** The share of the run's memory that one configuration's modes may take. */
    private static final double MEMORY_SHARE = 0.25;

    /** V^+ x or V c for one block of V: 384 flops for each source and even site, where an iteration has about 2200, and V is seldom in cache. */
    private static final double BLOCK_PRODUCT = 0.25;

    /** The largest number of modes worth considering that fits in memory. */
    static int affordable(Eigensolver eigensolver, Workload workload, int possible) {
        return CANDIDATES.stream()
                .filter(modes -> modes <= possible
                        && eigensolver.memory(workload.lattice(), modes) <= MEMORY_SHARE * (double) workload.memory())
                .reduce(0, Math::max);
    }

    /** The best number of modes up to the most allowed, given so many that are already at hand. */
    int cheapest(int most, int atHand) {
        return Stream.concat(Stream.of(0, atHand), CANDIDATES.stream().filter(modes -> modes <= most))
                .min(Comparator.comparingDouble(modes -> solving(modes) + (modes == atHand ? 0 : finding(modes))))
                .orElseThrow();
    }

    private double finding(int modes) {
        double blocks = (double) modes / HalfField.SOURCES;
        double factorising = 0.01 * modes * modes * modes / workload.lattice().halfVolume();
        return modes == 0
                ? 0
                : blocks * eigensolver.applications(spectrum, modes)
                        + 5.5 * blocks * blocks * BLOCK_PRODUCT
                        + factorising;
    }

    private double solving(int modes) {
        double iterations = 0;
        double blocks = (double) modes / HalfField.SOURCES;
        double smallMatrix = 0.2 * blocks * modes / workload.lattice().halfVolume() * HalfField.SOURCES;
        for (double mass : workload.masses()) {
            // The even sites start from a residual 1/m times the source.
            double reduction = residual * Math.min(1, mass);
            iterations += DeflatedInverter.expectedIterations(spectrum, modes, mass, reduction);
            iterations += modes == 0
                    ? 0
                    : DeflatedInverter.corrections(reduction) * (1 + 2 * blocks * BLOCK_PRODUCT + smallMatrix);
        }
        return iterations * workload.blockSolves() * (BATCHES + (double) workload.lowModes() / HalfField.SOURCES);
    }
}
