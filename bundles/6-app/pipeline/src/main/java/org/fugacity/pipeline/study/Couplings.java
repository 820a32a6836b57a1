package org.fugacity.pipeline.study;

import java.util.HashMap;
import java.util.Optional;
import org.fugacity.api.ensemble.GaugeAction;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Scale;
import org.fugacity.api.ensemble.Trajectory;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.run.Slot;
import org.fugacity.api.source.GaugeSupply;
import org.fugacity.api.source.Provenance;
import org.fugacity.api.source.Supply;
import org.fugacity.api.source.TraceSupply;
import org.fugacity.pipeline.plugins.Choice;
import org.fugacity.pipeline.plugins.Plugins;
import org.fugacity.pipeline.spec.EnsembleSettings;
import org.fugacity.pipeline.spec.EnsembleSpec;
import org.fugacity.pipeline.yaml.Place;

/**
 * Settles an ensemble's couplings and actions: what the pipeline states, else what its files record, else its trajectory
 * and the defaults. It refuses those that contradict each other.
 */
final class Couplings {
    private static final double COLDEST_MEV = 10;

    private final RunContext run;
    private final Plugins plugins;

    Couplings(RunContext run) {
        this.run = run;
        this.plugins = run.plugins();
    }

    /** The masses that the pipeline states, which pick a log's samples. */
    Parameters stated(EnsembleSpec spec) {
        boolean both = spec.settings()
                .masses()
                .filter(masses -> masses.light().isPresent() && masses.heavy().isPresent())
                .isPresent();
        return both
                ? spec.settings()
                        .over(Parameters.UNKNOWN, spec.name(), spec.node().placeOf("masses"))
                : Parameters.UNKNOWN;
    }

    /** The entry as if the user had copied into it what the files record. */
    EnsembleSpec completed(EnsembleSpec entry, Provenance recorded) {
        Place place = entry.choice(Slot.SOURCE).place();
        var slots = new HashMap<>(entry.slots());
        installed(Slot.OPERATOR, recorded.operator(), place).ifPresent(own -> slots.putIfAbsent(Slot.OPERATOR, own));
        if (recorded.operator().isPresent() && !slots.containsKey(Slot.OPERATOR)) {
            throw place.error(
                    "ensemble " + entry.name() + " was made with the operator "
                            + recorded.operator().get() + ", which is not installed",
                    "To measure it with another on purpose, name that under the key operator.");
        }
        EnsembleSettings settings = entry.choice(Slot.SOURCE)
                .locating("ensemble " + entry.name(), () -> entry.settings().orElse(recorded));
        var spec = new EnsembleSpec(entry.name(), settings, entry.node(), slots, entry.partner());
        installed(Slot.GAUGE_ACTION, recorded.gaugeAction(), place)
                .filter(own -> !hasGaugeAction(spec, recorded))
                .ifPresent(own -> slots.putIfAbsent(Slot.GAUGE_ACTION, own));
        return new EnsembleSpec(entry.name(), settings, entry.node(), slots, entry.partner());
    }

    /** With the rest from the trajectory. */
    Parameters of(EnsembleSpec spec) {
        EnsembleSettings settings = spec.settings();
        Parameters onLine = spec.given(Slot.TRAJECTORY)
                .filter(choice -> settings.beta().isEmpty() || !settings.isComplete())
                .flatMap(choice -> choice.locating("ensemble " + spec.name(), () -> {
                    Trajectory line = plugins.make(choice, Trajectory.class);
                    return settings.beta()
                            .or(() -> betaAtTemperature(spec, line))
                            .map(line::at);
                }))
                .orElse(Parameters.UNKNOWN);
        Parameters given = settings.over(onLine, spec.name(), spec.node().placeOf("masses"));
        return settings.slopes().isPresent() ? given : given.withSlopes(MassSlopes.carriedOver(onLine, given));
    }

    /** As {@link #of}, but without slopes where the b_nm would not be those of the configurations' theory. */
    Parameters checked(EnsembleSpec spec, Provenance recorded) {
        Parameters given = of(spec);
        String ensemble = "ensemble " + spec.name();
        if (given.temperature().orElse(COLDEST_MEV) < COLDEST_MEV) {
            throw spec.node()
                    .placeOf("temperature")
                    .error(
                            ensemble + " has the temperature "
                                    + given.temperature().getAsDouble() + " MeV",
                            "Give it in MeV, not in GeV or as T/Tc.");
        }
        if (given.masses().filter(masses -> masses.light() > masses.heavy()).isPresent()) {
            run.notices()
                    .warn(spec.node().placeOf("masses") + ": " + ensemble
                            + " has a light mass above its heavy one. Are they swapped?");
        }
        MassSlopes.mismatch(given)
                .filter(unused -> spec.settings().slopes().isPresent())
                .ifPresent(mismatch -> {
                    throw spec.node()
                            .placeOf("slopes")
                            .error(
                                    ensemble + ": " + mismatch,
                                    "Give the slopes of these masses, or leave them to a trajectory.");
                });
        String operator = spec.choice(Slot.OPERATOR).name();
        Optional<String> mixed = recorded.operator()
                .filter(sea -> !isNamed(sea, operator))
                .map(sea -> "it is measured with the operator " + operator + " on a sea of " + sea);
        Optional<String> other = mixed.or(recorded::otherSea)
                .or(() -> given.slopes().flatMap(slopes -> otherGaugeAction(spec, recorded)));
        other.ifPresent(why -> run.notices().warn(ensemble + " has no b_nm, since " + why + "."));
        return other.isPresent() ? given.withSlopes(Optional.empty()) : given;
    }

