package org.fugacity.pipeline.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.StreamHistory;
import org.fugacity.api.run.Slot;
import org.fugacity.api.source.CoefficientSupply;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.Generator;
import org.fugacity.pipeline.plugins.Choice;
import org.fugacity.pipeline.settings.Spelling;
import org.fugacity.pipeline.spec.AnalysisSpec;
import org.fugacity.pipeline.spec.EnsembleSpec;
import org.fugacity.pipeline.spec.PipelineSpec;
import org.fugacity.pipeline.store.Store;
import org.fugacity.pipeline.yaml.Place;

/** A pipeline whose sources are open and which has passed every check that comes before a solve. */
public final class Study {
    private final RunContext run;
    private final PipelineSpec spec;
    private final EnsembleOpener opener;
    private final List<Ensemble> all;
    private final List<AnalysisSpec> analyses;
    private final List<String> omissions = new ArrayList<>();
    private final Store store;

    /** Opens the sources; it writes nothing. A fault is an {@link InputException}. */
    public Study(PipelineSpec spec, RunContext run) {
        this.run = run;
        this.spec = spec;
        this.opener = new EnsembleOpener(run, spec.resolvedSettings().placeOf("kernels"));
        this.all = spec.ensembles().stream()
                .flatMap(ensemble -> opener.open(ensemble).stream())
                .toList();
        refuseEqualNames();
        Scan.among(ensembles()).forEach(scan -> scan.check(all));
        var feasibility = new Feasibility(run);
        all.forEach(feasibility::checkSources);
        this.analyses = feasibility.analyses(spec, ensembles(), omissions::add);
        groups(Slot.ZERO_MU).forEach(feasibility::checkZeroMuTogether);
        if (all.isEmpty() && (analyses.isEmpty() || spec.analyses().isEmpty())) {
            throw spec.resolvedSettings()
                    .place()
                    .error(
                            "the pipeline lists neither an ensemble nor an analysis",
                            "Add an ensemble, or an analysis that needs none, such as free-quarks.");
        }
        checkReplicas();
        this.store = new Store(run.out(), run.notices());
        findEarlierWork(all.stream().filter(ensemble -> !ensemble.awaitsU0()).toList());
        // A partner can be defined only now, since its ensemble may have found a tuned u0.
        findEarlierWork(all.stream().filter(Ensemble::settle).toList());
    }

    private Study(Study whole, List<Ensemble> some) {
        this.run = whole.run;
        this.spec = whole.spec;
        this.opener = whole.opener;
        this.all = some;
        this.store = whole.store;
        var feasibility = new Feasibility(run, refusal -> run.notices().warn(refusal.problem()));
        this.analyses = feasibility.analyses(spec, ensembles(), omissions::add);
        groups(Slot.ZERO_MU).forEach(feasibility::checkZeroMuTogether);
    }

    /** The study of the ensembles that pass the test, as their partners do, without the analyses that need others. */
    public Study only(Predicate<Ensemble> test) {
        Set<Ensemble> failed = all.stream()
                .filter(test.negate())
                .map(ensemble -> ensemble.parent().orElse(ensemble))
                .collect(Collectors.toCollection(HashSet::new));
        // No other member of a scan has its partner.
        Scan.among(ensembles()).stream()
                .filter(scan -> failed.contains(scan.lead())
                        && scan.lead().spec().partner().isPresent())
                .forEach(scan -> failed.addAll(scan.members()));
        return new Study(
                this,
                all.stream()
                        .filter(ensemble -> !failed.contains(ensemble.parent().orElse(ensemble)))
                        .toList());
    }

    private static void findEarlierWork(List<Ensemble> ensembles) {
        List<Generator> generators = ensembles.stream()
                .flatMap(ensemble -> ensemble.generator().stream())
                .toList();
        generators.forEach(generator -> generator.findEarlierWork(generators));
    }

    /** Has the generators record which streams are whose. */
    public void claimWork() {
        all.forEach(ensemble -> ensemble.generator().ifPresent(Generator::claimWork));
    }

    /** An entry that stands for several ensembles makes names which the pipeline's file does not show. */
    private void refuseEqualNames() {
        var names = new HashSet<String>();
        for (Ensemble ensemble : all) {
            if (!names.add(ensemble.name().toLowerCase(Locale.ROOT))) {
                throw ensemble.spec()
                        .node()
                        .place()
                        .error(
                                "two ensembles are named " + ensemble.name()
                                        + ", since an entry is named after each of its temperatures or potentials",
                                "Give one of the entries another name.");
            }
        }
    }

