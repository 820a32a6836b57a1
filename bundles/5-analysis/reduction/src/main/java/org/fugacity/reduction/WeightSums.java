package org.fugacity.reduction;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.Reweighting;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.jspecify.annotations.Nullable;

/**
 * The weights of an ensemble's configurations at one x = mu_B/T, and the point that follows from them. A configuration
 * gives three numbers: Re e^X, its derivative by x, and cos Im X. The truncation errors come from the sums of the same
 * three with X, or the removal of its noise, altered.
 */
final class WeightSums {
    /**
     * An order's effect is taken as (x/REACH)^2 times that of the last of its parity. The series of a single
     * configuration knows the pions, which cancel only in the average, and ends near x = 3 m_pi/2T.
     */
    private static final double REACH = 2;

    /** Up to this order the even terms are mostly those of free quarks, whose series ends there. */
    private static final int IDEAL_GAS_ORDER = 4;

    private static final int WEIGHT = 0;
    private static final int SLOPE = 1;
    private static final int PHASE = 2;

    /** The origins of the truncation error. */
    private enum Omission {
        ODD_ORDERS("odd orders beyond the exponent"),
        EVEN_ORDERS("even orders beyond the exponent"),
        NOISE("noise left in the exponent");

        private final String words;

        Omission(String words) {
            this.words = words;
        }
    }

    private final Reduction.Subject subject;
    private final int order;
    private final double x;
    private final Map<Omission, double[]> altered = new EnumMap<>(Omission.class);
    private double[] whole = new double[3];
    private int count;
    private double sizes;
    private double squares;

    /** The first configuration's coefficient of x^2. It grows with the volume, and would make e^X overflow. */
    private double offset;

    private @Nullable Exponent previous;

    WeightSums(Reduction.Subject subject, int order, double x) {
        this.subject = subject;
        this.order = order;
        this.x = x;
    }

    /** Adds the next configuration, and returns its three numbers. */
    double[] add(Exponent exponent) {
        if (previous == null) {
            offset = exponent.second();
            previous = exponent;
        }
        Exponent neighbour = previous;
        previous = exponent;
        Function<IntPredicate, Exponent.Weight> exp = orders -> exponent.exp(x, orders, offset, neighbour);
        Exponent.Weight weight = exp.apply(n -> true);
        Exponent.Weight phase = exp.apply(n -> n % 2 == 1);
        add(Omission.NOISE, weight.biased(), phase.biased());
        add(
                Omission.ODD_ORDERS,
                exp.apply(n -> n != order - 1).value(),
                exp.apply(n -> n != order - 1 && n % 2 == 1).value());
        if (order > IDEAL_GAS_ORDER) {
            add(Omission.EVEN_ORDERS, exp.apply(n -> n != order).value(), phase.value());
        }
        double size = Math.hypot(weight.value().re(), weight.value().im());
        count++;
        sizes += size;
        squares += size * size;
        double[] row = row(weight.value(), phase.value());
        whole = Vectors.plus(whole, 1, row);
        return row;
    }

    private void add(Omission omission, Dual weight, Dual phase) {
        altered.merge(omission, row(weight, phase), (sum, row) -> Vectors.plus(sum, 1, row));
    }

    /** The imaginary parts vanish on average, by charge conjugation. */
    private static double[] row(Dual weight, Dual phase) {
        return new double[] {weight.re(), weight.slopeRe(), phase.re()};
    }

    /** From the means of what {@link #add} returned, which lie at this place among others. */
    Reweighting.Point point(Jackknife.Replicas means, Function<Terms, double[]> place) {
        Function<ToDoubleFunction<double[]>, Estimate> estimate = reading -> new Estimate(
                reading.applyAsDouble(place.apply(means.full())),
                Map.of(
                        Origin.statistics(subject.name()),
                        means.read(terms -> reading.applyAsDouble(place.apply(terms)))));
        // 1/(V T^3).
        double unit = Math.pow(subject.lattice().nt(), 3) / subject.lattice().spatialVolume();
        Estimate pressure = estimate.apply(mean -> unit * (Math.log(mean[WEIGHT]) + offset * x * x));
        Estimate density = estimate.apply(mean -> unit * (mean[SLOPE] / mean[WEIGHT] + 2 * offset * x));
        Estimate phase = estimate.apply(mean -> mean[PHASE]);
        for (Map.Entry<Omission, double[]> entry : altered.entrySet()) {
            double[] other = entry.getValue();
            boolean noise = entry.getKey() == Omission.NOISE;
            double growth = noise ? 1 : x * x / (REACH * REACH);
            double growthSlope = noise ? 0 : 2 * x / (REACH * REACH);
            double step = unit * Math.log(whole[WEIGHT] / other[WEIGHT]);
            double stepSlope = unit * (whole[SLOPE] / whole[WEIGHT] - other[SLOPE] / other[WEIGHT]);
            var origin = new Origin(ErrorKind.TRUNCATION, subject.name() + ": " + entry.getKey().words);
            pressure = pressure.shifted(origin, growth * step);
            density = density.shifted(origin, growth * stepSlope + growthSlope * step);
            phase = phase.shifted(origin, growth * (whole[PHASE] - other[PHASE]) / count);
        }
        return new Reweighting.Point(
                pressure, density, phase, estimate.apply(mean -> mean[WEIGHT]), sizes * sizes / squares);
    }
}