    /** A zero-temperature partner must have been made with its ensemble's actions. */
    void requireSameActions(Ensemble.Identity partner, Provenance recorded) {
        String operator = partner.spec().choice(Slot.OPERATOR).name();
        recorded.operator()
                .filter(own -> !isNamed(own, operator))
                .or(() -> recorded.gaugeAction().filter(own -> !hasGaugeAction(partner.spec(), recorded)))
                .ifPresent(own -> {
                    throw partner.source()
                            .place()
                            .error(
                                    partner + " was made with " + own + ", which its ensemble does not have",
                                    "Give a partner of the same actions.");
                });
    }

    /** As given, or else the one that goes with the operator. */
    Optional<Choice> gaugeAction(EnsembleSpec spec) {
        Choice operator = spec.choice(Slot.OPERATOR);
        return spec.given(Slot.GAUGE_ACTION)
                .or(() -> run.registry()
                        .plugin(Slot.OPERATOR, operator.name())
                        .flatMap(installed ->
                                plugins.make(operator, Operator.class).defaultGaugeAction())
                        .map(name -> Choice.plain(Slot.GAUGE_ACTION, name, operator.place())));
    }

    /** That of its trajectory, which must be one of the ensemble's actions. */
    Scale scale(EnsembleSpec spec, Parameters given, Supply supply) {
        Optional<Choice> choice = spec.given(Slot.TRAJECTORY);
        if (choice.isEmpty() || given.beta().isEmpty()) {
            return Scale.UNKNOWN;
        }
        Trajectory line = plugins.make(choice.get(), Trajectory.class);
        // Traces without loops use no action, so the default ones say nothing of them.
        boolean hasActions = supply instanceof GaugeSupply
                || (supply instanceof TraceSupply traces
                        && (spec.given(Slot.OPERATOR).isPresent()
                                || traces.measurements().get(0).loops().isPresent()));
        line.otherAction(spec.choice(Slot.OPERATOR).name(), gaugeAction(spec).map(Choice::name))
                .filter(own -> hasActions)
                .ifPresent(own -> {
                    throw choice.get()
                            .place()
                            .error(
                                    "the trajectory " + choice.get().name() + " holds only for " + own
                                            + ", which ensemble " + spec.name() + " does not have",
                                    "Name those actions, or give a trajectory of the ensemble's own.");
                });
        return line.scale(given.beta().getAsDouble());
    }

    private Optional<Double> betaAtTemperature(EnsembleSpec spec, Trajectory line) {
        return spec.settings()
                .temperature()
                .flatMap(temperature -> plugins.dims(spec.choice(Slot.SOURCE))
                        .flatMap(dims -> line.beta(temperature.value(), dims.nt()).stream()
                                .boxed()
                                .findAny()));
    }

    /** An installed one is refused, since naming it mends the pipeline. */
    private Optional<String> otherGaugeAction(EnsembleSpec spec, Provenance recorded) {
        if (hasGaugeAction(spec, recorded)) {
            return Optional.empty();
        }
        Place place = gaugeAction(spec).map(Choice::place).orElse(spec.node().place());
        installed(Slot.GAUGE_ACTION, recorded.gaugeAction(), place).ifPresent(own -> {
            throw place.error(
                    "ensemble " + spec.name() + " is given the gauge action "
                            + gaugeAction(spec).map(Choice::name).orElse("") + ", but its files record " + own.name(),
                    "Give that one, or none.");
        });
        return recorded.gaugeAction().map(own -> "its gauge action " + own + " is not installed");
    }

    /** Two plug-ins are one action where their couplings agree, as the tree-level ones do at u0 = 1. */
    private boolean hasGaugeAction(EnsembleSpec spec, Provenance recorded) {
        Optional<Choice> ours = gaugeAction(spec);
        if (recorded.gaugeAction().isEmpty() || ours.isEmpty()) {
            return recorded.gaugeAction().isEmpty();
        }
        Optional<Choice> theirs =
                installed(Slot.GAUGE_ACTION, recorded.gaugeAction(), ours.get().place());
        double u0 = recorded.u0().orElse(1.0);
        return isNamed(recorded.gaugeAction().get(), ours.get().name())
                || theirs.filter(own -> plugins.make(own, GaugeAction.class)
                                .couplings(1, u0)
                                .equals(plugins.make(ours.get(), GaugeAction.class)
                                        .couplings(1, u0)))
                        .isPresent();
    }

    private Optional<Choice> installed(Slot slot, Optional<String> recorded, Place place) {
        return run.registry().names(slot).stream()
                .filter(name -> recorded.filter(own -> isNamed(own, name)).isPresent())
                .findAny()
                .map(name -> Choice.plain(slot, name, place));
    }

    private static boolean isNamed(String recorded, String plugin) {
        return recorded.replace("\"", "").equals(plugin);
    }
}
