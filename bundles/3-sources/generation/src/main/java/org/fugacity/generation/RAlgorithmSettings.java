package org.fugacity.generation;

import java.util.List;
import org.fugacity.api.InlineSettings;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.generation.dynamics.Numerics;
import org.fugacity.generation.dynamics.RAlgorithm;
import org.fugacity.generation.dynamics.Updater;
import org.fugacity.generation.stream.Algorithm;
import org.fugacity.generation.stream.Definition;
import org.fugacity.generation.stream.HistoryRow;
import org.fugacity.generation.stream.StreamSettings;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;

/** The settings of the source {@code r-algorithm}. */
public record RAlgorithmSettings(
        @InlineSettings StreamSettings stream,

        @Setting(
                value =
                        "The step, rounded down to divide the length; errors go as its square, so keep it below the light mass",
                orElse = "0.01")
        double stepSize,

        @Setting(value = "The relative residual of the solves for the force", orElse = "1e-5")
        double forceResidual)
        implements Algorithm {
    public RAlgorithmSettings {
        Require.within("force-residual", forceResidual, 1e-14, 1e-2);
        Require.within("step-size", stepSize, 1e-5, Math.min(stream.length(), 0.2));
    }

    /** A quotient that is whole but for rounding stays whole. */
    private int steps() {
        return (int) Math.ceil(stream.length() / stepSize - 1e-9);
    }

    @Override
    public String name() {
        return "r-algorithm";
    }

    @Override
    public Definition definition() {
        return Definition.EMPTY.with("step-size", stream.length() / steps());
    }

    @Override
    public Updater updater(Lattice lattice, Numerics numerics, Team team) {
        return new RAlgorithm(lattice, numerics, team);
    }

    @Override
    public int steps(Lattice lattice, int warmUp, List<HistoryRow> history) {
        return steps();
    }
}
