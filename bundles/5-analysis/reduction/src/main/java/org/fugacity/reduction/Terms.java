package org.fugacity.reduction;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * A series, followed by one for each operator: X and the O's on the way into a product, e^X and the O e^X on the way
 * out. Only {@link #add} changes an array.
 */
final class Terms {
    private final double[][] series;

    Terms(double[]... series) {
        this.series = series;
    }

    static Terms mean(List<Terms> all) {
        return mean(all, all.size());
    }

    /** From sums over so many configurations in all. */
    static Terms mean(List<Terms> all, int count) {
        Terms sum = all.get(0).zero();
        all.forEach(terms -> sum.add(1, terms));
        for (double[] one : sum.series) {
            Arrays.setAll(one, i -> one[i] / count);
        }
        return sum;
    }

    /** X, or e^X. */
    double[] weight() {
        return series[0];
    }

    /** By its place, where the series are plain rows of numbers. */
    double[] series(int place) {
        return series[place];
    }

    int operators() {
        return series.length - 1;
    }

    /** O, or O e^X. */
    double[] operator(int index) {
        return series[index + 1];
    }

    Terms zero() {
        return map(one -> new double[one.length]);
    }

    Terms plus(double factor, Terms other) {
        Terms sum = map(double[]::clone);
        sum.add(factor, other);
        return sum;
    }

    void add(double factor, Terms other) {
        for (int s = 0; s < series.length; s++) {
            double[] sum = series[s];
            double[] more = other.series[s];
            for (int i = 0; i < sum.length; i++) {
                sum[i] += factor * more[i];
            }
        }
    }

    Terms map(UnaryOperator<double[]> function) {
        double[][] result = new double[series.length][];
        Arrays.setAll(result, i -> function.apply(series[i]));
        return new Terms(result);
    }

    /** This weight replaced, and each operator replaced by the function of its index. */
    Terms with(double[] weight, IntFunction<double[]> operator) {
        double[][] result = new double[series.length][];
        Arrays.setAll(result, i -> i == 0 ? weight : operator.apply(i - 1));
        return new Terms(result);
    }
}
