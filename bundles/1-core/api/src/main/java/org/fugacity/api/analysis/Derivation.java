package org.fugacity.api.analysis;

import java.util.List;
import org.fugacity.api.ensemble.EnsembleResult;

/**
 * An analysis that makes further ensembles from the pipeline's, as the continuum limit does. It runs before the other
 * analyses, which then see its ensembles after the pipeline's own.
 */
public interface Derivation extends Analysis {
    /** What {@link #derive} will give. Asked before any solve, and only if there is no {@link #obstacle}. */
    List<Outlook> outlooks(List<Outlook> ensembles);

    /** The new ensembles, each with the label of its line. It may publish tables too. */
    List<EnsembleResult> derive(AnalysisContext context);

    @Override
    default boolean byDefault() {
        return false;
    }

    @Override
    default void run(AnalysisContext context) {
        derive(context);
    }
}
