package org.fugacity.thermodynamics.hydro;

import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.fugacity.lines.Status;

/** Gives each cell its status: a {@link Status} where that says it, and else a {@link Region}. */
public record Regions(JoinedPressure pressure, Truncation truncation, double trustedMuBaryon) {
    /** Where the numbers of a cell come from, if not from the data alone. */
    public enum Region {
        HADRON_GAS,
        JOINED,
        EXTRAPOLATED,
        FILLED;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    public static boolean isTrusted(Enum<?> status) {
        return status == Status.OK || (status instanceof Region region && region != Region.FILLED);
    }

    public Enum<?> of(HydroCell cell) {
        return of(cell, () -> truncation.doubts(cell));
    }

    /** The same, where the truncation error is judged elsewhere. */
    Enum<?> of(HydroCell cell, BooleanSupplier doubted) {
        double temperature = cell.temperatureInMev();
        if (cell.filled()) {
            return Region.FILLED;
        }
        if (temperature <= pressure.joinStart()) {
            return Region.HADRON_GAS;
        }
        if (Math.abs(cell.muBaryon()) > trustedMuBaryon * cell.temperature()) {
            return Status.BEYOND_RANGE;
        }
        if (doubted.getAsBoolean()) {
            return Status.NOT_CONVERGED;
        }
        if (temperature > pressure.data().hottestData()) {
            return Region.EXTRAPOLATED;
        }
        return temperature < pressure.joinEnd() ? Region.JOINED : Status.OK;
    }
}
