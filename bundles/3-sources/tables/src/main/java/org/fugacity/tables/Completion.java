package org.fugacity.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;

/** Completes an ensemble's terms to series, and writes them in the potentials that analyses use. */
final class Completion {

    private final Basis basis;
    private final Map<Term, Estimate> terms;
    private final Missing missing;
    private final int order;
    /** Whether the table tells the u quark from the d quark. The first order in mu_Q may follow from isospin alone. */
    private final boolean threeFlavours;

    private final List<Term> filled = new ArrayList<>();
    private final List<Term> lacking = new ArrayList<>();

    /** The terms must hold one of the pressure above order zero. */
    Completion(Basis basis, Map<Term, Estimate> terms, Missing missing) {
        this.basis = basis;
        this.missing = missing;
        this.terms = terms;
        order = Term.order(terms.keySet());
        threeFlavours = basis == Basis.FLAVOURS
                || (basis == Basis.CHARGES
                        && (terms.keySet().stream()
                                        .anyMatch(term -> term.powers().get(1) > 1)
                                || !isospin(false).holdsExactly()));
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

    static List<Isospin.Breach> breaches(Basis basis, Map<Term, Estimate> terms) {
        return Isospin.of(basis, false, terms).breaches();
    }

    private Isospin isospin(boolean interaction) {
        return Isospin.of(basis, interaction, terms);
    }

    /** Every term to the table's order. Order zero is never made up, nor a series of which nothing else is given. */
    private SortedMap<Powers, Estimate> complete(boolean interaction) {
        boolean given = terms.keySet().stream()
                .anyMatch(term ->
                        term.interaction() == interaction && term.powers().order() > 0);
        Isospin isospin = isospin(interaction);
        var unknowns = new HashMap<Term, Estimate>();
        var series = new TreeMap<Powers, Estimate>();
        for (Term term : Term.all(basis, interaction, given ? order : 0)) {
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
        if (!terms.containsKey(term) && !list.contains(term.ofPressure())) {
            list.add(term);
        }
    }

    private Series series(SortedMap<Powers, Estimate> terms) {
        var series = new Series(basis, terms);
        return threeFlavours ? series : series.in(Basis.LIGHT_HEAVY);
    }
}
