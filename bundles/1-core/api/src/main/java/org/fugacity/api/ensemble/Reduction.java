package org.fugacity.api.ensemble;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.Notices;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Estimate;

/** Turns an ensemble's traces into Taylor coefficients with their replicas. */
public interface Reduction {
    /**
     * Reduces one ensemble. The b_nm are made unless something is {@linkplain #lackForInteraction lacking}.
     *
     * @param measurements stream by stream in Markov order; gone through once, so that they need not all be in memory
     * @param histories of the streams, if they were generated here; else none
     */
    Reduced reduce(Subject subject, Iterable<Measurement> measurements, List<StreamHistory> histories, Notices notices);

    /**
     * What an ensemble lacks for the b_nm; empty if they can be made. The pipeline asks before any solve.
     *
     * @param quarksUseU0 whether the quark action depends on u0
     * @param hasLoops whether every configuration comes with its gauge loops
     */
    default Optional<Lack> lackForInteraction(Subject subject, boolean quarksUseU0, boolean hasLoops) {
        Parameters given = subject.parameters();
        if (given.slopes().isEmpty()) {
            return Lack.of("slopes (give them, or beta and a trajectory)");
        }
        if (given.beta().isEmpty()) {
            return Lack.of("beta");
        }
        if (subject.gaugeAction().isEmpty()) {
            return Lack.of("a gauge-action (the operator implies none)");
        }
        if (quarksUseU0 || subject.gaugeAction().get().dependsOnU0()) {
            if (given.slopes().get().u0().isEmpty()) {
                return Optional.of(new Lack("slopes.u0", true));
            }
            if (given.u0().isEmpty() && !given.tuneU0()) {
                return Lack.of("u0");
            }
        }
        return hasLoops ? Optional.empty() : Lack.of("gauge loops in its logs");
    }

    /** The fewest sources that give unbiased products to this order. */
    default int leastSources(int order) {
        return order + 1;
    }

    /**
     * A missing input.
     *
     * @param what it completes "for lack of"
     * @param slope whether it is one slope among others that are given, so that the user surely wants the b_nm
     */
    record Lack(String what, boolean slope) {
        static Optional<Lack> of(String what) {
            return Optional.of(new Lack(what, false));
        }
    }

    /**
     * The ensemble to be reduced.
     *
     * @param name the origin of its jackknife replicas
     * @param order even; 0 for a partner, of which only the action's slope is wanted
     */
    record Subject(String name, Lattice lattice, int order, Parameters parameters, Optional<GaugeAction> gaugeAction) {}

    /**
     * The outcome, without c_00 and b_00. At imaginary mu the series are about that, as in {@link ImaginaryCumulants}.
     *
     * @param actionSlope the mean of O(mu = 0) a site, that is of -dS/dln a, from which b_00 follows
     * @param groupNoise for each group of samples whose noise could be told
     * @param reweighting none at imaginary mu
     */
    record Reduced(
            Coefficients coefficients,
            Optional<Estimate> actionSlope,
            Optional<ChiralMoments> chiral,
            Statistics statistics,
            List<GroupNoise> groupNoise,
            Optional<Reweighting> reweighting) {}
}
