package org.fugacity.api.source;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.quark.Operator;
import org.fugacity.lattice.Seed;
import org.osgi.annotation.versioning.ProviderType;

/** What a source may know of its ensemble and its run. The pipeline implements it. */
@ProviderType
public interface SourceContext {
    String ensemble();

    Parameters parameters();

    /** The name of the quark operator, such as asqtad. */
    String operator();

    /** The operator of that name. Keep what it says, not the operator: its bundle may go. */
    Optional<Operator> quarkAction();

    Optional<GaugeAction> gaugeAction();

    /** The name of the gauge action's plug-in, such as one-loop-symanzik. */
    Optional<String> gaugeActionName();

    /** The pipeline's key {@code kernels}, such as auto or scalar. */
    String kernels();

    /** The order of the expansion. */
    int order();

    /** The run's seed, derived for this ensemble's name. */
    Seed seed();

    /** The run's seed itself, the same for all ensembles. */
    Seed runSeed();

    /** A folder in the output, named by the URL-encoded name of the ensemble, beside the others'. It may not exist yet. */
    Path folder();

    Notices notices();

    /**
     * What all ensembles of a run share, such as a file that is read once. It is made when its key is first asked for.
     *
     * @param key of a record type that is the source's own
     */
    <T> T once(Record key, Class<T> type, Supplier<T> make);
}
