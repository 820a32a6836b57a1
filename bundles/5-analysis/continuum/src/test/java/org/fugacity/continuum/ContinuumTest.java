package org.fugacity.continuum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fugacity.api.Count;
import org.fugacity.api.ensemble.Caveats;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.ErrorQuality;
import org.fugacity.api.ensemble.ScaledChiral;
import org.fugacity.lines.Grid;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.numerics.Uncertain;
import org.junit.jupiter.api.Test;

class ContinuumTest {
    private static final Powers C20 = Powers.of(2, 0);
    private static final Grid GRID = new Grid(Optional.of(150.0), Optional.of(250.0), Optional.of(50.0));
    private static final Continuum CONTINUUM =
            new Continuum(new ContinuumSettings(Optional.of(GRID), List.of(), Count.AUTO));

    private static Coefficients ofPressure(Map<Powers, Estimate> c) {
        return Coefficients.of(new Series(Basis.LIGHT_HEAVY, c), Series.empty(Basis.LIGHT_HEAVY));
    }

    /** c_20 = (T/200)^2 + 8/Nt^2 + quartic/Nt^4 +- 0.001 and c_02 = c_20/2, at temperatures that differ between the Nt. */
    private static Lattices lattices(double quartic, int... extents) {
        var run = new Lattices();
        for (int nt : extents) {
            for (int t = 130 + nt; t < 280; t += 20) {
                var c20 = Estimate.given(
                        new Uncertain(t * t / 4e4 + 8.0 / (nt * nt) + quartic / Math.pow(nt, 4), 0.001),
                        Origin.input(nt + "-" + t));
                run.add(
                        nt,
                        t,
                        ofPressure(Map.of(
                                C20,
                                c20,
                                Powers.of(1, 1),
                                Estimate.exact(0),
                                Powers.of(0, 2),
                                Estimate.sum(List.of(c20), 0.5))));
            }
        }
        return run;
    }

    private static Estimate c20(EnsembleResult limit) {
        return limit.coefficients().pressure().get(C20);
    }

    @Test
    void aPolynomialIsRecoveredWithItsSlopeAsEnsemblesOfInfiniteNt() {
        Lattices run = lattices(0, 6, 8, 10);
        List<EnsembleResult> limits = CONTINUUM.derive(run);
        assertEquals(
                List.of("continuum-150", "continuum-200", "continuum-250"),
                limits.stream().map(limit -> limit.name()).toList());
        assertEquals(
                limits.stream().map(limit -> limit.name()).toList(),
                CONTINUUM.outlooks(run.outlooks()).stream()
                        .map(outlook -> outlook.name())
                        .toList());
        assertEquals(0.5625, c20(limits.get(0)).value(), 1e-9);
        assertEquals(2, limits.get(1).coefficients().interaction().get(C20).value(), 1e-8);
        assertEquals(Optional.of("inf"), limits.get(0).lineage().label());
        assertEquals(List.of(), run.notices().warnings());
    }

    @Test
    void correlationsAndTheSystematicErrorGoThroughToWhatIsDerived() {
        Lattices run = lattices(1, 6, 8, 10);
        Coefficients limit = CONTINUUM.derive(run).get(1).coefficients();
        Estimate c20 = limit.pressure().get(C20);
        assertEquals(
                0,
                Estimate.sum(List.of(c20, limit.pressure().get(Powers.of(0, 2))), 1, -2)
                        .error()
                        .orElseThrow(),
                1e-12);
        assertTrue(run.cell("", "systematic") > 0);
        assertEquals(run.cell("", "error"), Math.hypot(run.cell("", "statistical"), run.cell("", "systematic")), 1e-15);
        assertTrue(c20.origins().contains(Origin.input("10-200")), c20.origins().toString());
    }

    @Test
    void theDegreeRisesWhereTheDataDemandsItAndAFixedOneDrawsAWarning() {
        assertEquals(
                1, c20(CONTINUUM.derive(lattices(200, 6, 8, 10, 12)).get(1)).value(), 1e-8);
        Lattices run = lattices(200, 6, 8, 10, 12);
        Estimate linear = c20(new Continuum(new ContinuumSettings(Optional.of(GRID), List.of(), Count.of(1)))
                .derive(run)
                .get(1));
        assertTrue(
                Math.abs(linear.value() - 1) > 0.02
                        && Math.abs(linear.value() - 1) < linear.error().orElseThrow(),
                linear.toString());
        assertTrue(run.notices().warnings().get(0).contains("improbably large"));
    }

    @Test
    void bIsTheSlopeOfCUnlessItsOwnDataIsFarBetterOrDisagrees() {
        assertEquals(List.of(true, false, false), List.of(followsC(1, 0.1), followsC(1, 1e-5), followsC(2, 0.1)));
    }

