package org.fugacity.api.source;

import java.util.List;
import org.fugacity.api.InputException;

/** Where an ensemble's data comes from. */
public interface Source {
    /**
     * What its files record of the ensemble. Asked before {@link #open}, with the parameters that the pipeline states.
     *
     * @throws InputException if the data is missing, or the files contradict each other
     */
    default Provenance provenance(SourceContext context) {
        return Provenance.UNKNOWN;
    }

    /**
     * Finds the data and makes the checks that come before any solve. It writes nothing, and generates nothing.
     *
     * @throws InputException if the data is missing or unfit
     */
    Supply open(SourceContext context);

    /**
     * The parts that one entry of a pipeline stands for, such as the lattices of a table, or none. Each becomes an entry
     * with a name such as d-nt8, whose source has the part's name as its setting {@code part}.
     *
     * @throws InputException if the data is missing or unfit
     */
    default List<String> parts(SourceContext context) {
        return List.of();
    }

    /**
     * The temperatures in MeV of the ensembles that one entry of a pipeline stands for, or none if it is one ensemble.
     * Asked only of an entry that names no temperature. The source is then opened for each of them, with that
     * temperature among the parameters and under a name such as d-150.
     *
     * @throws InputException if the data is missing or unfit
     */
    default List<Double> temperatures(SourceContext context) {
        return List.of();
    }
}
