package org.fugacity.pipeline.campaign;

import java.util.Optional;
import org.fugacity.pipeline.spec.Until;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Study;
import org.fugacity.pipeline.yaml.Node;

/**
 * The budget that an ensemble draws on: its entry's, or else the one at the top. Ensembles with equal purses share it.
 *
 * @param given in core-hours
 */
record Purse(Optional<Node.Mapping> entry, Optional<Double> given) {
    /** Enough for a trial, and harmless on a cluster. */
    private static final double DEFAULT_HOURS = 1;

    static Purse of(Ensemble ensemble, Study study) {
        Optional<Double> own = ensemble.spec().settings().until().flatMap(Until::coreHours);
        return own.isPresent()
                ? new Purse(Optional.of(ensemble.spec().node()), own)
                : new Purse(Optional.empty(), study.run().settings().until().flatMap(Until::coreHours));
    }

    double seconds() {
        return given.orElse(DEFAULT_HOURS) * Prices.HOUR;
    }

    @Override
    public String toString() {
        return (given.isPresent() ? "the budget of " : "the default budget of ") + Prices.inWords(seconds(), 6);
    }
}
