package org.fugacity.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** A linear change of the chemical potentials in which a Taylor series is written. It keeps all correlations. */
final class Substitution {
    private final double[][] matrix;
    private final Map<Powers, Map<Powers, Double>> expansions = new ConcurrentHashMap<>();

    /** Old variable i is the sum over j of matrix[i][j] times new variable j. */
    Substitution(double[][] matrix) {
        this.matrix = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    }

    /** The coefficients in the new variables: every term to which a given one contributes. */
    SortedMap<Powers, Estimate> apply(Map<Powers, Estimate> series) {
        var contributions = new TreeMap<Powers, Map<Powers, Double>>();
        for (Powers from : series.keySet()) {
            expansions
                    .computeIfAbsent(from, this::expand)
                    .forEach((to, weight) -> contributions
                            .computeIfAbsent(to, unused -> new TreeMap<>())
                            .put(from, weight));
        }
        var result = new TreeMap<Powers, Estimate>();
        contributions.forEach((to, weights) -> result.put(
                to,
                Estimate.sum(
                        weights.keySet().stream().map(series::get).toList(),
                        weights.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray())));
        return result;
    }

    /** One old monomial as a polynomial in the new variables. */
    private Map<Powers, Double> expand(Powers monomial) {
        Map<Powers, Double> product = Map.of(Powers.of(new int[matrix[0].length]), 1.0);
        for (int old = 0; old < matrix.length; old++) {
            for (int n = 0; n < monomial.get(old); n++) {
                product = times(product, matrix[old]);
            }
        }
        return product;
    }

    private static Map<Powers, Double> times(Map<Powers, Double> polynomial, double[] linear) {
        var product = new TreeMap<Powers, Double>();
        polynomial.forEach((powers, weight) -> {
            for (int j = 0; j < linear.length; j++) {
                if (linear[j] != 0) {
                    var raised = new ArrayList<>(powers.exponents());
                    raised.set(j, powers.get(j) + 1);
                    product.merge(new Powers(raised), weight * linear[j], Double::sum);
                }
            }
        });
        return product;
    }
}
