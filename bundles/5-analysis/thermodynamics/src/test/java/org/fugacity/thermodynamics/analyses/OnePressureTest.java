package org.fugacity.thermodynamics.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Constraint;
import org.fugacity.lines.Grid;
import org.fugacity.lines.Line;
import org.fugacity.lines.table.Columns;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.testing.TestData;
import org.fugacity.thermodynamics.analyses.Run.Found;
import org.fugacity.thermodynamics.hadrons.Gas;
import org.fugacity.thermodynamics.pressure.Expansion;
import org.fugacity.thermodynamics.pressure.GasPressure;
import org.fugacity.thermodynamics.pressure.Jet;
import org.fugacity.thermodynamics.pressure.LinePressure;
import org.fugacity.thermodynamics.pressure.Matter;
import org.fugacity.thermodynamics.state.Conditions;
import org.fugacity.thermodynamics.state.Quantity;
import org.fugacity.thermodynamics.state.State;
import org.fugacity.thermodynamics.state.StateSolver;
import org.fugacity.thermodynamics.state.Target;
import org.fugacity.thermodynamics.state.Trust;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The states of one pressure in all three charges. */
class OnePressureTest {
    private static final Gas GAS = Gas.of(Optional.empty());
    private static final List<EnsembleResult> QUARKS = IntStream.rangeClosed(0, 16)
            .mapToObj(k -> Model.POLYAKOV.ensemble(130 + 10 * k, 4, Optional.empty()))
            .toList();

    /** The direct sum is over hadrons and the terms of their statistics, with no series and no differences. */
    @Test
    void aGasAtOrderTwelveGivesItsDirectlySummedRatios() {
        var settings = new FreezeOut.Settings(
                List.of(), List.of(new FreezeOut.Point(150, 225), new FreezeOut.Point(150, 0)), 0.4, Run.TAYLOR);
        Run run = Run.whole(
                new FreezeOut(),
                settings,
                List.of(Run.ensemble("gas", 150, Optional.empty(), GAS.coefficients(150, 12))));
        for (Found row : List.of(run.rows().get(0), run.rows("-hadron-gas").get(0))) {
            double[] mu = {1.5, row.get("mu_charge_mev") / 150, row.get("mu_strangeness_mev") / 150};
            assertEquals("ok", row.text("status"));
            assertEquals(0, direct(mu, 0, 0, 1), 1e-6);
            assertEquals(0.4, direct(mu, 0, 1, 0) / direct(mu, 1, 0, 0), 1e-5);
            assertEquals(direct(mu, 1, 0, 0) / direct(mu, 2, 0, 0), row.get("r12"), 1e-5);
            assertEquals(direct(mu, 3, 0, 0) / direct(mu, 1, 0, 0), row.get("r31"), 1e-4);
            assertEquals(direct(mu, 4, 0, 0) / direct(mu, 2, 0, 0), row.get("r42"), 1e-4);
        }
        assertEquals(1, run.rows().get(1).get("r31"), 0.01);
    }

    @Test
    void ratiosThatTheOrderCannotGiveAreEmptyAndTheRowSaysSo() {
        List<EnsembleResult> second = Stream.of(150, 160)
                .map(t -> Run.ensemble("t" + t, t, Optional.empty(), GAS.coefficients(t, 2)))
                .toList();
        Run run = Run.whole(
                new FreezeOut(), new FreezeOut.Settings(List.of(200.0, 5.0), List.of(), 0.4, Run.TAYLOR), second);
        Found top = run.rows().get(0);
        assertEquals(158.38, top.get("temperature"), 0.01);
        assertEquals(22.31, top.get("mu_baryon_mev"), 0.01);
        assertEquals("not-converged", top.text("status") + top.text("r31") + top.text("r42") + top.text("chi4"));
        assertTrue(top.get("r12") > 0 && run.notices().notes().get(0).contains("fourth order"));
        assertEquals("outside", run.rows().get(1).text("status"));
    }

    /** By central differences of p on a grid of 0.2 MeV, far beyond where the two expansions agree. */
    @ParameterizedTest
    @EnumSource(Expansion.class)
    void densitiesAndEntropyAreTheGradientOfThePressure(Expansion expansion) {
        var settings = new EosGrid.Settings(
                around(163),
                around(450),
                List.of(-20.2, -20.0, -19.8),
                List.of(99.8, 100.0, 100.2),
                Optional.empty(),
                new LineScan(expansion, true, Trust.USUAL));
        List<Found> rows =
                Run.of(new EosGrid(), settings, QUARKS.subList(2, 11)).rows();
        assertEquals(81, rows.size());
        Map.of("entropy", 27, "n_baryon", 9, "n_charge", 3, "n_strangeness", 1)
                .forEach((density, stride) -> assertEquals(
                        rows.get(40).get(density),
                        (pressure(rows.get(40 + stride)) - pressure(rows.get(40 - stride))) / 0.4 / Math.pow(163, 3),
                        2e-5 * Math.abs(rows.get(40).get(density)),
                        density));
    }

    /** What differs falls as the sixth power of the potentials, also along mu_Q and at the hot end. */
    @ParameterizedTest
    @CsvSource({"160, 1, 0, 0", "160, 0, 0.5, 0", "200, 1, -0.2, 0.4", "290, 1, 0, 0.3"})
    void theRaysHaveTheTaylorSeriesToFourthOrder(double t, double b, double q, double s) {
        Line<EnsembleResult> line = Line.of(QUARKS).get(0);
        var pressure = new LinePressure(line, Expansion.T_PRIME, true);
        DoubleUnaryOperator difference = r -> {
            double[] mu = {r * b, r * q, r * s};
            return pressure.at(t).central().change(mu).value()
                    - pressure.terms(t).central().change(mu).value();
        };
        assertTrue(Math.abs(difference.applyAsDouble(0.2)) <= Math.abs(difference.applyAsDouble(0.4)) / 50 + 1e-15);
    }

