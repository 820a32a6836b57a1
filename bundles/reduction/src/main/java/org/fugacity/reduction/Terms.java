package org.fugacity.reduction;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;

/**
 * A series, followed by one for each operator: X and the O's on the way into a product, e^X and the O e^X on the way
 * out. No method here changes an array.
 */
final class Terms {
    private final double[][] series;

    Terms(double[]... series) {
        this.series = series;
    }

    static Terms mean(List<Terms> all) {
        Terms sum = all.get(0);
        for (Terms terms : all.subList(1, all.size())) {
            sum = sum.plus(1, terms);
        }
        return sum.over(all.size());
    }

    /** X, or e^X. */
    double[] weight() {
        return series[0];
    }

    int operators() {
        return series.length - 1;
    }

    /** O, or O e^X. */
    double[] operator(int index) {
        return series[index + 1];
    }

    Terms plus(double factor, Terms other) {
        double[][] sum = new double[series.length][];
        Arrays.setAll(sum, i -> SeriesAlgebra.plus(series[i], factor, other.series[i]));
        return new Terms(sum);
    }

    Terms over(double divisor) {
        return map(one -> Arrays.stream(one).map(x -> x / divisor).toArray());
    }

    Terms map(UnaryOperator<double[]> function) {
        return new Terms(Arrays.stream(series).map(function).toArray(double[][]::new));
    }

    /** This weight replaced, and each operator replaced by the function of its index. */
    Terms with(double[] weight, IntFunction<double[]> operator) {
        double[][] result = new double[series.length][];
        Arrays.setAll(result, i -> i == 0 ? weight : operator.apply(i - 1));
        return new Terms(result);
    }
}
