package org.fugacity.generation;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fugacity.api.Count;
import org.fugacity.api.InlineSettings;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.generation.dynamics.Numerics;
import org.fugacity.generation.dynamics.Rhmc;
import org.fugacity.generation.dynamics.Scheme;
import org.fugacity.generation.dynamics.Updater;
import org.fugacity.generation.stream.Algorithm;
import org.fugacity.generation.stream.Definition;
import org.fugacity.generation.stream.HistoryRow;
import org.fugacity.generation.stream.StepTuning;
import org.fugacity.generation.stream.StreamSettings;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;

/** The settings of the source {@code rhmc}. */
public record RhmcSettings(
        @InlineSettings StreamSettings stream,

        @Setting("The length of a trajectory, in MILC's units; 1 for new streams")
        Optional<Double> length,

        @Setting(value = "omelyan (second order) or force-gradient (fourth order)", orElse = "omelyan")
        Scheme integrator,

        @Setting(value = "Steps in a trajectory, or auto to tune them in the warm-up", orElse = "auto")
        Count steps,

        @Setting("The acceptance that the steps are tuned for; 0.8 for new streams")
        Optional<Double> acceptance,

        @Setting(
                "The relative residual of the heat bath, and the accuracy of the Metropolis step; 1e-6 for new streams")
        Optional<Double> residual,

        @Setting("The relative residual of the solves for the force; new streams choose one for each solve")
        Optional<Double> forceResidual)
        implements Algorithm {
    private static final String ACCEPTANCE = "acceptance";
    private static final String RESIDUAL = "residual";
    private static final String AUTO = "auto";

    public RhmcSettings {
        length.ifPresent(value -> Require.within(LENGTH, value, 1e-3, 10));
        forceResidual.ifPresent(value -> Require.within(FORCE_RESIDUAL, value, 1e-14, 1e-2));
        steps.fixed().ifPresent(number -> Require.within("steps", number, 1, 1e5));
        acceptance.ifPresent(value -> Require.within(ACCEPTANCE, value, 0.5, 0.99));
        residual.ifPresent(value -> Require.within(RESIDUAL, value, 1e-12, 1e-5));
    }

    @Override
    public String name() {
        return "rhmc";
    }

    /** A number of steps with no length is for a unit trajectory. */
    @Override
    public Definition stated() {
        return Definition.EMPTY
                .with("integrator", integrator.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .with("steps", steps.toString())
                .with(LENGTH, steps.isAuto() ? length : Optional.of(length.orElse(1.0)))
                .with(ACCEPTANCE, acceptance)
                .with(RESIDUAL, residual)
                .with(FORCE_RESIDUAL, forceResidual);
    }

    @Override
    public Definition defaults(Masses masses) {
        return Definition.EMPTY
                .with(LENGTH, 1)
                .with(ACCEPTANCE, 0.8)
                .with(RESIDUAL, 1e-6)
                .with(FORCE_RESIDUAL, AUTO);
    }

    @Override
    public Definition formerDefaults() {
        return Definition.EMPTY
                .with(LENGTH, 1)
                .with(ACCEPTANCE, 0.8)
                .with(RESIDUAL, 1e-8)
                .with(FORCE_RESIDUAL, 1e-4);
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public Updater updater(Definition definition, Lattice lattice, Numerics numerics, Team team) {
        OptionalDouble force = definition.value(FORCE_RESIDUAL).equals(Optional.of(AUTO))
                ? OptionalDouble.empty()
                : OptionalDouble.of(definition.number(FORCE_RESIDUAL));
        return new Rhmc(lattice, numerics, integrator, definition.number(RESIDUAL), force, team);
    }

    @Override
    public int steps(Definition definition, Lattice lattice, List<HistoryRow> warmUp) {
        var tuning = new StepTuning(
                integrator.order(),
                definition.number(LENGTH),
                definition.number("beta"),
                definition.number(ACCEPTANCE));
        return steps.fixed().orElseGet(() -> tuning.steps(lattice, warmUp));
    }

    @Override
    public List<String> doubts(Definition definition, Masses masses) {
        return List.of();
    }
}
