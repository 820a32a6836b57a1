package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.fugacity.common.Autocorrelation;

/**
 * The slow fluctuations of an ensemble, and how much of each a blocked jackknife misses. The histories on offer are made
 * orthogonal, slowest first, and each is taken to have the correlation rho^t.
 */
final class SlowModes {
    private static final int FEWEST_FOR_A_TIME = 4;

    /** In errors of rho. Among dozens of independent histories some always look slow by less. */
    private static final double SIGNIFICANT = 3;

    /** The slowest few count even where their rho is not significant, as it never is in a short stream. */
    private static final int ALWAYS_COUNTED = 3;

    private static final int MOST = 16;

    /** In errors of rho: an estimate that is too low costs more than one that is too high. */
    private static final double MARGIN = 0.15;

    /** A history that earlier modes explain but for this share of its variance adds none. */
    private static final double LEAST_SHARE = 1e-4;

    /**
     * A fluctuation along the streams.
     *
     * @param shape a value for each configuration, of mean zero and length one
     * @param stretch its true error over the one that the blocks show
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Mode(double[] shape, double stretch) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Candidate(double[] shape, double time) {}

    private final Streams streams;
    private final int count;
    private final List<Candidate> candidates = new ArrayList<>();

    SlowModes(Streams streams) {
        this.streams = streams;
        count = streams.configurations();
    }

    double time(double[] history) {
        return new Autocorrelation(streams.split(history)).time();
    }

    void offer(double[] history, boolean chief) {
        offer(history, time(history), chief);
    }

    /** A chief history always counts, and any other if it is significantly slow. */
    void offer(double[] history, double time, boolean chief) {
        if (count >= FEWEST_FOR_A_TIME && (chief || isSignificant(time))) {
            Vectors.unitFluctuation(history).ifPresent(shape -> candidates.add(new Candidate(shape, time)));
        }
    }

    /** The largest integrated autocorrelation time; empty if there are too few configurations to tell. */
    OptionalDouble time() {
        return count < FEWEST_FOR_A_TIME
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        candidates.stream().mapToDouble(Candidate::time).max().orElse(Autocorrelation.INDEPENDENT));
    }

    /** The modes, for a jackknife over so many blocks. */
    List<Mode> modes(int blocks) {
        var modes = new ArrayList<Mode>();
        candidates.sort(Comparator.comparingDouble(Candidate::time).reversed());
        for (Candidate candidate : candidates) {
            double[] rest = candidate.shape;
            for (Mode mode : modes) {
                rest = Vectors.plus(rest, -Vectors.dot(mode.shape, rest), mode.shape);
            }
            double share = Vectors.dot(rest, rest);
            double time = share > 0.5 ? candidate.time : Math.min(candidate.time, time(rest));
            boolean counts = modes.size() < ALWAYS_COUNTED ? time > Autocorrelation.INDEPENDENT : isSignificant(time);
            if (counts && share > LEAST_SHARE && modes.size() < MOST) {
                Vectors.unitFluctuation(rest).ifPresent(shape -> modes.add(new Mode(shape, stretch(time, blocks))));
            }
        }
        return modes;
    }

    private boolean isSignificant(double time) {
        return Autocorrelation.correlationOf(time) > SIGNIFICANT / Math.sqrt(count);
    }

    /** The jackknife shows the scatter of the blocks about the mean of all, over B - 1. */
    private double stretch(double time, int blocks) {
        double estimate = Autocorrelation.correlationOf(time);
        double rho = Autocorrelation.limited(estimate + MARGIN * Math.sqrt((1 - estimate * estimate) / count), count);
        double variance = streams.lengths().stream()
                .mapToDouble(length -> Math.pow((double) length / count, 2) * varianceOfMean(rho, length))
                .sum();
        double shown = (varianceOfMean(rho, (double) count / blocks) - variance) / (blocks - 1);
        return Math.sqrt(Math.max(1, variance / shown));
    }

    /** Of n consecutive values that have variance one and the correlation rho^t. */
    private static double varianceOfMean(double rho, double n) {
        return ((1 + rho) / (1 - rho) - 2 * rho * (1 - Math.pow(rho, n)) / (n * (1 - rho) * (1 - rho))) / n;
    }
}