    /** Pierre Moreau's fits to Wuppertal-Budapest's data, by an independent calculation of the same expansion. */
    @Test
    void publishedCumulantsGiveTheKnownNeutralDensities() {
        Path file = TestData.root().resolveSibling("shared/published/tables/wb-fits-bqs.csv");
        assumeTrue(Files.exists(file), "skipped without the folder of published files");
        List<EnsembleResult> rows = TestData.csv(file).stream()
                .map(row -> {
                    var terms = new TreeMap<Powers, Estimate>();
                    Powers.even(3, 4)
                            .forEach(term -> terms.put(
                                    term,
                                    Estimate.exact(Double.parseDouble(row.get(
                                                    term.order() == 0
                                                            ? "p/T^4"
                                                            : Columns.cumulant(term)
                                                                    .name()))
                                            / term.factorial())));
                    return Run.ensemble(
                            row.get("T[MeV]"),
                            Double.parseDouble(row.get("T[MeV]")),
                            Optional.empty(),
                            Coefficients.of(new Series(Basis.CHARGES, terms), Series.empty(Basis.CHARGES)));
                })
                .toList();
        var pressure = new LinePressure(Line.of(rows).get(0), Expansion.T_PRIME, true);
        for (double[] known : new double[][] {
            {140, 2, 0.150}, {140, 3.5, 0.495}, {180, 2, 0.337}, {180, 3.5, 0.674}, {200, 2, 0.371}, {200, 3.5, 0.714}
        }) {
            State state = new StateSolver(
                            Matter.exact(pressure.at(known[0]).central()), Conditions.collision(0.5), Trust.USUAL)
                    .central(Target.potential(known[1]))
                    .orElseThrow();
            assertEquals(known[2], state.get(Quantity.N_BARYON), 0.01 * known[2]);
        }
    }

    /** To order 12 the series along the collision's line is the solved state, and n_B is not just dp/dmu_B. */
    @Test
    void padeAndRadiusFollowACollision() {
        List<EnsembleResult> gas = List.of(Run.ensemble("gas", 150, Optional.empty(), GAS.coefficients(150, 12)));
        State truth = new StateSolver(Matter.exact(GasPressure.of(GAS, 150)), Conditions.collision(0.4), Trust.USUAL)
                .central(Target.potential(1))
                .orElseThrow();
        var line = new BaryonLine(Constraint.COLLISION, 0.4);
        List<Found> rows = Run.whole(new Pade(), new Pade.Settings(List.of(1.0), line, Trust.USUAL), gas)
                .rows();
        Found last = rows.get(rows.size() - 1);
        assertEquals(truth.get(Quantity.DELTA_PRESSURE), last.get("taylor_delta_pressure"), 1e-7);
        assertEquals(truth.get(Quantity.N_BARYON), last.get("n_baryon"), 1e-6);
        rows.forEach(row -> assertEquals(
                truth.get(Quantity.N_BARYON),
                row.get("n_baryon"),
                2 * row.get("n_baryon_error") + 1e-6,
                row::toString));
        double neutral = Run.of(new Radius(), line, gas).rows().get(0).get("radius");
        assertTrue(neutral
                > 1.02
                        * Run.of(new Radius(), Run.BARYON_ONLY, gas)
                                .rows()
                                .get(0)
                                .get("radius"));
    }

    @Test
    void coefficientsInLightAndHeavyGiveNothingAtAChargePotential() {
        List<EnsembleResult> pairs = QUARKS.subList(2, 6).stream()
                .map(each -> each.with(Coefficients.of(
                        each.coefficients().pressure(), each.coefficients().interaction())))
                .toList();
        var settings = new EosGrid.Settings(
                only(160), only(100), List.of(0.0, 20.0), List.of(30.0), Optional.empty(), Run.TAYLOR);
        List<Found> rows = Run.of(new EosGrid(), settings, pairs).rows();
        Found full =
                Run.of(new EosGrid(), settings, QUARKS.subList(2, 6)).rows().get(0);
        Stream.of("n_charge", "cs2")
                .forEach(column -> assertEquals(full.get(column), rows.get(0).get(column), 1e-9));
        assertEquals("missing-terms", rows.get(1).text("status") + rows.get(1).text("pressure"));
    }

    private static double direct(double[] mu, int b, int q, int s) {
        return IntStream.rangeClosed(1, 40)
                .mapToDouble(l -> GAS.partialPressures(150, l, 6000.0 / l).entrySet().stream()
                        .mapToDouble(term -> {
                            double[] charges = term.getKey().conserved();
                            return term.getValue()[0]
                                    * Math.exp(l * Jet.dot(charges, mu))
                                    * Math.pow(l * charges[0], b)
                                    * Math.pow(l * charges[1], q)
                                    * Math.pow(l * charges[2], s);
                        })
                        .sum())
                .sum();
    }

    private static double pressure(Found row) {
        return row.get("pressure") * Math.pow(row.get("temperature"), 4);
    }

    private static Optional<Grid> around(double value) {
        return Optional.of(new Grid(Optional.of(value - 0.2), Optional.of(value + 0.21), Optional.of(0.2)));
    }

    private static Optional<Grid> only(double value) {
        return Optional.of(new Grid(Optional.of(value), Optional.of(value), Optional.empty()));
    }
}
