package org.fugacity.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.Estimate;
import org.fugacity.api.ensemble.Powers;
import org.fugacity.api.ensemble.Substitution;
import org.fugacity.api.source.SourceContext;

/** Completes a table's terms to series, and writes them in the potentials that analyses use. */
final class TermSeries {
    /** From (B, Q, S) at mu_Q = 0 to (l, h): mu_B = 3 mu_l and mu_S = mu_l - mu_h. */
    private static final Substitution CHARGES_TO_LIGHT_HEAVY =
            new Substitution(new double[][] {{3, 0}, {0, 0}, {1, -1}});

    private final Basis basis;
    private final Map<Term, Estimate> terms;
    private final int order;
    /** Whether the table tells the u quark from the d quark. The first order in mu_Q follows from isospin alone. */
    private final boolean isospin;

    private final List<Term> missing = new ArrayList<>();

    private TermSeries(Basis basis, Map<Term, Estimate> terms) {
        this.basis = basis;
        this.terms = terms;
        order = terms.keySet().stream()
                .filter(term -> !term.interaction())
                .mapToInt(term -> term.powers().order())
                .max()
                .orElse(0);
        isospin = basis == Basis.FLAVOURS
                || (basis == Basis.CHARGES
                        && terms.keySet().stream()
                                .anyMatch(term -> term.powers().get(1) > 1));
    }

    static Coefficients coefficients(Path file, Basis basis, Map<Term, Estimate> terms, SourceContext context) {
        var series = new TermSeries(basis, terms);
        if (series.order == 0) {
            throw new InputException(
                    file,
                    "has no coefficient of the pressure of order 2 to " + context.order() + " for " + context.ensemble()
                            + ".",
                    "Give the second order at least.");
        }
        SortedMap<Powers, Estimate> pressure = series.complete(false);
        SortedMap<Powers, Estimate> interaction = series.complete(true);
        if (!series.missing.isEmpty()) {
            context.notices()
                    .warn(context.ensemble() + ": " + file.getFileName() + " lacks " + TermReader.list(series.missing)
                            + ", which are taken as zero. Add their rows, with 0 where that is meant.");
        }
        if (terms.keySet().stream().anyMatch(term -> term.powers().order() > series.order)) {
            context.notices()
                    .note(context.ensemble() + ": the interaction measure is cut at order " + series.order
                            + ", where the pressure ends.");
        }
        return new Coefficients(
                series.lightHeavy(pressure),
                series.lightHeavy(interaction),
                series.flavours(pressure),
                series.flavours(interaction));
    }

    /** Every term to the table's order. Order zero is never made up, nor a series of which nothing else is given. */
    private SortedMap<Powers, Estimate> complete(boolean interaction) {
        boolean given = terms.keySet().stream()
                .anyMatch(term ->
                        term.interaction() == interaction && term.powers().order() > 0);
        var series = new TreeMap<Powers, Estimate>();
        for (Powers powers : Powers.even(basis.columns().size(), given ? order : 0)) {
            var term = new Term(basis, interaction, powers);
            Estimate estimate = terms.get(term);
            if (estimate != null) {
                series.put(powers, estimate);
            } else if (powers.order() > 0 && (basis != Basis.CHARGES || isospin || powers.get(1) == 0)) {
                missing.add(term);
                series.put(powers, Estimate.exact(0));
            }
        }
        return series;
    }

    private SortedMap<Powers, Estimate> lightHeavy(SortedMap<Powers, Estimate> series) {
        return switch (basis) {
            case LIGHT_HEAVY -> series;
            case CHARGES -> CHARGES_TO_LIGHT_HEAVY.apply(series);
            case FLAVOURS -> Substitution.FLAVOURS_TO_LIGHT_HEAVY.apply(series);
        };
    }

    private SortedMap<Powers, Estimate> flavours(SortedMap<Powers, Estimate> series) {
        if (!isospin) {
            return new TreeMap<>();
        }
        return basis == Basis.FLAVOURS ? series : Substitution.CHARGES_TO_FLAVOURS.apply(series);
    }
}
