package org.fugacity.pipeline.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.Analysis.Outlook;
import org.fugacity.api.analysis.Derivation;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.api.quark.Estimator;
import org.fugacity.api.run.Slot;
import org.fugacity.api.source.CoefficientSupply;
import org.fugacity.api.source.TraceSupply;
import org.fugacity.lines.Line;
import org.fugacity.pipeline.plugins.Choice;
import org.fugacity.pipeline.settings.RecordShape;
import org.fugacity.pipeline.spec.AnalysisSpec;
import org.fugacity.pipeline.spec.Keys;
import org.fugacity.pipeline.spec.PipelineSpec;
import org.fugacity.pipeline.yaml.Place;

/** Works out before any solve what the input allows, says what is left out, and refuses what cannot be done at all. */
final class Feasibility {
    private final RunContext run;
    private final Consumer<InputException> onImpossible;

    Feasibility(RunContext run) {
        this(run, refusal -> {
            throw refusal;
        });
    }

    /** Hands over the refusal of a listed analysis, which is left out unless that is thrown. */
    Feasibility(RunContext run, Consumer<InputException> onImpossible) {
        this.run = run;
        this.onImpossible = onImpossible;
    }

    /** The analyses to be made, in the order in which they run: those that derive ensembles first, and those that present last. */
    List<AnalysisSpec> analyses(PipelineSpec spec, List<Ensemble> ensembles, Consumer<String> omissions) {
        var outlooks = new ArrayList<Outlook>();
        Map<Ensemble, Scan> byLead = Scan.among(ensembles).stream().collect(Collectors.toMap(Scan::lead, scan -> scan));
        for (Ensemble ensemble : ensembles) {
            Scan scan = byLead.get(ensemble);
            if (scan != null || ensemble.standsAlone()) {
                outlooks.add(scan == null ? outlook(ensemble) : scan.outlook(outlook(ensemble)));
            }
        }
        noteOmissions(ensembles, outlooks);
        // For its notes on what is set apart, whichever analyses follow.
        Line.of(outlooks, run.notices());
        var chosen = new ArrayList<AnalysisSpec>();
        for (AnalysisSpec entry : Stream.concat(spec.continuum().stream(), spec.analyses().orElse(List.of()).stream())
                .toList()) {
            if (analysis(entry) instanceof Derivation derivation && isPossible(entry, outlooks)) {
                outlooks.addAll(derived(entry, derivation, outlooks));
                chosen.add(entry);
            }
        }
        spec.analyses().orElseGet(() -> defaults(outlooks, omissions)).stream()
                .filter(entry -> !(analysis(entry) instanceof Derivation))
                .sorted(Comparator.comparing(entry -> analysis(entry).presents()))
                .filter(entry -> isPossible(entry, outlooks))
                .forEach(chosen::add);
        return List.copyOf(chosen);
    }

    private boolean isPossible(AnalysisSpec entry, List<Outlook> outlooks) {
        Choice choice = entry.choice();
        Optional<String> obstacle =
                choice.locating(entry.name(), () -> analysis(entry).obstacle(List.copyOf(outlooks)));
        obstacle.ifPresent(why -> onImpossible.accept(choice.place()
                .error(
                        "the analysis " + entry.name() + " cannot be made: " + why,
                        "Mend that, or take it off the "
                                + (choice.key().equals(Keys.CONTINUUM) ? "pipeline." : "list of analyses."))));
        return obstacle.isEmpty();
    }

    private static List<Outlook> derived(AnalysisSpec entry, Derivation derivation, List<Outlook> earlier) {
        List<Outlook> derived = derivation.outlooks(List.copyOf(earlier));
        Set<String> taken = earlier.stream().map(Outlook::name).collect(Collectors.toSet());
        for (Outlook outlook : derived) {
            if (taken.contains(outlook.name())) {
                throw entry.choice()
                        .place()
                        .error(
                                entry.name() + " would make an ensemble " + outlook.name()
                                        + ", and there is one of that name",
                                "Rename that ensemble or leave it out, and ask for "
                                        + entry.choice().name() + " only once.");
            }
        }
        return derived;
    }

    /** For ensembles that share their zero-mu, each of which has passed its own check. */
    void checkZeroMuTogether(List<Ensemble> group) {
        Choice choice = group.get(0).spec().choice(Slot.ZERO_MU);
        ZeroMu zeroMu = run.plugins().make(choice, ZeroMu.class);
        List<ZeroMu.Point> unmeasured = group.stream().map(ZeroMu.Point::at).toList();
        choice.locating(choice.key(), () -> {
            zeroMu.checkTogether(unmeasured);
            return zeroMu;
        });
    }

    private List<AnalysisSpec> defaults(List<Outlook> outlooks, Consumer<String> omissions) {
        var chosen = new ArrayList<AnalysisSpec>();
        var byObstacle = new LinkedHashMap<String, List<String>>();
        for (String name : run.registry().names(Slot.ANALYSIS)) {
            var entry = new AnalysisSpec(name, Choice.plain(Slot.ANALYSIS, name, Place.BUILT_IN));
            boolean needsSettings =
                    RecordShape.of(run.plugins().plugin(entry.choice()).settingsType()).describe().stream()
                            .anyMatch(key -> key.required() && !key.name().contains("."));
            if (!needsSettings && analysis(entry).byDefault()) {
                analysis(entry)
                        .obstacle(outlooks)
                        .ifPresentOrElse(
                                obstacle -> byObstacle
                                        .computeIfAbsent(obstacle, unused -> new ArrayList<>())
                                        .add(name),
                                () -> chosen.add(entry));
            }
        }
        byObstacle.forEach((obstacle, names) ->
                omissions.accept("Leaving out the analysis " + names.get(0) + ": " + obstacle
                        + (names.size() == 1
                                ? ""
                                : " The same holds for " + String.join(", ", names.subList(1, names.size())) + ".")));
        return chosen;
    }

