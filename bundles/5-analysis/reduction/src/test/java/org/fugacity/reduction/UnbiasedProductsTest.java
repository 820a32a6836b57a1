package org.fugacity.reduction;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.junit.jupiter.api.Test;

class UnbiasedProductsTest {
    private static final int ORDER = 6;
    private static final int SOURCES = 8;

    private static final TraceIndex INDEX = new TraceIndex(ORDER);

    private final SeriesAlgebra algebra = new SeriesAlgebra(Basis.FLAVOURS, ORDER, ImaginaryMu.ZERO);
    private final TraceSeries series = new TraceSeries(
            algebra, List.of(new Insertion(Estimate.exact(1), new GaugeAction.LoopWeights(0, 0, 0), 0.7, 0.3, -0.2)));

    /** Every set of k sources, and for O every further source, with the known part added to each sample. */
    @Test
    void productsEqualTheSumOverAllSetsOfDistinctSources() {
        var random = new Random(1);
        Measurement measurement =
                noisy(random, Synthetic.gaussian(random, ORDER, 3), Synthetic.gaussian(random, ORDER, 3), 5);
        Terms known = series(measurement, Traces::known);
        List<Terms> sources = IntStream.range(0, SOURCES)
                .mapToObj(j -> series(measurement, traces -> traces.sample(j)).plus(1, known))
                .toList();
        double[] weight = algebra.zero();
        double[] operator = algebra.zero();
        for (int set = 0; set < 1 << SOURCES; set++) {
            double[] product = algebra.one();
            double choices = 1;
            int k = 0;
            for (int j = 0; j < SOURCES; j++) {
                if ((set >> j & 1) == 1) {
                    product = algebra.times(product, sources.get(j).weight());
                    choices *= SOURCES - k++;
                }
            }
            weight = Vectors.plus(weight, 1 / choices, product);
            for (int j = 0; j < SOURCES; j++) {
                if ((set >> j & 1) == 0) {
                    operator = Vectors.plus(
                            operator,
                            1 / choices / (SOURCES - k),
                            algebra.times(product, sources.get(j).operator(0)));
                }
            }
        }
        Terms found = unbiased(measurement);
        assertArrayEquals(algebra.surviving(weight), found.weight(), 1e-12);
        assertArrayEquals(algebra.surviving(operator), found.operator(0), 1e-12);
    }

    @Test
    void overManySeedsTheyTendToTheExactSeriesAndPlainProductsDoNot() {
        var random = new Random(2);
        double[] light = Synthetic.gaussian(random, ORDER, 2);
        double[] heavy = Synthetic.gaussian(random, ORDER, 2);
        Measurement exact =
                Synthetic.measurement("", new Traces(ORDER, light, List.of()), new Traces(ORDER, heavy, List.of()));
        List<Measurement> seeds = Stream.generate(() -> noisy(random, light, heavy, 4))
                .limit(4000)
                .toList();

        double right = largestPull(seeds.stream().map(this::unbiased).toList(), unbiased(exact));
        double wrong = largestPull(seeds.stream().map(this::plain).toList(), unbiased(exact));
        System.out.printf(
                Locale.ROOT, "largest pull: %.1f over distinct sources, %.1f of plain products%n", right, wrong);
        // Of 99 normal pulls, the largest exceeds 4 once in 160 times.
        assertTrue(right < 4, "unbiased products are off by " + right + " errors");
        assertTrue(wrong > 20, "plain products are off by only " + wrong + " errors");
    }

    /** With d ln det/dmu = +-2ia, Z is cos(a mu) times the exponential of a second-order term as large as a big volume's. */
    @Test
    void theTwelfthOrderKeepsItsDigitsBesideALargeSecondOrder() {
        List<Measurement> both = DoubleStream.of(8, -8)
                .mapToObj(first -> {
                    double[] sample = new double[Observable.count(12)];
                    sample[Observable.LNDET.index(1)] = first;
                    sample[Observable.LNDET.index(2)] = 1e7;
                    double[] zero = new double[sample.length];
                    return Synthetic.measurement(
                            "", new Traces(12, zero, Collections.nCopies(13, sample)), new Traces(12, zero, List.of()));
                })
                .toList();
        Map<Powers, Estimate> c = Synthetic.reduce(12, both).coefficients().pressure();
        double[] logCosine = {1e7 / 4 / 16 - 1. / 2, -1. / 12, -1. / 45, -17. / 2520, -31. / 14175, -691. / 935550};
        for (int k = 0; k < logCosine.length; k++) {
            assertEquals(1, c.get(Powers.of(2 * k + 2, 0)).value() / logCosine[k], 1e-10);
        }
    }

    @Test
    void asManySourcesAsTheOrderAreRefused() {
        var random = new Random(3);
        Traces traces = Synthetic.noisy(random, ORDER, Synthetic.gaussian(random, ORDER, 1), ORDER, 1);
        var refusal = assertThrows(
                InputException.class,
                () -> Synthetic.reduce(ORDER, List.of(Synthetic.measurement("", traces, traces))));
        assertTrue(refusal.remedy().contains("7 sources"));
    }

