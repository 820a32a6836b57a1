package org.fugacity.numerics.curve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.junit.jupiter.api.Test;

class CurveTest {
    private static final double X = Math.log(171);
    private static final List<Function<List<Point>, Curve>> METHODS = List.of(
            points -> Curve.interpolated(points, true, "test").orElseThrow(),
            points -> Curve.interpolated(Interpolation.withoutSlopes(points), true, "test")
                    .orElseThrow(),
            points -> Curve.smoothed(points, "test").orElseThrow());

    @Test
    void aQuinticIsReproducedWithItsDerivativesAndItsIntegral() {
        List<Point> points = DoubleStream.of(0.5, 0, 0.1, 0.35, 0.6)
                .mapToObj(y -> new Point(
                        Estimate.exact(5 + y), Estimate.exact(Math.pow(y, 5)), Estimate.exact(5 * Math.pow(y, 4))))
                .toList();
        Curve curve = Curve.interpolated(points, true, "test").orElseThrow();
        double[] expected = {0.00032, 0.008, 0.16, 2.4};
        assertArrayEquals(expected, curve.central().at(5.2), 1e-10);
        for (int k = 0; k < expected.length; k++) {
            assertEquals(expected[k], curve.derivative(k, 5.2).value(), 1e-10);
        }
        assertEquals(
                (Math.pow(0.55, 6) - Math.pow(0.2, 6)) / 6,
                curve.integral(5.2, 5.55).value(),
                1e-14);
    }

    @Test
    void theCruderCurveIsExactForACubicAndBeyondItsEndsASplineIsStraight() {
        Spline cubic = Spline.sampled(new double[] {0, 1, 3}, x -> new double[] {x * x * x, 3 * x * x, 0});
        assertArrayEquals(new double[] {8, 12, 12, 6}, cubic.cubicAt(2), 1e-12);
        assertEquals(54, cubic.value(4), 1e-12);
        assertEquals(-40.5, cubic.integral(4, 3), 1e-12);
    }

    @Test
    void denseExactPointsLeaveANegligibleErrorThatStillCovers() {
        Curve curve = METHODS.get(0).apply(Model.STEP.table(130, 250, 25, 0, new Random(1)));
        for (int k = 0; k < 3; k++) {
            Estimate found = curve.derivative(k, X);
            assertEquals(Model.STEP.derivative(k, X), found.value(), 1e-4 * Math.abs(found.value()));
            assertTrue(error(found) < 1e-3 * Math.abs(found.value()), found.toString());
        }
    }

    @Test
    void anExactConstantHasNoError() {
        List<Point> points = new Model("constant", t -> 0.5).table(130, 250, 3, 0, new Random(1));
        assertEquals(0, error(METHODS.get(0).apply(points).derivative(1, X)));
    }

    @Test
    void unknownValuesArePassedOverAndUnknownErrorsStayUnknown() {
        var points = new ArrayList<Point>();
        for (Point point : Model.STEP.table(130, 250, 25, 0, new Random(1))) {
            points.add(Point.of(
                    point.logT(), Estimate.withUnknownError(point.value().value(), "row")));
            points.add(Point.of(Estimate.exact(point.x() + 0.01), Estimate.unknown()));
        }
        for (Function<List<Point>, Curve> method : METHODS) {
            Estimate slope = method.apply(points).derivative(1, X);
            assertEquals(Model.STEP.derivative(1, X), slope.value(), 1e-3);
            assertTrue(slope.error().isEmpty());
        }
        assertTrue(Curve.interpolated(points.subList(0, 2), true, "test").isEmpty());
        assertTrue(Curve.smoothed(points.subList(0, 4), "test").isEmpty());
    }

    @Test
    void anErrorOfTheScaleMovesTheCurveButNotAnEnsemblesOwnDerivative() {
        var scale = new Origin(ErrorKind.SCALE, "f_K");
        List<Point> points = Model.STEP.table(130, 250, 49, 1e-6, new Random(2)).stream()
                .map(point -> new Point(point.logT().shifted(scale, 0.01), point.value(), point.slope()))
                .toList();
        Estimate own = points.get(20).logT();
        for (Function<List<Point>, Curve> method : METHODS) {
            Curve curve = method.apply(points);
            for (int k = 0; k < 2; k++) {
                double expected = -0.01 * Model.STEP.derivative(k + 1, own.value());
                Estimate fixed = curve.derivative(k, own.value());
                assertEquals(expected, fixed.replicas(scale)[1] - fixed.value(), 0.03 * Math.abs(expected));
                assertEquals(
                        0, curve.derivative(k, own).error(ErrorKind.SCALE).orElseThrow(), 0.03 * Math.abs(expected));
            }
        }
    }

