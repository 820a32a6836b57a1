package org.fugacity.api.quark;

import java.util.Optional;
import org.fugacity.api.ensemble.Traces;

/** An estimator that is ready for one configuration. Several threads call it at once, each with its own workspace. */
public interface Sampler {
    /** For the solver to use too. */
    Optional<LowModes> lowModes();

    /**
     * One unit of the {@link Estimator.Part} with this name, with its samples in the group {@link Traces#MAIN}. Batch k
     * holds sources 16k to 16k + 15.
     */
    Traces measure(QuarkMatrix matrix, String part, int batch, Inverter inverter);
}