    /** c = (T/200)^3 +- 0.001, and b is so many times its slope. */
    private static boolean followsC(double factor, double error) {
        var run = new Lattices();
        for (int nt : List.of(6, 8, 10)) {
            for (int t = 130 + nt; t < 280; t += 20) {
                double c = Math.pow(t / 200.0, 3);
                run.add(
                        nt,
                        t,
                        Coefficients.of(
                                new Series(
                                        Basis.LIGHT_HEAVY,
                                        Map.of(
                                                C20,
                                                Estimate.given(
                                                        new Uncertain(c, 0.001), Origin.input("c" + nt + "-" + t)))),
                                new Series(
                                        Basis.LIGHT_HEAVY,
                                        Map.of(
                                                C20,
                                                Estimate.given(
                                                        new Uncertain(factor * 3 * c, error),
                                                        Origin.input("b" + nt + "-" + t))))));
            }
        }
        Estimate b = CONTINUUM.derive(run).get(1).coefficients().interaction().get(C20);
        assertEquals(factor * 3, b.value(), 1e-6);
        return b.origins().contains(Origin.input("c10-200"));
    }

    @Test
    void twoExtentsLeaveTheFormUntested() {
        Lattices run = lattices(0, 4, 6, 8);
        new Continuum(new ContinuumSettings(Optional.of(GRID), List.of(6, 8), Count.AUTO)).derive(run);
        assertTrue(run.notices().warnings().get(0).contains("untested"));
    }

    @Test
    void nothingIsExtrapolatedInTemperature() {
        Lattices run = lattices(0, 6, 8, 24);
        assertEquals(2, CONTINUUM.derive(run).size(), "Nt = 24 begins at 154 MeV");
        assertTrue(
                run.notices().warnings().get(0).contains("leaving out 150 MeV"),
                run.notices().warnings().toString());
        run.add(32, 400, ofPressure(Map.of(C20, Estimate.exact(1))));
        assertTrue(CONTINUUM.obstacle(run.outlooks()).orElseThrow().contains("Nt = 32 spans 400 to 400 MeV"));
    }

    @Test
    void tooFewExtentsAreRefusedBeforeAnyWork() {
        assertTrue(CONTINUUM.obstacle(lattices(0, 8).outlooks()).orElseThrow().contains("only those at Nt = 8"));
        assertTrue(new Continuum(new ContinuumSettings(Optional.empty(), List.of(8, 16), Count.AUTO))
                .obstacle(lattices(0, 6, 8).outlooks())
                .orElseThrow()
                .contains("nt names 16"));
    }

    @Test
    void aRoughInputMakesTheLimitRough() {
        Lattices run = lattices(0, 6, 8, 10);
        run.ensembles()
                .set(3, run.ensembles().get(3).with(new Caveats(Optional.of(ErrorQuality.ROUGH), Optional.empty())));
        assertTrue(CONTINUUM.derive(run).get(0).caveats().isRough());
    }

    @Test
    void theOrderParameterHasALimitAndTheBareMomentsHaveNone() {
        Lattices run = lattices(0, 6, 8, 10);
        run.ensembles().replaceAll(ensemble -> {
            double m = 30
                    - ensemble.parameters().temperature().orElseThrow() / 10
                    + 100 * Math.pow(ensemble.lattice().orElseThrow().nt(), -2);
            var chiral = new ScaledChiral(
                    Estimate.given(new Uncertain(m, 0.1), Origin.input(ensemble.name())),
                    Optional.empty(),
                    Optional.empty(),
                    true);
            return ensemble.with(chiral);
        });
        EnsembleResult limit = CONTINUUM.derive(run).get(0);
        assertEquals(15, limit.scaledChiral().orElseThrow().orderParameter().value(), 1e-9);
        assertEquals(Optional.empty(), limit.scaledChiral().orElseThrow().susceptibility());
        assertEquals(Optional.empty(), limit.chiral());
    }

    /** A table of chi_2^B alone, without errors. */
    @Test
    void whatIsUnknownStaysSoAndTheRestHasItsLimit() {

        var run = new Lattices();
        for (int nt : List.of(6, 8, 10)) {
            Estimate stated = Estimate.withUnknownError(0.1 + 1.0 / (nt * nt), "table" + nt);
            run.add(
                    nt,
                    200,
                    ofPressure(new Series(
                                    Basis.BARYON_STRANGENESS,
                                    Map.of(
                                            C20,
                                            stated,
                                            Powers.of(1, 1),
                                            Estimate.unknown(),
                                            Powers.of(0, 2),
                                            Estimate.unknown()))
                            .in(Basis.LIGHT_HEAVY)));
        }
        Coefficients limit = CONTINUUM.derive(run).get(0).coefficients();
        assertFalse(limit.pressure().get(C20).isKnown());
        assertEquals(0.2, run.cell("-cumulants", "value"), 1e-12);
        assertTrue(Double.isNaN(run.cell("-cumulants", "error")));
        assertEquals(Map.of(), limit.interaction(), "one temperature gives no slope");
    }
}
