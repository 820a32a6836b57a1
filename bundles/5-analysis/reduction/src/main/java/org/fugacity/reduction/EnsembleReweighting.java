package org.fugacity.reduction;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.Reweighting;
import org.fugacity.lattice.Team;
import org.fugacity.numerics.Powers;

/** Takes an ensemble's configurations through the jackknife of its coefficients once more, with their weights at real mu_B. */
record EnsembleReweighting(
        Reduction.Subject subject, int order, Iterable<Measurement> measurements, Jackknife jackknife)
        implements Reweighting {

    static Reweighting of(
            Reduction.Subject subject, KnownOrders known, Iterable<Measurement> measurements, Jackknife jackknife) {
        int order = subject.order();
        while (order > 0 && !(known.hasWeight(Powers.of(order, 0)) && known.hasWeight(Powers.of(0, order)))) {
            order -= 2;
        }
        return new EnsembleReweighting(subject, order, measurements, jackknife);
    }

    @Override
    public List<Point> at(List<Double> muBaryon) {
        List<WeightSums> sums =
                muBaryon.stream().map(x -> new WeightSums(subject, order, x)).toList();
        Iterable<Terms> rows = () -> StreamSupport.stream(measurements.spliterator(), false)
                .map(measurement -> add(measurement, sums))
                .iterator();
        Jackknife.Replicas means = jackknife.of(rows, UnaryOperator.identity());
        return IntStream.range(0, sums.size())
                .mapToObj(k -> sums.get(k).point(means, terms -> terms.series(k)))
                .toList();
    }

    private Terms add(Measurement measurement, List<WeightSums> sums) {
        Team.stopIfInterrupted();
        var index = new TraceIndex(subject.order());
        var exponent = new Exponent(measurement, index, order, subject.lattice().nt());
        return new Terms(sums.stream().map(sum -> sum.add(exponent)).toArray(double[][]::new));
    }
}
