package org.fugacity.continuum;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Substitution;

/** The chemical potentials whose coefficients are fitted. All others follow from these, so that they agree exactly. */
enum Basis {
    /** Equal data for u and d gives equal fits, which keeps isospin symmetry. */
    FLAVOURS("uds"),
    LIGHT_HEAVY("lh"),
    /** Published tables state cumulants of the charges, and often only some. */
    CHARGES("BQS"),
    BARYON_STRANGENESS("BS");

    /** mu_l = mu_B/3 and mu_h = mu_B/3 - mu_S. */
    private static final Substitution TO_BARYON_STRANGENESS =
            new Substitution(new double[][] {{1. / 3, 0}, {1. / 3, -1}});

    private static final Substitution FROM_BARYON_STRANGENESS = new Substitution(new double[][] {{3, 0}, {1, -1}});

    private final String letters;

    Basis(String letters) {
        this.letters = letters;
    }

    /** The one in which the ensembles' terms are known. */
    static Basis of(List<EnsembleResult> ensembles) {
        boolean complete = ensembles.stream()
                .map(EnsembleResult::coefficients)
                .flatMap(terms ->
                        Stream.concat(terms.pressure().values().stream(), terms.flavourPressure().values().stream()))
                .allMatch(Estimate::isKnown);
        if (ensembles.stream()
                .anyMatch(ensemble -> ensemble.coefficients().flavourPressure().isEmpty())) {
            return complete ? LIGHT_HEAVY : BARYON_STRANGENESS;
        }
        return complete
                        && ensembles.stream()
                                .allMatch(ensemble -> ensemble.statistics().isPresent())
                ? FLAVOURS
                : CHARGES;
    }

    SortedMap<Powers, Estimate> pressure(Coefficients all) {
        return series(all.pressure(), all.flavourPressure());
    }

    SortedMap<Powers, Estimate> interaction(Coefficients all) {
        return series(all.interaction(), all.flavourInteraction());
    }

    private SortedMap<Powers, Estimate> series(
            SortedMap<Powers, Estimate> lightHeavy, SortedMap<Powers, Estimate> flavours) {
        return switch (this) {
            case FLAVOURS -> flavours;
            case LIGHT_HEAVY -> lightHeavy;
            case CHARGES -> Substitution.FLAVOURS_TO_CHARGES.apply(flavours);
            case BARYON_STRANGENESS -> TO_BARYON_STRANGENESS.apply(lightHeavy);
        };
    }

    /** From the two series in this basis. */
    Coefficients coefficients(Map<Powers, Estimate> pressure, Map<Powers, Estimate> interaction) {
        return new Coefficients(
                lightHeavy(pressure), lightHeavy(interaction), flavours(pressure), flavours(interaction));
    }

    SortedMap<Powers, Estimate> lightHeavy(Map<Powers, Estimate> series) {
        return switch (this) {
            case FLAVOURS, CHARGES -> Substitution.FLAVOURS_TO_LIGHT_HEAVY.apply(flavours(series));
            case LIGHT_HEAVY -> new TreeMap<>(series);
            case BARYON_STRANGENESS -> FROM_BARYON_STRANGENESS.apply(series);
        };
    }

    private SortedMap<Powers, Estimate> flavours(Map<Powers, Estimate> series) {
        return switch (this) {
            case FLAVOURS -> new TreeMap<>(series);
            case CHARGES -> Substitution.CHARGES_TO_FLAVOURS.apply(series);
            case LIGHT_HEAVY, BARYON_STRANGENESS -> new TreeMap<>();
        };
    }

    /** The series in mu_B, mu_Q and mu_S; without the flavours, its terms that are free of mu_Q. */
    static SortedMap<Powers, Estimate> charges(Coefficients all) {
        if (!all.flavourPressure().isEmpty()) {
            return CHARGES.pressure(all);
        }
        var series = new TreeMap<Powers, Estimate>();
        BARYON_STRANGENESS
                .pressure(all)
                .forEach((powers, term) -> series.put(Powers.of(powers.get(0), 0, powers.get(1)), term));
        return series;
    }

    /** Such as c_BQS_200. */
    String name(String letter, Powers powers) {
        return letter + "_" + letters + "_"
                + String.join(
                        powers.order() > 9 ? "_" : "",
                        powers.exponents().stream().map(String::valueOf).toList());
    }
}
