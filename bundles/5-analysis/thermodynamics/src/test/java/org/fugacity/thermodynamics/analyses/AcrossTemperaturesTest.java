package org.fugacity.thermodynamics.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.NoSettings;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lattice.Lattice;
import org.fugacity.lines.Constraint;
import org.fugacity.lines.Grid;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Uncertain;
import org.fugacity.thermodynamics.analyses.Run.Found;
import org.fugacity.thermodynamics.pressure.Expansion;
import org.fugacity.thermodynamics.state.Trust;
import org.junit.jupiter.api.Test;

/** A crossover at the paper's temperatures, measured with noise that correlates each c with its b. */
class AcrossTemperaturesTest {
    private static final double[] TEMPERATURES = {135, 154, 161, 168, 183, 191, 199, 207, 215, 224, 242, 340, 574};
    private static final int BLOCKS = 60;

    @Test
    void pValuesOfAConsistentRunAreUniformAndTheQuadratureErrorOnlyRaisesThem() {
        var random = new Random(1);
        List<Found> summaries =
                Stream.generate(() -> summary(measure(random, 1))).limit(200).toList();
        // The mean of 200 uniform numbers has an error of 0.02.
        assertEquals(
                0.5,
                summaries.stream()
                        .mapToDouble(row -> row.get("p_value_statistical"))
                        .average()
                        .orElseThrow(),
                0.07);
        summaries.forEach(row -> assertTrue(row.get("p_value") >= row.get("p_value_statistical")));
        assertEquals(12, summaries.get(0).get("dof"));
    }

    @Test
    void slopesThatAreHalfAsLargeAgainAreFoundOut() {
        Run run = Run.of(new Consistency(), new NoSettings(), measure(new Random(2), 1.5));
        assertTrue(run.rows("-summary").get(2).get("p_value") < 1e-3);
        assertTrue(run.notices().warnings().get(0).contains("c_20"));
    }

    @Test
    void linesKeepNtApartAndTakeOneVolume() {
        List<EnsembleResult> one = measure(new Random(3), 1);
        var mixed = new ArrayList<>(
                on(new Lattice(16, 16, 16, 4), measure(new Random(4), 3).subList(5, 6)));
        mixed.addAll(on(new Lattice(12, 12, 12, 6), measure(new Random(5), 3).subList(2, 7)));
        mixed.addAll(on(new Lattice(12, 12, 12, 4), one));
        Run run = Run.of(new Consistency(), new NoSettings(), mixed);
        assertEquals(summary(one).get("chi2"), run.rows("-summary").get(2).get("chi2"), 1e-9);
        assertEquals(
                List.of(6.0, 5.0),
                Stream.of("nt", "temperatures")
                        .map(run.rows("-summary").get(5)::get)
                        .toList());
        assertTrue(run.notices().notes().get(0).contains("make 2 lines"));
    }

    /** The noise is small: c_s^2 is a ratio, which has no variance once its denominator can come near zero. */
    @Test
    void theSpeedOfSoundScattersAsItsErrorSaysAndReconcilingShrinksBoth() {
        double[] errors = new double[2];
        for (int reconcile = 0; reconcile < 2; reconcile++) {
            var random = new Random(6);
            var settings = new SoundSpeed.Settings(
                    List.of(new EntropyPerBaryon(70)),
                    6,
                    Optional.of(new Grid(Optional.of(201.0), Optional.of(201.0), Optional.empty())),
                    Constraint.COLLISION,
                    0.5,
                    new LineScan(Expansion.TAYLOR, reconcile == 1, Trust.USUAL));
            List<Found> rows = Stream.generate(() -> Run.of(
                                    new SoundSpeed(),
                                    settings,
                                    measure(random, 1, 0.1).subList(4, 9))
                            .rows()
                            .get(0))
                    .limit(60)
                    .toList();
            double mean =
                    rows.stream().mapToDouble(row -> row.get("cs2")).average().orElseThrow();
            double scatter = Math.sqrt(rows.stream()
                            .mapToDouble(row -> Math.pow(row.get("cs2") - mean, 2))
                            .sum()
                    / (rows.size() - 1));
            errors[reconcile] = Math.sqrt(rows.stream()
                    .mapToDouble(row -> Math.pow(row.get("cs2_error"), 2))
                    .average()
                    .orElseThrow());
            System.out.printf(
                    Locale.ROOT,
                    "c_s^2 = %.4f scatters by %.4f, with errors of %.4f%n",
                    mean,
                    scatter,
                    errors[reconcile]);
            // A scatter from 60 runs is known to 9%.
            assertEquals(1, scatter / errors[reconcile], 0.3);
        }
        assertTrue(errors[1] < errors[0] / 2);
    }

