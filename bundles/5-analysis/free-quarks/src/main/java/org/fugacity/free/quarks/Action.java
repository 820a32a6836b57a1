package org.fugacity.free.quarks;

import java.util.Locale;

/** A staggered action on unit links, given by the kernel f_mu(p) of its hopping term. */
public enum Action {
    /** sin p. */
    STANDARD {
        @Override
        double[] dispersion(double x, double y, double z) {
            return new double[] {x + y + z, 1, 0, 0};
        }
    },
    /** 9/8 sin p - 1/24 sin 3p = sin p (1 + sin^2 p/6). Asqtad and HISQ are the same on unit links. */
    NAIK {
        @Override
        double[] dispersion(double x, double y, double z) {
            return new double[] {
                x * square(1 + x / 6) + y * square(1 + y / 6) + z * square(1 + z / 6), 1, 1 / 3.0, 1 / 36.0
            };
        }
    },
    /** sin p_mu (3/4 + 1/12 sum cos 2p_nu) = sin p_mu (1 - sum sin^2 p_nu/6), summed over nu other than mu. */
    P4 {
        @Override
        double[] dispersion(double x, double y, double z) {
            double gx = 1 - (y + z) / 6;
            double gy = 1 - (x + z) / 6;
            double gz = 1 - (x + y) / 6;
            return new double[] {
                x * gx * gx + y * gy * gy + z * gz * gz,
                square(1 - (x + y + z) / 6) - (x * gx + y * gy + z * gz) / 3,
                (x + y + z) / 36,
                0
            };
        }
    };

    /** sum_mu f_mu^2 as the coefficients of a cubic in sin^2 p_t, given sin^2 of the spatial momenta. */
    abstract double[] dispersion(double x, double y, double z);

    /** The name in pipelines and tables. */
    String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    private static double square(double value) {
        return value * value;
    }
}
