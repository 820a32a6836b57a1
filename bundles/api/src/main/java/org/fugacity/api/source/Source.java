package org.fugacity.api.source;

import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Detailed;
import org.fugacity.api.ensemble.EnsembleDetails;

/** Where an ensemble's data comes from. */
public interface Source {
    /**
     * Finds the data and makes the checks that come before any solve. It writes nothing, and generates nothing.
     *
     * @throws InputException if the data is missing or unfit
     */
    Supply open(SourceContext context);

    /** The same, with all else that the source records of the ensemble. The pipeline calls this one. */
    default Detailed<Supply> openWithDetails(SourceContext context) {
        return new Detailed<>(open(context), EnsembleDetails.NONE);
    }
}
