package org.fugacity.generation.stream;

import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.fugacity.lattice.Lattice;

/** Chooses the number of steps of an RHMC trajectory from the energy errors of the warm-up so far. */
public record StepTuning(int order, double length, double beta, double acceptance) {
    /** The first trajectories are far from equilibrium, and their errors say little about later ones. */
    private static final int SETTLING = 6;

    /** With longer steps the quarks' kicks resonate with the fastest gauge modes, whatever the volume. */
    private static final double LONGEST_STEP = 0.2;

    /** Below this, steps are added whatever they seem to buy. */
    private static final double LEAST_ACCEPTANCE = 0.6;

    /** How far the power of the step in the errors may be from the integrator's order, before the history shows it. */
    private static final double POWER_SPREAD = 1;

    /** The variance of the logarithm of a normal number's size. */
    private static final double LOG_VARIANCE = Math.PI * Math.PI / 8;

    /**
     * The fewest steps that promise the acceptance, within a quarter of the last number. Spikes in the energy hardly
     * yield to shorter steps, so none is added that buys less than half of what it would without them.
     */
    public int steps(Lattice lattice, List<HistoryRow> history) {
        int done = history.size();
        if (done < SETTLING + 2) {
            // The variance of the error grows as the volume and as the step to twice the order.
            double perUnit = 6 * StrictMath.pow(lattice.volume() / 2048.0, 0.5 / order);
            // At weak coupling the gauge modes limit the step, and their frequency goes as the root of beta.
            perUnit *= Math.max(1, Math.sqrt(beta / 10));
            return (int) Math.ceil(length * Math.max(perUnit, 1 / LONGEST_STEP));
        }
        List<HistoryRow> recent = history.subList(Math.max(SETTLING, done / 3), done);
        double power = power(history.subList(SETTLING, done));
        int last = history.get(done - 1).steps();
        int change = Math.max(1, last / 4);
        int steps = Math.max(last - change, (int) Math.ceil(length / LONGEST_STEP));
        for (; steps < last + change; steps++) {
            double promised = promised(recent, steps, power);
            double gain = steps * (promised(recent, steps + 1, power) - promised);
            if (promised >= acceptance || (promised > LEAST_ACCEPTANCE && gain < order * (1 - acceptance) / 2)) {
                break;
            }
        }
        return steps;
    }

    /** The slope of ln |delta H| against the logarithm of the step, drawn towards the order. */
    private double power(List<HistoryRow> rows) {
        var line = new SimpleRegression();
        rows.stream()
                .filter(row -> row.deltaH() != 0)
                .forEach(row -> line.addData(-StrictMath.log(row.steps()), StrictMath.log(Math.abs(row.deltaH()))));
        double prior = LOG_VARIANCE / (POWER_SPREAD * POWER_SPREAD);
        return Math.max(0.5, (line.getSumOfCrossProducts() + prior * order) / (line.getXSumSquares() + prior));
    }

    /** By reversibility the acceptance is the mean of 2/(1 + exp |delta H|), which no single outlier can sway. */
    private static double promised(List<HistoryRow> rows, int steps, double power) {
        return rows.stream()
                .mapToDouble(row -> Math.abs(row.deltaH()) * StrictMath.pow((double) row.steps() / steps, power))
                .map(error -> 2 / (1 + StrictMath.exp(error)))
                .average()
                .orElseThrow();
    }
}
