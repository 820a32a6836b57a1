package org.fugacity.generation;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.InlineSettings;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.ensemble.Masses;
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

        @Setting(value = "The length of a trajectory, in MILC's units", orElse = "1")
        double length,

        @Setting("The step, rounded down to divide the length; for new streams half the light mass, and at most 0.01")
        Optional<Double> stepSize,

        @Setting(value = "The relative residual of the solves for the force", orElse = "1e-5")
        double forceResidual)
        implements Algorithm {
    private static final String STEP_SIZE = "step-size";

    /** The gauge action alone asks for this, whatever the masses. */
    private static final double LONGEST = 0.01;

    public RAlgorithmSettings {
        Require.within(LENGTH, length, 1e-3, 10);
        Require.within(FORCE_RESIDUAL, forceResidual, 1e-14, 1e-2);
        stepSize.ifPresent(value -> Require.within(STEP_SIZE, value, 1e-5, Math.min(length, 0.2)));
    }

    /** A quotient that is whole but for rounding stays whole. */
    private double dividing(double step) {
        return length / Math.ceil(length / step - 1e-9);
    }

    private static double lightest(Masses masses) {
        return Math.min(masses.light(), masses.heavy());
    }

    @Override
    public String name() {
        return "r-algorithm";
    }

    @Override
    public Definition stated() {
        return Definition.EMPTY
                .with(LENGTH, length)
                .with(FORCE_RESIDUAL, forceResidual)
                .with(STEP_SIZE, stepSize.map(this::dividing));
    }

    /** With chiral symmetry broken, the errors go as the square of the step over the lightest mass. */
    @Override
    public Definition defaults(Masses masses) {
        return Definition.EMPTY.with(STEP_SIZE, dividing(Math.min(LONGEST, lightest(masses) / 2)));
    }

    @Override
    public Definition formerDefaults() {
        return Definition.EMPTY.with(STEP_SIZE, dividing(LONGEST));
    }

    @Override
    public boolean isExact() {
        return false;
    }

    @Override
    public Updater updater(Definition definition, Lattice lattice, Numerics numerics, Team team) {
        return new RAlgorithm(lattice, numerics, forceResidual, team);
    }

    @Override
    public int steps(Definition definition, Lattice lattice, List<HistoryRow> warmUp) {
        return (int) Math.round(length / definition.number(STEP_SIZE));
    }

    @Override
    public List<String> doubts(Definition definition, Masses masses) {
        if (definition.number(STEP_SIZE) <= lightest(masses)) {
            return List.of();
        }
        return List.of("has a step of " + definition.value(STEP_SIZE).orElseThrow()
                + ", which is above its light mass, and no error bar includes what the step does."
                + " Give a step-size of half that mass, or use rhmc.");
    }
}
