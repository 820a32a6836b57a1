package org.fugacity.api;

import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;

/** An error and its parts, which add in squares. NaN is unknown. */
public record ErrorBudget(
        double total,
        double statistics,
        double input,
        double scale,
        double truncation,
        double interpolation,
        double continuum,
        double model) {

    public static ErrorBudget of(Estimate estimate) {
        double[] parts = new double[ErrorKind.values().length];
        int k = 0;
        for (ErrorKind kind : ErrorKind.values()) {
            parts[k++] = estimate.error(kind).orElse(Double.NaN);
        }
        double total = Double.isFinite(estimate.value()) ? estimate.error().orElse(Double.NaN) : Double.NaN;
        return new ErrorBudget(total, parts[0], parts[1], parts[2], parts[3], parts[4], parts[5], parts[6]);
    }

    public double part(ErrorKind kind) {
        return switch (kind) {
            case STATISTICS -> statistics;
            case INPUT -> input;
            case SCALE -> scale;
            case TRUNCATION -> truncation;
            case INTERPOLATION -> interpolation;
            case CONTINUUM -> continuum;
            case MODEL -> model;
        };
    }
}
