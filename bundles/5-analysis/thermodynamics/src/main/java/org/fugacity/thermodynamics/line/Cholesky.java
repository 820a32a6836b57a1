package org.fugacity.thermodynamics.line;

import org.fugacity.lattice.Team;

/**
 * The lower factor L of a covariance L L^T. Unlike the library's, it takes a singular matrix, as few blocks give, and it
 * skips the zeros of a banded one, as independent ensembles give.
 */
final class Cholesky {
    /** A pivot below this share of the variance is rounding. */
    private static final double DEPENDENT = 1e-12;

    private final double[][] lower;

    /** Overwrites the matrix. */
    Cholesky(double[][] matrix) {
        lower = matrix;
        for (int i = 0; i < lower.length; i++) {
            Team.stopIfInterrupted();
            int first = 0;
            while (first < i && lower[i][first] == 0) {
                first++;
            }
            for (int j = first; j <= i; j++) {
                double rest = lower[i][j];
                for (int k = first; k < j; k++) {
                    rest -= lower[i][k] * lower[j][k];
                }
                if (j < i) {
                    lower[i][j] = lower[j][j] == 0 ? 0 : rest / lower[j][j];
                } else {
                    lower[i][i] = rest > DEPENDENT * lower[i][i] ? Math.sqrt(rest) : 0;
                }
            }
        }
    }

    /** For a column up to the row. */
    double get(int row, int column) {
        return lower[row][column];
    }

    /** L^-1 v, whose squares add up to v's chi^2. */
    double[] whiten(double[] v) {
        double[] white = v.clone();
        for (int i = 0; i < white.length; i++) {
            for (int k = 0; k < i; k++) {
                white[i] -= lower[i][k] * white[k];
            }
            white[i] = lower[i][i] == 0 ? 0 : white[i] / lower[i][i];
        }
        return white;
    }
}
