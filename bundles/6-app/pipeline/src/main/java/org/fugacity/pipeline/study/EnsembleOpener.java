package org.fugacity.pipeline.study;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.quark.Kernels;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.run.Slot;
import org.fugacity.api.source.CoefficientSupply;
import org.fugacity.api.source.GaugeSupply;
import org.fugacity.api.source.Generator;
import org.fugacity.api.source.Provenance;
import org.fugacity.api.source.Source;
import org.fugacity.api.source.SourceContext;
import org.fugacity.api.source.Supply;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.plugins.Choice;
import org.fugacity.pipeline.plugins.Plugins;
import org.fugacity.pipeline.spec.EnsembleSpec;
import org.fugacity.pipeline.spec.RunSettings;
import org.fugacity.pipeline.store.Disk;
import org.fugacity.pipeline.yaml.Place;

/** Opens the sources of a pipeline's ensembles, and makes the checks of each that come before any solve. */
final class EnsembleOpener {
    private static final String VECTOR = "vector";

    private final RunContext run;
    private final Plugins plugins;
    private final Couplings couplings;
    private final Potentials potentials;
    private final Place kernelsPlace;
    private final Map<Record, Object> shared = Collections.synchronizedMap(new HashMap<>());

    private record Context(
            RunContext run,
            Ensemble.Identity identity,
            Parameters parameters,
            Optional<GaugeAction> gaugeAction,
            Optional<String> gaugeActionName,
            Map<Record, Object> shared)
            implements SourceContext {
        @Override
        public <T> T once(Record key, Class<T> type, Supplier<T> make) {
            // Not computeIfAbsent, since making one thing may ask for another.
            if (!shared.containsKey(key)) {
                shared.put(key, make.get());
            }
            return type.cast(Objects.requireNonNull(shared.get(key)));
        }

        @Override
        public String ensemble() {
            return identity.name();
        }

        @Override
        public String operator() {
            return identity.spec().choice(Slot.OPERATOR).name();
        }

        @Override
        public Optional<Operator> quarkAction() {
            return Optional.of(run.plugins().make(identity.spec().choice(Slot.OPERATOR), Operator.class));
        }

        @Override
        public String kernels() {
            // Generation stays on the processor.
            return run.devices().areUsed()
                    ? "auto"
                    : run.settings().kernels().name().toLowerCase(Locale.ROOT);
        }

        @Override
        public int order() {
            return identity.order();
        }

        @Override
        public Seed seed() {
            return runSeed().derive(ensemble());
        }

        @Override
        public Seed runSeed() {
            return Seed.of(run.settings().seed());
        }

        @Override
        public Path folder() {
            return run.out().resolve("ensembles").resolve(Disk.safeName(ensemble()));
        }

        @Override
        public Notices notices() {
            return run.notices();
        }
    }

    EnsembleOpener(RunContext run, Place kernelsPlace) {
        this.run = run;
        this.plugins = run.plugins();
        this.couplings = new Couplings(run);
        this.potentials = new Potentials(run.notices());
        this.kernelsPlace = kernelsPlace;
    }

    /** The ensembles that an entry stands for, each followed by its partner if it has one. */
    List<Ensemble> open(EnsembleSpec entry) {
        var whole = identity(entry);
        Parameters typed = entry.settings()
                .temperature()
                .map(given -> Parameters.at(given.value()))
                .orElse(Parameters.UNKNOWN);
        return entry.inParts(ask(whole, typed, Source::parts)).stream()
                .flatMap(part -> atEachTemperature(part).stream())
                .toList();
    }

    private List<Ensemble> atEachTemperature(EnsembleSpec entry) {
        var stated = identity(entry);
        Provenance provenance = ask(stated, couplings.stated(entry), Source::provenance);
        EnsembleSpec spec = couplings.completed(entry, provenance);
        Parameters given = couplings.of(spec);
        List<Double> temperatures =
                given.temperature().isPresent() ? List.of() : ask(stated, given, Source::temperatures);
        return spec.atEach(temperatures).stream()
                .flatMap(one -> withPartner(one, provenance).stream())
                .toList();
    }

    private Ensemble.Identity identity(EnsembleSpec spec) {
        return new Ensemble.Identity(
                spec, spec.settings().order().orElse(run.settings().order()), Optional.empty());
    }

    /** Puts a question to a source that is not yet open. */
    private <T> T ask(Ensemble.Identity identity, Parameters given, BiFunction<Source, SourceContext, T> question) {
        var context = new Context(run, identity, given, Optional.empty(), Optional.empty(), shared);
        Choice source = identity.source();
        return source.locating(identity.toString(), () -> question.apply(plugins.make(source, Source.class), context));
    }

