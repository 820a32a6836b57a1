package org.fugacity.api.quark;

import java.util.Optional;
import org.fugacity.api.ensemble.Traces;

/** An estimator that is ready for one configuration. Several threads call it at once, each with its own workspace. */
public interface Sampler {
    /** For the solver to use too. */
    Optional<LowModes> lowModes();

    /** One unit of work. Batch k holds sources 16k to 16k + 15; {@link Traces#join} puts batches together. */
    Traces measure(QuarkMatrix matrix, int batch, Inverter inverter);

    /** One unit of the {@link Estimator.Part} with this name. Its samples are in the group {@link Traces#MAIN}. */
    default Traces measure(QuarkMatrix matrix, String part, int batch, Inverter inverter) {
        return measure(matrix, batch, inverter);
    }
}
