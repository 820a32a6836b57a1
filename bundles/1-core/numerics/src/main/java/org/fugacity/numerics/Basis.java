package org.fugacity.numerics;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.apache.commons.math3.linear.MatrixUtils;

/** The chemical potentials in which a {@link Series} is written. */
public enum Basis {
    FLAVOURS("uds"),
    CHARGES("BQS"),
    /** At mu_u = mu_d. */
    LIGHT_HEAVY("lh"),
    /** At mu_Q = 0, which is the same plane. */
    BARYON_STRANGENESS("BS"),
    /** At mu_Q = mu_S = 0. */
    BARYON("B");

    private static final Map<Basis, Map<Basis, Substitution>> CHANGES = new EnumMap<>(Basis.class);

    private final String letters;

    Basis(String letters) {
        this.letters = letters;
    }

    /** One for each potential, such as BQS. */
    public String letters() {
        return letters;
    }

    public int variables() {
        return letters.length();
    }

    /** Row f is mu_f of the quarks u, d and s in terms of these potentials. */
    public double[][] quarks() {
        double[][] thirds = switch (this) {
            case FLAVOURS -> new double[][] {{3, 0, 0}, {0, 3, 0}, {0, 0, 3}};
            case CHARGES -> new double[][] {{1, 2, 0}, {1, -1, 0}, {1, -1, -3}};
            case LIGHT_HEAVY -> new double[][] {{3, 0}, {3, 0}, {0, 3}};
            case BARYON_STRANGENESS -> new double[][] {{1, 0}, {1, 0}, {1, -3}};
            case BARYON -> new double[][] {{1}, {1}, {1}};
        };
        return MatrixUtils.createRealMatrix(thirds).scalarMultiply(1.0 / 3).getData();
    }

    /** Row k is potential k in terms of mu_u, mu_d and mu_s, where these lie in its plane. */
    private double[][] fromQuarks() {
        return switch (this) {
            case FLAVOURS -> quarks();
            case CHARGES -> new double[][] {{1, 2, 0}, {1, -1, 0}, {0, 1, -1}};
            case LIGHT_HEAVY -> new double[][] {{0.5, 0.5, 0}, {0, 0, 1}};
            case BARYON_STRANGENESS -> new double[][] {{1.5, 1.5, 0}, {0.5, 0.5, -1}};
            case BARYON -> new double[][] {{1, 1, 1}};
        };
    }

    /** Kept, since expanding the monomials costs more than applying them. */
    Substitution to(Basis other) {
        synchronized (CHANGES) {
            return CHANGES.computeIfAbsent(this, unused -> new EnumMap<>(Basis.class))
                    .computeIfAbsent(other, unused -> new Substitution(matrixTo(other)));
        }
    }

    /** Every entry is a whole number of sixths. */
    private double[][] matrixTo(Basis other) {
        return Arrays.stream(MatrixUtils.createRealMatrix(fromQuarks())
                        .multiply(MatrixUtils.createRealMatrix(other.quarks()))
                        .getData())
                .map(row -> Arrays.stream(row).map(x -> Math.rint(6 * x) / 6).toArray())
                .toArray(double[][]::new);
    }
}
