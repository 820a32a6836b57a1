package org.fugacity.chiral;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.ScaledChiral;
import org.fugacity.lines.ChiralScaling;
import org.fugacity.lines.Constraint;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;

/** M_2, an ensemble's coefficient of (mu_B/T)^2 in M. It is empty or unknown where the ensemble does not give it. */
final class SecondOrder {
    /** In errors: how far above zero the susceptibilities must lie that mu_S and mu_Q are found by. */
    private static final double DETERMINED = 3;

    private SecondOrder() {}

    /** At mu_Q = mu_S = 0. */
    static Optional<Estimate> baryonOnly(EnsembleResult ensemble) {
        return series(ensemble).map(second -> second.term(Powers.of(2, 0, 0)));
    }

    /** Under the conditions of the settings. In a collision, mu_Q and mu_S are proportional to mu_B at this order. */
    static Optional<Estimate> of(EnsembleResult ensemble, ChiralSettings settings) {
        if (settings.conditions() == Constraint.BARYON_ONLY) {
            return baryonOnly(ensemble);
        }
        Series pressure = ensemble.coefficients().pressure(Basis.CHARGES);
        boolean symmetric = settings.chargePerBaryon() == Constraint.SYMMETRIC;
        boolean determined = pressure.term(Powers.of(0, 0, 2)).isAboveZero(DETERMINED)
                && (symmetric || pressure.term(Powers.of(0, 2, 0)).isAboveZero(DETERMINED));
        return series(ensemble)
                .filter(unused -> determined)
                .map(second -> along(
                        second.only(powers -> !symmetric || powers.get(1) == 0),
                        Constraint.collisionDirection(pressure, settings.chargePerBaryon())));
    }

    /** The direction is mu_Q/mu_B and mu_S/mu_B. */
    private static Estimate along(Series second, List<Estimate> direction) {
        List<Powers> terms = List.copyOf(second.keySet());
        var inputs = new ArrayList<>(direction);
        inputs.addAll(second.values());
        return Estimate.combine(inputs, v -> {
            double sum = 0;
            for (int k = 0; k < terms.size(); k++) {
                sum += v[2 + k]
                        * Math.pow(v[0], terms.get(k).get(1))
                        * Math.pow(v[1], terms.get(k).get(2));
            }
            return sum;
        });
    }

    private static Optional<Series> series(EnsembleResult ensemble) {
        return ChiralScaling.of(ensemble).flatMap(ScaledChiral::secondOrder);
    }
}