    private Analysis analysis(AnalysisSpec entry) {
        return run.plugins().make(entry.choice(), Analysis.class);
    }

    private Outlook outlook(Ensemble ensemble) {
        Parameters parameters = ensemble.parameters();
        ensemble.spec().given(Slot.ZERO_MU).ifPresent(choice -> checkZeroMu(ensemble, parameters, choice));
        boolean zeroMu = ensemble.spec().given(Slot.ZERO_MU).isPresent();
        if (ensemble.supply() instanceof CoefficientSupply table) {
            Outlook own = Outlook.of(table.result());
            return new Outlook(
                    ensemble.name(),
                    parameters,
                    ensemble.lattice(),
                    ensemble.lineage(),
                    own.order(),
                    own.interaction(),
                    zeroMu || own.zeroMu(),
                    own.flavours(),
                    false,
                    own.jointFit());
        }
        return new Outlook(
                ensemble.name(),
                parameters,
                ensemble.lattice(),
                ensemble.lineage(),
                ensemble.order(),
                lackForInteraction(ensemble).isEmpty(),
                zeroMu,
                true,
                true,
                false);
    }

    private void checkZeroMu(Ensemble ensemble, Parameters parameters, Choice choice) {
        ZeroMu zeroMu = run.plugins().make(choice, ZeroMu.class);
        choice.locating(ensemble.toString(), () -> {
            zeroMu.check(ensemble.name(), parameters);
            return zeroMu;
        });
        if (!zeroMu.needsPartners() || ensemble.supply() instanceof CoefficientSupply) {
            return;
        }
        Optional<String> lack = ensemble.spec().partner().isEmpty()
                ? Optional.of("a zero-temperature partner (the key " + Keys.PARTNER + " takes its source)")
                : lackForInteraction(ensemble);
        if (lack.isPresent()) {
            throw ensemble.spec()
                    .node()
                    .place()
                    .error(
                            ensemble + " lacks " + lack.get() + ", which zero-mu " + choice.name() + " needs",
                            "Add that, or choose another zero-mu.");
        }
    }

    Optional<String> lackForInteraction(Ensemble ensemble) {
        boolean hasLoops = !(ensemble.supply() instanceof TraceSupply log)
                || log.measurements().stream().allMatch(one -> one.loops().isPresent());
        Optional<Reduction.Lack> lack = reduction(ensemble)
                .lackForInteraction(
                        ensemble.subject(),
                        ensemble.method().filter(Method::usesU0).isPresent(),
                        hasLoops);
        if (lack.isPresent() && lack.get().slope()) {
            throw ensemble.spec()
                    .node()
                    .placeOf("slopes")
                    .error(
                            ensemble + ": " + lack.get().what() + " is missing, and the action depends on it",
                            "Add it; write 0 for a parameter that is held fixed.");
        }
        return lack.map(Reduction.Lack::what);
    }

    /** Refuses fewer sources than the reduction needs. */
    void checkSources(Ensemble ensemble) {
        for (Estimator.Part part :
                ensemble.method().map(method -> method.estimation().parts()).orElse(List.of())) {
            int least = reduction(ensemble).leastSources(ensemble.order());
            int first = part.sources().map(Estimator.Sources::first).orElse(least);
            if (first < least) {
                String sources = part.name().equals(Traces.MAIN) ? " sources" : " " + part.name() + " sources";
                throw ensemble.choice(Slot.ESTIMATOR)
                        .settings()
                        .placeOf("sources")
                        .error(
                                ensemble + ": " + first + sources + " are too few for order " + ensemble.order()
                                        + ", whose unbiased products need " + least + " different ones",
                                "Give at least " + least + " sources, or lower the order.");
            }
        }
    }

    private Reduction reduction(Ensemble ensemble) {
        return run.plugins().make(ensemble.spec().choice(Slot.REDUCTION), Reduction.class);
    }

    private void noteOmissions(List<Ensemble> ensembles, List<Outlook> outlooks) {
        var byLack = new LinkedHashMap<String, List<String>>();
        for (Ensemble ensemble : ensembles) {
            if (!(ensemble.supply() instanceof CoefficientSupply)) {
                lackForInteraction(ensemble)
                        .ifPresent(lack -> byLack.computeIfAbsent(lack, unused -> new ArrayList<>())
                                .add(ensemble.name()));
            }
        }
        byLack.forEach((lack, names) -> run.notices()
                .note("Leaving out the b_nm, and so the interaction measure and the energy, of "
                        + String.join(", ", names) + " for lack of " + lack + "."));
        List<String> withoutTotals = outlooks.stream()
                .filter(outlook -> !outlook.zeroMu())
                .map(Outlook::name)
                .toList();
        if (!withoutTotals.isEmpty()) {
            run.notices()
                    .note("Leaving out the totals and isentropes of " + String.join(", ", withoutTotals)
                            + " for lack of c_00 and b_00, which the key zero-mu gives.");
        }
    }
}
