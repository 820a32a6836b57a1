package org.fugacity.recorded;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Synthetic Markov chains of unit width and zero mean, as a sound ensemble may give them. */
enum Chains {
    INDEPENDENT,
    /** One slow mode of tau = 5. */
    CORRELATED,
    /** Half of the variance is a mode as slow as the chain is long. */
    SLOW,
    /** Two phases, three widths of either apart, between which the chain tunnels about twice. */
    TUNNELLING,
    /** Student's distribution of five degrees, with tau = 1. */
    HEAVY_TAILED,
    /** Skewed, and made of three modes. */
    SKEWED,
    /** A slow mode that moves by rare leaps, beneath noise of twice its variance. */
    LEAPING,
    /** Laplace's distribution, with tau = 1.5. */
    EXPONENTIAL_TAILS,
    /** A double well, whose two phases are crossed in many small steps. */
    DOUBLE_WELL;

    double[] draw(int length, Random random) {
        double[] fast = mode(length, 0, random);
        return switch (this) {
            case INDEPENDENT -> fast;
            case CORRELATED -> mode(length, Math.exp(-1 / 5.0), random);
            case SLOW -> sum(fast, mode(length, Math.exp(-1.0 / length), random), Math.sqrt(0.5));
            case TUNNELLING -> sum(fast, phases(length, random), 1 / Math.sqrt(3.25));
            case HEAVY_TAILED ->
                Arrays.stream(mode(length, 1 / 3.0, random))
                        .map(x -> x
                                * Math.sqrt(3
                                        / Arrays.stream(mode(5, 0, random))
                                                .map(y -> y * y)
                                                .sum()))
                        .toArray();
            case LEAPING ->
                sum(
                        fast,
                        DoubleStream.iterate(
                                        random.nextGaussian(), x -> random.nextInt(20) == 0 ? random.nextGaussian() : x)
                                .limit(length)
                                .map(x -> x / Math.sqrt(2))
                                .toArray(),
                        Math.sqrt(2 / 3.0));
            case EXPONENTIAL_TAILS ->
                Arrays.stream(mode(length, 0.5, random))
                        .map(x -> x * Math.sqrt(-Math.log(1 - random.nextDouble())))
                        .toArray();
            case DOUBLE_WELL ->
                sum(
                        fast,
                        Arrays.stream(mode(length, 0.95, random))
                                .map(x -> Math.tanh(3 * x) / 0.86)
                                .toArray(),
                        Math.sqrt(0.5));
            case SKEWED -> {
                double[] skewed = Arrays.stream(mode(length, 0.9, random))
                        .map(x -> (x * x - 1) / Math.sqrt(2))
                        .toArray();
                yield sum(sum(fast, skewed, 1), mode(length, 0.98, random), 1 / Math.sqrt(3));
            }
        };
    }

    private static double[] mode(int length, double correlation, Random random) {
        return DoubleStream.iterate(
                        random.nextGaussian(),
                        x -> correlation * x + Math.sqrt(1 - correlation * correlation) * random.nextGaussian())
                .limit(length)
                .toArray();
    }

    private static double[] phases(int length, Random random) {
        return DoubleStream.iterate(random.nextBoolean() ? 1.5 : -1.5, x -> random.nextDouble() < 2.0 / length ? -x : x)
                .limit(length)
                .toArray();
    }

    private static double[] sum(double[] one, double[] other, double factor) {
        return IntStream.range(0, one.length)
                .mapToDouble(i -> factor * (one[i] + other[i]))
                .toArray();
    }
}