    @Test
    void aBandIsNotAveragedDown() {
        List<Point> exact = Model.STEP.table(130, 280, 151, 0, new Random(1));
        double[] logT = Nodes.positions(exact);
        Band band = Band.of(
                "test",
                logT,
                DoubleStream.of(logT)
                        .map(x -> 0.03 * Model.STEP.derivative(0, x))
                        .toArray());
        List<Point> points = exact.stream()
                .map(point -> band.around(
                        point.x(), point.value().value(), point.slope().value()))
                .toList();
        for (Function<List<Point>, Curve> method : METHODS) {
            Curve curve = method.apply(points);
            assertEquals(0.03, error(curve.derivative(0, X)) / Model.STEP.derivative(0, X), 1e-4);
            assertEquals(
                    error(band.around(X, 0, 0).slope()),
                    error(curve.derivative(1, X).only(origin -> !origin.isNoise())),
                    1e-3);
        }
    }

    @Test
    void aBandHasItsStatedErrorsAndShiftsTheSlopeByItsOwnSlope() {
        double[] logT = DoubleStream.iterate(4.9, x -> x + 0.02).limit(30).toArray();
        Band band = Band.of(
                "test",
                logT,
                DoubleStream.of(logT).map(x -> 0.1 * (x - 4)).toArray(),
                DoubleStream.of(logT).map(x -> 0.3).toArray());
        Point point = band.around(5.11, 1, 2);
        assertEquals(0.111, error(point.value()), 1e-9);
        assertEquals(0.3, error(point.slope()), 1e-6);
        Estimate difference = band.around(5.111, 1.002, 2)
                .value()
                .minus(band.around(5.109, 0.998, 2).value());
        assertEquals(0, error(difference.times(500).minus(point.slope()).only(origin -> !origin.isNoise())), 1e-4);
    }

    /** All values may be too large together. That the slopes are not quite in step with this must not pin it down. */
    @Test
    void reconcilingKeepsASystematicError() {
        var fit = new Origin(ErrorKind.CONTINUUM, "fit");
        List<Point> points = Model.STEP.table(130, 250, 13, 1e-3, new Random(3)).stream()
                .map(point -> new Point(
                        point.logT(),
                        point.value().shifted(fit, 0.1),
                        point.slope().shifted(fit, 0.02)))
                .toList();
        Estimate value = METHODS.get(0).apply(points).derivative(0, X);
        assertEquals(0.1, value.error(ErrorKind.CONTINUUM).orElseThrow(), 0.005);
        assertTrue(error(value.noise()) < 0.8e-3);
    }

    @Test
    void pointsThatScatterMoreThanTheirErrorsWidenTheResult() {
        List<Point> honest = Model.STEP.table(130, 250, 40, 5e-3, new Random(4));
        List<Point> boastful = honest.stream()
                .map(point -> new Point(point.logT(), understated(point.value()), understated(point.slope())))
                .toList();
        for (Function<List<Point>, Curve> method : METHODS) {
            double expected = error(method.apply(honest).integral(5, 5.4));
            // The scatter of 40 points is known to 11%.
            assertEquals(expected, error(method.apply(boastful).integral(5, 5.4)), 0.33 * expected);
        }
    }

    @Test
    void whereStatisticsDominateTheShapeAddsUnderATenth() {
        Curve curve = METHODS.get(0).apply(Model.STEP.table(130, 250, 13, 5e-3, new Random(5)));
        curve.at(X).forEach(found -> assertTrue(error(found) < 1.1 * error(found.measured()), found.toString()));
    }

    @Test
    void aPieceCarriesTheSameErrorsAsTheCurve() {
        for (Function<List<Point>, Curve> method : METHODS) {
            Curve curve = method.apply(Model.STEP.table(135, 255, 4, 1e-3, new Random(6)));
            Curve.Piece piece = curve.piece(X - 0.05, X + 0.05);
            List<Estimate> found = Estimate.derive(
                    piece.parameters(), values -> piece.spline(values, 0).at(X));
            for (int k = 0; k < found.size(); k++) {
                Estimate expected = curve.derivative(k, X);
                assertEquals(expected.value(), found.get(k).value(), 1e-8);
                assertEquals(0, error(found.get(k).minus(expected)), 0.01 * error(expected));
            }
        }
    }

    @Test
    void closeNoisyPointsDoNotMakeTheCurveOvershoot() {
        var points = new ArrayList<>(Model.STEP.table(130, 250, 7, 5e-3, new Random(7)));
        points.addAll(Model.STEP.table(170.2, 170.4, 2, 5e-3, new Random(8)));
        for (Function<List<Point>, Curve> method : METHODS) {
            assertTrue(error(method.apply(points).derivative(0, Math.log(180))) < 6e-3);
        }
    }

    @Test
    void aFitIsASumOfShapes() {
        double[] ends = {5, 6};
        Estimate slope = Estimate.exact(2).shifted(Origin.input("slope"), 0.1);
        Curve curve = Curve.of(
                List.of(Estimate.exact(1), slope),
                List.of(Spline.natural(ends, new double[] {1, 1}), Spline.natural(ends, new double[] {0, 1})));
        assertEquals(2, curve.central().value(5.5), 1e-14);
        assertEquals(0.05, error(curve.derivative(0, 5.5)), 1e-14);
    }

    private static Estimate understated(Estimate honest) {
        return Estimate.exact(honest.value()).shifted(honest.origins().get(0), error(honest) / 5);
    }

    private static double error(Estimate estimate) {
        return estimate.error().orElseThrow();
    }
}
