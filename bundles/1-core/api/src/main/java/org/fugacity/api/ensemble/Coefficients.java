package org.fugacity.api.ensemble;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Substitution;

/**
 * The Taylor coefficients of p/T^4 and I/T^4 in powers of mu/T. Odd orders vanish and are absent; a map is empty where
 * the input did not allow it; the terms of order zero are there only once a {@link ZeroMu} or a table has given them.
 *
 * <p>Within a map's order no term is left out: one that the input lacks is there as {@link Estimate#unknown}. A
 * combination of such terms may still be known, as chi_2^B is from a table that has nothing else. {@link Substitution}
 * and {@link Estimate#sum} recover it.
 *
 * @param pressure c_nm, in mu_l and mu_h
 * @param interaction b_nm, in mu_l and mu_h
 * @param flavourPressure c_ijk, in mu_u, mu_d and mu_s
 * @param flavourInteraction b_ijk, in mu_u, mu_d and mu_s
 */
public record Coefficients(
        SortedMap<Powers, Estimate> pressure,
        SortedMap<Powers, Estimate> interaction,
        SortedMap<Powers, Estimate> flavourPressure,
        SortedMap<Powers, Estimate> flavourInteraction) {
    public Coefficients {
        pressure = frozen(pressure);
        interaction = frozen(interaction);
        flavourPressure = frozen(flavourPressure);
        flavourInteraction = frozen(flavourInteraction);
    }

    /** The same with c_00 and b_00 set. */
    public Coefficients withZeroMu(ZeroMu.Values values) {
        return new Coefficients(
                with(pressure, Powers.of(0, 0), values.pressure()),
                with(interaction, Powers.of(0, 0), values.interaction()),
                flavourPressure.isEmpty()
                        ? flavourPressure
                        : with(flavourPressure, Powers.of(0, 0, 0), values.pressure()),
                flavourPressure.isEmpty()
                        ? flavourInteraction
                        : with(flavourInteraction, Powers.of(0, 0, 0), values.interaction()));
    }

    private static SortedMap<Powers, Estimate> with(SortedMap<Powers, Estimate> terms, Powers powers, Estimate term) {
        var more = new TreeMap<>(terms);
        more.put(powers, term);
        return more;
    }

    private static SortedMap<Powers, Estimate> frozen(SortedMap<Powers, Estimate> terms) {
        return Collections.unmodifiableSortedMap(new TreeMap<>(terms));
    }
}
