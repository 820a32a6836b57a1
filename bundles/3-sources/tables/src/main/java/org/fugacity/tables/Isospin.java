package org.fugacity.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;

/**
 * What the symmetry between u and d quarks says of a series: p(mu_B, mu_Q, mu_S) = p(mu_B + mu_Q, -mu_Q, mu_S + mu_Q).
 * It fills in terms and tests stated ones, but never alters those.
 */
final class Isospin {
    /** Real hadrons and published fits break the symmetry by some per cent, so a breach must be larger than this share. */
    private static final double TOLERATED = 0.1;

    private static final double ERRORS = 3;

    private static final double ROUNDING = 1e-9;

    /**
     * Stated terms that break a relation.
     *
     * @param share the difference of its two sides over their size
     * @param errors the difference in its errors, if those are known
     */
    record Breach(String relation, int order, double share, OptionalDouble errors) {
        /** Above the second order, published cumulants are uncertain by more than a tenth even where no error is given. */
        boolean isCertain() {
            return errors.isPresent() || order == 2;
        }
    }

    private final Map<Term, Estimate> stated;
    /** In each relation the weighted cumulants add up to zero. These give one missing term each. */
    private final Map<Term, Map<Term, Double>> solved = new LinkedHashMap<>();
    /** These hold stated terms alone. */
    private final List<Map<Term, Double>> tests = new ArrayList<>();

    /**
     * Solves for the missing terms by Gauss-Jordan elimination.
     *
     * @param all the terms of one series in three potentials, up to its order
     */
    private Isospin(List<Term> all, Map<Term, Estimate> stated) {
        this.stated = stated;
        List<Term> sorted = all.stream()
                .sorted(Comparator.comparingInt(term -> term.powers().get(1)))
                .toList();
        sorted.forEach(term -> relation(term).ifPresent(tests::add));
        // Each odd power of mu_Q has a relation of its own, and so comes first.
        sorted.stream()
                .filter(term -> !stated.containsKey(term))
                .sorted(Comparator.comparing(term -> term.powers().get(1) % 2 == 0))
                .forEach(this::eliminate);
    }

    /** Of the pressure or of the interaction measure. Two potentials have no relations. */
    static Isospin of(Basis basis, boolean interaction, Map<Term, Estimate> stated) {
        return new Isospin(
                basis == Basis.LIGHT_HEAVY ? List.of() : Term.all(basis, interaction, Term.order(stated.keySet())),
                stated);
    }

    /** The stated terms, and each missing one from its relation. It stays unknown if that holds an unknown term. */
    Estimate fill(Term term, Function<Term, Estimate> unknown) {
        Map<Term, Double> relation = solved.get(term);
        if (relation == null) {
            return stated.containsKey(term) ? stated.get(term) : unknown.apply(term);
        }
        var others = new LinkedHashMap<>(relation);
        double own = Objects.requireNonNull(others.remove(term));
        return sum(others, -1 / (own * term.normalisation()), other -> fill(other, unknown));
    }

    /** Those beyond both the errors and a tenth. */
    List<Breach> breaches() {
        return differences()
                .filter(breach -> breach.share > TOLERATED && breach.errors.orElse(Double.POSITIVE_INFINITY) > ERRORS)
                .toList();
    }

    /** Whether the stated terms keep the symmetry to rounding, as a run's own do. */
    boolean holdsExactly() {
        return differences().noneMatch(breach -> breach.share > ROUNDING);
    }

    private Stream<Breach> differences() {
        Function<Term, Estimate> value = term -> Objects.requireNonNull(stated.get(term));
        return tests.stream().filter(relation -> !relation.isEmpty()).map(relation -> {
            Estimate difference = sum(relation, 1, value);
            double size = relation.entrySet().stream()
                    .mapToDouble(entry -> Math.abs(entry.getValue()
                                    * entry.getKey().normalisation()
                                    * value.apply(entry.getKey()).value())
                            / 2)
                    .sum();
            double gap = Math.abs(difference.value());
            return new Breach(
                    side(relation, 1) + " = " + side(relation, -1),
                    relation.keySet().iterator().next().powers().order(),
                    gap / size,
                    difference.error().stream()
                            .filter(error -> error > 0)
                            .map(error -> gap / error)
                            .findAny());
        });
    }

    private static Estimate sum(Map<Term, Double> weights, double factor, Function<Term, Estimate> coefficient) {
        return Estimate.sum(
                weights.keySet().stream().map(coefficient).toList(),
                weights.entrySet().stream()
                        .mapToDouble(entry ->
                                factor * entry.getValue() * entry.getKey().normalisation())
                        .toArray());
    }

    /** chi_ijk = chi_jik among flavours. Among charges, chi_ijk = d_B^i d_S^k (d_B - d_Q + d_S)^j p, for odd j. */
    private static Optional<Map<Term, Double>> relation(Term term) {
        int i = term.powers().get(0);
        int j = term.powers().get(1);
        int k = term.powers().get(2);
        if (term.basis() == Basis.FLAVOURS ? j <= i : j % 2 == 0) {
            return Optional.empty();
        }
        var weights = new LinkedHashMap<Term, Double>();
        if (term.basis() == Basis.FLAVOURS) {
            weights.put(new Term(term.basis(), term.interaction(), Powers.of(j, i, k)), 1.0);
        } else {
            for (int q = 0; q <= j; q++) {
                for (int b = j - q; b >= 0; b--) {
                    double multinomial = Powers.of(j).factorial()
                            / Powers.of(b, q, j - q - b).factorial();
                    weights.put(
                            new Term(term.basis(), term.interaction(), Powers.of(i + b, q, k + j - q - b)),
                            q % 2 == 0 ? multinomial : -multinomial);
                }
            }
        }
        weights.merge(term, -1.0, Double::sum);
        return Optional.of(weights);
    }

    private void eliminate(Term missing) {
        Optional<Map<Term, Double>> pivot =
                tests.stream().filter(relation -> relation.containsKey(missing)).findFirst();
        pivot.ifPresent(chosen -> {
            tests.remove(chosen);
            for (Map<Term, Double> other :
                    Stream.concat(tests.stream(), solved.values().stream()).toList()) {
                if (other.containsKey(missing)) {
                    double factor = other.get(missing) / Objects.requireNonNull(chosen.get(missing));
                    chosen.forEach((term, weight) -> other.merge(term, -factor * weight, Double::sum));
                    other.values().removeIf(weight -> Math.abs(weight) < ROUNDING);
                }
            }
            solved.put(missing, chosen);
        });
    }

    private static String side(Map<Term, Double> relation, int sign) {
        String terms = relation.entrySet().stream()
                .filter(entry -> sign * entry.getValue() > 0)
                .map(entry -> (Math.abs(entry.getValue()) == 1 ? "" : Cell.of(Math.abs(entry.getValue())) + " ")
                        + entry.getKey())
                .collect(Collectors.joining(" + "));
        return terms.isEmpty() ? "0" : terms;
    }
}
