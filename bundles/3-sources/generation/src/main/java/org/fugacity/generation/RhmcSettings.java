package org.fugacity.generation;

import java.util.List;
import java.util.Locale;
import org.fugacity.api.Count;
import org.fugacity.api.InlineSettings;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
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

        @Setting(value = "omelyan (second order) or force-gradient (fourth order)", orElse = "omelyan")
        Scheme integrator,

        @Setting(value = "Steps in a trajectory, or auto to tune them in the warm-up", orElse = "auto")
        Count steps,

        @Setting(value = "The acceptance that the steps are tuned for", orElse = "0.8")
        double acceptance,

        @Setting(
                value = "The relative residual of the heat bath, and the accuracy of the Metropolis step",
                orElse = "1e-8")
        double residual,

        @Setting(value = "The relative residual of the solves for the force", orElse = "1e-4")
        double forceResidual)
        implements Algorithm {
    public RhmcSettings {
        Require.within("force-residual", forceResidual, 1e-14, 1e-2);
        steps.fixed().ifPresent(number -> Require.within("steps", number, 1, 1e5));
        Require.within("acceptance", acceptance, 0.5, 0.99);
        Require.within("residual", residual, 1e-12, 1e-5);
    }

    @Override
    public String name() {
        return "rhmc";
    }

    @Override
    public Definition definition() {
        return Definition.EMPTY
                .with("integrator", integrator.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .with("steps", steps.toString())
                .with("acceptance", acceptance)
                .with("residual", residual);
    }

    @Override
    public Updater updater(Lattice lattice, Numerics numerics, Team team) {
        return new Rhmc(lattice, numerics, integrator, residual, team);
    }

    @Override
    public int steps(Lattice lattice, int warmUp, List<HistoryRow> history) {
        var tuning = new StepTuning(integrator.order(), stream.length(), acceptance);
        return steps.fixed().orElseGet(() -> tuning.steps(lattice, warmUp, history));
    }
}
