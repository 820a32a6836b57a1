package org.fugacity.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * The cost of generation on one core: this checkout's defaults against release 1.1.0, tuned by hand as in its pipelines.
 * The release starts from the last field of the defaults' stream. Times are those of the processor, after the warm-up.
 *
 * <p>The arguments are the two launchers, a new folder, and any of the cases asqtad, hisq and variance. The properties
 * {@code warm-up}, {@code trajectories} and {@code release-trajectories} set the streams' lengths, and {@code start} a
 * gauge file to begin with.
 */
public final class GenerationBenchmark {
    private static final String ASQTAD =
            "beta: 6.175, u0: 0.8374, masses: {light: 0.0139, heavy: 0.1388}, temperature: 183";
    private static final String HISQ = "beta: 5.9, masses: {light: 0.004889, heavy: 0.132}, temperature: 124,"
            + " operator: hisq, gauge-action: tree-symanzik";
    private static final String ASQTAD_BY_HAND = "force-residual: 2e-3, residual: 1e-6, acceptance: 0.75";
    private static final String HISQ_BY_HAND = "force-residual: 1e-3, residual: 1e-6, steps: 20";

    /** Where only the trajectories count. */
    private static final String BRIEF =
            "order: 2\nestimator: {use: stochastic, sources: 4}\nsolver: {use: cg, residual: 1e-3}";

    /** The release's warm-up where it tunes its steps, and where it only compiles its kernels. */
    private static final int TUNING = 20;

    private static final int COMPILING = 1;

    private final Path checkout;
    private final Path release;
    private final Path folder;
    private final int warmUp = Integer.getInteger("warm-up", 50);

    /** A mean and its error. */
    private record Mean(double value, double error) {
        static Mean of(double[] samples) {
            double mean = Arrays.stream(samples).average().orElseThrow();
            double squares =
                    Arrays.stream(samples).map(x -> (x - mean) * (x - mean)).sum();
            return new Mean(mean, Math.sqrt(squares / samples.length / (samples.length - 1)));
        }

        Mean over(Mean other) {
            double ratio = value / other.value;
            return new Mean(ratio, ratio * Math.hypot(error / value, other.error / other.value));
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%.3g +- %.2g", value, error);
        }
    }

