package org.fugacity.api.ensemble;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.Notices;
import org.fugacity.lattice.Lattice;

/** Turns an ensemble's traces into Taylor coefficients with their replicas. */
public interface Reduction {
    /**
     * Reduces one ensemble. The b_nm are made if there are slopes, beta, a gauge action and loops.
     *
     * @param measurements stream by stream in Markov order; gone through once, so that they need not all be in memory
     */
    Reduced reduce(Subject subject, Iterable<Measurement> measurements, Notices notices);

    /**
     * The same, with all else that this reduction can tell. The pipeline calls this one.
     *
     * @param histories of the streams, if they were generated here; else none
     */
    default Detailed<Reduced> reduceWithDetails(
            Subject subject, Iterable<Measurement> measurements, List<StreamHistory> histories, Notices notices) {
        return new Detailed<>(reduce(subject, measurements, notices), EnsembleDetails.NONE);
    }

    /**
     * The ensemble to be reduced.
     *
     * @param name the origin of its jackknife replicas
     * @param physics the origin of the replicas that stand in for its slopes' errors, which a zero-temperature partner
     *     shares with its ensemble
     * @param order even; 0 for a partner, of which only the action's slope is wanted
     */
    record Subject(
            String name,
            String physics,
            Lattice lattice,
            int order,
            Parameters parameters,
            Optional<GaugeAction> gaugeAction) {}

    /**
     * The outcome, without c_00 and b_00.
     *
     * @param actionSlope the mean of O(mu = 0) a site, that is of -dS/dln a, from which b_00 follows
     */
    record Reduced(Coefficients coefficients, Optional<Estimate> actionSlope, Statistics statistics) {}
}
