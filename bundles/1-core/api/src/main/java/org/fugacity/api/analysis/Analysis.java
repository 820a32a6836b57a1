package org.fugacity.api.analysis;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Placed;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Powers;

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
     * @param traces whether it, or the scan that it is the joint fit of, has traces at zero mu
     * @param jointFit whether it is that of a scan in imaginary mu
     */
    record Outlook(
            String name,
            Parameters parameters,
            Optional<Lattice> lattice,
            Lineage lineage,
            int order,
            boolean interaction,
            boolean zeroMu,
            boolean flavours,
            boolean traces,
            boolean jointFit)
            implements Placed {
        /** With neither traces nor a scan. */
        public Outlook(
                String name,
                Parameters parameters,
                Optional<Lattice> lattice,
                Lineage lineage,
                int order,
                boolean interaction,
                boolean zeroMu,
                boolean flavours) {
            this(name, parameters, lattice, lineage, order, interaction, zeroMu, flavours, false, false);
        }

        public static Outlook of(EnsembleResult ensemble) {
            Coefficients c = ensemble.coefficients();
            Powers constant = Powers.of(0, 0);
            return new Outlook(
                    ensemble.name(),
                    ensemble.parameters(),
                    ensemble.lattice(),
                    ensemble.lineage(),
                    c.pressure().order(),
                    c.interaction().order() > 0,
                    c.pressure().containsKey(constant) && c.interaction().containsKey(constant),
                    c.hasFlavours(),
                    false,
                    ensemble.jointFit().isPresent());
        }
    }
}
