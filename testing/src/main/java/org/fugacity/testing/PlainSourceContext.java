package org.fugacity.testing;

import java.nio.file.Path;
import java.util.Optional;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.lattice.Seed;

/** What a source that reads a file and writes nothing is told of its ensemble. */
public record PlainSourceContext(String ensemble, Parameters parameters, int order, RecordedNotices notices)
        implements LoneContext {
    public PlainSourceContext(String ensemble, int order) {
        this(ensemble, Parameters.UNKNOWN, order, new RecordedNotices());
    }

    @Override
    public String operator() {
        return "asqtad";
    }

    @Override
    public Optional<GaugeAction> gaugeAction() {
        return Optional.empty();
    }

    @Override
    public Seed seed() {
        throw new UnsupportedOperationException("this source draws no random numbers");
    }

    @Override
    public Path folder() {
        throw new UnsupportedOperationException("this source writes nothing");
    }
}
