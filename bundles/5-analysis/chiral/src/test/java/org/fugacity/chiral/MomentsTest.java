package org.fugacity.chiral;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fugacity.api.Row;
import org.fugacity.api.ensemble.ChiralMoments;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Scale;
import org.fugacity.chiral.Lines.Shape;
import org.fugacity.lattice.Lattice;
import org.fugacity.lines.Constraint;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.testing.RecordedAnalysis;
import org.junit.jupiter.api.Test;

/** From bare moments to the scaled quantities, and to kappa_2 under the conditions of a collision. */
class MomentsTest {
    private static final Powers CONSTANT = Powers.of(0, 0);
    private static final Series NO_PRESSURE = Series.empty(Basis.LIGHT_HEAVY);

    /** Quarks that do not interact: n_S = 0 means mu_s = 0, and n_Q = r n_B means mu_u/mu_d = (1 + r)/(2 - r). */
    private static final Series FREE = new Series(
            Basis.FLAVOURS,
            Map.of(
                    Powers.of(2, 0, 0),
                    Estimate.exact(0.5),
                    Powers.of(0, 2, 0),
                    Estimate.exact(0.5),
                    Powers.of(0, 0, 2),
                    Estimate.exact(0.3),
                    Powers.of(1, 1, 0),
                    Estimate.exact(0),
                    Powers.of(1, 0, 1),
                    Estimate.exact(0),
                    Powers.of(0, 1, 1),
                    Estimate.exact(0)));

    private static EnsembleResult ensemble(
            double temperature, Masses masses, OptionalDouble aFk, ChiralMoments moments, Series pressure) {
        OptionalDouble none = OptionalDouble.empty();
        var parameters = new Parameters(
                none, Optional.of(masses), none, false, OptionalDouble.of(temperature), none, Optional.empty());
        return EnsembleResult.of(
                        "at " + temperature,
                        parameters,
                        Optional.of(new Lattice(16, 16, 16, 8)),
                        Coefficients.of(pressure, Series.empty(pressure.basis())))
                .with(Lineage.UNKNOWN.withScale(new Scale(Optional.empty(), aFk, Estimate.exact(0))))
                .with(moments);
    }

    private static Series condensate(double constant, double light, double mixed, double heavy) {
        return new Series(
                Basis.LIGHT_HEAVY,
                Map.of(
                        CONSTANT,
                        Estimate.exact(constant),
                        Powers.of(2, 0),
                        Estimate.exact(light),
                        Powers.of(1, 1),
                        Estimate.exact(mixed),
                        Powers.of(0, 2),
                        Estimate.exact(heavy)));
    }

    private static ChiralMoments moments(Series light, Series heavy, Map<Flavour, Estimate> upDown) {
        return new ChiralMoments(
                light, heavy, upDown, Optional.of(Estimate.exact(2)), Optional.empty(), Optional.empty());
    }

    /** M depends on T (1 + 0.04 (mu_u^2 + mu_d^2) + 0.02 mu_u mu_d + 0.005 (mu_u + mu_d) mu_s + 0.03 mu_s^2), with mu over T. */
    private static RecordedAnalysis run(
            Series pressure, boolean upDown, Constraint conditions, double chargePerBaryon) {
        List<EnsembleResult> line = Lines.steps(135, 180, 3)
                .mapToObj(t -> {
                    double slope = t * Shape.TANH.slope(t);
                    ChiralMoments moments = moments(
                            condensate(Shape.TANH.condensate(t), 0.1 * slope, 0.01 * slope, 0.03 * slope),
                            condensate(0, 0, 0, 0),
                            upDown
                                    ? Map.of(
                                            Flavour.LIGHT,
                                            Estimate.exact(0.02 * slope),
                                            Flavour.HEAVY,
                                            Estimate.exact(0))
                                    : Map.of());
                    return ensemble(t, new Masses(0.02, 0.5), OptionalDouble.of(1), moments, pressure);
                })
                .toList();
        return RecordedAnalysis.of(new Chiral(new ChiralSettings(conditions, chargePerBaryon)), line);
    }

