package org.fugacity.imaginary;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.fugacity.numerics.scan.Observations;
import org.fugacity.numerics.scan.Site;

/**
 * The baryon cumulants of a scan, as data on a function F with n_B/T^3 = F(z) dz/dx. All vectors are whitened, so a fit is
 * a projection. F is a polynomial plus singular terms.
 */
final class Density {
    private final Variable variable;
    private final Observations observations;
    private final double[] values;
    private final double[] z;

    /** A cumulant is the sum over j of these times the j-th derivative of F. */
    private final double[][] chain;

    private final int highest;

    /** Orthonormal, by degree. */
    private final List<double[]> polynomials = new ArrayList<>();

    Density(Variable variable, Observations observations) {
        this.variable = variable;
        this.observations = observations;
        values = observations.values();
        List<Site> sites = observations.sites();
        z = new double[sites.size()];
        chain = new double[sites.size()][];
        highest = sites.stream().mapToInt(site -> site.powers().order()).max().orElseThrow();
        for (int i = 0; i < z.length; i++) {
            int n = sites.get(i).powers().order();
            var theta = new DerivativeStructure(1, n - 1, 0, sites.get(i).baryon());
            DerivativeStructure along = variable.along(theta);
            z[i] = along.getValue();
            chain[i] = new double[n];
            // Two derivatives by x are minus two by theta.
            DerivativeStructure term = variable.slopeAlong(theta).multiply((n - 1) / 2 % 2 == 0 ? 1 : -1);
            for (int j = 0; j < n; j++) {
                chain[i][j] = term.getPartialDerivative(n - 1);
                term = term.multiply(along.subtract(z[i])).divide(j + 1);
            }
        }
    }

    Variable variable() {
        return variable;
    }

    int count() {
        return values.length;
    }

    /** What is left of the data beside the best polynomial of a degree and the best multiples of some more terms. */
    double[] residuals(int degree, List<double[]> terms) {
        while (polynomials.size() <= degree) {
            polynomials.add(normalised(beside(polynomials, power(polynomials.size()))));
        }
        var basis = new ArrayList<>(polynomials.subList(0, degree + 1));
        terms.forEach(term -> basis.add(normalised(beside(basis, term))));
        return beside(basis, values);
    }

    /** The real and the imaginary part of F = (1 - z/z(x))^exponent. */
    List<double[]> singular(Complex x, double exponent) {
        Complex place = variable.at(x);
        double[] real = new double[z.length];
        double[] imaginary = new double[z.length];
        Complex[] derivatives = new Complex[highest];
        for (int i = 0; i < z.length; i++) {
            if (i == 0 || z[i] != z[i - 1]) {
                Complex inverse = place.negate().add(z[i]).reciprocal();
                derivatives[0] = exponent == -1
                        ? inverse.multiply(place).negate()
                        : inverse.multiply(place).negate().pow(-exponent);
                for (int j = 1; j < highest; j++) {
                    derivatives[j] = derivatives[j - 1].multiply(inverse).multiply(exponent - j + 1);
                }
            }
            for (int j = 0; j < chain[i].length; j++) {
                real[i] += chain[i][j] * derivatives[j].getReal();
                imaginary[i] += chain[i][j] * derivatives[j].getImaginary();
            }
        }
        return List.of(observations.whiten(real), observations.whiten(imaginary));
    }

    private double[] power(int k) {
        double[] cumulants = new double[z.length];
        for (int i = 0; i < z.length; i++) {
            double factor = 1;
            for (int j = 0; j < chain[i].length && j <= k; j++) {
                cumulants[i] += chain[i][j] * factor * Math.pow(z[i], k - j);
                factor *= k - j;
            }
        }
        return observations.whiten(cumulants);
    }

    /** Gram-Schmidt, twice since the terms are nearly parallel. */
    private static double[] beside(List<double[]> basis, double[] vector) {
        double[] rest = vector.clone();
        for (int pass = 0; pass < 2; pass++) {
            for (double[] unit : basis) {
                double overlap = 0;
                for (int i = 0; i < rest.length; i++) {
                    overlap += unit[i] * rest[i];
                }
                for (int i = 0; i < rest.length; i++) {
                    rest[i] -= overlap * unit[i];
                }
            }
        }
        return rest;
    }

    private static double[] normalised(double[] vector) {
        double norm = Math.sqrt(StatUtils.sumSq(vector));
        return MathArrays.scale(norm > 0 ? 1 / norm : 0, vector);
    }
}
