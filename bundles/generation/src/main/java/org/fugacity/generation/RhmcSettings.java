package org.fugacity.generation;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fugacity.api.Count;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.generation.dynamics.Numerics;
import org.fugacity.generation.dynamics.Rhmc;
import org.fugacity.generation.dynamics.Scheme;
import org.fugacity.generation.dynamics.Updater;
import org.fugacity.generation.stream.Algorithm;
import org.fugacity.generation.stream.Definition;
import org.fugacity.generation.stream.HistoryRow;
import org.fugacity.generation.stream.Start;
import org.fugacity.generation.stream.StepTuning;
import org.fugacity.generation.stream.StreamSettings;
import org.fugacity.generation.stream.U0Tuning;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;

/** The settings of the source {@code rhmc}. */
public record RhmcSettings(
        @Setting(StreamSettings.DIMS) Lattice dims,

        @Setting(value = StreamSettings.WARM_UP, orElse = "50")
        int warmUp,

        @Setting(value = StreamSettings.TRAJECTORIES, orElse = "200")
        int trajectories,

        @Setting(value = StreamSettings.EVERY, orElse = "4") int every,

        @Setting(value = StreamSettings.STREAMS, orElse = "1")
        int streams,

        @Setting(value = StreamSettings.START, orElse = "cold")
        Start start,

        @Setting(StreamSettings.START_FILE) Optional<Path> startFile,

        @Setting(value = StreamSettings.LENGTH, orElse = "1")
        double length,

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

        @Setting(value = StreamSettings.FORCE_RESIDUAL, orElse = "1e-4")
        double forceResidual,

        @Setting(value = StreamSettings.MAX_ITERATIONS, orElse = "20000")
        int maxIterations,

        @Setting(value = StreamSettings.PRECISION, orElse = "32")
        int precision,

        @Setting(value = StreamSettings.TUNING, orElse = "{}")
        U0Tuning tuning)
        implements StreamSettings {
    public RhmcSettings {
        StreamSettings.checkDims(dims);
        StreamSettings.checkCounts(warmUp, trajectories, every, streams);
        StreamSettings.checkStart(start, startFile);
        StreamSettings.checkNumerics(length, forceResidual, maxIterations, precision);
        steps.fixed().ifPresent(number -> Require.within("steps", number, 1, 1e5));
        Require.within("acceptance", acceptance, 0.5, 0.99);
        Require.within("residual", residual, 1e-12, 1e-5);
    }

    @Override
    public Algorithm algorithm() {
        return new Algorithm() {
            @Override
            public Definition definition() {
                return numericsDefinition("rhmc")
                        .with(
                                "integrator",
                                integrator.name().toLowerCase(Locale.ROOT).replace('_', '-'))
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
                return steps.fixed()
                        .orElseGet(() ->
                                new StepTuning(integrator.order(), length, acceptance).steps(lattice, warmUp, history));
            }
        };
    }
}
