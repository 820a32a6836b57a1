package org.fugacity.thermodynamics.matter;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.lines.Status;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;

/** An ensemble's p/T^4 and I/T^4 as series in three potentials: (mu_l, unused, mu_h), or (mu_B, mu_Q, mu_S). */
public record Expansion(SortedMap<Powers, Estimate> pressure, SortedMap<Powers, Estimate> interaction) {
    /** What the input does not give. */
    public static final Estimate UNKNOWN = Estimate.exact(Double.NaN);

    public static final Powers CONSTANT = Powers.of(0, 0, 0);

    public static Expansion lightHeavy(Coefficients coefficients) {
        return new Expansion(spread(coefficients.pressure()), spread(coefficients.interaction()));
    }

    private static SortedMap<Powers, Estimate> spread(Series series) {
        var terms = new TreeMap<Powers, Estimate>();
        series.forEach((powers, term) -> terms.put(Powers.of(powers.get(0), 0, powers.get(1)), term));
        return terms;
    }

    /** Without flavour coefficients, only the terms up to the first order in mu_Q. */
    public static Expansion charges(Coefficients coefficients) {
        return new Expansion(
                new TreeMap<>(coefficients.pressure(Basis.CHARGES)),
                new TreeMap<>(coefficients.interaction(Basis.CHARGES)));
    }

    /** In (mu_u, mu_d, mu_s); empty without flavour coefficients. */
    public static Expansion flavours(Coefficients coefficients) {
        return new Expansion(
                new TreeMap<>(coefficients.flavourPressure()), new TreeMap<>(coefficients.flavourInteraction()));
    }

    public int order() {
        return pressure.keySet().stream().mapToInt(Powers::order).max().orElse(0);
    }

    public Expansion truncated(int order) {
        return keep(powers -> powers.order() <= order);
    }

    /** The constant, known or not, and then the others. */
    public List<Powers> terms() {
        return Stream.concat(Stream.of(CONSTANT), pressure.keySet().stream())
                .distinct()
                .toList();
    }

    public Estimate pressure(Powers powers) {
        return pressure.getOrDefault(powers, UNKNOWN);
    }

    public Estimate interaction(Powers powers) {
        return interaction.getOrDefault(powers, UNKNOWN);
    }

    /** Whether matter can have these second-order terms. */
    public boolean isStableAtZeroMu() {
        boolean charge = pressure.containsKey(Powers.of(0, 2, 0));
        Conditions conditions = Conditions.collision(charge ? 0 : Conditions.SYMMETRIC);
        return truncated(2)
                        .under(conditions)
                        .solve(Target.potential(0), List.of())
                        .status()
                != Status.UNSTABLE;
    }

    public StateSolver under(Conditions conditions) {
        List<Powers> terms = terms();
        List<Estimate> inputs = Stream.concat(
                        terms.stream().map(this::pressure), terms.stream().map(this::interaction))
                .toList();
        return new StateSolver(terms, inputs, conditions, false);
    }

    private Expansion keep(Predicate<Powers> wanted) {
        var kept = new Expansion(new TreeMap<>(pressure), new TreeMap<>(interaction));
        kept.pressure.keySet().removeIf(wanted.negate());
        kept.interaction.keySet().removeIf(wanted.negate());
        return kept;
    }
}