    private static Row inflection(RecordedAnalysis run) {
        return run.table("crossover").read().get(1);
    }

    /** With mu_B = mu_u + 2 mu_d. */
    private static double inACollision(double r) {
        double up = (1 + r) / (5 - r);
        double down = (2 - r) / (5 - r);
        return 0.04 * (up * up + down * down) + 0.02 * up * down;
    }

    @Test
    void theDefaultHasEqualPotentialsForAllQuarks() {
        Row row = inflection(run(NO_PRESSURE, false, Constraint.BARYON_ONLY, 0.4));
        assertEquals(0.14 / 9, row.number("kappa_2"), 1e-5);
        assertEquals("", row.text("charge_per_baryon"));
        assertEquals(
                0,
                RecordedAnalysis.estimate(row, "kappa_2").error(ErrorKind.MODEL).orElseThrow(),
                1e-12);
    }

    @Test
    void aCollisionHasTheCurvatureAlongItsDirection() {
        for (double r : new double[] {0, 0.4, 1}) {
            assertEquals(
                    inACollision(r),
                    inflection(run(FREE, true, Constraint.COLLISION, r)).number("kappa_2"),
                    1e-5);
        }
    }

    @Test
    void whatIsospinDoesNotGiveBecomesAnErrorIfItWasNotMeasured() {
        Row row = inflection(run(FREE, false, Constraint.COLLISION, 0.4));
        assertEquals(0.4, row.number("charge_per_baryon"));
        assertEquals(inACollision(0.4), row.number("kappa_2"), row.error("kappa_2"));
        assertTrue(row.error("kappa_2") < 0.01 * row.number("kappa_2"));
        Row neutral = inflection(run(FREE, false, Constraint.COLLISION, 0));
        assertEquals(inACollision(0), neutral.number("kappa_2"), neutral.error("kappa_2"));
    }

    @Test
    void twoPotentialsGiveSymmetricMatterAndNoOther() {
        Series two = FREE.in(Basis.LIGHT_HEAVY);
        assertEquals(
                inACollision(0.5),
                inflection(run(two, false, Constraint.COLLISION, 0.5)).number("kappa_2"),
                1e-5);
        RecordedAnalysis gold = run(two, false, Constraint.COLLISION, 0.4);
        assertEquals("", inflection(gold).text("kappa_2"));
        assertEquals(Lines.T_PC, inflection(gold).number("t_pc"), 0.05);
        assertTrue(gold.notices().warnings().get(0).contains("charge-per-baryon: 0.5"));
    }

    /** With a f_K = 0.1, or a = 1/(8 T) times the physical f_K. */
    @Test
    void theOrderParameterNeedsAnFkAndTheScaledCondensateDoesNot() {
        ChiralMoments moments = moments(condensate(0.02, 0, 0, 0), condensate(0.1, 0, 0, 0), Map.of());
        List<Row> rows = RecordedAnalysis.of(
                        new Chiral(Lines.DEFAULTS),
                        List.of(OptionalDouble.of(0.1), OptionalDouble.empty()).stream()
                                .map(aFk -> ensemble(
                                        156.1 / Math.sqrt(2) / 8 / 0.2,
                                        new Masses(0.002, 0.05),
                                        aFk,
                                        moments,
                                        NO_PRESSURE))
                                .toList())
                .table("")
                .read();
        assertEquals(0.0016, rows.get(0).number("subtracted"), 1e-15);
        assertEquals(16, rows.get(0).number("order_parameter"), 1e-10);
        assertEquals(50, rows.get(0).number("scaled_susceptibility"), 1e-10);
        assertEquals("", rows.get(1).text("order_parameter"));
        assertEquals(1, rows.get(1).number("scaled_condensate"), 1e-10);
    }
}
