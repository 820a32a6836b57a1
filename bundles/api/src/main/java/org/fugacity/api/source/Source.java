package org.fugacity.api.source;

import org.fugacity.api.InputException;

/** Where an ensemble's data comes from. */
public interface Source {
    /**
     * Finds the data and makes the checks that come before any solve. It writes nothing, and generates nothing.
     *
     * @throws InputException if the data is missing or unfit
     */
    Supply open(SourceContext context);
}
