package org.fugacity.generation;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.generation.dynamics.Numerics;
import org.fugacity.generation.dynamics.RAlgorithm;
import org.fugacity.generation.dynamics.Updater;
import org.fugacity.generation.stream.Algorithm;
import org.fugacity.generation.stream.Definition;
import org.fugacity.generation.stream.HistoryRow;
import org.fugacity.generation.stream.Start;
import org.fugacity.generation.stream.StreamSettings;
import org.fugacity.generation.stream.U0Tuning;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;

/** The settings of the source {@code r-algorithm}. */
public record RAlgorithmSettings(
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

        @Setting(
                value =
                        "The step, rounded down to divide the length; errors go as its square, so keep it below the light mass",
                orElse = "0.01")
        double stepSize,

        @Setting(value = StreamSettings.FORCE_RESIDUAL, orElse = "1e-5")
        double forceResidual,

        @Setting(value = StreamSettings.MAX_ITERATIONS, orElse = "20000")
        int maxIterations,

        @Setting(value = StreamSettings.PRECISION, orElse = "32")
        int precision,

        @Setting(value = StreamSettings.TUNING, orElse = "{}")
        U0Tuning tuning)
        implements StreamSettings {
    public RAlgorithmSettings {
        StreamSettings.checkDims(dims);
        StreamSettings.checkCounts(warmUp, trajectories, every, streams);
        StreamSettings.checkStart(start, startFile);
        StreamSettings.checkNumerics(length, forceResidual, maxIterations, precision);
        Require.within("step-size", stepSize, 1e-5, Math.min(length, 0.2));
    }

    @Override
    public Algorithm algorithm() {
        // A quotient that is whole but for rounding stays whole.
        int steps = (int) Math.ceil(length / stepSize - 1e-9);
        return new Algorithm() {
            @Override
            public Definition definition() {
                return numericsDefinition("r-algorithm").with("step-size", length / steps);
            }

            @Override
            public Updater updater(Lattice lattice, Numerics numerics, Team team) {
                return new RAlgorithm(lattice, numerics, team);
            }

            @Override
            public int steps(Lattice lattice, int warmUp, List<HistoryRow> history) {
                return steps;
            }
        };
    }
}