    private void checkReplicas() {
        List<String> names = analyses.stream().map(AnalysisSpec::name).toList();
        for (String name : run.settings().replicas()) {
            if (!names.contains(name)) {
                throw spec.resolvedSettings()
                        .placeOf("replicas")
                        .error(
                                "replicas names '" + name + "', which is no analysis of this run",
                                names.isEmpty()
                                        ? "List it under analyses."
                                        : Spelling.suggest(name, names, "analyses"));
            }
        }
    }

    public RunContext run() {
        return run;
    }

    public PipelineSpec spec() {
        return spec;
    }

    public Store store() {
        return store;
    }

    /** The pipeline's own, in its order. */
    public List<Ensemble> ensembles() {
        return all.stream().filter(ensemble -> ensemble.parent().isEmpty()).toList();
    }

    /** Each ensemble followed by its partner. */
    public List<Ensemble> withPartners() {
        return all;
    }

    /** The ensembles that fill a slot, grouped by equal plug-in and settings. c_00 and b_00 go to those at zero mu, and through its lead to a scan's fit. */
    public Collection<List<Ensemble>> groups(Slot slot) {
        List<Ensemble> leads = Scan.among(ensembles()).stream().map(Scan::lead).toList();
        return ensembles().stream()
                .filter(ensemble -> ensemble.spec().given(slot).isPresent())
                .filter(ensemble -> slot != Slot.ZERO_MU || ensemble.isAtZeroMu() || leads.contains(ensemble))
                .collect(Collectors.groupingBy(
                        ensemble -> {
                            Choice choice = ensemble.spec().choice(slot);
                            return Map.entry(
                                    choice.name(), choice.bind(run.plugins().plugin(choice), spec.inputs()));
                        },
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    public List<AnalysisSpec> analyses() {
        return analyses;
    }

    /** Why default analyses are left out. */
    public List<String> omissions() {
        return List.copyOf(omissions);
    }

    /** The slots that an ensemble makes use of, defaults included. */
    public List<Choice> choices(Ensemble ensemble) {
        EnsembleSpec given = ensemble.spec();
        boolean reduced = !(ensemble.supply() instanceof CoefficientSupply);
        return Arrays.stream(Slot.values())
                .flatMap(slot -> (switch (slot) {
                            case SOURCE, TRAJECTORY, ZERO_MU, ANALYSIS -> given.given(slot);
                            case GAUGE_ACTION -> opener.gaugeAction(given).filter(choice -> reduced);
                            case REDUCTION -> Optional.of(given.choice(slot)).filter(choice -> reduced);
                            case OPERATOR, SOLVER, ESTIMATOR, EXECUTOR ->
                                ensemble.method().map(method -> given.choice(slot));
                        })
                        .stream())
                .toList();
    }

    /** Passes an ensemble's traces to its reduction, with the configurations that they were measured on here, if any. */
    public Reduction.Reduced reduce(
            Ensemble ensemble,
            List<Configuration> configurations,
            Iterable<Measurement> measurements,
            Notices notices) {
        return reduce(ensemble.spec().choice(Slot.REDUCTION), ensemble, configurations, measurements, notices);
    }

    /** The same with other settings of the reduction. */
    public Reduction.Reduced reduce(
            Choice choice,
            Ensemble ensemble,
            List<Configuration> configurations,
            Iterable<Measurement> measurements,
            Notices notices) {
        Reduction reduction = run.plugins().await(() -> choice, Reduction.class).worker();
        List<StreamHistory> histories = ensemble.generator()
                .map(generator -> generator.streamHistories(configurations))
                .orElse(List.of());
        return reduction.reduce(ensemble.subject(), measurements, histories, notices);
    }

    /** What an ensemble with traces lacks for the b_nm. */
    public Optional<String> lackForInteraction(Ensemble ensemble) {
        return new Feasibility(run).lackForInteraction(ensemble);
    }

    /** Has every ensemble use another plug-in from its next unit on, or none if one of them cannot. */
    public void swap(String slotName, String name) {
        var place = new Place("use " + slotName + " " + name, 0);
        List<String> slots = Arrays.stream(Slot.values()).map(Slot::toString).toList();
        if (!slots.contains(slotName)) {
            throw place.error("there is no slot '" + slotName + "'", Spelling.suggest(slotName, slots, "slots"));
        }
        if (!slotName.equals(Slot.SOLVER.toString())) {
            throw place.error(
                    "refused: only the solver can be swapped in mid-run; another " + slotName
                            + " could change the meaning of the numbers",
                    "Cancel the run, edit the pipeline and run it again; the units that still apply are reused.");
        }
        Choice solver = Choice.plain(Slot.SOLVER, name, place);
        run.plugins().plugin(solver);
        List<Runnable> swaps = all.stream()
                .flatMap(ensemble ->
                        ensemble.method().map(method -> method.swap(solver, ensemble.toString(), run)).stream())
                .toList();
        swaps.forEach(Runnable::run);
    }
}
