package org.fugacity.reduction;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fugacity.api.Count;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.Slopes;
import org.fugacity.api.ensemble.StreamHistory;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.gauge.actions.TreeSymanzik;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Estimate;
import org.fugacity.testing.RecordedNotices;

/** Made-up traces, and their reduction on 4x4x4x4, where c_nm is 4^-(n+m) times the coefficient of ln Z. */
final class Synthetic {
    static final Slopes SLOPES =
            new Slopes(Estimate.exact(0), Estimate.exact(0.7), Estimate.exact(0.3), Optional.of(Estimate.exact(-0.2)));

    private Synthetic() {}

    static double[] gaussian(Random random, int order, double width) {
        return DoubleStream.generate(() -> width * random.nextGaussian())
                .limit(Observable.count(order))
                .toArray();
    }

    static Traces noisy(Random random, int order, double[] known, int sources, double width) {
        return new Traces(
                order,
                known,
                Stream.generate(() -> gaussian(random, order, width))
                        .limit(sources)
                        .toList());
    }

    static Measurement measurement(String stream, Traces light, Traces heavy) {
        return new Measurement("made up", stream, Optional.of(new GaugeLoops(0.5, 0.3, 0.3, 0, 0)), light, heavy);
    }

    static Reduction.Reduced reduce(int order, Count block, List<Measurement> measurements, Notices notices) {
        return detailed(order, block, measurements, List.of(), notices);
    }

    static Reduction.Reduced detailed(int order, List<Measurement> measurements) {
        return detailed(order, Count.of(1), measurements, List.of(), new RecordedNotices());
    }

    static Reduction.Reduced detailed(
            int order, Count block, List<Measurement> measurements, List<StreamHistory> histories, Notices notices) {
        var parameters = new Parameters(
                OptionalDouble.of(6),
                Optional.empty(),
                OptionalDouble.of(1),
                false,
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                Optional.of(SLOPES));
        var subject = new Reduction.Subject(
                "made up", new Lattice(4, 4, 4, 4), order, parameters, Optional.of(new TreeSymanzik()));
        // A stream's iterator can be had only once, which shows that the measurements are gone through once.
        return new TaylorPlugin()
                .create(new TaylorPlugin.Settings(block))
                .reduce(subject, measurements.stream()::iterator, histories, notices);
    }

    static Reduction.Reduced reduce(int order, List<Measurement> measurements) {
        return reduce(order, Count.of(1), measurements, new RecordedNotices());
    }

    /** Of mean zero and variance one, with the correlation rho^t that gives this integrated time. */
    static double[] autoregressive(Random random, int length, double tau) {
        double rho = (2 * tau - 1) / (2 * tau + 1);
        return DoubleStream.iterate(
                        random.nextGaussian(), x -> rho * x + Math.sqrt(1 - rho * rho) * random.nextGaussian())
                .limit(length)
                .toArray();
    }
}
