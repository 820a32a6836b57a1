package org.fugacity.thermodynamics.pressure;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;

/**
 * The Taylor series of p/T^4 at one temperature, with its first two derivatives by ln T, in the charges or in mu_l and mu_h.
 * A term that the pressure has and a derivative lacks is unknown there.
 */
public record Terms(Series pressure, Series interaction, Series curvature) {
    /** An ensemble's own. Where they do not tell u from d, those beyond the first order in mu_Q are unknown. */
    public static Terms of(Coefficients coefficients, Basis basis) {
        var pressure = new TreeMap<>(coefficients.pressure(basis));
        if (basis == Basis.CHARGES && !coefficients.hasFlavours()) {
            Powers.even(3, coefficients.pressure().order()).stream()
                    .filter(powers -> powers.get(1) > 1)
                    .forEach(powers -> pressure.put(powers, Estimate.unknown()));
        }
        return new Terms(new Series(basis, pressure), coefficients.interaction(basis), Series.empty(basis));
    }

    public int order() {
        return pressure.order();
    }

    public Terms truncated(int order) {
        return new Terms(pressure.truncated(order), interaction.truncated(order), curvature.truncated(order));
    }

    /** The series as a pressure, with its truncation error under this name. */
    public Matter taylor(String name) {
        Monomials monomials = monomials();
        var parameters = new ArrayList<>(coefficients(monomials));
        int offset = parameters.size();
        var remainder = new Remainder(pressure, interaction, name);
        parameters.addAll(remainder.parameters());
        return new Matter(
                parameters,
                values -> remainder.addedTo(new TaylorPressure(monomials, values), values, offset, mu -> 1));
    }

    /** The same on the full sample alone. */
    public TaylorPressure central() {
        Monomials monomials = monomials();
        return new TaylorPressure(
                monomials,
                coefficients(monomials).stream().mapToDouble(Estimate::value).toArray());
    }

    /** The constant, known or not, and then the others. */
    Monomials monomials() {
        return new Monomials(pressure.withConstant(pressure.constant()).keySet());
    }

    /** As {@link TaylorPressure} takes them. */
    List<Estimate> coefficients(Monomials monomials) {
        return monomials.terms().stream()
                .flatMap(term -> Stream.of(pressure.term(term), interaction.term(term), curvature.term(term)))
                .toList();
    }
}
