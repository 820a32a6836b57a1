package org.fugacity.thermodynamics.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.fugacity.api.NoSettings;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Constraint;
import org.fugacity.lines.Grid;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.numerics.Uncertain;
import org.fugacity.thermodynamics.analyses.Run.Found;
import org.fugacity.thermodynamics.pressure.Expansion;
import org.fugacity.thermodynamics.state.Trust;
import org.junit.jupiter.api.Test;

/** Unknown is never zero, and ok means sound. */
class SoundResultsTest {
    private static final Optional<Grid> AT_160 =
            Optional.of(new Grid(Optional.of(160.0), Optional.of(160.0), Optional.empty()));

    /** p/T^4 = 2 + 0.05 x^2 + 0.004 x^4 at every temperature, with x = mu_B/T. Nothing is known of mu_Q and mu_S. */
    private final List<EnsembleResult> baryonsOnly = DoubleStream.of(150, 160, 170)
            .mapToObj(t -> Run.ensemble(
                    t,
                    inBaryons(n -> Estimate.given(
                            new Uncertain(n == 0 ? 2 : n == 2 ? 0.05 : 0.004, 1e-4), Origin.input(t + " " + n))),
                    inBaryons(n -> Estimate.exact(0))))
            .toList();

    @Test
    void baryonCumulantsAloneGiveAllThatNeedsOnlyThem() {
        Run cumulants = Run.of(new Cumulants(), new NoSettings(), baryonsOnly.subList(0, 1));
        assertEquals(List.of("0", "2", "4"), column(cumulants.rows(), "b"));
        assertEquals(24e-4, cumulants.rows().get(2).get("error"), 1e-12);
        List<Found> ratios = cumulants.rows("-ratios");
        assertEquals(List.of("ok", "missing-terms", "missing-terms", "missing-terms"), column(ratios, "status"));
        assertEquals(0.96, ratios.get(0).get("value"), 1e-12);
        assertEquals(List.of("", "", ""), column(ratios.subList(1, 4), "value"));
        assertEquals(
                Math.sqrt(12.5),
                Run.of(new Radius(), Run.BARYON_ONLY, baryonsOnly).rows().get(0).get("radius"),
                1e-12);
        assertEquals(
                0.05 / 0.92,
                Run.of(new Pade(), new Pade.Settings(List.of(1.0), Run.BARYON_ONLY, Trust.USUAL), baryonsOnly)
                        .rows()
                        .get(0)
                        .get("delta_pressure"),
                1e-12);
        Found state = eosTable(Constraint.BARYON_ONLY, baryonsOnly);
        assertEquals("ok", state.text("status"));
        assertEquals(2.054, state.get("pressure"), 1e-10);
        assertEquals(1. / 3, state.get("cs2"), 1e-8);
        assertEquals("", state.text("n_charge"));
    }

    @Test
    void whatNeedsAnUnknownTermHasNoNumber() {
        Run collision = Run.of(
                new CollisionEos(),
                new CollisionEos.Settings(List.of(0.0, 1.0), 0.4, Expansion.TAYLOR, Trust.USUAL),
                baryonsOnly);
        assertEquals(List.of("ok", "missing-terms"), column(collision.rows().subList(0, 2), "status"));
        assertEquals(List.of("2", ""), column(collision.rows().subList(0, 2), "pressure"));
        assertTrue(collision.notices().warnings().get(0).contains("missing: zero"));
        assertEquals(
                "missing-terms", eosTable(Constraint.COLLISION, baryonsOnly).text("status"));
        assertEquals(
                List.of("missing-terms", "missing-terms", "missing-terms", "ok"),
                column(
                        Run.of(
                                        new Isentropes(),
                                        new Isentropes.Settings(Run.ISENTROPES, 2, Trust.USUAL),
                                        baryonsOnly.subList(0, 1))
                                .rows(),
                        "status"));
    }

    @Test
    void anUnknownTermDoesNotMatterWhereItsMonomialVanishesNorBelowItsOrder() {
        Map<Powers, Estimate> c = series(Map.of(Powers.of(2, 0), 0.5, Powers.of(0, 2), 0.2, Powers.of(4, 0), 0.1));
        c.put(Powers.of(2, 2), Estimate.unknown());
        List<EnsembleResult> ensembles = List.of(Run.ensemble(180, c, Map.of()));
        Found untuned = Run.of(
                        new Susceptibilities(),
                        new Eos.Settings(List.of(1.0), MuHeavy.parse("0"), Trust.USUAL),
                        ensembles)
                .rows()
                .get(0);
        assertEquals(2.2, untuned.get("chi_uu"), 1e-14);
        assertEquals("", untuned.text("chi_ss"));
        List<Found> orders =
                Run.of(new Convergence(), convergenceAt(1), ensembles).rows();
        assertEquals(List.of("0.5", ""), column(orders.subList(0, 2), "value"));
    }

