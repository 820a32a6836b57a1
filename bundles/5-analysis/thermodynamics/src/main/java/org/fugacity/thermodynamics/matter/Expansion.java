package org.fugacity.thermodynamics.matter;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Substitution;

/** An ensemble's p/T^4 and I/T^4 as series in three potentials: (mu_l, unused, mu_h), or (mu_B, mu_Q, mu_S). */
public record Expansion(SortedMap<Powers, Estimate> pressure, SortedMap<Powers, Estimate> interaction) {
    /** What the input does not give. */
    public static final Estimate UNKNOWN = Estimate.exact(Double.NaN);

    public static final Powers CONSTANT = Powers.of(0, 0, 0);

    private static final Substitution SPREAD = new Substitution(new double[][] {{1, 0, 0}, {0, 0, 1}});
    /** mu_l = (mu_u + mu_d)/2. Isospin symmetry makes this exact to first order in mu_Q. */
    private static final Substitution LIGHT_HEAVY_TO_CHARGES =
            new Substitution(new double[][] {{1. / 3, 1. / 6, 0}, {1. / 3, -1. / 3, -1}});

    public static Expansion lightHeavy(Coefficients coefficients) {
        return new Expansion(coefficients.pressure(), coefficients.interaction()).in(SPREAD);
    }

    /** Without flavour coefficients, only the terms up to the first order in mu_Q. */
    public static Expansion charges(Coefficients coefficients) {
        return coefficients.flavourPressure().isEmpty()
                ? new Expansion(coefficients.pressure(), coefficients.interaction())
                        .in(LIGHT_HEAVY_TO_CHARGES)
                        .keep(powers -> powers.get(1) <= 1)
                : flavours(coefficients).in(Substitution.FLAVOURS_TO_CHARGES);
    }

    /** In (mu_u, mu_d, mu_s); empty without flavour coefficients. */
    public static Expansion flavours(Coefficients coefficients) {
        return new Expansion(coefficients.flavourPressure(), coefficients.flavourInteraction());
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

    private Expansion in(Substitution substitution) {
        return new Expansion(substitution.apply(pressure), substitution.apply(interaction));
    }

    private Expansion keep(Predicate<Powers> wanted) {
        var kept = new Expansion(new TreeMap<>(pressure), new TreeMap<>(interaction));
        kept.pressure.keySet().removeIf(wanted.negate());
        kept.interaction.keySet().removeIf(wanted.negate());
        return kept;
    }
}
