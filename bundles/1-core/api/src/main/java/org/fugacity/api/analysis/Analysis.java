package org.fugacity.api.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Makes tables or figures from the coefficients of all ensembles. */
public interface Analysis {
    /** Why this analysis could do nothing at all with such ensembles, and the remedy. Asked before any solve. */
    Optional<String> obstacle(List<Outlook> ensembles);

    /** Whether a pipeline with no {@code analyses} key makes it. */
    default boolean byDefault() {
        return true;
    }

    /** Whether it reads the other analyses' tables, and so runs after them. */
    default boolean presents() {
        return false;
    }

    void run(AnalysisContext context);

    /**
     * What an ensemble's result will hold.
     *
     * @param interaction whether there will be b_nm
     * @param zeroMu whether there will be c_00 and b_00
     * @param flavours whether there will be coefficients in mu_u, mu_d and mu_s
     */
    record Outlook(
            String ensemble,
            OptionalDouble temperature,
            OptionalInt nt,
            int order,
            boolean interaction,
            boolean zeroMu,
            boolean flavours) {}
}
