package org.fugacity.thermodynamics.analyses;

import static org.fugacity.testing.RecordedAnalysis.estimate;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.fugacity.api.Count;
import org.fugacity.api.Row;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.Reweighting;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.reduction.TaylorPlugin;
import org.fugacity.testing.RecordedAnalysis;
import org.fugacity.testing.RecordedNotices;
import org.fugacity.thermodynamics.state.Trust;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up exponents X = i a_1 x + a_2 x^2 + i a_3 x^3 + ..., in a box with V T^3 = 1. */
class ResummationTest {
    private static final Lattice BOX = new Lattice(4, 4, 4, 4);

    /** The light traces that give a_1, a_2 and so on. */
    private static double[] lndet(double... a) {
        double[] traces = new double[Observable.count(a.length)];
        for (int n = 1; n <= a.length; n++) {
            traces[Observable.LNDET.index(n)] = 2 * a[n - 1] * Math.pow(12, n) * CombinatoricsUtils.factorialDouble(n);
        }
        return traces;
    }

    private static Traces exact(double... a) {
        return new Traces(a.length, lndet(a), List.of());
    }

    private static Reduction.Reduced reduce(int count, IntFunction<Traces> light) {
        List<Measurement> measurements = IntStream.range(0, count)
                .mapToObj(light)
                .map(traces ->
                        new Measurement("made up", "a", Optional.empty(), traces, exact(new double[traces.order()])))
                .toList();
        var subject = new Reduction.Subject(
                "a", BOX, measurements.get(0).light().order(), Parameters.at(150), Optional.empty());
        return new TaylorPlugin()
                .create(new TaylorPlugin.Settings(Count.AUTO))
                .reduce(subject, measurements, List.of(), new RecordedNotices());
    }

    private static EnsembleResult result(Reduction.Reduced reduced) {
        return EnsembleResult.of("a", Parameters.at(150), Optional.of(BOX), reduced.coefficients())
                .with(reduced.statistics());
    }

    private static Analysis analysis(Double... potentials) {
        return new Resummation().create(new Resummation.Settings(List.of(potentials), Trust.USUAL));
    }

    private static RecordedAnalysis run(Reduction.Reduced reduced, Double... potentials) {
        var context = new RecordedAnalysis("resummation", List.of(result(reduced))) {
            @Override
            public Optional<Reweighting> reweighting(String ensemble) {
                return reduced.reweighting();
            }
        };
        analysis(potentials).run(context);
        return context;
    }

    private static List<Row> rows(Reduction.Reduced reduced, Double... potentials) {
        return run(reduced, potentials).table("").read();
    }

    private static Reweighting.Point point(Reduction.Reduced reduced, double x) {
        return reduced.reweighting().orElseThrow().at(List.of(x)).get(0);
    }

    private static boolean hasValues(Row row) {
        return Double.isFinite(row.number("delta_pressure")) || Double.isFinite(row.number("n_baryon"));
    }

    /** The k-th outcome of a skewed noise on so many sources, from this digit on. Over all outcomes its mean is zero. */
    private static List<double[]> outcome(int k, int digit, int sources, double... size) {
        return IntStream.range(digit, digit + sources)
                .mapToObj(source -> {
                    double noise = k / (int) Math.pow(3, source) % 3 == 0 ? 2 : -1;
                    return lndet(Arrays.stream(size).map(a -> a * noise).toArray());
                })
                .toList();
    }

    /** Over all outcomes of the noise, e^(mean) would be 0.18 too low, and with a correction of second order still 0.04. */
    @Test
    void noiseLeavesTheExponentialFarBeyondTheOrderOfTheSeries() {
        Reweighting.Point point =
                point(reduce(2187, k -> new Traces(2, lndet(0.2, 0.3), outcome(k, 0, 7, 0.5, 0.1))), 2);
        assertEquals(1.2 + Math.log(Math.cos(0.4)), point.deltaPressure().value(), 2e-4);
        assertEquals(1.2 - 0.2 * Math.tan(0.4), point.density().value(), 1e-3);
        assertEquals(Math.cos(0.4), point.phaseFactor().value(), 2e-4);
    }

