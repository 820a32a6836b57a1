package org.fugacity.api.source;

import java.nio.file.Path;
import java.util.Optional;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.lattice.Seed;
import org.osgi.annotation.versioning.ProviderType;

/** What a source may know of its ensemble and its run. The pipeline implements it. */
@ProviderType
public interface SourceContext {
    String ensemble();

    Parameters parameters();

    /** The name of the quark operator, such as asqtad. */
    String operator();

    Optional<GaugeAction> gaugeAction();

    /** The order of the expansion. */
    int order();

    /** The run's seed, derived for this ensemble's name. */
    Seed seed();

    /** A folder in the output that is this source's own. It may not exist yet. */
    Path folder();

    Notices notices();
}
