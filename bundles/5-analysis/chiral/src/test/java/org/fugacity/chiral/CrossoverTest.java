package org.fugacity.chiral;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.ChiralMoments;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Scale;
import org.fugacity.api.ensemble.ScaledChiral;
import org.fugacity.chiral.Crossover.Definition;
import org.fugacity.chiral.Crossover.Status;
import org.fugacity.lattice.Lattice;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.numerics.Uncertain;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** M(T, mu_B) = M_0(T (1 + kappa (mu_B/T)^2)), a tanh in T, and a susceptibility with a peak at the same T. */
class CrossoverTest {
    private static final double T_PC = 156.5;
    private static final double WIDTH = 14;
    private static final double KAPPA = 0.012;

    private static final DoubleUnaryOperator M = t -> 13 - 10 * Math.tanh((t - T_PC) / WIDTH);
    private static final DoubleUnaryOperator PEAK = t -> Math.pow(Math.cosh((t - T_PC) / WIDTH), -2);
    private static final DoubleUnaryOperator M_2 = t -> -KAPPA * t * 10 / WIDTH * PEAK.applyAsDouble(t);

    private final Random random = new Random(1);

    /** The spread of the fits makes the errors larger than the scatter where the points are few and precise. */
    @ParameterizedTest
    @CsvSource({"5, 0.005", "5, 0.0005", "8, 0.002", "2, 0.01"})
    void temperatureAndCurvatureLieWithinTheirErrors(double step, double noise) {
        for (Definition definition : Definition.values()) {
            var pulls = new ArrayList<Double>();
            double error = 0;
            int trials = 40;
            for (int trial = 0; trial < trials; trial++) {
                Crossover.Outcome found =
                        line(133 + step * random.nextDouble(), 185, step, noise).find(definition);
                assertEquals(Status.OK, found.status());
                pulls.add(pull(found.temperature().orElseThrow(), T_PC));
                pulls.add(pull(found.curvature().orElseThrow(), KAPPA));
                error += found.temperature().orElseThrow().error().orElseThrow() / trials;
            }
            double within = pulls.stream().filter(pull -> pull < 1).count() / (double) pulls.size();
            double beyond = pulls.stream().filter(pull -> pull > 3).count() / (double) pulls.size();
            String finding = String.format(
                    Locale.ROOT,
                    "%s, step %.0f, noise %s: error %.2f MeV, %.2f within one, %.2f beyond three",
                    definition,
                    step,
                    noise,
                    error,
                    within,
                    beyond);
            System.out.println(finding);
            assertTrue(within > 0.55 && beyond <= 0.05 && error < step / 2, finding);
        }
    }

    /** A line for the equation of state goes on to a few hot points, which lie far apart and have small errors. */
    @ParameterizedTest
    @EnumSource(Definition.class)
    void farHotPointsLeaveTheTemperatureAlone(Definition definition) {
        int found = 0;
        for (int trial = 0; trial < 40; trial++) {
            List<ChiralEnsemble> near = ensembles(DoubleStream.of(125, 135, 143, 150, 157, 164, 171, 180, 195), 0.02);
            List<ChiralEnsemble> all = Stream.concat(near.stream(), ensembles(DoubleStream.of(280, 470), 1e-4).stream())
                    .toList();
            Optional<Estimate> with = new Crossover("8", all).find(definition).temperature();
            if (with.isPresent()) {
                found++;
                assertEquals(T_PC, with.get().value(), WIDTH / 2);
                assertTrue(with.get().error().orElseThrow() < WIDTH / 2, with.get() + " in trial " + trial);
            }
        }
        assertTrue(found >= 36, found + " of 40");
    }

    @Test
    void aLineWithoutACrossoverSaysWhy() {
        for (Definition definition : Definition.values()) {
            assertEquals(
                    Status.TOO_FEW_TEMPERATURES,
                    line(150, 165, 10, 0.001).find(definition).status());
            assertEquals(
                    Status.BEYOND_RANGE,
                    line(165, 200, 5, 0.001).find(definition).status());
            assertEquals(
                    Status.BEYOND_RANGE,
                    line(120, 150, 5, 0.001).find(definition).status());
            // Noise alone stands three errors high now and then.
            long undetermined = Stream.generate(
                            () -> line(154, 159, 1, 0.05).find(definition).status())
                    .limit(200)
                    .filter(Status.NOT_DETERMINED::equals)
                    .count();
            assertTrue(undetermined >= 190, undetermined + " of 200");
        }
    }

    /** With a f_K = 0.1, or a = 1/(8 T) times the physical f_K. */
    @Test
    void theOrderParameterNeedsAnFkAndTheScaledCondensateDoesNot() {
        var light = new TreeMap<Powers, Estimate>();
        var heavy = new TreeMap<Powers, Estimate>();
        light.put(Powers.of(0, 0), Estimate.exact(0.02));
        heavy.put(Powers.of(0, 0), Estimate.exact(0.1));
        var moments = new ChiralMoments(
                new Series(Basis.LIGHT_HEAVY, light),
                new Series(Basis.LIGHT_HEAVY, heavy),
                Optional.of(Estimate.exact(2)),
                Optional.empty(),
                Optional.empty());
        OptionalDouble none = OptionalDouble.empty();
        var result = EnsembleResult.of(
                        "e",
                        new Parameters(
                                none,
                                Optional.of(new Masses(0.002, 0.05)),
                                none,
                                false,
                                OptionalDouble.of(156.1 / Math.sqrt(2) / 8 / 0.2),
                                none,
                                Optional.empty()),
                        Optional.of(new Lattice(16, 16, 16, 8)),
                        Coefficients.NONE)
                .with(moments);
        Table table = ChiralTables.overview(
                new TableBuilder(),
                List.of(
                        ChiralEnsemble.of(result.with(Lineage.UNKNOWN.withScale(
                                new Scale(Optional.empty(), OptionalDouble.of(0.1), Estimate.exact(0))))),
                        ChiralEnsemble.of(result)));
        assertEquals(0.0016, table.cell(0, "subtracted").number().orElseThrow(), 1e-15);
        assertEquals(16, table.cell(0, "order_parameter").number().orElseThrow(), 1e-10);
        assertEquals(50, table.cell(0, "scaled_susceptibility").number().orElseThrow(), 1e-10);
        assertEquals(Cell.empty(), table.cell(1, "order_parameter"));
        assertEquals(1, table.cell(1, "scaled_condensate").number().orElseThrow(), 1e-10);
    }

    private static double pull(Estimate estimate, double truth) {
        return Math.abs(estimate.value() - truth) / estimate.error().orElseThrow();
    }

    private Crossover line(double from, double to, double step, double noise) {
        return new Crossover("8", ensembles(DoubleStream.iterate(from, t -> t <= to, t -> t + step), noise));
    }

    /** The noise is relative to M at T_pc; that of the susceptibility and of M_2 is five times as large. */
    private List<ChiralEnsemble> ensembles(DoubleStream temperatures, double noise) {
        return temperatures
                .mapToObj(t -> new ChiralEnsemble(
                        "at " + t,
                        OptionalDouble.of(t),
                        Cell.of(8),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.of(new ScaledChiral(
                                noisy(M, t, 13 * noise, "M"),
                                Optional.of(noisy(M_2, t, 7 * noise, "M_2")),
                                Optional.of(noisy(PEAK, t, 5 * noise, "chi")),
                                true))))
                .toList();
    }

    private Estimate noisy(DoubleUnaryOperator truth, double t, double error, String name) {
        return Estimate.given(
                new Uncertain(truth.applyAsDouble(t) + error * random.nextGaussian(), error), Origin.input(name + t));
    }
}
