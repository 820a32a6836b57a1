package org.fugacity.numerics;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A truncated power series in chemical potentials over T, as an immutable sorted map from powers to coefficients. About
 * zero mu, odd orders vanish and are absent.
 *
 * <p>Within its order a term that the input lacks is there as {@link Estimate#unknown}. A combination of such terms may
 * still be known, as chi_2^B is from a table that has nothing else, and a change of basis recovers it.
 */
public final class Series extends AbstractMap<Powers, Estimate> {
    private final Basis basis;
    private final SortedMap<Powers, Estimate> terms;

    public Series(Basis basis, Map<Powers, Estimate> terms) {
        this.basis = basis;
        this.terms = Collections.unmodifiableSortedMap(new TreeMap<>(terms));
    }

    public static Series empty(Basis basis) {
        return new Series(basis, Map.of());
    }

    public Basis basis() {
        return basis;
    }

    /** The highest; 0 if it is empty. */
    public int order() {
        return keySet().stream().mapToInt(Powers::order).max().orElse(0);
    }

    /** Unknown if the series does not have it. */
    public Estimate term(Powers powers) {
        Estimate term = terms.get(powers);
        return term == null ? Estimate.unknown() : term;
    }

    /** The term of order zero. */
    public Estimate constant() {
        return term(Powers.of(new int[basis.variables()]));
    }

    /** The derivative at zero. */
    public Estimate cumulant(Powers powers) {
        return term(powers).times(powers.factorial());
    }

    /** Whether every term above order zero is known. */
    public boolean isComplete() {
        return entrySet().stream()
                .allMatch(term -> term.getKey().order() == 0 || term.getValue().isKnown());
    }

    public Series withConstant(Estimate constant) {
        var more = new TreeMap<>(terms);
        more.put(Powers.of(new int[basis.variables()]), constant);
        return new Series(basis, more);
    }

    public Series truncated(int order) {
        return only(powers -> powers.order() <= order);
    }

    public Series only(Predicate<Powers> wanted) {
        var kept = new TreeMap<>(terms);
        kept.keySet().removeIf(wanted.negate());
        return new Series(basis, kept);
    }

    /**
     * The same function in other potentials, with all correlations. With fewer of them it is the series on that plane or
     * line. From two potentials to the charges, isospin symmetry gives the first order in mu_Q, and the rest is absent.
     *
     * @throws IllegalArgumentException for any other change to more potentials
     */
    public Series in(Basis other) {
        if (other == basis) {
            return this;
        }
        boolean widens = other.variables() > basis.variables();
        if (widens && (other != Basis.CHARGES || basis == Basis.BARYON)) {
            throw new IllegalArgumentException("a series in " + basis + " does not give that in " + other);
        }
        var changed = new Series(other, basis.to(other).apply(terms));
        return widens ? changed.only(powers -> powers.get(1) <= 1) : changed;
    }

    @Override
    public Set<Entry<Powers, Estimate>> entrySet() {
        return terms.entrySet();
    }

    @Override
    public @Nullable Estimate get(Object powers) {
        return terms.get(powers);
    }

    @Override
    public boolean containsKey(Object powers) {
        return terms.containsKey(powers);
    }
}