    /** An ideal gas has c_s^2 = 1/3. A curve through every one of 400 noisy points would have errors above 1. */
    @Test
    void manyCloseTemperaturesGiveASmoothSpeedOfSoundWithHonestErrors() {
        var random = new Random(7);
        List<EnsembleResult> dense = IntStream.range(0, 400)
                .mapToObj(i -> idealGas(random, 150 + 0.5 * i))
                .toList();
        var settings = new SoundSpeed.Settings(
                List.of(new EntropyPerBaryon(70)), 6, Optional.empty(), Constraint.COLLISION, 0.5, Run.TAYLOR);
        List<Found> rows = Run.of(new SoundSpeed(), settings, dense).rows();
        double squares = 0;
        for (Found row : rows) {
            assertTrue(row.get("cs2_error") < 0.02, row::toString);
            squares += Math.pow((row.get("cs2") - 1. / 3) / row.get("cs2_error"), 2);
        }
        // The 40 temperatures are nearly independent, so the mean square of the pulls is known to 0.22.
        assertEquals(1, squares / rows.size(), 0.6);
    }

    @Test
    void aCloseTemperatureLeavesTheSpeedOfSoundAsPreciseAsItWas() {
        var random = new Random(8);
        var ensembles = new ArrayList<>(DoubleStream.of(150, 165, 183.4, 210, 240)
                .mapToObj(t -> idealGas(random, t))
                .toList());
        var settings = new SoundSpeed.Settings(
                List.of(new EntropyPerBaryon(70)), 6, Optional.empty(), Constraint.COLLISION, 0.5, Run.TAYLOR);
        List<Found> before = Run.of(new SoundSpeed(), settings, ensembles).rows();
        ensembles.add(idealGas(random, 183.7));
        List<Found> after = Run.of(new SoundSpeed(), settings, ensembles).rows();
        for (int i = 0; i < before.size(); i++) {
            assertTrue(after.get(i).get("cs2_error") < 1.1 * before.get(i).get("cs2_error"), after.get(i)::toString);
        }
    }

    /** At the hot end the heat capacity is 48 + 7 b_00 + 4 b_00/ln 1.2, which nearly vanishes on one replica. */
    @Test
    void aSpeedOfSoundWhoseErrorExceedsItsRangeIsNotGiven() {
        List<EnsembleResult> ensembles = DoubleStream.of(150, 180)
                .mapToObj(t -> Run.ensemble(
                        t,
                        Map.of(
                                Powers.of(0, 0),
                                Estimate.exact(4),
                                Powers.of(2, 0),
                                Estimate.exact(1),
                                Powers.of(0, 2),
                                Estimate.exact(0.5)),
                        Map.of(
                                Powers.of(0, 0),
                                Estimate.given(new Uncertain(0, t == 180 ? 1.6 : 0), Origin.input("b_00")),
                                Powers.of(2, 0),
                                Estimate.exact(0),
                                Powers.of(0, 2),
                                Estimate.exact(0))))
                .toList();
        var settings = new SoundSpeed.Settings(
                List.of(new EntropyPerBaryon(300)),
                6,
                Optional.empty(),
                Constraint.COLLISION,
                0.5,
                new LineScan(Expansion.TAYLOR, false, Trust.USUAL));
        List<Found> rows = Run.of(new SoundSpeed(), settings, ensembles).rows();
        assertTrue(rows.stream().anyMatch(row -> row.text("status").equals("not-determined")));
        assertTrue(rows.stream()
                .anyMatch(row ->
                        row.text("cs2").isEmpty() && !row.text("pressure").isEmpty()));
        assertTrue(rows.stream().allMatch(row -> row.text("cs2").isEmpty() || row.get("cs2_error") <= 1));
    }

