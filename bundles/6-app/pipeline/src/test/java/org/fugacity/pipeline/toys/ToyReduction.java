package org.fugacity.pipeline.toys;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;

/** c_20 is the mean light trace, with a jackknife; its noise share is 5 over the number of sources. */
final class ToyReduction implements Reduction {
    @Override
    public Reduced reduce(Subject subject, Iterable<Measurement> measurements, Notices notices) {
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
        var mean = new Estimate(sum / values.length, Map.of(subject.name(), replicas));
        Powers c20 = Powers.of(2, 0);
        return new Reduced(
                new Coefficients(new TreeMap<>(Map.of(c20, mean)), new TreeMap<>(), new TreeMap<>(), new TreeMap<>()),
                Optional.of(mean),
                new Statistics(
                        1,
                        values.length,
                        sources,
                        OptionalDouble.empty(),
                        1,
                        values.length,
                        Map.of(c20, 5.0 / sources),
                        Map.of()));
    }
}
