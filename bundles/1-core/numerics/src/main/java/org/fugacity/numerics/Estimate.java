package org.fugacity.numerics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * A value with replicas from each independent {@link Origin} of error. With B replicas an origin adds (B - 1) times
 * their variance to the squared error: an ensemble has its jackknife's, and a stated or systematic error has two, one
 * error to either side. {@link #derive} carries them through any function. Immutable.
 *
 * <p>An origin with fewer than two replicas, as from a single configuration, makes the error unknown. A value that is
 * {@link #unknown} is NaN, and so is whatever is computed from it.
 */
public final class Estimate {
    /** A summand has cancelled if its weights add up to less than this share of their magnitudes. */
    private static final double CANCELLED = 1e-10;

    /** What rounding leaves of an origin that cancels in a sum, as a share of the summands. */
    private static final double ROUNDING = 1e-14;

    private final double value;
    private final Replicas replicas;

    /** Of a sum whose value or error is unknown: its summands and their weights, which a later sum may cancel. */
    private final Map<Estimate, Double> summands;

    public Estimate(double value, Map<Origin, double[]> replicasByOrigin) {
        this(value, Replicas.of(replicasByOrigin));
    }

    Estimate(double value, Replicas replicas) {
        this(value, replicas, Map.of());
    }

    private Estimate(double value, Replicas replicas, Map<Estimate, Double> summands) {
        this.value = value;
        this.replicas = replicas;
        this.summands = summands;
    }

    public static Estimate exact(double value) {
        return new Estimate(value, Replicas.NONE);
    }

    /** A quantity that the input does not give. Each call makes another, which only itself can cancel in a {@link #sum}. */
    public static Estimate unknown() {
        return new Estimate(Double.NaN, Replicas.NONE, Map.of(exact(Double.NaN), 1.0));
    }

    /** A value whose error is unknown, as will be that of all that is derived from it. */
    public static Estimate withUnknownError(double value, String name) {
        return new Estimate(value, Map.of(Origin.input(name), new double[0]));
    }

    /** For an input known only by value and error. */
    public static Estimate given(Uncertain input, Origin origin) {
        return exact(input.value()).shifted(origin, input.error());
    }

    /** With a further error of this size. Its sign tells how it is correlated with others of the same origin. */
    public Estimate shifted(Origin origin, double shift) {
        return shift == 0 ? this : plus(new Estimate(0, Map.of(origin, new double[] {-shift, shift})));
    }

    public Estimate plus(Estimate other) {
        return sum(List.of(this, other), 1, 1);
    }

    public Estimate minus(Estimate other) {
        return sum(List.of(this, other), 1, -1);
    }

    public Estimate times(double factor) {
        return sum(List.of(this), factor);
    }

    /**
     * Applies a function to the values and to every replica, one origin at a time. A replica on which it has no result
     * may be NaN; the error is then unknown. An origin that leaves a result unchanged is dropped from it.
     *
     * <p>Systematic errors go through to first order, so that a large one cannot lose a root. So do all origins where
     * very many meet, which then cost one evaluation for each input and keep their names.
     */
    public static List<Estimate> derive(List<Estimate> inputs, UnaryOperator<double[]> function) {
        return new Propagation(inputs, function).results();
    }

    /** {@link #derive} for a function with one result. */
    public static Estimate combine(List<Estimate> inputs, ToDoubleFunction<double[]> function) {
        return derive(inputs, values -> new double[] {function.applyAsDouble(values)})
                .get(0);
    }

    /**
     * The sum of the inputs, each times its weight. An unknown value or error that has the weight zero, or that cancels,
     * leaves the sum known. So chi_2^B survives a change of basis to c_20, c_11 and c_02 and back, even where none of the
     * three is known.
     */
    public static Estimate sum(List<Estimate> inputs, double... weights) {
        if (inputs.stream().allMatch(Estimate::hasError)) {
            return linear(inputs.subList(0, weights.length), weights);
        }
        var summands = new LinkedHashMap<Estimate, Double>();
        var magnitudes = new HashMap<Estimate, Double>();
        for (int i = 0; i < weights.length; i++) {
            double weight = weights[i];
            inputs.get(i).asSummands().forEach((summand, inner) -> {
                summands.merge(summand, weight * inner, Double::sum);
                magnitudes.merge(summand, Math.abs(weight * inner), Double::sum);
            });
        }
        summands.entrySet()
                .removeIf(entry ->
                        Math.abs(entry.getValue()) <= CANCELLED * magnitudes.getOrDefault(entry.getKey(), 0.0));
        Estimate sum = linear(
                List.copyOf(summands.keySet()),
                summands.values().stream().mapToDouble(Double::doubleValue).toArray());
        return sum.hasError() ? sum : new Estimate(sum.value, sum.replicas, summands);
    }

    /** The estimate on the full sample; NaN if unknown. */
    public double value() {
        return value;
    }

    /** Whether there is a value. Its error may still be unknown. */
    public boolean isKnown() {
        return !Double.isNaN(value);
    }

    /** Of all kinds together. Empty if unknown. */
    public OptionalDouble error() {
        double variance = covariance(this);
        return Double.isFinite(variance) ? OptionalDouble.of(Math.sqrt(variance)) : OptionalDouble.empty();
    }

    /** The part of one kind. */
    public OptionalDouble error(ErrorKind kind) {
        return only(origin -> origin.kind() == kind).error();
    }

    /** The covariance through the shared origins; NaN if unknown. */
    public double covariance(Estimate other) {
        double sum = isKnown() && other.isKnown() ? 0 : Double.NaN;
        for (int k = 0; k < replicas.size(); k++) {
            int j = other.equals(this) ? k : other.replicas.indexOf(replicas.origins[k]);
            sum += j < 0 ? 0 : replicas.covariance(k, other.replicas, j);
        }
        return sum;
    }

    /** The same value with only some of its origins. */
    public Estimate only(Predicate<Origin> kept) {
        Replicas part = replicas.only(k -> kept.test(replicas.origins[k]));
        return part.equals(replicas) ? this : new Estimate(value, part);
    }

    /** Without the systematic errors. */
    public Estimate measured() {
        return only(origin -> origin.kind().isMeasured());
    }

    /** With only the errors by which it scatters. */
    public Estimate noise() {
        return only(Origin::isNoise);
    }

    /** Whether it lies this many measured errors or more above zero. Without an error it need only be positive. */
    public boolean isAboveZero(double errors) {
        return value > 0 && value >= errors * measured().error().orElse(0);
    }

    /** The same on either side of zero. */
    public boolean isAwayFromZero(double errors) {
        return times(Math.signum(value)).isAboveZero(errors);
    }

    /** Sorted by kind and name. */
    public List<Origin> origins() {
        return List.of(replicas.origins);
    }

    /** The replicas from one of the {@link #origins}. */
    public double[] replicas(Origin origin) {
        int k = replicas.indexOf(origin);
        if (k < 0) {
            throw new IllegalArgumentException("no replicas from " + origin);
        }
        return Arrays.copyOfRange(replicas.values, replicas.starts[k], replicas.starts[k + 1]);
    }

    /** Whether the value and all replicas are numbers. */
    public boolean isFinite() {
        for (double replica : replicas.values) {
            if (!Double.isFinite(replica)) {
                return false;
            }
        }
        return Double.isFinite(value);
    }

    Replicas layout() {
        return replicas;
    }

    private boolean hasError() {
        for (int k = 0; k < replicas.size(); k++) {
            if (replicas.count(k) < 2) {
                return false;
            }
        }
        return isFinite();
    }

    /** One NaN may stand for many quantities, so it must not cancel against itself. */
    private Map<Estimate, Double> asSummands() {
        return summands.isEmpty() ? Map.of(isKnown() ? this : exact(Double.NaN), 1.0) : summands;
    }

    /** As {@link #derive} would give it, in a time that is linear in the number of replicas. */
    private static Estimate linear(List<Estimate> inputs, double[] weights) {
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            total += weights[i] * inputs.get(i).value;
        }
        double centre = total;
        if (Double.isNaN(centre)) {
            return exact(centre);
        }
        Replicas sum = Replicas.union(inputs.stream().map(Estimate::layout).toList());
        double[] magnitudes = new double[sum.values.length];
        for (int i = 0; i < weights.length; i++) {
            Replicas own = inputs.get(i).replicas;
            double value = inputs.get(i).value;
            int[] places = own.placesIn(sum);
            for (int k = 0; k < places.length; k++) {
                for (int b = own.starts[k], to = sum.starts[places[k]]; b < own.starts[k + 1]; b++, to++) {
                    sum.values[to] += weights[i] * (own.values[b] - value);
                    magnitudes[to] += Math.abs(weights[i] * own.values[b]);
                }
            }
        }
        boolean[] remains = new boolean[sum.size()];
        for (int k = 0; k < remains.length; k++) {
            for (int b = sum.starts[k]; b < sum.starts[k + 1]; b++) {
                remains[k] |= !(Math.abs(sum.values[b]) <= ROUNDING * magnitudes[b]);
                sum.values[b] += centre;
            }
        }
        return new Estimate(centre, sum.only(k -> sum.count(k) < 2 || (remains[k] && sum.matters(k, centre))));
    }

    @Override
    public String toString() {
        return value
                + error().stream().mapToObj(error -> " +- " + error).findAny().orElse("");
    }
}