    private static EnsembleResult idealGas(Random random, double t) {
        var c = new TreeMap<Powers, Estimate>();
        var b = new TreeMap<Powers, Estimate>();
        new TreeMap<>(Map.of(Powers.of(0, 0), 4.0, Powers.of(0, 2), 0.5, Powers.of(1, 1), 0.0, Powers.of(2, 0), 1.0))
                .forEach((term, value) -> {
                    c.put(
                            term,
                            Estimate.given(
                                    new Uncertain(value + 0.002 * random.nextGaussian(), 0.002),
                                    Origin.input(t + " c" + term)));
                    b.put(
                            term,
                            Estimate.given(
                                    new Uncertain(0.02 * random.nextGaussian(), 0.02), Origin.input(t + " b" + term)));
                });
        return Run.ensemble(t, c, b);
    }

    private static Found summary(List<EnsembleResult> ensembles) {
        return Run.of(new Consistency(), new NoSettings(), ensembles)
                .rows("-summary")
                .get(2);
    }

    private static List<EnsembleResult> on(Lattice lattice, List<EnsembleResult> ensembles) {
        return ensembles.stream()
                .map(each ->
                        EnsembleResult.of(each.name(), each.parameters(), Optional.of(lattice), each.coefficients()))
                .toList();
    }

    private static List<EnsembleResult> measure(Random random, double slopeFactor) {
        return measure(random, slopeFactor, 1);
    }

    private static List<EnsembleResult> measure(Random random, double slopeFactor, double noiseFactor) {
        return Arrays.stream(TEMPERATURES)
                .mapToObj(t -> {
                    double step = Math.tanh(5 * Math.log(t / 190));
                    var c = new TreeMap<Powers, Estimate>();
                    var b = new TreeMap<Powers, Estimate>();
                    String origin = "stream " + random.nextLong();
                    Map<Powers, Double> limits = new TreeMap<>(Map.of(
                            Powers.of(0, 0), 4.0, Powers.of(0, 2), 0.5, Powers.of(1, 1), -0.02, Powers.of(2, 0), 1.0));
                    limits.forEach((term, limit) -> {
                        double noise = term.order() == 0 ? 0 : noiseFactor * limit;
                        Estimate shared = jackknife(random, origin);
                        c.put(
                                term,
                                Estimate.combine(List.of(shared), g -> limit * (1 + step) / 2 + 0.01 * noise * g[0]));
                        b.put(
                                term,
                                Estimate.combine(
                                        List.of(shared, jackknife(random, origin)),
                                        g -> slopeFactor * limit * 2.5 * (1 - step * step)
                                                + 0.1 * noise * (0.8 * g[0] + 0.6 * g[1])));
                    });
                    return Run.ensemble(t, c, b);
                })
                .toList();
    }

    /** The mean of Gaussian blocks: zero, with an error of one. */
    private static Estimate jackknife(Random random, String origin) {
        double[] blocks = DoubleStream.generate(() -> Math.sqrt(BLOCKS) * random.nextGaussian())
                .limit(BLOCKS)
                .toArray();
        double sum = Arrays.stream(blocks).sum();
        return new Estimate(
                sum / BLOCKS,
                Map.of(
                        Origin.statistics(origin),
                        Arrays.stream(blocks)
                                .map(block -> (sum - block) / (BLOCKS - 1))
                                .toArray()));
    }
}
