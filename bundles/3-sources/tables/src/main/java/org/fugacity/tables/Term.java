package org.fugacity.tables;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fugacity.api.source.CurveReader;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Powers;

/** A term of a table: of the pressure, or of the interaction measure, which is T d/dT of the pressure. */
record Term(Basis basis, boolean interaction, Powers powers) {
    static Term constant(Basis basis) {
        return new Term(basis, false, Powers.of(new int[basis.variables()]));
    }

    /** Those of even order, up to this one. */
    static List<Term> all(Basis basis, boolean interaction, int order) {
        return Powers.even(basis.variables(), order).stream()
                .map(powers -> new Term(basis, interaction, powers))
                .toList();
    }

    /** The highest among the terms of the pressure. */
    static int order(Collection<Term> terms) {
        return terms.stream()
                .filter(term -> !term.interaction)
                .mapToInt(term -> term.powers.order())
                .max()
                .orElse(0);
    }

    /** What a table's number is divided by to give the Taylor coefficient: cumulants are derivatives. */
    double normalisation() {
        return basis == Basis.LIGHT_HEAVY ? 1 : powers.factorial();
    }

    Term ofPressure() {
        return new Term(basis, false, powers);
    }

    Term derivative() {
        return new Term(basis, true, powers);
    }

    /** Whether it has no potential but the strange quark's. Such a Taylor coefficient is the same in every basis. */
    boolean isStrangeOnly() {
        return powers.get(basis.variables() - 1) == powers.order();
    }

    /** The term of another basis that has the same Taylor coefficient, if there is one. */
    Optional<Term> in(Basis other) {
        if (other == basis) {
            return Optional.of(this);
        }
        int[] exponents = new int[other.variables()];
        exponents[exponents.length - 1] = powers.order();
        return isStrangeOnly() ? Optional.of(new Term(other, interaction, Powers.of(exponents))) : Optional.empty();
    }

    /** As {@link CurveReader} names it: c_20, chi_BQS_101 or T d/dT chi_uds_200. */
    String quantity() {
        if (powers.order() == 0) {
            return interaction ? "interaction" : "pressure";
        }
        return basis == Basis.LIGHT_HEAVY
                ? toString()
                : prefix() + "chi_" + basis.letters() + "_" + digits(powers.exponents());
    }

    /** As published tables name it: c_20, b_10,2, chi11BS or T d/dT chi2u. */
    @Override
    public String toString() {
        if (basis == Basis.LIGHT_HEAVY) {
            return (interaction ? "b_" : "c_") + digits(powers.exponents());
        }
        if (powers.order() == 0) {
            return interaction ? "I/T^4" : "p/T^4";
        }
        List<Integer> present =
                IntStream.range(0, 3).filter(i -> powers.get(i) > 0).boxed().toList();
        String letters =
                present.stream().map(i -> basis.letters().substring(i, i + 1)).collect(Collectors.joining());
        return prefix() + "chi" + digits(present.stream().map(powers::get).toList()) + letters;
    }

    static String list(Collection<Term> terms) {
        int shown = 6;
        return terms.stream().limit(shown).map(Term::toString).collect(Collectors.joining(", "))
                + (terms.size() > shown ? " and " + (terms.size() - shown) + " more" : "");
    }

    private String prefix() {
        return interaction ? "T d/dT " : "";
    }

    private String digits(List<Integer> exponents) {
        return exponents.stream().map(String::valueOf).collect(Collectors.joining(powers.order() > 9 ? "," : ""));
    }
}
