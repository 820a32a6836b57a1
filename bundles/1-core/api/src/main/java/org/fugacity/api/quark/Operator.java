package org.fugacity.api.quark;

import java.util.Optional;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Team;

/** A staggered quark action: it smears a gauge field into the links of one-site and three-site hops. */
public interface Operator {
    /** Names the version and settings that define the numbers. Stored traces are reused only while it stays the same. */
    String definition();

    /** Whether the links depend on u0. If not, any u0 may be passed. */
    boolean dependsOnU0();

    /** The name of the gauge action that goes with it unless the pipeline names one. */
    Optional<String> defaultGaugeAction();

    /** How {@link #links} are made. An operator that does not say can be measured with, but not generated with. */
    default Optional<LinkChain> chain() {
        return Optional.empty();
    }

    QuarkLinks links(GaugeField gauge, double u0, Team team);
}
