package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.fugacity.numerics.Autocorrelation;
import org.fugacity.text.Scratch;

/**
 * The slow fluctuations of an ensemble, and how much of each a blocked jackknife misses. The histories on offer are made
 * orthogonal, slowest first, and each is taken to have the correlation rho^t.
 */
final class SlowModes {
    private static final int FEWEST_FOR_A_TIME = 4;

    /** In errors of rho. Among dozens of independent histories some always look slow by less. */
    private static final double SIGNIFICANT = 3;

    /** For the slowest few one error is enough, since no rho is significant in a short stream. */
    private static final int FIRST_FEW = 3;

    private static final int MOST = 16;

    /**
     * So many errors, times rho, are added to the slowest mode's rho, where too low an estimate costs the most. They are taken
     * off the others, which were picked from many for looking slow. Set on synthetic streams.
     */
    private static final double MARGIN = 0.3;

    /** A history that earlier modes explain but for this share of its variance adds none. */
    private static final double LEAST_SHARE = 1e-4;

    /** With more than this share left, a history keeps the time that it came with. */
    private static final double MOSTLY_ITS_OWN = 0.5;

    /** These bound the Gaussian model of a square, for a trace that hardly moves. */
    private static final double LARGEST_EXCESS = 3;

    private static final double FEWEST_TIMES_OF_A_SQUARE = 8;
    private static final double LARGEST_STRETCH = 10;

    /**
     * A fluctuation along the streams.
     *
     * @param shape a value for each configuration, of mean zero and length one
     * @param stretch its true error over the one that the blocks show
     */
    record Mode(Supplier<double[]> shape, double stretch) {}

    /** For the square of an odd trace: the trace's own time, and the variance of a Gaussian's square over the one found. */
    private record Candidate(Supplier<double[]> shape, double time, OptionalDouble gaussianExcess) {}

    private final Streams streams;
    private final int count;
    private final List<Candidate> candidates = new ArrayList<>();

    private final List<double[]> offered;

    SlowModes(Streams streams, Scratch scratch) {
        offered = scratch.arrays();
        this.streams = streams;
        count = streams.configurations();
    }

    double time(double[] history) {
        return new Autocorrelation(streams.split(history)).time();
    }

    void offer(double[] history, boolean chief) {
        offer(history, time(history), chief);
    }

    void offer(double[] history, double time, boolean chief) {
        offer(history, time, chief, OptionalDouble.empty());
    }

    /** An odd trace has no mean, and enters the coefficients squared. */
    void offerSquareOf(double[] trace, boolean chief) {
        double[] square = Arrays.stream(trace).map(x -> x * x).toArray();
        double mean = Arrays.stream(square).sum() / count;
        double variance = Vectors.dot(square, square) / count - mean * mean;
        double excess = Math.min(LARGEST_EXCESS, 2 * mean * mean / Math.abs(variance));
        offer(square, time(trace), chief, OptionalDouble.of(excess));
    }

    /** A chief history always counts, and any other if it is significantly slow. */
    private void offer(double[] history, double time, boolean chief, OptionalDouble gaussianExcess) {
        if (count >= FEWEST_FOR_A_TIME && (chief || exceeds(time, SIGNIFICANT))) {
            Vectors.unitFluctuation(history)
                    .ifPresent(shape -> candidates.add(new Candidate(keep(shape, offered), time, gaussianExcess)));
        }
    }

    private static Supplier<double[]> keep(double[] shape, List<double[]> kept) {
        int index = kept.size();
        kept.add(shape);
        return () -> kept.get(index);
    }

    /** The largest integrated autocorrelation time; empty if there are too few configurations to tell. */
    OptionalDouble time() {
        return count < FEWEST_FOR_A_TIME
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        candidates.stream().mapToDouble(Candidate::time).max().orElse(Autocorrelation.INDEPENDENT));
    }

    /** The modes, for a jackknife over blocks of these lengths. */
    List<Mode> modes(List<Integer> blocks) {
        var modes = new ArrayList<Mode>();
        // They may outlive the reduction.
        List<double[]> shapes = new Scratch().arrays();
        candidates.sort(Comparator.comparingDouble(Candidate::time).reversed());
        for (Candidate candidate : candidates) {
            double significance = modes.size() < FIRST_FEW ? 1 : SIGNIFICANT;
            if (modes.size() == MOST || !exceeds(candidate.time, significance)) {
                break;
            }
            double[] rest = candidate.shape.get();
            for (double[] shape : shapes) {
                rest = Vectors.plus(rest, -Vectors.dot(shape, rest), shape);
            }
            double share = Vectors.dot(rest, rest);
            double time = share > MOSTLY_ITS_OWN ? candidate.time : Math.min(candidate.time, time(rest));
            if (exceeds(time, significance) && share > LEAST_SHARE) {
                Vectors.unitFluctuation(rest)
                        .ifPresent(shape -> modes.add(new Mode(
                                keep(shape, shapes),
                                candidate.gaussianExcess.isPresent() && share > MOSTLY_ITS_OWN
                                        ? stretchOfSquare(shape, candidate, blocks)
                                        : stretch(time, modes.isEmpty() ? MARGIN : -MARGIN, blocks.size()))));
            }
        }
        return modes;
    }

    /** Whether rho is above zero by so many of its errors. */
    private boolean exceeds(double time, double errors) {
        return Autocorrelation.correlationOf(time) > errors / Math.sqrt(count);
    }

    /** The jackknife shows the scatter of the blocks about the mean of all, over B - 1. */
    private double stretch(double time, double margin, int blocks) {
        double estimate = Autocorrelation.correlationOf(time);
        double rho = Autocorrelation.limited(
                estimate + margin * estimate * Math.sqrt((1 - estimate * estimate) / count), count);
        double variance = varianceOfMean(rho);
        double shown = (varianceOfMean(rho, (double) count / blocks) - variance) / (blocks - 1);
        return Math.sqrt(Math.max(1, variance / shown));
    }

    /**
     * A short stream that has seen no large value of a trace shows too low a mean of its square, and too low a scatter as
     * well. So the error is at least that for a Gaussian trace, whose square has the correlation rho^2.
     */
    private double stretchOfSquare(double[] shape, Candidate square, List<Integer> blocks) {
        double time = Math.max(Autocorrelation.INDEPENDENT, Math.min(square.time, count / FEWEST_TIMES_OF_A_SQUARE));
        double variance = square.gaussianExcess.orElseThrow()
                / count
                * varianceOfMean(Math.pow(Autocorrelation.correlationOf(time), 2));
        double shown = 0;
        int start = 0;
        for (int length : blocks) {
            shown += Math.pow(Arrays.stream(shape, start, start + length).sum() / length, 2)
                    / blocks.size()
                    / (blocks.size() - 1);
            start += length;
        }
        return Math.max(1, Math.min(LARGEST_STRETCH, Math.sqrt(variance / shown)));
    }

    /** Of all streams. */
    private double varianceOfMean(double rho) {
        return streams.lengths().stream()
                .mapToDouble(length -> Math.pow((double) length / count, 2) * varianceOfMean(rho, length))
                .sum();
    }

    /** Of n consecutive values that have variance one and the correlation rho^t. */
    private static double varianceOfMean(double rho, double n) {
        return ((1 + rho) / (1 - rho) - 2 * rho * (1 - Math.pow(rho, n)) / (n * (1 - rho) * (1 - rho))) / n;
    }
}
