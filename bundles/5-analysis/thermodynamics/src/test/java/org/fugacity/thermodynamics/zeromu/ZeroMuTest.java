package org.fugacity.thermodynamics.zeromu;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Scale;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Uncertain;
import org.fugacity.testing.RecordedNotices;
import org.fugacity.text.Numbers;
import org.fugacity.thermodynamics.hadrons.Gas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZeroMuTest {
    private static final Lattice HOT = new Lattice(8, 8, 8, 4);
    private static final Lattice COLD = new Lattice(8, 8, 8, 8);
    private static final double[] TEMPERATURES = {135, 160, 200, 250, 340, 600};

    private final RecordedNotices notices = new RecordedNotices();

    @ParameterizedTest
    @CsvSource({"150, 0.655982", "200, 1.622363", "300, 3.081906"})
    void hotQcdsCurveHasItsValuesAndItsInteractionIsItsSlope(double t, double pressure) {
        List<ZeroMu.Values> values = new HotQcd()
                .evaluate(
                        DoubleStream.of(t, t * 1.0001, t / 1.0001)
                                .mapToObj(each -> table(each, Optional.empty()))
                                .toList(),
                        notices);
        assertEquals(pressure, values.get(0).pressure().value(), 1e-6);
        assertEquals(
                (values.get(1).pressure().value() - values.get(2).pressure().value()) / (2 * Math.log(1.0001)),
                values.get(0).interaction().value(),
                1e-6);
        assertEquals(List.of(), notices.warnings());
    }

    /** Table 1 of arXiv:1407.6387, between the temperatures that the band is made from. Its e and s did not enter. */
    @ParameterizedTest
    @CsvSource({"145, 0.080, 0.275, 0.47, 0.535", "220, 0.144, 0.17, 0.465, 0.60", "310, 0.139, 0.20, 0.42, 0.555"})
    void hotQcdsCurveHasItsPublishedBand(double t, double p, double interaction, double energy, double entropy) {
        ZeroMu.Values values = new HotQcd()
                .evaluate(List.of(table(t, Optional.empty())), notices)
                .get(0);
        List<Estimate> both = List.of(values.pressure(), values.interaction());
        assertEquals(p, values.pressure().error().orElseThrow(), 0.02 * p);
        assertEquals(interaction, values.interaction().error().orElseThrow(), 0.15 * interaction);
        assertEquals(energy, Estimate.sum(both, 3, 1).error().orElseThrow(), 0.1 * energy);
        assertEquals(entropy, Estimate.sum(both, 4, 1).error().orElseThrow(), 0.1 * entropy);
    }

    /** The new value lies one error of the difference from its neighbour's. A plain spline gave 3.40(44) at 183.7 MeV. */
    @Test
    void oneMoreTemperatureHoweverCloseSpoilsNoIntegral() {
        var points = new ArrayList<ZeroMu.Point>();
        double[][] curve = {{150, 0.9}, {165, 2.4}, {183.4, 3.86}, {210, 4.3}, {241.6, 3.68}, {339.5, 2.5}};
        Arrays.stream(curve).forEach(point -> points.add(noisy(point[0], point[1])));
        ZeroMu integral = new IntegralPlugin()
                .create(new IntegralPlugin.Settings(Optional.empty(), Optional.empty(), true, Optional.empty()));
        List<ZeroMu.Values> before = integral.evaluate(points, notices);
        for (double[] point : curve) {
            for (double offset : new double[] {-2, -0.4, 0.4, 1, 3}) {
                var more = new ArrayList<>(points);
                more.add(noisy(point[0] + offset, point[1] + 0.34));
                List<ZeroMu.Values> after = integral.evaluate(more, notices);
                Estimate was = Estimate.sum(
                        List.of(before.get(5).pressure(), before.get(0).pressure()), 1, -1);
                Estimate is = Estimate.sum(
                        List.of(after.get(5).pressure(), after.get(0).pressure()), 1, -1);
                String where = point[0] + " + " + offset + ": " + was + " became " + is;
                assertEquals(was.value(), is.value(), was.error().orElseThrow(), where);
                // A shared node lies between its ensembles, which shifts the spline's weights a little.
                double allowed = Math.abs(offset) < 0.5 ? 1 : 1.02;
                assertTrue(error(is.measured()) <= allowed * error(was.measured()), where);
                assertEquals(point[1] + 0.34, after.get(6).interaction().value(), where);
            }
        }
    }

    /** The hadron gas is the truth at 100 MeV. */
    @Test
    void beyondItsFitHotQcdsCurveHasAWiderErrorThatCoversTheHadronGas() {
        List<ZeroMu.Values> values = new HotQcd()
                .evaluate(
                        DoubleStream.of(100, 300, 600)
                                .mapToObj(t -> table(t, Optional.empty()))
                                .toList(),
                        notices);
        double[] gas = Gas.of(Optional.empty()).inCharges(100, 0).get(Powers.of(0, 0, 0));
        assertEquals(
                gas[0], values.get(0).pressure().value(), error(values.get(0).pressure()));
        assertEquals(
                gas[1], values.get(0).interaction().value(), error(values.get(0).interaction()));
        assertEquals(0, values.get(1).pressure().error(ErrorKind.MODEL).orElseThrow());
        assertTrue(values.get(2).pressure().error(ErrorKind.MODEL).orElseThrow() > 0.05);
        assertTrue(notices.warnings().get(0).contains("extrapolated"));
        assertThrows(InputException.class, () -> new HotQcd().check("nameless", Parameters.UNKNOWN));
    }

    @Test
    void anErrorOfTheScaleMovesHotQcdsValuesButNotTheIntegralMethods() {
        var scale = new Scale(
                Optional.empty(),
                OptionalDouble.empty(),
                Estimate.exact(0).shifted(new Origin(ErrorKind.SCALE, "a"), 0.02));
        List<ZeroMu.Point> points = Arrays.stream(TEMPERATURES)
                .mapToObj(t -> table(t, Optional.of(Estimate.exact(interaction(t))), Lineage.UNKNOWN.withScale(scale)))
                .toList();
        ZeroMu.Values borrowed = new HotQcd().evaluate(points, notices).get(2);
        assertEquals(
                0.02 * borrowed.interaction().value(),
                borrowed.pressure().error(ErrorKind.SCALE).orElseThrow(),
                1e-12);
        ZeroMu.Values own = integral(Optional.empty(), true, Optional.empty())
                .evaluate(points, notices)
                .get(2);
        assertEquals(0, own.pressure().error(ErrorKind.SCALE).orElseThrow(), 1e-12);
    }

    @Test
    void valuesThatAreGivenForSeveralTemperaturesCoverThemAll() {
        ZeroMu given =
                new GivenValues().create(new GivenValues.Settings(Uncertain.exact(0.656), Uncertain.exact(2.09)));
        ZeroMu.Values at170 = given.evaluate(
                        List.of(table(150, Optional.empty()), table(170, Optional.empty())), notices)
                .get(1);
        assertEquals(0.994, at170.pressure().value(), 2 * error(at170.pressure()));
        assertEquals(3.34, at170.interaction().value(), 2 * error(at170.interaction()));
    }

    @Test
    void aStartPressureHoldsOnlyForTheLinesThatBeginThere() {
        List<ZeroMu.Point> points = DoubleStream.of(135, 150, 200, 220)
                .mapToObj(t -> table(
                        t,
                        Optional.of(Estimate.exact(ContinuumPressure.fitted(Math.log(t))[1])),
                        Lineage.UNKNOWN.withLabel(t < 200 ? "cold" : "hot")))
                .toList();
        List<ZeroMu.Values> values =
                integral(Optional.empty(), true, Optional.empty()).evaluate(points, notices);
        assertEquals(0.3, values.get(0).pressure().value());
        assertEquals(
                1.622, values.get(2).pressure().value(), error(values.get(2).pressure()));
    }

    @Test
    void givenValuesKeepTheirErrors() {
        ZeroMu given = new GivenValues()
                .create(new GivenValues.Settings(Numbers.uncertain("0.9(1)"), Numbers.uncertain("4.2")));
        ZeroMu.Values values =
                given.evaluate(List.of(table(180, Optional.empty())), notices).get(0);
        assertEquals(0.1, values.pressure().error().orElseThrow(), 1e-15);
        assertEquals(0, values.interaction().error().orElseThrow());
    }

    /** The hottest partner lies where the curve is itself corrected; the others are as good as cold. */
    @Test
    void theIntegralMethodRecoversAKnownCurveFromPartnersThatAreNotCold() {
        List<ZeroMu.Point> points = Arrays.stream(TEMPERATURES)
                .mapToObj(t -> {
                    var partner = t > 270
                            ? new ZeroMu.Partner(COLD, Estimate.exact(-3 - interaction(t / 2) / 4096))
                            : new ZeroMu.Partner(new Lattice(8, 8, 8, 400), Estimate.exact(-3));
                    return new ZeroMu.Point(
                            "t" + t,
                            at(t),
                            Optional.of(HOT),
                            Lineage.UNKNOWN,
                            Optional.of(Estimate.exact(-3 - interaction(t) / 256)),
                            Optional.of(partner),
                            Optional.empty());
                })
                .toList();
        assertCurve(integral(Optional.of(180.0), true, Optional.empty()).evaluate(points, notices), 180);
        assertTrue(notices.notes().stream()
                .anyMatch(note -> note.contains("t340.0, t600.0") && note.contains("added back")));

        Estimate uncorrected = integral(Optional.empty(), false, Optional.empty())
                .evaluate(points, notices)
                .get(4)
                .interaction();
        assertEquals(interaction(340) - interaction(170) / 16, uncorrected.value(), 1e-10);
        assertEquals(interaction(170) / 16, error(uncorrected), 1e-10);
    }

    @Test
    void tablesThatWereMadeWithoutTheCorrectionGetItWhenTheyAreJoined() {
        List<ZeroMu.Point> raw = Arrays.stream(TEMPERATURES)
                .mapToObj(t -> noisy(t, interaction(t)))
                .toList();
        List<ZeroMu.Point> tables = raw.stream()
                .map(point -> table(
                        point.temperature().orElseThrow(),
                        Optional.of(integral(Optional.empty(), false, Optional.of(8))
                                .evaluate(List.of(point), notices)
                                .get(0)
                                .interaction())))
                .toList();
        ZeroMu joining = integral(Optional.empty(), true, Optional.of(8));
        Estimate difference = joining.evaluate(tables, notices)
                .get(5)
                .pressure()
                .minus(joining.evaluate(raw, notices).get(5).pressure());
        assertEquals(0, difference.value(), 1e-12);
        assertEquals(0, error(difference), 1e-12);
    }

    @Test
    void thePressureStaysCorrelatedWithEachInteractionAndWithItsStart() {
        Estimate first = Estimate.given(new Uncertain(2, 0.2), Origin.input("first"));
        Estimate second = Estimate.given(new Uncertain(3, 0.4), Origin.input("second"));
        List<ZeroMu.Values> values = integral(Optional.empty(), true, Optional.empty())
                .evaluate(List.of(table(150 * Math.E, Optional.of(second)), table(150, Optional.of(first))), notices);
        Estimate pressure = values.get(0).pressure();
        assertEquals(0.3 + 2.5, pressure.value(), 1e-14);
        assertEquals(0.4 * 0.4 / 2, pressure.covariance(second), 1e-14);
        assertEquals(0.01, pressure.covariance(values.get(1).pressure()), 1e-14);
        assertEquals(Math.sqrt(0.01 + 0.01 + 0.04), pressure.measured().error().orElseThrow(), 1e-14);
    }

    @Test
    void whatCannotBeIntegratedIsRefused() {
        assertThrows(
                InputException.class,
                () -> integral(Optional.empty(), true, Optional.empty())
                        .evaluate(List.of(table(150, Optional.empty())), notices));
        List<ZeroMu.Point> one = List.of(table(150, Optional.of(Estimate.exact(1))));
        assertThrows(
                InputException.class,
                () -> integral(Optional.of(100.0), true, Optional.empty()).evaluate(one, notices));
        assertThrows(
                InputException.class,
                () -> integral(Optional.empty(), true, Optional.of(4)).evaluate(one, notices));
    }

    private static void assertCurve(List<ZeroMu.Values> values, double start) {
        for (int i = 0; i < TEMPERATURES.length; i++) {
            double t = TEMPERATURES[i];
            assertEquals(interaction(t), values.get(i).interaction().value(), 1e-10);
            assertEquals(
                    0.3 + Math.log(t / start) * (interaction(t) + interaction(start)) / 2,
                    values.get(i).pressure().value(),
                    1e-10);
        }
    }

    private static double interaction(double t) {
        return 5 - 2 * Math.log(t / 135);
    }

    private static ZeroMu integral(Optional<Double> start, boolean correction, Optional<Integer> partnerNt) {
        return new IntegralPlugin()
                .create(new IntegralPlugin.Settings(
                        Optional.of(Numbers.uncertain("0.3(1)")), start, correction, partnerNt));
    }

    private static ZeroMu.Point noisy(double t, double interaction) {
        return table(t, Optional.of(Estimate.given(new Uncertain(interaction, 0.25), Origin.input("t" + t))));
    }

    private static double error(Estimate estimate) {
        return estimate.error().orElseThrow();
    }

    static ZeroMu.Point table(double t, Optional<Estimate> interaction) {
        return table(t, interaction, Lineage.UNKNOWN);
    }

    private static ZeroMu.Point table(double t, Optional<Estimate> interaction, Lineage lineage) {
        return new ZeroMu.Point(
                "t" + t, at(t), Optional.of(HOT), lineage, Optional.empty(), Optional.empty(), interaction);
    }

    private static Parameters at(double t) {
        return new Parameters(
                OptionalDouble.empty(),
                Optional.empty(),
                OptionalDouble.empty(),
                false,
                OptionalDouble.of(t),
                OptionalDouble.empty(),
                Optional.empty());
    }
}
