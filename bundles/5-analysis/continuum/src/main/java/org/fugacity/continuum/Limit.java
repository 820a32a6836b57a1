package org.fugacity.continuum;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Caveats;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Parameters;

/**
 * The continuum limit of one family.
 *
 * @param ensembles of infinite Nt, one at each temperature of the plan
 * @param fits the central ones, by the name of their term
 */
record Limit(
        Plan<EnsembleResult> plan,
        CoefficientLimits coefficients,
        List<EnsembleResult> ensembles,
        Map<String, Fit> fits) {
    static Limit of(Plan<EnsembleResult> plan) {
        var coefficients =
                new CoefficientLimits(plan.family(), plan.settings().degree().fixed());
        var chiral = new ChiralLimits(plan.family(), plan.settings().degree().fixed());
        var fits = new LinkedHashMap<String, Fit>();
        coefficients.nameFits(fits);
        chiral.nameFits(fits);
        if (fits.isEmpty()) {
            throw new InputException(
                    "no coefficient is known at enough Nt and at common temperatures",
                    "Give the tables of all Nt the same columns.");
        }
        Caveats caveats = caveats(
                plan.family().members().stream().map(EnsembleResult::caveats).toList());
        List<EnsembleResult> ensembles = plan.temperatures().stream()
                .map(t -> {
                    EnsembleResult result = EnsembleResult.of(
                                    plan.name(t), Parameters.at(t), Optional.empty(), coefficients.at(t))
                            .with(plan.lineage())
                            .with(caveats);
                    return chiral.at(t).map(result::with).orElse(result);
                })
                .toList();
        return new Limit(plan, coefficients, ensembles, fits);
    }

    /** A caveat of any input holds for the limit. */
    private static Caveats caveats(List<Caveats> inputs) {
        return new Caveats(
                inputs.stream().anyMatch(Caveats::isRough)
                                || inputs.stream()
                                        .allMatch(input -> input.soundOrder().isPresent())
                        ? inputs.stream()
                                .flatMapToInt(input -> input.soundOrder().stream())
                                .min()
                        : OptionalInt.empty(),
                Optional.of(true)
                        .filter(unused -> inputs.stream()
                                .anyMatch(input -> input.missingIsZero().orElse(false))),
                inputs.stream().anyMatch(Caveats::roughPartner));
    }
}
