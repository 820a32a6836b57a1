package org.fugacity.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;

/** Completes an ensemble's terms to series, and writes them in the potentials that analyses use. */
final class TermSeries {

    private final Basis basis;
    private final Map<Term, Estimate> terms;
    private final Missing missing;
    private final int order;
    /** Whether the table tells the u quark from the d quark. The first order in mu_Q may follow from isospin alone. */
    private final boolean threeFlavours;

    private final List<Term> filled = new ArrayList<>();
    private final List<Term> lacking = new ArrayList<>();

    /** The terms must hold one of the pressure above order zero. */
    TermSeries(Basis basis, Map<Term, Estimate> terms, Missing missing) {
        this.basis = basis;
        this.terms = terms;
        this.missing = missing;
        order = order(terms.keySet());
        threeFlavours = basis == Basis.FLAVOURS
                || (basis == Basis.CHARGES
                        && (terms.keySet().stream()
                                        .anyMatch(term -> term.powers().get(1) > 1)
                                || !isospin(false).holdsExactly()));
    }

    /** The highest among the terms of the pressure. */
    static int order(Set<Term> terms) {
        return terms.stream()
                .filter(term -> !term.interaction())
                .mapToInt(term -> term.powers().order())
                .max()
                .orElse(0);
    }

    /** The subject names the table in messages. */
    Coefficients coefficients(String subject, Notices notices) {
        SortedMap<Powers, Estimate> pressure = complete(false);
        SortedMap<Powers, Estimate> interaction = complete(true);
        if (!filled.isEmpty()) {
            notices.note(subject + " lacks " + Term.list(filled) + ", which isospin symmetry fills in.");
        }
        if (!lacking.isEmpty()) {
            notices.warn(
                    subject + " lacks " + Term.list(lacking)
                            + (missing == Missing.ZERO
                                    ? ", which are taken as zero, as 'missing: zero' asks."
                                    : ", so what depends on them is left empty. A lower 'order' does without those of high order, and the source's setting 'missing: zero' takes them as zero."));
        }
        if (terms.keySet().stream().anyMatch(term -> term.powers().order() > order)) {
            notices.note(subject + ": the interaction measure is cut at order " + order + ", where the pressure ends.");
        }
        return Coefficients.of(series(pressure), series(interaction));
    }

    List<Isospin.Breach> isospinBreaches() {
        return isospin(false).breaches();
    }

    private Isospin isospin(boolean interaction) {
        return new Isospin(basis == Basis.LIGHT_HEAVY ? List.of() : all(interaction, order), terms);
    }

    private List<Term> all(boolean interaction, int highest) {
        return Powers.even(basis.columns().size(), highest).stream()
                .map(powers -> new Term(basis, interaction, powers))
                .toList();
    }

    /** Every term to the table's order. Order zero is never made up, nor a series of which nothing else is given. */
    private SortedMap<Powers, Estimate> complete(boolean interaction) {
        boolean given = terms.keySet().stream()
                .anyMatch(term ->
                        term.interaction() == interaction && term.powers().order() > 0);
        Isospin isospin = isospin(interaction);
        var unknowns = new HashMap<Term, Estimate>();
        var series = new TreeMap<Powers, Estimate>();
        for (Term term : all(interaction, given ? order : 0)) {
            boolean needed = term.powers().order() > 0
                    && (basis != Basis.CHARGES || threeFlavours || term.powers().get(1) == 0);
            if (needed || terms.containsKey(term)) {
                Estimate estimate =
                        isospin.fill(term, free -> unknowns.computeIfAbsent(free, unused -> Estimate.unknown()));
                record(term, estimate);
                series.put(
                        term.powers(), estimate.isKnown() || missing == Missing.UNKNOWN ? estimate : Estimate.exact(0));
            }
        }
        return series;
    }

    /** A derivative is not named beside its own term. */
    private void record(Term term, Estimate estimate) {
        List<Term> list = estimate.isKnown() ? filled : lacking;
        if (!terms.containsKey(term) && !list.contains(new Term(basis, false, term.powers()))) {
            list.add(term);
        }
    }

    private Series series(SortedMap<Powers, Estimate> terms) {
        var series = new Series(org.fugacity.numerics.Basis.valueOf(basis.name()), terms);
        return threeFlavours ? series : series.in(org.fugacity.numerics.Basis.LIGHT_HEAVY);
    }
}
