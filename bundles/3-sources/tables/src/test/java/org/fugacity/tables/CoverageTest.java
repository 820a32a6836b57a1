package org.fugacity.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Trajectory;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.curve.Curve;
import org.fugacity.numerics.curve.Point;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Errors of kinds input and scale, on tables whose truth is known. */
class CoverageTest {
    private static final int TABLES = Integer.getInteger("coverage.tables", 12);
    private static final Map<String, DoubleUnaryOperator> MODELS = Map.of(
            "step", t -> 0.02 + 0.14 * (1 + Math.tanh((t - 168) / 27)),
            "peak", t -> 0.04 + 0.06 / (1 + Math.pow((t - 160) / 25, 2)),
            "power", t -> 0.3 / (1 + Math.pow(170 / t, 6)));

    @TempDir
    Path folder;

    /**
     * A band is a random curve whose errors are correlated over the given length in MeV. The scatter is the independent
     * noise as a share of the stated error.
     */
    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "step, 25, 50, 0",
        "peak, 13, 80, 0",
        "power, 40, 1000, 0",
        "step, 25, 60, 0.4",
        "step, 25, 0, 1",
        "power, 9, 0, 1",
        "peak, 20, 0, 3"
    })
    void valuesSlopesAndMeansCover(String model, int rows, double length, double scatter) throws IOException {
        DoubleUnaryOperator truth = MODELS.get(model);
        var random = new Random(rows);
        var slopes = new ArrayList<Double>();
        var means = new ArrayList<Double>();
        for (int table = 0; table < TABLES; table++) {
            DoubleUnaryOperator band = length == 0 ? t -> 0 : randomCurve(length, random);
            double ofBand = Math.sqrt(Math.max(0, 1 - scatter * scatter));
            var text = new StringBuilder("T chi2B error\n");
            for (int i = 0; i < rows; i++) {
                double t = 130 + 130.0 * i / (rows - 1);
                double error = 0.03 * truth.applyAsDouble(t);
                double off = ofBand * band.applyAsDouble(t) + scatter * random.nextGaussian();
                text.append(t + " " + (truth.applyAsDouble(t) + error * off) + " " + error + "\n");
            }
            var points = new ArrayList<Point>();
            new Run()
                    .series(Run.settings(Files.writeString(folder.resolve("t.dat"), text)))
                    .forEach((t, found) -> {
                        var point = new Point(
                                Estimate.exact(Math.log(t)),
                                Run.chi(found, false, 2, 0, 0),
                                Run.chi(found, true, 2, 0, 0));
                        points.add(point);
                        assertEquals(
                                0.03 * truth.applyAsDouble(t),
                                point.value().error().orElseThrow(),
                                1e-6);
                        slopes.add(pull(
                                point.slope(),
                                (truth.applyAsDouble(t * 1.0001) - truth.applyAsDouble(t / 1.0001)) / 2e-4));
                    });
            Curve reconciled = Curve.interpolated(points, true, "line").orElseThrow();
            for (double t : new double[] {145, 170, 200, 240}) {
                means.add(pull(reconciled.derivative(0, Math.log(t)), truth.applyAsDouble(t)));
            }
        }
        String name = model + ", " + rows + " rows, length " + length + ", scatter " + scatter;
        assertCovers(name + ": slopes", slopes);
        assertCovers(name + ": reconciled values", means);
    }

    @Test
    void aBandWithItsSlopeIsNotAveragedDown() throws IOException {
        var text = new StringBuilder("T p/T^4 error I/T^4 error chi2B\n");
        for (int t = 130; t <= 300; t += 5) {
            double x = Math.log(t / 100.0);
            text.append(String.format(Locale.ROOT, "%d %.3f 0.14 %.2f 0.3 0.1\n", t, 3 * x * x, 6 * x));
        }
        var points = new ArrayList<Point>();
        new Run()
                .series(Run.settings(Files.writeString(folder.resolve("t.dat"), text)))
                .forEach((t, found) -> points.add(new Point(
                        Estimate.exact(Math.log(t)),
                        found.pressure().constant(),
                        found.interaction().constant())));
        Estimate middle = Curve.interpolated(points, true, "line").orElseThrow().derivative(0, Math.log(202));
        assertEquals(0.14, middle.error(ErrorKind.INPUT).orElseThrow(), 0.003);
    }

    /** The spacing is exp(-u - u^2/5) with u = beta - 6, and am = a^1.3. Its errors are stated, or only show as scatter. */
    @ParameterizedTest
    @CsvSource({"7, 0.01, 0, true", "12, 0.005, 0, true", "12, 0.005, 0, false", "10, 0.001, 0.01, true"})
    void slopesAndTemperaturesOfATrajectoryCover(int rows, double noise, double together, boolean stated)
            throws IOException {
        var random = new Random(rows);
        var slopes = new ArrayList<Double>();
        var temperatures = new ArrayList<Double>();
        DoubleUnaryOperator logA = beta -> -1.2 - (beta - 6) - Math.pow(beta - 6, 2) / 5;
        for (int table = 0; table < 5 * TABLES; table++) {
            double common = together * random.nextGaussian();
            var text = new StringBuilder("beta light heavy spacing error\n");
            for (int i = 0; i < rows; i++) {
                double beta = 6 + (double) i / (rows - 1);
                double a = Math.exp(logA.applyAsDouble(beta));
                text.append(beta + " " + Math.pow(a, 1.3) / 20 + " " + Math.pow(a, 1.3) + " "
                        + a * (1 + common + noise * random.nextGaussian()) + " "
                        + (stated ? a * Math.hypot(noise, together) : 0) + "\n");
            }
            Trajectory line = TrajectoryTest.trajectory(Files.writeString(folder.resolve("t.dat"), text));
            for (double beta : new double[] {6, 6.23, 6.5, 6.9}) {
                Parameters found = line.at(beta);
                slopes.add(pull(found.slopes().orElseThrow().beta(), -1 / (1 + 0.4 * (beta - 6))));
                slopes.add(pull(
                        found.slopes().orElseThrow().heavy(),
                        1.3 * found.masses().orElseThrow().heavy()));
                temperatures.add(pull(
                        line.scale(beta).shift(), Math.log(found.spacing().orElseThrow()) - logA.applyAsDouble(beta)));
            }
        }
        String name = "trajectory, " + rows + " rows, noise " + noise + ", together " + together
                + (stated ? "" : ", unstated");
        assertCovers(name + ": slopes", slopes);
        assertCovers(name + ": temperatures", temperatures);
    }

    /** A Gaussian process of unit variance. */
    private static DoubleUnaryOperator randomCurve(double length, Random random) {
        int waves = 40;
        double[] rates = random.doubles(waves)
                .map(unused -> random.nextGaussian() / length)
                .toArray();
        double[] phases = random.doubles(waves, 0, 2 * Math.PI).toArray();
        return t -> IntStream.range(0, waves)
                        .mapToDouble(k -> Math.cos(rates[k] * t + phases[k]))
                        .sum()
                * Math.sqrt(2.0 / waves);
    }

    private static double pull(Estimate estimate, double truth) {
        return Math.abs(estimate.value() - truth) / estimate.error().orElseThrow();
    }

    /** Of few tables, the share within one error may fall two standard deviations short of 68%; of many it must reach 60%. */
    private static void assertCovers(String name, List<Double> pulls) {
        double within = pulls.stream().filter(pull -> pull < 1).count() / (double) pulls.size();
        double beyond = pulls.stream().filter(pull -> pull > 3).count() / (double) pulls.size();
        String result = String.format(
                Locale.ROOT, "%s: %.1f%% within one error, %.1f%% beyond three", name, 100 * within, 100 * beyond);
        System.out.println(result);
        assertTrue(within >= Math.min(0.6, 0.68 - 2 * Math.sqrt(0.68 * 0.32 / TABLES)) && beyond <= 0.05, result);
    }
}
