package org.fugacity.generation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fugacity.api.Table;
import org.fugacity.testing.TestData;

/** MILC's RHMC on 4x4x4x4 at one beta, which a stream must agree with to 3.5 of their combined errors. HISQ is at 6.0. */
record MilcAverages(String beta) {
    static final double SIGMAS = 3.5;
    private static final int BLOCKS = 10;

    /** The mean and its error, from blocks. */
    static double[] average(double[] series) {
        int length = series.length / BLOCKS;
        double[] means = IntStream.range(0, BLOCKS)
                .mapToDouble(
                        k -> Arrays.stream(series, k * length, (k + 1) * length).sum() / length)
                .toArray();
        double mean = Arrays.stream(means).sum() / BLOCKS;
        return new double[] {
            mean,
            Math.sqrt(Arrays.stream(means).map(x -> (x - mean) * (x - mean)).sum() / (BLOCKS * (BLOCKS - 1)))
        };
    }

    private static void assertAgrees(String what, double expected, double error, double[] series, double leastError) {
        double[] found = average(series);
        System.out.printf(
                Locale.ROOT, "%-14s %.5f +- %.5f, expected %.5f +- %.5f%n", what, found[0], found[1], expected, error);
        assertEquals(expected, found[0], SIGMAS * Math.hypot(error, Math.max(leastError, found[1])), what);
    }

    private boolean isHisq() {
        return beta.equals("6.0");
    }

    private List<Map<String, String>> rows() {
        return TestData.csv(
                        TestData.file(isHisq() ? "reference/milc-hisq-averages.csv" : "reference/milc-averages.csv"))
                .stream()
                .filter(row -> row.get("beta").equals(beta))
                .toList();
    }

    /** With the same couplings. */
    Run run(Path folder) {
        ToDoubleFunction<String> key = name -> Double.parseDouble(rows().get(0).get(name));
        return Run.at(
                        folder,
                        key.applyAsDouble("beta"),
                        key.applyAsDouble("light"),
                        key.applyAsDouble("heavy"),
                        isHisq() ? 1 : key.applyAsDouble("u0"),
                        false)
                .withOperator(isHisq() ? "hisq" : "asqtad");
    }

    /** A short stream's blocks are shorter than its autocorrelation. MILC's longer chain tells what its error is at least. */
    void assertAgrees(Table history) {
        for (Map<String, String> row : rows()) {
            double[] series = Run.series(history, "production", row.get("observable"));
            double error = Double.parseDouble(row.get("error"));
            assertAgrees(
                    row.get("observable"),
                    Double.parseDouble(row.get("value")),
                    error,
                    series,
                    error * Math.sqrt(Double.parseDouble(row.get("trajectories")) / series.length));
        }
    }

    /** Also the energy errors are those of a reversible, frozen and well-tuned integrator. */
    void assertExact(Table history) {
        assertAgrees(history);
        assertAgrees(
                "exp(-delta H)",
                1,
                0,
                Arrays.stream(Run.series(history, "production", "delta_h"))
                        .map(x -> Math.exp(-x))
                        .toArray(),
                0);
        assertEquals(
                1,
                Arrays.stream(Run.series(history, "production", "steps"))
                        .distinct()
                        .count());
        double acceptance = average(Run.series(history, "production", "accepted"))[0];
        assertTrue(acceptance > 0.7, "acceptance " + acceptance);
    }
}
