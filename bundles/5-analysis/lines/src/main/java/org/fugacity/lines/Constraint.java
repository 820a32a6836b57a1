package org.fugacity.lines;

import java.util.List;
import org.fugacity.api.Require;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;

/** The setting {@code conditions}: what fixes mu_Q and mu_S. */
public enum Constraint {
    /** n_S = 0 and a given n_Q/n_B. */
    COLLISION,
    /** mu_Q = mu_S = 0. */
    BARYON_ONLY;

    public static final String HELP = "collision (n_S = 0 and the given n_Q/n_B) or baryon-only (mu_Q = mu_S = 0)";
    public static final String CHARGE_HELP = "n_Q/n_B: 0.4 for gold and lead";
    public static final String CHARGE_DEFAULT = "0.4";

    /** n_Q/n_B of strangeness-neutral matter at mu_u = mu_d. */
    public static final double SYMMETRIC = 0.5;

    public static void checkCharge(double chargePerBaryon) {
        Require.within("charge-per-baryon", chargePerBaryon, 0, 1);
    }

    /** mu_Q/mu_B and mu_S/mu_B of a collision at small mu_B, from the second order of the pressure in the charges. */
    public static List<Estimate> collisionDirection(Series pressure, double chargePerBaryon) {
        return Estimate.derive(
                Powers.even(3, 2).stream().skip(1).map(pressure::cumulant).toList(), chi -> {
                    double ss = chi[0];
                    double qs = chi[1];
                    double qq = chi[2];
                    double bs = chi[3];
                    double bq = chi[4];
                    double bb = chi[5];
                    // n_Q - r n_B = 0, with mu_S from n_S = 0.
                    double mixed = (qs - chargePerBaryon * bs) / ss;
                    double charge = chargePerBaryon == SYMMETRIC
                            ? 0
                            : (chargePerBaryon * bb - bq + mixed * bs) / (qq - chargePerBaryon * bq - mixed * qs);
                    return new double[] {charge, -(bs + (charge == 0 ? 0 : qs * charge)) / ss};
                });
    }
}
