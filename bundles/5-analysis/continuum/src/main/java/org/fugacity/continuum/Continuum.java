package org.fugacity.continuum;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.Derivation;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.lines.Names;

/** Makes an ensemble of infinite Nt at each temperature of a grid, for each family of lines with two or more Nt. */
final class Continuum implements Derivation {
    private final ContinuumSettings settings;

    Continuum(ContinuumSettings settings) {
        this.settings = settings;
    }

    @Override
    public Optional<String> obstacle(List<Outlook> ensembles) {
        List<Plan<Outlook>> plans = Plan.of(ensembles, settings);
        List<Integer> absent = settings.nt().stream()
                .filter(nt ->
                        plans.stream().noneMatch(plan -> plan.family().extents().contains(nt)))
                .toList();
        if (!absent.isEmpty()) {
            return Optional.of(
                    "nt names " + Names.list(absent) + ", but no ensemble with a temperature has such a time extent");
        }
        if (plans.stream().anyMatch(Plan::isPossible)) {
            return Optional.empty();
        }
        String dims = "; a table's lattice is given by its setting dims";
        if (plans.isEmpty()) {
            return Optional.of("it needs ensembles with temperatures at two or more Nt, and there are none" + dims);
        }
        if (plans.size() == 1) {
            return plans.get(0)
                    .obstacle()
                    .map(why -> why + (plans.get(0).family().extents().size() == 1 ? dims : ""));
        }
        return Optional.of("it joins only lattices of one theory, mass ratio and scale, with a like Ns/Nt. "
                + plans.stream()
                        .map(plan -> "For " + plan.family().apart() + ", "
                                + plan.obstacle().orElseThrow() + ". ")
                        .collect(Collectors.joining())
                + "Add a like lattice of another Nt, or correct what sets them apart");
    }

    @Override
    public List<Outlook> outlooks(List<Outlook> ensembles) {
        return Plan.of(ensembles, settings).stream()
                .filter(Plan::isPossible)
                .flatMap(this::outlooks)
                .toList();
    }

    @Override
    public List<EnsembleResult> derive(AnalysisContext context) {
        List<Plan<EnsembleResult>> plans = Plan.of(context.ensembles(), settings);
        Remarks.onWhatIsLeftOut(context, plans);
        List<Limit> limits =
                plans.stream().filter(Plan::isPossible).map(Limit::of).toList();
        limits.forEach(limit -> Remarks.on(limit, context));
        List<EnsembleResult> results =
                limits.stream().flatMap(limit -> limit.ensembles().stream()).toList();
        ContinuumFigures.show(context, results, Tables.publish(context, limits), Tables.shown());
        return results;
    }

    private Stream<Outlook> outlooks(Plan<Outlook> plan) {
        List<Outlook> inputs = plan.family().members();
        int order = inputs.stream()
                .mapToInt(Outlook::order)
                .distinct()
                .filter(wanted -> atEnoughExtents(inputs, input -> input.order() >= wanted))
                .max()
                .orElse(0);
        boolean interaction = order > 0
                && (plan.overlap().temperaturesOf(2).length > 1 || atEnoughExtents(inputs, Outlook::interaction));
        boolean zeroMu = atEnoughExtents(inputs, Outlook::zeroMu);
        boolean flavours = inputs.stream().allMatch(Outlook::flavours);
        return plan.temperatures().stream()
                .map(t -> new Outlook(
                        plan.name(t),
                        Parameters.at(t),
                        Optional.empty(),
                        plan.lineage(),
                        order,
                        interaction,
                        zeroMu,
                        flavours));
    }

    private boolean atEnoughExtents(List<Outlook> inputs, Predicate<Outlook> has) {
        return inputs.stream().filter(has).map(Outlook::nt).distinct().count()
                > settings.degree().fixed().orElse(1);
    }
}