    /** chi_uu = 1 + 1.2 x^2 - 1.5 x^4 turns negative at x = 1.14. */
    @Test
    void impossibleStatesAreUnstableInEveryAnalysis() {
        Map<Powers, Estimate> c = series(Map.of(
                Powers.of(0, 0),
                1.28,
                Powers.of(2, 0),
                0.5,
                Powers.of(0, 2),
                0.16,
                Powers.of(4, 0),
                0.1,
                Powers.of(6, 0),
                -0.05));
        Map<Powers, Estimate> b = series(Map.of(Powers.of(0, 0), 0.0, Powers.of(6, 0), 0.0));
        List<EnsembleResult> one = List.of(Run.ensemble(160, c, b));
        var points = new Eos.Settings(List.of(1.1, 1.2, 3.0), Run.NEUTRAL, Trust.USUAL);
        List<Found> rows = Run.of(new Susceptibilities(), points, one).rows();
        assertEquals(List.of("not-converged", "unstable", "unstable"), column(rows, "status"));
        assertEquals(-109.7, rows.get(2).get("chi_uu"), 1e-10);
        assertEquals(
                column(rows, "status"), column(Run.of(new Eos(), points, one).rows(), "status"));
        assertEquals(
                List.of("not-converged", "unstable"),
                column(
                        Run.of(
                                        new CollisionEos(),
                                        new CollisionEos.Settings(
                                                List.of(3.0, 6.0), 0.5, Expansion.TAYLOR, Trust.USUAL),
                                        one)
                                .rows(),
                        "status"));
        assertEquals(
                List.of("not-converged", "not-converged", "unstable"),
                column(Run.of(new Convergence(), convergenceAt(2), one).rows().subList(0, 3), "status"));
    }

    @Test
    void aNegativeSusceptibilityPressureOrEntropyIsUnstableAtZeroDensityToo() {
        List<EnsembleResult> concave = List.of(Run.ensemble(
                160, series(Map.of(Powers.of(2, 0), -0.5, Powers.of(0, 2), 0.16, Powers.of(4, 0), 0.1)), Map.of()));
        for (Found row : List.of(
                Run.of(new Cumulants(), new NoSettings(), concave)
                        .rows("-ratios")
                        .get(0),
                Run.of(new Radius(), Run.BARYON_ONLY, concave).rows().get(0),
                Run.of(new Pade(), new Pade.Settings(List.of(1.0), Run.BARYON_ONLY, Trust.USUAL), concave)
                        .rows()
                        .get(0))) {
            assertEquals("unstable", row.text("status"), row::toString);
        }
        for (double[] zeroMu : new double[][] {{-0.1, 3}, {1, -4.1}}) {
            EnsembleResult ensemble = Run.ensemble(
                    160,
                    series(Map.of(Powers.of(0, 0), zeroMu[0], Powers.of(2, 0), 0.5, Powers.of(0, 2), 0.2)),
                    series(Map.of(Powers.of(0, 0), zeroMu[1], Powers.of(2, 0), 0.0)));
            assertEquals(
                    List.of("unstable"),
                    column(
                            Run.of(
                                            new Eos(),
                                            new Eos.Settings(List.of(0.0), Run.NEUTRAL, Trust.USUAL),
                                            List.of(ensemble))
                                    .rows(),
                            "status"));
        }
    }

    @Test
    void everyAnalysisStopsWhenInterrupted() {
        Map<Powers, Estimate> c =
                series(Map.of(Powers.of(0, 0), 2.0, Powers.of(2, 0), 0.5, Powers.of(0, 2), 0.2, Powers.of(4, 0), 0.1));
        List<EnsembleResult> all = DoubleStream.of(150, 160, 170)
                .mapToObj(t -> Run.ensemble(t, c, c))
                .toList();
        List<Supplier<Object>> analyses = List.of(
                () -> Run.of(new Eos(), new Eos.Settings(List.of(1.0), Run.NEUTRAL, Trust.USUAL), all),
                () -> Run.of(new Isentropes(), new Isentropes.Settings(Run.ISENTROPES, 2, Trust.USUAL), all),
                () -> Run.of(new Convergence(), convergenceAt(1), all),
                () -> Run.of(new Cumulants(), new NoSettings(), all),
                () -> Run.of(new Consistency(), new NoSettings(), all),
                () -> Run.of(new Radius(), Run.BARYON_ONLY, all),
                () -> Run.of(new Pade(), new Pade.Settings(List.of(1.0), Run.BARYON_ONLY, Trust.USUAL), all),
                () -> eosTable(Constraint.COLLISION, all));
        Thread.currentThread().interrupt();
        try {
            analyses.forEach(analysis -> assertThrows(CancellationException.class, analysis::get));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    private static Found eosTable(Constraint conditions, List<EnsembleResult> ensembles) {
        return Run.of(
                        new EosTable(),
                        new EosTable.Settings(
                                AT_160,
                                AT_160,
                                conditions,
                                0.4,
                                Optional.empty(),
                                new LineScan(Expansion.TAYLOR, true, new Trust(0.2))),
                        ensembles)
                .rows()
                .get(0);
    }

    private static Convergence.Settings convergenceAt(double mu) {
        return new Convergence.Settings(List.of(mu), List.of(mu), 0.5, Run.ISENTROPES, 2, Trust.USUAL);
    }

    private static List<String> column(List<Found> rows, String name) {
        return rows.stream().map(row -> row.text(name)).toList();
    }

    /** With zeros for the other terms up to the highest order. */
    private static Map<Powers, Estimate> series(Map<Powers, Double> values) {
        var series = new TreeMap<Powers, Estimate>();
        Powers.even(2, values.keySet().stream().mapToInt(Powers::order).max().orElseThrow()).stream()
                .filter(term -> term.order() > 0 || values.containsKey(term))
                .forEach(term -> series.put(term, Estimate.exact(values.getOrDefault(term, 0.0))));
        return series;
    }

    private static Series inBaryons(Function<Integer, Estimate> ofOrder) {
        var charges = new TreeMap<Powers, Estimate>();
        Powers.even(3, 4)
                .forEach(term -> charges.put(
                        term, term.get(0) == term.order() ? ofOrder.apply(term.order()) : Estimate.unknown()));
        return new Series(Basis.CHARGES, charges).in(Basis.LIGHT_HEAVY);
    }
}
