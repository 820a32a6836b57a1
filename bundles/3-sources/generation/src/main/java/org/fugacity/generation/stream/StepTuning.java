package org.fugacity.generation.stream;

import java.util.List;
import org.fugacity.lattice.Lattice;

/** Chooses the number of steps of an RHMC trajectory from the energy errors of the warm-up so far. */
public record StepTuning(int order, double length, double acceptance) {
    /** The first trajectories are far from equilibrium, and their errors say little about later ones. */
    private static final int SETTLING = 6;

    /** With longer steps the quarks' kicks resonate with the fastest gauge modes, whatever the volume. */
    private static final double LONGEST_STEP = 0.2;

    /** The fewest steps that promise the acceptance, within a quarter of the last number. */
    public int steps(Lattice lattice, List<HistoryRow> history) {
        int done = history.size();
        if (done < SETTLING + 2) {
            // The variance of the error grows as the volume and as the step to twice the order.
            double perUnit = 7 * StrictMath.pow(lattice.volume() / 2048.0, 0.5 / order);
            return (int) Math.ceil(length * Math.max(perUnit, 1 / LONGEST_STEP));
        }
        List<HistoryRow> recent = history.subList(Math.max(SETTLING, done / 3), done);
        int last = history.get(done - 1).steps();
        int change = Math.max(1, last / 4);
        int steps = Math.max(last - change, (int) Math.ceil(length / LONGEST_STEP));
        while (steps < last + change && promised(recent, steps) < acceptance) {
            steps++;
        }
        return steps;
    }

    /** By reversibility the acceptance is the mean of 2/(1 + exp |delta H|), which no single outlier can sway. */
    private double promised(List<HistoryRow> rows, int steps) {
        return rows.stream()
                .mapToDouble(row -> Math.abs(row.deltaH()) * StrictMath.pow((double) row.steps() / steps, order))
                .map(error -> 2 / (1 + StrictMath.exp(error)))
                .average()
                .orElseThrow();
    }
}
