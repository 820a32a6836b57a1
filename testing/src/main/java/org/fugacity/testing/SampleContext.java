package org.fugacity.testing;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.lattice.Seed;

/** What a pipeline would tell a source, for an ensemble named sample. */
public record SampleContext(
        Parameters parameters, String operator, Optional<GaugeAction> gaugeAction, int order, RecordedNotices notices)
        implements LoneContext {
    /** An asqtad ensemble at order 6, without a gauge action. */
    public static SampleContext of(double beta, double light, double heavy, double u0) {
        var parameters = new Parameters(
                OptionalDouble.of(beta),
                Optional.of(new Masses(light, heavy)),
                OptionalDouble.of(u0),
                false,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                Optional.empty());
        return new SampleContext(parameters, "asqtad", Optional.empty(), 6, new RecordedNotices());
    }

    public SampleContext withOrder(int other) {
        return new SampleContext(parameters, operator, gaugeAction, other, notices);
    }

    public SampleContext withOperator(String other) {
        return new SampleContext(parameters, other, gaugeAction, order, notices);
    }

    @Override
    public String ensemble() {
        return "sample";
    }

    @Override
    public Seed seed() {
        return Seed.of(1);
    }

    @Override
    public Path folder() {
        throw new UnsupportedOperationException("this source should write nothing");
    }
}
