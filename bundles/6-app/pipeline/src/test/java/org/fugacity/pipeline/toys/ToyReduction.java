package org.fugacity.pipeline.toys;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.api.ensemble.StreamHistory;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;

/** c_20 is the mean light trace, with a jackknife; its noise share is 5 over the number of sources. */
final class ToyReduction implements Reduction {
    @Override
    public Reduced reduce(
            Subject subject, Iterable<Measurement> measurements, List<StreamHistory> histories, Notices notices) {
        DoubleStream.Builder each = DoubleStream.builder();
        int sources = 0;
        for (Measurement measurement : measurements) {
            each.add(measurement.light().value(Observable.TRINV, 0));
            sources = measurement.light().size();
        }
        double[] values = each.build().toArray();
        double sum = Arrays.stream(values).sum();
        double[] replicas = values.length < 2
                ? new double[0]
                : Arrays.stream(values)
                        .map(value -> (sum - value) / (values.length - 1))
                        .toArray();
        var mean = new Estimate(sum / values.length, Map.of(Origin.statistics(subject.name()), replicas));
        Powers c20 = Powers.of(2, 0);
        return new Reduced(
                Coefficients.of(new Series(Basis.LIGHT_HEAVY, Map.of(c20, mean)), Series.empty(Basis.LIGHT_HEAVY)),
                Optional.of(mean),
                Optional.empty(),
                new Statistics(
                        1,
                        values.length,
                        sources,
                        OptionalDouble.empty(),
                        1,
                        values.length,
                        Map.of(c20, 5.0 / sources),
                        Map.of()),
                List.of(),
                Optional.empty());
    }
}
