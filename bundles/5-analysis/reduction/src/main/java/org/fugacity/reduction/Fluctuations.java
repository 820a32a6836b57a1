package org.fugacity.reduction;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fugacity.api.LazyList;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.text.Scratch;

/** The mean and the variance over configurations of one quantity, which may be measured with noise. */
final class Fluctuations {
    /** For each configuration, the value less the first one's, and the unbiased square of that. */
    private final List<double[]> moments;

    private double first;

    Fluctuations(Scratch scratch) {
        moments = scratch.arrays();
    }

    /** Adds tr M_l^-1. Its square less the variance of its noise is the mean over pairs of different sources. */
    void addCondensate(Measurement measurement) {
        add(measurement.light().value(Observable.TRINV, 0), measurement.light().error(Observable.TRINV, 0));
    }

    void addPolyakov(Measurement measurement) {
        add(measurement.loops().map(GaugeLoops::polyakovReal).orElse(Double.NaN), 0);
    }

    private void add(double value, double noise) {
        first = moments.isEmpty() ? value : first;
        moments.add(new double[] {value - first, (value - first) * (value - first) - noise * noise});
    }

    Optional<Estimate> mean(Jackknife jackknife, String origin) {
        return estimate(jackknife, origin, terms -> first + terms.weight()[0]);
    }

    /** Empty for a single configuration, which shows none. */
    Optional<Estimate> variance(Jackknife jackknife, String origin, double factor) {
        return estimate(jackknife, origin, terms -> factor * (terms.weight()[1] - Math.pow(terms.weight()[0], 2)))
                .filter(variance -> moments.size() > 1);
    }

    private Optional<Estimate> estimate(Jackknife jackknife, String origin, ToDoubleFunction<Terms> reading) {
        Jackknife.Replicas means = jackknife.of(LazyList.map(moments, Terms::new), terms -> terms);
        return Optional.of(new Estimate(
                        reading.applyAsDouble(means.full()), Map.of(Origin.statistics(origin), means.read(reading))))
                .filter(Estimate::isFinite);
    }
}