    private GenerationBenchmark(Path checkout, Path release, Path folder) {
        this.checkout = checkout;
        this.release = release;
        this.folder = folder;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length < 4) {
            throw new IllegalArgumentException("give: ./fugacity RELEASE/bin/fugacity FOLDER asqtad|hisq|variance...");
        }
        var benchmark = new GenerationBenchmark(
                Path.of(arguments[0]).toAbsolutePath(),
                Path.of(arguments[1]).toAbsolutePath(),
                Files.createDirectories(Path.of(arguments[2]).toAbsolutePath()));
        for (String name : Arrays.copyOfRange(arguments, 3, arguments.length)) {
            switch (name) {
                case "asqtad" -> benchmark.trajectories(name, ASQTAD, "12x12x12x4", ASQTAD_BY_HAND, TUNING);
                case "hisq" -> benchmark.trajectories(name, HISQ, "12x12x12x6", HISQ_BY_HAND, COMPILING);
                case "variance" -> benchmark.variance();
                default -> throw new IllegalArgumentException("there is no case " + name);
            }
        }
    }

    private static String start() {
        String file = System.getProperty("start");
        return file == null ? "start: cold" : startFile(Path.of(file));
    }

    private static String startFile(Path file) {
        return "start-file: '" + file.toAbsolutePath().toString().replace("'", "''") + "'";
    }

    private static String ensemble(String couplings, String dims, int warmUp, int trajectories, String more) {
        return couplings + ", source: {use: rhmc, dims: " + dims + ", warm-up: " + warmUp + ", trajectories: "
                + trajectories + ", " + more + "}";
    }

    private void trajectories(String name, String couplings, String dims, String byHand, int releaseWarmUp)
            throws IOException, InterruptedException {
        int count = Integer.getInteger("trajectories", 50);
        TimedRun ours = TimedRun.of(
                checkout,
                folder.resolve(name),
                BRIEF,
                ensemble(couplings, dims, warmUp, count, "every: " + count + ", " + start()));
        Mean cost = costOfAcceptedUnit(name + ", defaults", ours, warmUp);
        int theirCount = Integer.getInteger("release-trajectories", 50);
        String settings = byHand + ", every: " + theirCount + ", " + startFile(ours.lastConfiguration());
        TimedRun theirs = TimedRun.of(
                release,
                folder.resolve(name + "-release"),
                BRIEF,
                ensemble(couplings, dims, releaseWarmUp, theirCount, settings));
        System.out.println(name + ": ratio "
                + costOfAcceptedUnit(name + ", release", theirs, releaseWarmUp).over(cost));
    }

    /** By reversibility the acceptance is the mean of 2/(1 + exp |delta H|), which scatters less than the count. */
    private static Mean costOfAcceptedUnit(String label, TimedRun run, int warmUp) throws IOException {
        double length = run.length();
        double[] all = run.column("history", "delta_h", "");
        double[] errors = Arrays.copyOfRange(all, warmUp, all.length);
        Mean seconds = Mean.of(IntStream.range(warmUp, all.length)
                .mapToDouble(n -> (run.clock().get(n + 1) - run.clock().get(n)) / length)
                .toArray());
        Mean acceptance = Mean.of(
                Arrays.stream(errors).map(x -> 2 / (1 + Math.exp(Math.abs(x)))).toArray());
        System.out.printf(
                Locale.ROOT,
                "%s: %d trajectories of length %s and %.0f steps, %.0f accepted; %s s a unit; acceptance %s; <exp(-dH)> %s; load %.1f%n",
                label,
                errors.length,
                length,
                run.column("history", "steps", "")[warmUp],
                Arrays.stream(run.column("history", "accepted", ""))
                        .skip(warmUp)
                        .sum(),
                seconds,
                acceptance,
                Mean.of(Arrays.stream(errors).map(x -> Math.exp(-x)).toArray()),
                run.load());
        return seconds.over(acceptance);
    }

    private void variance() throws IOException, InterruptedException {
        String dims = "8x8x8x4";
        TimedRun ours = TimedRun.of(
                checkout,
                folder.resolve("variance"),
                "order: 6",
                ensemble(ASQTAD, dims, warmUp, Integer.getInteger("trajectories", 1600), start()));
        Mean cost = timeTimesVariance("variance, defaults", ours, warmUp);
        String settings = ASQTAD_BY_HAND + ", every: 5, " + startFile(ours.lastConfiguration());
        TimedRun theirs = TimedRun.of(
                release,
                folder.resolve("variance-release"),
                "order: 6\nestimator: {use: schur, low-modes: 48, sources: 32}",
                ensemble(ASQTAD, dims, TUNING, Integer.getInteger("release-trajectories", 1600), settings));
        System.out.println("variance: ratio "
                + timeTimesVariance("variance, release", theirs, TUNING).over(cost));
    }

    /** A variance from B blocks has a relative error of sqrt(2/(B - 1)). */
    private static Mean timeTimesVariance(String label, TimedRun run, int warmUp) throws IOException {
        double seconds = run.seconds() - run.clock().get(warmUp);
        double error = run.column("coefficients", "error", ",c,2,0,")[0];
        double blocks = run.column("ensembles", "blocks", "")[0];
        System.out.printf(
                Locale.ROOT,
                "%s: c_20 %s from %.0f blocks; %.0f s; load %.1f%n",
                label,
                new Mean(run.column("coefficients", "value", ",c,2,0,")[0], error),
                blocks,
                seconds,
                run.load());
        return new Mean(seconds * error * error, seconds * error * error * Math.sqrt(2 / (blocks - 1)));
    }
}
