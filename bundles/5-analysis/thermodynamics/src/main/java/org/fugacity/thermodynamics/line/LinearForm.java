package org.fugacity.thermodynamics.line;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fugacity.numerics.Estimate;

/** A weighted sum of a few entries of a long list. The others do not enter it, so they may be unknown. */
final class LinearForm {
    private final int[] indices;
    private final double[] weights;

    private LinearForm(int[] indices, double[] weights) {
        this.indices = indices;
        this.weights = weights;
    }

    static LinearForm entry(int index) {
        return new LinearForm(new int[] {index}, new double[] {1});
    }

    /** One weight for each entry of the list. */
    static LinearForm withWeights(double[] weights) {
        int[] used =
                IntStream.range(0, weights.length).filter(i -> weights[i] != 0).toArray();
        return new LinearForm(
                used, Arrays.stream(used).mapToDouble(i -> weights[i]).toArray());
    }

    static LinearForm sum(List<LinearForm> forms, double... weights) {
        return withWeights(weights).after(forms);
    }

    /** This sum of a list whose entries are themselves such sums. */
    LinearForm after(List<LinearForm> entries) {
        var merged = new TreeMap<Integer, Double>();
        for (int k = 0; k < indices.length; k++) {
            LinearForm entry = entries.get(indices[k]);
            for (int j = 0; j < entry.indices.length; j++) {
                merged.merge(entry.indices[j], weights[k] * entry.weights[j], Double::sum);
            }
        }
        merged.values().removeIf(weight -> weight == 0);
        return new LinearForm(
                merged.keySet().stream().mapToInt(Integer::intValue).toArray(),
                merged.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** The same sum, where the list is part of a longer one and begins there at the offset. */
    LinearForm shifted(int offset) {
        return new LinearForm(Arrays.stream(indices).map(i -> i + offset).toArray(), weights);
    }

    double of(double[] values) {
        double sum = 0;
        for (int k = 0; k < indices.length; k++) {
            sum += weights[k] * values[indices[k]];
        }
        return sum;
    }

    Estimate of(List<Estimate> values) {
        return Estimate.sum(Arrays.stream(indices).mapToObj(values::get).toList(), weights);
    }

    /** One for each entry of a list of this length. */
    double[] weights(int length) {
        double[] all = new double[length];
        for (int k = 0; k < indices.length; k++) {
            all[indices[k]] = weights[k];
        }
        return all;
    }

    int size() {
        return indices.length;
    }

    int index(int k) {
        return indices[k];
    }

    double weight(int k) {
        return weights[k];
    }
}
