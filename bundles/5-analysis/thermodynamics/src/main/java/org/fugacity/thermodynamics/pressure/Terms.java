package org.fugacity.thermodynamics.pressure;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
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

    /**
     * A scan in imaginary mu_B gives its highest orders but for the terms that are highest in mu_Q and mu_S. Here those
     * count as cut off: they are zero, with the truncation error that they have in the series of the complete orders.
     * Any other series stays as it is.
     */
    public Terms completed(String name) {
        if (pressure.isComplete()) {
            return this;
        }
        Basis charges = pressure.basis().variables() == 3 ? Basis.CHARGES : Basis.BARYON_STRANGENESS;
        List<Powers> lacking = pressure.in(Basis.BARYON_STRANGENESS).entrySet().stream()
                .filter(term -> term.getKey().order() > 0 && !term.getValue().isKnown())
                .map(Map.Entry::getKey)
                .toList();
        int complete = lacking.stream().mapToInt(Powers::order).min().orElse(0) - 2;
        Predicate<Powers> across =
                term -> term.order() > complete && term.order() - term.get(0) >= Math.min(complete + 1, 4);
        if (complete < 2 || !lacking.stream().allMatch(across) || !lacking.contains(Powers.of(1, complete + 1))) {
            return this;
        }
        var remainder = new Remainder(pressure.truncated(complete), interaction.truncated(complete), name);
        List<Series> derivatives = List.of(pressure, interaction, curvature);
        List<Series> filled = IntStream.range(0, derivatives.size())
                .mapToObj(k -> {
                    var terms = new TreeMap<>(derivatives.get(k).in(charges));
                    terms.replaceAll((powers, term) ->
                            term.isKnown() || !across.test(powers) ? term : remainder.term(powers, k));
                    return new Series(charges, terms).in(pressure.basis());
                })
                .toList();
        return new Terms(filled.get(0), filled.get(1), filled.get(2));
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
