package org.fugacity.api.ensemble;

import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Series;

/**
 * The Taylor coefficients of p/T^4 and I/T^4 in powers of mu/T. A series is empty where the input did not allow it. The
 * terms of order zero are there only once a {@link ZeroMu} or a table has given them.
 *
 * @param pressure c_nm, in mu_l and mu_h
 * @param interaction b_nm, in mu_l and mu_h
 * @param flavourPressure c_ijk, in mu_u, mu_d and mu_s
 * @param flavourInteraction b_ijk, in mu_u, mu_d and mu_s
 */
public record Coefficients(Series pressure, Series interaction, Series flavourPressure, Series flavourInteraction) {
    public static final Coefficients NONE = of(Series.empty(Basis.LIGHT_HEAVY), Series.empty(Basis.LIGHT_HEAVY));

    /** From two series in one basis of two or three potentials. */
    public static Coefficients of(Series pressure, Series interaction) {
        boolean flavours = pressure.basis().variables() == 3;
        return new Coefficients(
                pressure.in(Basis.LIGHT_HEAVY),
                interaction.in(Basis.LIGHT_HEAVY),
                flavours ? pressure.in(Basis.FLAVOURS) : Series.empty(Basis.FLAVOURS),
                flavours ? interaction.in(Basis.FLAVOURS) : Series.empty(Basis.FLAVOURS));
    }

    /** Whether they tell the u quark from the d quark. */
    public boolean hasFlavours() {
        return !flavourPressure.isEmpty();
    }

    /** In any basis. Without {@link #hasFlavours}, that in the charges ends at the first order in mu_Q. */
    public Series pressure(Basis basis) {
        return isWide(basis) ? flavourPressure.in(basis) : pressure.in(basis);
    }

    public Series interaction(Basis basis) {
        return isWide(basis) ? flavourInteraction.in(basis) : interaction.in(basis);
    }

    /** The same with c_00 and b_00 set. */
    public Coefficients withZeroMu(ZeroMu.Values values) {
        return new Coefficients(
                pressure.withConstant(values.pressure()),
                interaction.withConstant(values.interaction()),
                hasFlavours() ? flavourPressure.withConstant(values.pressure()) : flavourPressure,
                hasFlavours() ? flavourInteraction.withConstant(values.interaction()) : flavourInteraction);
    }

    private boolean isWide(Basis basis) {
        return basis == Basis.FLAVOURS || (basis == Basis.CHARGES && hasFlavours());
    }
}
