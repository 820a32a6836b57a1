package org.fugacity.api.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * One flavour's traces on one configuration: an exactly known part, plus the mean of independent, unbiased samples of
 * the rest. Arrays are laid out by {@link Observable#index}, and hold the real part of even derivatives and the imaginary
 * part of odd ones. Immutable.
 */
public final class Traces {
    private final int order;
    private final double[] known;
    private final double[][] samples;

    public Traces(int order, double[] known, List<double[]> samples) {
        int length = Observable.count(order);
        if (known.length != length || samples.stream().anyMatch(sample -> sample.length != length)) {
            throw new IllegalArgumentException("traces to order " + order + " have " + length + " values");
        }
        this.order = order;
        this.known = known.clone();
        this.samples = samples.stream().map(double[]::clone).toArray(double[][]::new);
    }

    /** Joins batches: known parts add up, and the first {@code limit} samples are kept. */
    public static Traces join(List<Traces> batches, int limit) {
        int order = batches.get(0).order;
        double[] known = new double[Observable.count(order)];
        var samples = new ArrayList<double[]>();
        for (Traces batch : batches) {
            for (int i = 0; i < known.length; i++) {
                known[i] += batch.known[i];
            }
            samples.addAll(Arrays.asList(batch.samples));
        }
        return new Traces(order, known, samples.subList(0, Math.min(limit, samples.size())));
    }

    public int order() {
        return order;
    }

    /** The number of samples: none if the traces are exact. */
    public int size() {
        return samples.length;
    }

    public double[] known() {
        return known.clone();
    }

    /** One source's estimate of what the known part leaves out. */
    public double[] sample(int source) {
        return samples[source].clone();
    }

    /** The estimate of the whole trace. */
    public double value(Observable observable, int n) {
        int index = observable.index(n);
        return known[index] + sampleMean(index);
    }

    /** The standard error of the noise: 0 if exact, NaN from a single sample. */
    public double error(Observable observable, int n) {
        if (samples.length == 0) {
            return 0;
        }
        int index = observable.index(n);
        double mean = sampleMean(index);
        double squares = 0;
        for (double[] sample : samples) {
            squares += (sample[index] - mean) * (sample[index] - mean);
        }
        return Math.sqrt(squares / samples.length / (samples.length - 1));
    }

    public boolean isFinite() {
        return Stream.concat(Stream.of(known), Arrays.stream(samples))
                .flatMapToDouble(Arrays::stream)
                .allMatch(Double::isFinite);
    }

    private double sampleMean(int index) {
        double sum = 0;
        for (double[] sample : samples) {
            sum += sample[index];
        }
        return samples.length == 0 ? 0 : sum / samples.length;
    }
}
