package org.fugacity.thermodynamics.analyses;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;

/** A Pade approximant of an even series without a constant, written in z = x^2 as z N(z)/D(z) with D(0) = 1. */
record Approximant(PolynomialFunction numerator, PolynomialFunction denominator) {
    /**
     * The one with degrees [above/below] in x; empty if its equations are singular. With below = 0 it is the series.
     *
     * @param a the coefficients of x^2, x^4 and so on
     */
    static Optional<Approximant> of(double[] a, int above, int below) {
        int terms = above / 2;
        int poles = below / 2;
        double[] d = new double[poles + 1];
        d[0] = 1;
        if (poles > 0) {
            double[][] matrix = new double[poles][poles];
            double[] right = new double[poles];
            for (int i = 0; i < poles; i++) {
                int k = terms + i;
                right[i] = -a[k];
                Arrays.setAll(matrix[i], j -> k > j ? a[k - j - 1] : 0);
            }
            DecompositionSolver solver =
                    new LUDecomposition(new Array2DRowRealMatrix(matrix), Double.MIN_NORMAL).getSolver();
            if (!solver.isNonSingular()) {
                return Optional.empty();
            }
            System.arraycopy(solver.solve(new ArrayRealVector(right)).toArray(), 0, d, 1, poles);
        }
        double[] n = new double[terms];
        Arrays.setAll(
                n,
                k -> IntStream.rangeClosed(0, Math.min(k, poles))
                        .mapToDouble(j -> d[j] * a[k - j])
                        .sum());
        return Arrays.stream(d).allMatch(Double::isFinite)
                ? Optional.of(new Approximant(new PolynomialFunction(n), new PolynomialFunction(d)))
                : Optional.empty();
    }

    /** Whether the change of the pressure, the density and the susceptibility have the signs that matter has. */
    boolean isConvex(double x) {
        DerivativeStructure p = at(x);
        return p.getValue() >= 0 && x * p.getPartialDerivative(1) >= p.getValue() && p.getPartialDerivative(2) >= 0;
    }

    /** With its first two derivatives. */
    DerivativeStructure at(double x) {
        DerivativeStructure z = new DerivativeStructure(1, 2, 0, x).pow(2);
        return z.multiply(numerator.value(z)).divide(denominator.value(z));
    }

    /** Those in the first quadrant of x, nearest first. Their mirror images are poles too. */
    List<Complex> poles() {
        double[] d = denominator.getCoefficients();
        int degree = d.length - 1;
        if (degree == 0) {
            return List.of();
        }
        // The eigenvalues of this companion matrix are the roots in 1/z, over a scale that makes them of order one.
        double scale = IntStream.rangeClosed(1, degree)
                .mapToDouble(j -> Math.pow(Math.abs(d[j]), 1.0 / j))
                .max()
                .orElseThrow();
        double[][] companion = new double[degree][degree];
        Arrays.setAll(companion[0], j -> -d[j + 1] / Math.pow(scale, j + 1));
        for (int i = 1; i < degree; i++) {
            companion[i][i - 1] = 1;
        }
        var roots = new EigenDecomposition(new Array2DRowRealMatrix(companion));
        return IntStream.range(0, degree)
                .mapToObj(i -> new Complex(roots.getRealEigenvalue(i), roots.getImagEigenvalue(i)))
                .filter(root -> root.getImaginary() >= 0 && root.abs() > 0)
                .map(root -> root.multiply(scale).reciprocal().sqrt())
                .map(pole -> new Complex(Math.abs(pole.getReal()), Math.abs(pole.getImaginary())))
                .sorted(Comparator.comparingDouble(Complex::abs))
                .toList();
    }

    boolean hasRealPoleWithin(double x) {
        return poles().stream().anyMatch(pole -> pole.getImaginary() == 0 && pole.getReal() <= Math.abs(x));
    }
}