    /** One group holds a_1 from four sources and a_2 from one of them. The other has three sources of both. */
    @Test
    void groupsAndSourcesThatHoldSomeTracesAreUnbiasedWithinTheErrorForIt() {
        Reweighting.Point point = point(
                reduce(2187, shuffled -> {
                    int k = shuffled * 1000 % 2187;
                    var partial = new ArrayList<>(outcome(k, 0, 4, 0.3, 0.02));
                    partial.subList(1, 4).forEach(sample -> sample[Observable.LNDET.index(2)] = Double.NaN);
                    return new Traces(2, lndet(0, 0.3), Map.of("a", partial, "b", outcome(k, 4, 3, 0.2, 0.05)));
                }),
                2);
        Estimate pressure = point.deltaPressure().only(origin -> origin.name().contains("noise"));
        assertEquals(1.2, pressure.value(), pressure.error().orElseThrow());
        assertTrue(pressure.error().orElseThrow() < 0.05, pressure.toString());
    }

    @Test
    void atSmallMuItIsTheTaylorSeriesReplicaByReplica() {
        var random = new Random(1);
        double[] slow = new double[1];
        Reduction.Reduced reduced = reduce(120, k -> {
            slow[0] = 0.9 * slow[0] + random.nextGaussian();
            List<double[]> noise = Stream.generate(() -> lndet(random.nextGaussian(), random.nextGaussian() / 10))
                    .limit(5)
                    .toList();
            return new Traces(2, lndet(random.nextGaussian() / 4, 1 + slow[0] / 10), noise);
        });
        assertTrue(reduced.statistics().block() > 1);
        Estimate second = reduced.coefficients().pressure(Basis.CHARGES).term(Powers.of(2, 0, 0));
        Origin own = Origin.statistics("a");
        assertArrayEquals(
                second.replicas(own),
                point(reduced, 1e-3).deltaPressure().times(1e6).replicas(own),
                1e-6);
    }

    @Test
    void theDensityIsTheSlopeOfThePressureAndIsOdd() {
        var random = new Random(2);
        Reduction.Reduced reduced = reduce(
                30,
                k -> new Traces(
                        4,
                        lndet(random.nextGaussian() / 5, 0.3, 0, 0.01),
                        Stream.generate(() -> lndet(random.doubles(4, -0.2, 0.2).toArray()))
                                .limit(20)
                                .toList()));
        List<Row> rows = rows(reduced, 1.4999, 1.5, 1.5001, -1.5, 0.0);
        double density = rows.get(1).number("n_baryon");
        assertEquals(
                (rows.get(2).number("delta_pressure") - rows.get(0).number("delta_pressure")) / 2e-4, density, 1e-6);
        assertEquals(-density, rows.get(3).number("n_baryon"), 1e-12);
        assertEquals(
                "[a, 150, 0, ok, 0, 0, 0, 0, 1, 0, 4, 30, rough]", rows.get(4).toString());
    }

    @Test
    void aLargeVolumeDoesNotOverflow() {
        assertEquals(4000, rows(reduce(20, k -> exact(0, 1000)), 2.0).get(0).number("delta_pressure"), 1e-9);
    }

    /** Gaussian a_1 and a_2 of widths s and t have ln Z = (0.4 - s^2/2) x^2 + t^2 x^4/2, and the phase factor e^(-s^2 x^2/2). */
    @ParameterizedTest
    @ValueSource(ints = {40, 300})
    void whatIsGivenIsCoveredByItsStatisticalError(int configurations) {
        var random = new Random(configurations);
        var pulls = new ArrayList<Double>();
        int refused = 0;
        for (int ensemble = 0; ensemble < 80; ensemble++) {
            double s = 0.7 * random.nextDouble();
            double t = 0.25 * random.nextDouble();
            Reduction.Reduced reduced =
                    reduce(configurations, k -> exact(s * random.nextGaussian(), 0.4 + t * random.nextGaussian()));
            for (Row row : rows(reduced, 1.0, 2.0, 3.0, 4.0)) {
                double x = row.number("mu_baryon");
                Estimate density = estimate(row, "n_baryon").measured();
                if (density.isKnown()) {
                    pulls.add(Math.abs(density.value() - (0.8 - s * s) * x - 2 * t * t * x * x * x)
                            / density.error().orElseThrow());
                } else {
                    refused++;
                }
            }
        }
        double within = pulls.stream().filter(pull -> pull < 1).count() / (double) pulls.size();
        double beyond = pulls.stream().filter(pull -> pull > 3).count() / (double) pulls.size();
        String found = within + " within, " + beyond + " beyond, of " + pulls.size() + "; refused " + refused;
        assertTrue(within > 0.6 && beyond < 0.03 && pulls.size() > refused / 2, found);
    }

