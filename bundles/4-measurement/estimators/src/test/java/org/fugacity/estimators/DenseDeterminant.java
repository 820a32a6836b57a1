package org.fugacity.estimators;

import org.apache.commons.math3.complex.Complex;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.lattice.ComplexMatrix;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Su3;

/** det M = det(m^2 - D_eo D_oe/4) at a real a mu, by Gauss's elimination. It uses no kernel, solver or series. */
final class DenseDeterminant {
    private final ComplexMatrix square;

    DenseDeterminant(QuarkLinks.Hops hops, double mu) {
        ComplexMatrix toEven = hop(hops, Parity.EVEN, mu);
        ComplexMatrix toOdd = hop(hops, Parity.ODD, mu);
        square = new ComplexMatrix(toEven.rows(), toEven.rows());
        for (int i = 0; i < square.rows(); i++) {
            for (int k = 0; k < square.rows(); k++) {
                add(square, i, -toEven.real(i)[k] / 4, -toEven.imaginary(i)[k] / 4, toOdd, k, 0);
            }
        }
    }

    /** Its imaginary part is known up to multiples of 2 pi. */
    Complex log(double mass) {
        int size = square.rows();
        ComplexMatrix a = square.part(size, 0, size);
        for (int i = 0; i < size; i++) {
            a.real(i)[i] += mass * mass;
        }
        Complex log = Complex.ZERO;
        for (int k = 0; k < size; k++) {
            int best = k;
            for (int i = k; i < size; i++) {
                best = at(a, i, k).abs() > at(a, best, k).abs() ? i : best;
            }
            if (best != k) {
                // Adding a row leaves the determinant as it is, and with this phase the pivot grows.
                Complex phase = Complex.I
                        .multiply(at(a, k, k).getArgument() - at(a, best, k).getArgument())
                        .exp();
                add(a, k, phase.getReal(), phase.getImaginary(), a, best, k);
            }
            log = log.add(at(a, k, k).log());
            for (int i = k + 1; i < size; i++) {
                Complex factor = at(a, i, k).divide(at(a, k, k)).negate();
                add(a, i, factor.getReal(), factor.getImaginary(), a, k, k);
            }
        }
        return log;
    }

    private static ComplexMatrix hop(QuarkLinks.Hops hops, Parity to, double mu) {
        Lattice lattice = hops.fat().lattice();
        var matrix = new ComplexMatrix(3 * lattice.halfVolume(), 3 * lattice.halfVolume());
        for (int half = 0; half < lattice.halfVolume(); half++) {
            int site = lattice.site(to, half);
            for (int axis = 0; axis < 4; axis++) {
                for (int steps : new int[] {1, -1, 3, -3}) {
                    GaugeField links = Math.abs(steps) == 1 ? hops.fat() : hops.naik();
                    int from = lattice.shift(site, axis, steps);
                    double weight = Math.signum(steps) * lattice.phase(site, axis);
                    if (axis == Lattice.TIME) {
                        boolean wraps = lattice.coordinate(site, axis) + steps != lattice.coordinate(from, axis);
                        weight *= (wraps ? -1 : 1) * Math.exp(steps * mu);
                    }
                    for (int a = 0; a < 3; a++) {
                        for (int b = 0; b < 3; b++) {
                            int at = steps > 0 ? Su3.REALS * site + 6 * a + 2 * b : Su3.REALS * from + 6 * b + 2 * a;
                            matrix.real(3 * half + a)[3 * (from / 2) + b] += weight * links.links(axis)[at];
                            matrix.imaginary(3 * half + a)[3 * (from / 2) + b] +=
                                    weight * Math.signum(steps) * links.links(axis)[at + 1];
                        }
                    }
                }
            }
        }
        return matrix;
    }

    private static Complex at(ComplexMatrix matrix, int row, int column) {
        return new Complex(matrix.real(row)[column], matrix.imaginary(row)[column]);
    }

    private static void add(ComplexMatrix to, int row, double re, double im, ComplexMatrix from, int other, int first) {
        if (re == 0 && im == 0) {
            return;
        }
        double[] real = to.real(row);
        double[] imaginary = to.imaginary(row);
        double[] x = from.real(other);
        double[] y = from.imaginary(other);
        for (int k = first; k < real.length; k++) {
            real[k] += re * x[k] - im * y[k];
            imaginary[k] += re * y[k] + im * x[k];
        }
    }
}
