package org.fugacity.reduction;

import static org.fugacity.testing.ReferenceEnsemble.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fugacity.api.Count;
import org.fugacity.api.ensemble.ChiralMoments;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.Slopes;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.gauge.actions.OneLoopSymanzik;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Uncertain;
import org.fugacity.testing.RecordedNotices;
import org.fugacity.testing.ReferenceEnsemble;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceTest {
    private static final ReferenceEnsemble WARM = ReferenceEnsemble.SMALL_WARM;
    private final RecordedNotices notices = new RecordedNotices();

    static List<ReferenceEnsemble> ensembles() {
        return List.of(WARM, ReferenceEnsemble.SMALL_HOT, ReferenceEnsemble.UNEVEN);
    }

    @ParameterizedTest
    @MethodSource("ensembles")
    void coefficientsAndErrorsAreThoseOfTheDenseCalculation(ReferenceEnsemble ensemble) {
        Coefficients found = reduce(ensemble, ensemble.parameters(), 6, ensemble.measurements())
                .coefficients();
        List<Map<String, String>> rows = ensemble.rows("coefficients");
        assertEquals(30, rows.size());
        for (Map<String, String> row : rows) {
            Estimate estimate = (row.get("coefficient").equals("c") ? found.pressure() : found.interaction())
                    .get(Powers.of((int) number(row, "n"), (int) number(row, "m")));
            assertEquals(0, TestData.deviation(number(row, "value"), estimate.value()), 1e-7, row::toString);
            assertEquals(
                    0, TestData.deviation(number(row, "error"), estimate.error().orElseThrow()), 1e-7, row::toString);
        }
    }

    @Test
    void condensatesAndTheirErrorsAreThoseOfTheDenseCalculation() {
        for (ReferenceEnsemble ensemble : List.of(WARM, ReferenceEnsemble.SMALL_HOT)) {
            ChiralMoments found =
                    Synthetic.detailed(6, ensemble.measurements()).chiral().orElseThrow();
            List<Map<String, String>> rows = ensemble.rows("condensates");
            assertEquals(32, rows.size());
            for (Map<String, String> row : rows) {
                Estimate estimate = (row.get("flavour").equals("light") ? found.light() : found.heavy())
                        .get(Powers.of((int) number(row, "n"), (int) number(row, "m")));
                assertEquals(0, TestData.deviation(number(row, "value"), estimate.value()), 1e-7, row::toString);
                assertEquals(
                        0,
                        TestData.deviation(
                                number(row, "error"), estimate.error().orElseThrow()),
                        1e-7,
                        row::toString);
            }
        }
    }

    @Test
    void oneConfigurationGivesValuesAndNoErrors() {
        Reduction.Reduced reduced =
                reduce(WARM, WARM.parameters(), 6, WARM.measurements().subList(0, 1));
        Traces light = WARM.measurements().get(0).light();
        double first = light.value(Observable.LNDET, 1) / 2;
        Estimate c20 = reduced.coefficients().pressure().get(Powers.of(2, 0));
        assertEquals((light.value(Observable.LNDET, 2) / 2 - first * first) / 2 / 16, c20.value(), 1e-12);
        assertTrue(c20.error().isEmpty());
        assertTrue(notices.warnings().get(0).contains("one configuration"));
    }

    @Test
    void aLowerOrderLeavesItsTermsUnchanged() {
        Reduction.Reduced full = reduce(WARM, WARM.parameters(), 6, WARM.measurements());
        Reduction.Reduced partner = reduce(WARM, WARM.parameters(), 0, WARM.measurements());
        assertTrue(partner.coefficients().pressure().isEmpty());
        assertEquals(
                full.actionSlope().orElseThrow().value(),
                partner.actionSlope().orElseThrow().value(),
                1e-13);
        reduce(WARM, WARM.parameters(), 4, WARM.measurements())
                .coefficients()
                .flavourInteraction()
                .forEach((powers, b) -> assertEquals(
                        full.coefficients().flavourInteraction().get(powers).value(), b.value(), 1e-12));
    }

    @Test
    void aSlopesErrorAddsInQuadratureWhatMovingTheSlopeChanges() {
        Powers b20 = Powers.of(2, 0);
        Function<Uncertain, Estimate> with = u0 -> reduce(
                        WARM,
                        withU0Slope(Optional.of(Estimate.given(u0, Origin.input("slope of u0")))),
                        2,
                        WARM.measurements())
                .coefficients()
                .interaction()
                .get(b20);
        Estimate plain = with.apply(Uncertain.exact(-0.04));
        double shift = with.apply(Uncertain.exact(-0.03)).value() - plain.value();
        assertEquals(
                Math.hypot(plain.error().orElseThrow(), shift),
                with.apply(new Uncertain(-0.04, 0.01)).error().orElseThrow(),
                1e-10);
    }

    @Test
    void aMissingSlopeOfU0IsNotTakenForZero() {
        assertTrue(reduce(WARM, withU0Slope(Optional.empty()), 2, WARM.measurements())
                .coefficients()
                .interaction()
                .isEmpty());
        assertTrue(notices.warnings().get(0).contains("u0"));
    }

    private static Parameters withU0Slope(Optional<Estimate> u0) {
        Parameters p = WARM.parameters();
        Slopes s = p.slopes().orElseThrow();
        return new Parameters(
                p.beta(),
                p.masses(),
                p.u0(),
                false,
                p.temperature(),
                p.spacing(),
                Optional.of(new Slopes(s.beta(), s.light(), s.heavy(), u0)));
    }

    private Reduction.Reduced reduce(
            ReferenceEnsemble ensemble, Parameters parameters, int order, List<Measurement> measurements) {
        var subject = new Reduction.Subject(
                ensemble.name(), ensemble.lattice(), order, parameters, Optional.of(new OneLoopSymanzik()));
        return new TaylorPlugin()
                .create(new TaylorPlugin.Settings(Count.of(1)))
                .reduce(subject, measurements, List.of(), notices);
    }
}