    /** det M is a product over zeros z and -conj z in x, with a gap as a pion of 3 m/2T = 2.2 would leave it. */
    @ParameterizedTest
    @ValueSource(ints = {2, 4, 6, 8})
    void theTruncationErrorCoversADeterminantWithKnownZeros(int order) {
        var random = new Random(3);
        List<List<Complex>> zeros = Stream.generate(() -> Stream.generate(
                                () -> new Complex(2.2 + 3 * random.nextDouble(), 18 * (random.nextDouble() - 0.5)))
                        .flatMap(z -> Stream.of(z, z.conjugate().negate()))
                        .limit(24)
                        .toList())
                .limit(400)
                .toList();
        Reduction.Reduced reduced = reduce(
                zeros.size(),
                k -> exact(IntStream.rangeClosed(1, order)
                        .mapToDouble(n -> zeros.get(k).stream()
                                        .map(z -> z.pow(-n).multiply(-0.5 / n))
                                        .mapToDouble(term -> n % 2 == 0 ? term.getReal() : term.getImaginary())
                                        .sum()
                                + (n == 2 ? 0.1 : 0))
                        .toArray()));
        for (Row row : rows(reduced, 0.5, 1.0, 1.5, 2.0)) {
            double x = row.number("mu_baryon");
            double weight = zeros.stream()
                    .map(own -> own.stream()
                            .map(z -> z.reciprocal().multiply(-x).add(1).log().multiply(0.5))
                            .reduce(new Complex(0.1 * x * x), Complex::add))
                    .mapToDouble(exponent -> exponent.exp().getReal())
                    .average()
                    .orElseThrow();
            Estimate pressure = estimate(row, "delta_pressure");
            assertEquals(
                    Math.log(weight),
                    pressure.value(),
                    pressure.error(ErrorKind.TRUNCATION).orElseThrow(),
                    row.toString());
        }
    }

    /** Phases of +-pi x/4 cancel at x = 2, and agree again at x = 8. */
    @Test
    void resultsEndForGoodWhereThePhaseFactorIsCompatibleWithZero() {
        var random = new Random(4);
        RecordedAnalysis run = run(
                reduce(
                        100,
                        k -> exact((random.nextBoolean() ? 1 : -1) * (Math.PI / 4 + random.nextGaussian() / 50), 1)),
                8.0,
                0.5,
                2.0);
        List<Row> rows = run.table("").read();
        assertEquals(
                List.of(false, true, false),
                rows.stream().map(ResummationTest::hasValues).toList());
        assertEquals("not-determined", rows.get(2).status());
        assertEquals(0, rows.get(2).number("phase_factor"), 0.02);
        assertTrue(run.notices().notes().toString().contains("from mu_B/T = 2 on: the phase factor"));
    }

    @Test
    void aFewConfigurationsThatCarryTheWeightGiveNoResult() {
        var random = new Random(5);
        RecordedAnalysis run =
                run(reduce(1000, k -> exact(0, k % 20 == 7 ? 2 : random.nextDouble() / 4)), 0.5, 2.0, 20.0);
        assertEquals(
                List.of(true, false, false),
                run.table("").read().stream().map(ResummationTest::hasValues).toList());
        assertTrue(run.notices().notes().toString().contains("too few configurations carry the weight"));
    }

    @Test
    void oneConfigurationGivesNoResult() {
        assertFalse(hasValues(rows(reduce(1, k -> exact(0, 1)), 0.5).get(0)));
    }

    @Test
    void theExponentEndsBeforeATraceThatAConfigurationLacks() {
        Row row = rows(reduce(10, k -> exact(0, 0.1, k == 3 ? Double.NaN : 0, 1)), 1.0)
                .get(0);
        assertEquals("2", row.text("order"));
        assertEquals(0.1, row.number("delta_pressure"), 1e-12);
    }

    @Test
    void coefficientsWithoutTracesAreAnObstacle() {
        var table = Analysis.Outlook.of(result(reduce(4, k -> exact(0, 1))));
        assertTrue(analysis(1.0).obstacle(List.of(table)).orElseThrow().contains("traces"));
    }
}
