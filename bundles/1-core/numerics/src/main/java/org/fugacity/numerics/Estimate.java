package org.fugacity.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * A value with jackknife replicas from each independent <em>origin</em> of error: an ensemble, or an input given with
 * an error. Estimates that share an origin are correlated through it, and {@link #derive} carries that through any
 * function. With B replicas an origin adds (B - 1) times their variance to the squared error. Immutable.
 *
 * <p>An origin with fewer than two replicas, as from a single configuration, makes the error unknown. Where
 * other inputs do have errors, that spreads only to the results that depend on it. A value that is {@link #unknown} is
 * NaN, and so is whatever is computed from it.
 */
public final class Estimate {
    /** An origin whose name begins so is a systematic error. It is carried like any other, but no fit may measure it away. */
    public static final String SYSTEMATIC = "systematic: ";

    /** A summand has cancelled if its weights add up to less than this share of their magnitudes. */
    private static final double CANCELLED = 1e-10;

    /** What rounding leaves of an origin that cancels in a sum, as a share of the summands. */
    private static final double ROUNDING = 1e-14;

    private final double value;
    private final SortedMap<String, double[]> replicas = new TreeMap<>();
    /** Of a sum whose value or error is unknown: its summands and their weights, which a later sum may cancel. */
    private final Map<Estimate, Double> summands;

    public Estimate(double value, Map<String, double[]> replicasByOrigin) {
        this(value, replicasByOrigin, Map.of());
    }

    private Estimate(double value, Map<String, double[]> replicasByOrigin, Map<Estimate, Double> summands) {
        this.value = value;
        this.summands = summands;
        replicasByOrigin.forEach((origin, values) -> replicas.put(origin, values.clone()));
    }

    public static Estimate exact(double value) {
        return new Estimate(value, Map.of());
    }

    /** A quantity that the input does not give. Each call makes another, which only itself can cancel in a {@link #sum}. */
    public static Estimate unknown() {
        return new Estimate(Double.NaN, Map.of(), Map.of(exact(Double.NaN), 1.0));
    }

    /** A value whose error is unknown, as will be that of all that is derived from it. */
    public static Estimate withUnknownError(double value, String origin) {
        return new Estimate(value, Map.of(origin, new double[0]));
    }

    /** For an input known only by value and error: two replicas, one error to either side, under an origin of its own. */
    public static Estimate given(Uncertain input, String origin) {
        double[] pair = {input.value() - input.error(), input.value() + input.error()};
        return new Estimate(input.value(), input.error() == 0 ? Map.of() : Map.of(origin, pair));
    }

    /**
     * Applies a function to the values and to every replica, one origin at a time. A replica on which it has no result
     * may be NaN; the error is then unknown. An origin that leaves a result unchanged is dropped from it.
     */
    public static List<Estimate> derive(List<Estimate> inputs, UnaryOperator<double[]> function) {
        double[] values = inputs.stream().mapToDouble(Estimate::value).toArray();
        double[] centre = function.apply(values.clone());
        List<Estimate> results = Arrays.stream(centre).mapToObj(Estimate::exact).toList();
        SortedMap<String, List<Dependent>> origins = byOrigin(inputs);
        boolean someKnown = origins.values().stream().anyMatch(dependents -> dependents.get(0).replicas.length > 1);
        origins.forEach((origin, dependents) -> {
            int count = dependents.get(0).replicas.length;
            if (count < 2) {
                double[] moved = someKnown ? function.apply(nudged(values, dependents)) : centre;
                for (int k = 0; k < centre.length; k++) {
                    if (!Double.isNaN(centre[k]) && (!someKnown || moved[k] != centre[k])) {
                        results.get(k).replicas.put(origin, new double[0]);
                    }
                }
                return;
            }
            double[][] varied = new double[centre.length][count];
            for (int b = 0; b < count; b++) {
                double[] replica = values.clone();
                for (Dependent dependent : dependents) {
                    replica[dependent.input] = dependent.replicas[b];
                }
                double[] outputs = function.apply(replica);
                for (int k = 0; k < centre.length; k++) {
                    varied[k][b] = outputs[k];
                }
            }
            for (int k = 0; k < centre.length; k++) {
                if (!Double.isNaN(centre[k]) && varies(varied[k], centre[k])) {
                    results.get(k).replicas.put(origin, varied[k]);
                }
            }
        });
        return results;
    }

    /** {@link #derive} for a function with one result. */
    public static Estimate combine(List<Estimate> inputs, ToDoubleFunction<double[]> function) {
        return derive(inputs, values -> new double[] {function.applyAsDouble(values)})
                .get(0);
    }

    /**
     * The sum of the inputs, each times its weight. An unknown value or error that has the weight zero, or that cancels,
     * leaves the sum known. So chi_2^B survives a {@link Substitution} to c_20, c_11 and c_02 and back, even where none
     * of the three is known.
     */
    public static Estimate sum(List<Estimate> inputs, double... weights) {
        if (inputs.stream().allMatch(input -> input.error().isPresent())) {
            return linear(inputs, weights);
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
        return sum.error().isPresent() ? sum : new Estimate(sum.value, sum.replicas, summands);
    }

    /** The estimate on the full sample; NaN if unknown. */
    public double value() {
        return value;
    }

    /** Whether there is a value. Its error may still be unknown. */
    public boolean isKnown() {
        return !Double.isNaN(value);
    }

    /** Empty if unknown. */
    public OptionalDouble error() {
        double variance = covariance(this);
        return Double.isFinite(variance) ? OptionalDouble.of(Math.sqrt(variance)) : OptionalDouble.empty();
    }

    /** The covariance through the shared origins; NaN if unknown. */
    public double covariance(Estimate other) {
        double sum = isKnown() && other.isKnown() ? 0 : Double.NaN;
        for (Map.Entry<String, double[]> entry : replicas.entrySet()) {
            double[] mine = entry.getValue();
            double[] theirs = other.equals(this) ? mine : other.replicas.get(entry.getKey());
            if (theirs == null) {
                continue;
            }
            double myMean = mean(mine);
            double theirMean = mean(theirs);
            double products = mine.length < 2 ? Double.NaN : 0;
            for (int b = 0; b < mine.length; b++) {
                products += (mine[b] - myMean) * (theirs[b] - theirMean);
            }
            sum += products * (mine.length - 1) / mine.length;
        }
        return sum;
    }

    /** The same value with its {@link #SYSTEMATIC} origins alone. */
    public Estimate systematicPart() {
        return part(true);
    }

    /** The same value with all other origins. */
    public Estimate statisticalPart() {
        return part(false);
    }

    private Estimate part(boolean systematic) {
        var kept = new TreeMap<>(replicas);
        kept.keySet().removeIf(origin -> origin.startsWith(SYSTEMATIC) != systematic);
        return new Estimate(value, kept);
    }

    /** Sorted by name. */
    public List<String> origins() {
        return List.copyOf(replicas.keySet());
    }

    /** The replicas from one of the {@link #origins}. */
    public double[] replicas(String origin) {
        return Objects.requireNonNull(replicas.get(origin), origin).clone();
    }

    /** Whether the value and all replicas are numbers. */
    public boolean isFinite() {
        return Double.isFinite(value)
                && replicas.values().stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite);
    }

    /** One NaN may stand for many quantities, so it must not cancel against itself. */
    private Map<Estimate, Double> asSummands() {
        return summands.isEmpty() ? Map.of(isKnown() ? this : exact(Double.NaN), 1.0) : summands;
    }

    /** As {@link #derive} would give it, in a time that is linear in the number of replicas. */
    private static Estimate linear(List<Estimate> inputs, double[] weights) {
        double centre = 0;
        for (int i = 0; i < weights.length; i++) {
            centre += weights[i] * inputs.get(i).value;
        }
        Estimate sum = exact(centre);
        if (sum.isKnown()) {
            byOrigin(inputs.subList(0, weights.length)).forEach((origin, dependents) -> {
                int count = dependents.get(0).replicas.length;
                double[] varied = new double[count < 2 ? 0 : count];
                boolean cancelled = count > 1;
                for (int b = 0; b < varied.length; b++) {
                    double magnitude = 0;
                    for (Dependent dependent : dependents) {
                        double weight = weights[dependent.input];
                        varied[b] += weight * (dependent.replicas[b] - inputs.get(dependent.input).value);
                        magnitude += Math.abs(weight * dependent.replicas[b]);
                    }
                    cancelled &= Math.abs(varied[b]) <= ROUNDING * magnitude;
                    varied[b] += sum.value;
                }
                if (!cancelled && (count < 2 || varies(varied, sum.value))) {
                    sum.replicas.put(origin, varied);
                }
            });
        }
        return sum;
    }

    private static SortedMap<String, List<Dependent>> byOrigin(List<Estimate> inputs) {
        var origins = new HashMap<String, List<Dependent>>();
        for (int i = 0; i < inputs.size(); i++) {
            for (Map.Entry<String, double[]> entry : inputs.get(i).replicas.entrySet()) {
                List<Dependent> dependents = origins.computeIfAbsent(entry.getKey(), unused -> new ArrayList<>());
                dependents.add(new Dependent(i, entry.getValue()));
                if (Math.max(1, dependents.get(0).replicas.length) != Math.max(1, entry.getValue().length)) {
                    throw new IllegalArgumentException(
                            "estimates differ in the number of replicas from " + entry.getKey());
                }
            }
        }
        return new TreeMap<>(origins);
    }

    /** The values with these inputs moved a little, each differently, to see which results depend on them. */
    private static double[] nudged(double[] values, List<Dependent> dependents) {
        double[] nudged = values.clone();
        for (Dependent dependent : dependents) {
            nudged[dependent.input] += 1e-6 * (1 + Math.abs(values[dependent.input])) / (Math.PI + dependent.input);
        }
        return nudged;
    }

    /** Taken about the first replica, so that equal replicas have exactly no variance. */
    private static double mean(double[] replicas) {
        double sum = 0;
        for (double replica : replicas) {
            sum += replica - replicas[0];
        }
        return replicas.length == 0 ? Double.NaN : replicas[0] + sum / replicas.length;
    }

    private static boolean varies(double[] replicas, double value) {
        for (double replica : replicas) {
            if (replica != value) {
                return true;
            }
        }
        return false;
    }

    /** An input of {@link #derive} with its replicas from one origin. */
    private static final class Dependent {
        final int input;
        final double[] replicas;

        Dependent(int input, double[] replicas) {
            this.input = input;
            this.replicas = replicas;
        }
    }

    @Override
    public String toString() {
        return value
                + error().stream().mapToObj(error -> " +- " + error).findAny().orElse("");
    }
}
