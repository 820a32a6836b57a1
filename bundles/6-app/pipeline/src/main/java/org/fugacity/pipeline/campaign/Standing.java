package org.fugacity.pipeline.campaign;

import java.util.Arrays;
import java.util.Optional;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.pipeline.spec.Target;
import org.fugacity.text.NumberText;

/** Where one quantity of an ensemble stands against its target. Only the statistical error counts. */
record Standing(Target target, Estimate estimate, Optional<Statistics> statistics) {
    /** In errors of the error. Set on synthetic chains. */
    private static final double MARGIN = 2;

    /** A wider relative target would be met by chance, by a value that is zero. */
    private static final double WIDEST_SHARE = 1.0 / 3;

    private static final double CLEAR_OF_ZERO = 2;

    static Standing of(Target target, Coefficients coefficients, Optional<Statistics> statistics) {
        Estimate whole = target.quantity().of(coefficients);
        return new Standing(
                target,
                statistics.isPresent() ? whole.only(origin -> origin.kind() == ErrorKind.STATISTICS) : whole.measured(),
                statistics);
    }

    /** NaN if unknown. */
    double error() {
        return estimate.isKnown() ? estimate.error().orElse(Double.NaN) : Double.NaN;
    }

    /** The target as an absolute error. */
    double goal() {
        return goalAt(Math.abs(estimate.value()));
    }

    /** The same, but never zero. */
    double workingGoal() {
        return goalAt(Math.max(Math.abs(estimate.value()), error()));
    }

    private double goalAt(double size) {
        Target.Tolerance tolerance = target.tolerance();
        return tolerance.relative() ? Math.min(tolerance.size() / 100, WIDEST_SHARE) * size : tolerance.size();
    }

    /** Whether the target is a share of a value that may well be zero, so that no cost can be told. */
    boolean isOpenEnded() {
        return target.tolerance().relative() && !estimate.isAwayFromZero(CLEAR_OF_ZERO);
    }

    boolean isSound() {
        return statistics
                .map(known -> known.soundOrder() >= target.quantity().order())
                .orElse(true);
    }

    boolean isMet() {
        return error() <= goal() && isSound();
    }

    /** The error with a margin for its own error, which is sqrt((kurtosis - 1)/4B) of it for B blocks. */
    double cautiousError() {
        double[] blocks = estimate.origins().stream()
                .flatMapToDouble(origin -> Arrays.stream(estimate.replicas(origin)))
                .toArray();
        double kurtosis = moment(blocks, 4) / Math.pow(moment(blocks, 2), 2);
        return error() * (1 + MARGIN * Math.sqrt((kurtosis > 3 ? kurtosis - 1 : 2) / (4 * Math.max(1, blocks.length))));
    }

    @Override
    public String toString() {
        return target.name() + " = " + (estimate.isKnown() ? NumberText.of(estimate) : "unknown");
    }

    private static double moment(double[] values, int power) {
        double mean = Arrays.stream(values).average().orElse(0);
        return Arrays.stream(values)
                .map(value -> Math.pow(value - mean, power))
                .average()
                .orElse(0);
    }
}