    private List<Ensemble> withPartner(EnsembleSpec spec, Provenance provenance) {
        Parameters given = couplings.checked(spec, provenance);
        Potentials.check(spec, given);
        Optional<GaugeAction> action = gaugeAction(spec).map(choice -> plugins.make(choice, GaugeAction.class));
        Ensemble ensemble = open(identity(spec), given, action);
        if (spec.partner().isEmpty()) {
            return List.of(ensemble);
        }
        var cold = new Ensemble.Identity(spec, 0, Optional.of(ensemble));
        couplings.requireSameActions(cold, ask(cold, given, Source::provenance));
        Ensemble partner = open(cold, given, action);
        if (partner.supply() instanceof CoefficientSupply) {
            throw spec.partner()
                    .get()
                    .source()
                    .place()
                    .error(
                            partner + ": a table of coefficients cannot be a zero-temperature partner",
                            "Give gauge files, a generator or logs.");
        }
        return List.of(ensemble, partner);
    }

    /** As given, or else the one that goes with the operator. */
    Optional<Choice> gaugeAction(EnsembleSpec spec) {
        return couplings.gaugeAction(spec);
    }

    private Lineage lineage(EnsembleSpec spec, Parameters given, Supply supply) {
        Lineage own = supply instanceof CoefficientSupply table
                ? table.result().lineage()
                : Lineage.UNKNOWN.withTheory(spec.choice(Slot.OPERATOR).name()
                        + gaugeAction(spec)
                                .map(action -> " with " + action.name())
                                .orElse(""));
        return own.withScale(spec.settings()
                .statedScale()
                .or(couplings.scale(spec, given, supply))
                .or(own.scale()));
    }

    private Ensemble open(Ensemble.Identity identity, Parameters given, Optional<GaugeAction> action) {
        Team.stopIfInterrupted();
        Choice source = identity.source();
        Optional<String> actionName = gaugeAction(identity.spec()).map(Choice::name);
        Function<Parameters, Supply> opener = parameters -> source.locating(
                identity.toString(),
                () -> plugins.make(source, Source.class)
                        .open(new Context(run, identity, parameters, action, actionName, shared)));
        Supply supply = opener.apply(given);
        if (given.tuneU0() && !(supply instanceof Generator)) {
            throw identity.spec()
                    .node()
                    .placeOf("u0")
                    .error(
                            identity + ": u0 is auto, but the source " + source.name()
                                    + " generates nothing to tune it on",
                            "Give the u0 that its configurations were made with.");
        }
        Optional<Method> method = supply instanceof GaugeSupply gauge
                ? Optional.of(method(identity, given, gauge.lattice()))
                : Optional.empty();
        Lineage lineage = lineage(identity.spec(), given, supply)
                .withScan(identity.parent().isEmpty() ? potentials.scan(identity.spec(), supply) : Optional.empty());
        return new Ensemble(identity, given, supply, opener, action, method, lineage);
    }

    private Method method(Ensemble.Identity identity, Parameters given, Lattice lattice) {
        Place place = identity.spec().node().place();
        if (!lattice.holdsStaggeredQuarks()) {
            throw identity.source()
                    .place()
                    .error(
                            identity + " is " + lattice + ", which has an odd extent or one below 4",
                            "Staggered quarks need every extent even and at least 4.");
        }
        Masses masses = given.masses()
                .orElseThrow(() -> place.error(
                        identity + " has no masses",
                        "Add masses: {light: ..., heavy: ...}, or give beta and a trajectory."));
        var method = new Method(identity, lattice, masses, given.imaginaryMu(), kernels(), run);
        if (method.usesU0() && given.u0().isEmpty() && !given.tuneU0()) {
            throw place.error(
                    identity + " has no u0, which the operator "
                            + identity.spec().choice(Slot.OPERATOR).name() + " needs",
                    "Add the u0 that its configurations were made with, or give beta and a trajectory.");
        }
        return method;
    }

    private String kernels() {
        String remedy =
                "Start it by the script fugacity, with FUGACITY_VECTOR unset, on a Java runtime that has the module jdk.incubator.vector.";
        RunSettings.KernelKind wanted = run.settings().kernels();
        if (wanted != RunSettings.KernelKind.AUTO) {
            String name = wanted.name().toLowerCase(Locale.ROOT);
            return run.registry()
                    .find(Kernels.class, name)
                    .orElseThrow(() -> kernelsPlace.error(
                            "the " + name + " kernels are not available",
                            run.devices().areUsed() ? "Install Fugacity again." : remedy))
                    .name();
        }
        String best = run.registry()
                .best(Kernels.class)
                .filter(kernels -> !kernels.name().equals(Kernels.OPENCL))
                .orElseThrow(() -> new InputException("no kernels are installed", "Install Fugacity again."))
                .name();
        if (!best.equals(VECTOR)) {
            run.notices()
                    .warn("The vector kernels are not available, so the run falls back to the " + best
                            + " ones, which are several times slower. " + remedy);
        }
        return best;
    }
}