    /**
     * In the main group 8 sources hold everything, 12 more the first derivative and tr M^-1, and the light quark alone has
     * one more of everything. A second group corrects the even traces with 4 sources.
     */
    @Test
    void unlikeGroupsAreUnbiasedToo() {
        var random = new Random(4);
        double[] light = Synthetic.gaussian(random, ORDER, 2);
        double[] heavy = Synthetic.gaussian(random, ORDER, 2);
        Terms exact = unbiased(
                Synthetic.measurement("", new Traces(ORDER, light, List.of()), new Traces(ORDER, heavy, List.of())));
        List<Measurement> seeds = Stream.generate(() -> {
                    long shared = random.nextLong();
                    return Synthetic.measurement(
                            "", grouped(new Random(shared), light, 1), grouped(new Random(shared), heavy, 0));
                })
                .limit(3000)
                .toList();
        double right = largestPull(seeds.stream().map(this::unbiased).toList(), exact);
        double wrong = largestPull(seeds.stream().map(this::plain).toList(), exact);
        System.out.printf(Locale.ROOT, "unlike groups: %.1f, and %.1f of plain products%n", right, wrong);
        assertTrue(right < 4, "unbiased products are off by " + right + " errors");
        assertTrue(wrong > 10, "plain products are off by only " + wrong + " errors");
    }

    /** The main group's mean is half of the truth, so that a wrong weight shows. */
    private static Traces grouped(Random random, double[] truth, int more) {
        double[] half = Arrays.stream(truth).map(x -> x / 2).toArray();
        Function<IntPredicate, double[]> sample = holds -> IntStream.range(0, truth.length)
                .mapToDouble(i -> holds.test(i) ? 4 * random.nextGaussian() : Double.NaN)
                .toArray();
        List<double[]> correction = Stream.generate(() -> sample.apply(i -> (i + 1) / 3 % 2 == 0))
                .limit(4)
                .toList();
        List<double[]> main = IntStream.range(0, 20 + more)
                .mapToObj(j -> sample.apply(
                        i -> j < 8 || j >= 20 || i == Observable.LNDET.index(1) || i == Observable.TRINV.index(0)))
                .map(noise -> Vectors.plus(noise, 1, half))
                .toList();
        return new Traces(ORDER, half, Map.of(Traces.MAIN, main, "correction", correction));
    }

    private Terms unbiased(Measurement measurement) {
        Terms mean = series(measurement, Traces::known);
        var groups = new HashMap<String, List<UnbiasedProducts>>();
        for (String group : measurement.light().groups()) {
            groups.put(
                    group,
                    SampleSet.split(measurement, group, INDEX).stream()
                            .map(set -> new UnbiasedProducts(new Multiplier(algebra), series, set))
                            .toList());
            groups.get(group).forEach(set -> mean.add(1, series.of(set.mean())));
        }
        return new ConfigurationProducts(algebra, new Multiplier(algebra), mean, groups).whole();
    }

    private Terms plain(Measurement measurement) {
        Terms mean = series(
                measurement,
                traces -> IntStream.range(0, Observable.count(ORDER))
                        .mapToDouble(i -> traces.value(Observable.values()[(i + 1) % 3], (i + 1) / 3))
                        .toArray());
        return new ConfigurationProducts(algebra, new Multiplier(algebra), mean, Map.of()).whole();
    }

    private Terms series(Measurement measurement, Function<Traces, double[]> part) {
        double[] both = new double[INDEX.length()];
        for (Flavour flavour : Flavour.values()) {
            INDEX.put(both, flavour, part.apply(measurement.traces(flavour)));
        }
        return series.of(both);
    }

    /** The flavours share most of their noise, as they do when they share their sources. */
    private static Measurement noisy(Random random, double[] light, double[] heavy, double width) {
        Traces first = Synthetic.noisy(random, ORDER, light, SOURCES, width);
        List<double[]> second = IntStream.range(0, SOURCES)
                .mapToObj(j -> Vectors.plus(Synthetic.gaussian(random, ORDER, width / 3), 0.9, first.sample(j)))
                .toList();
        return Synthetic.measurement("", first, new Traces(ORDER, heavy, second));
    }

    private static double largestPull(List<Terms> estimates, Terms exact) {
        List<double[]> deviations = estimates.stream()
                .map(each -> each.plus(-1, exact))
                .map(each -> DoubleStream.concat(Arrays.stream(each.weight()).skip(1), Arrays.stream(each.operator(0)))
                        .toArray())
                .toList();
        return IntStream.range(0, deviations.get(0).length)
                .mapToDouble(i -> {
                    double mean = deviations.stream()
                            .mapToDouble(each -> each[i])
                            .average()
                            .orElseThrow();
                    double variance = deviations.stream()
                            .mapToDouble(each -> Math.pow(each[i] - mean, 2))
                            .average()
                            .orElseThrow();
                    return Math.abs(mean) / Math.sqrt(variance / deviations.size());
                })
                .filter(pull -> !Double.isNaN(pull)) // the odd terms, which are zero
                .max()
                .orElseThrow();
    }
}
