package org.fugacity.pipeline.forecast;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fugacity.pipeline.store.Unit;

/**
 * The seconds of a core or device that one configuration takes; NaN if they are not known.
 *
 * @param basis what was measured and what scaled, for the user
 */
record MeasurementCost(double preparation, ToDoubleFunction<Unit> unit, String basis) {
    double of(List<Unit> units) {
        return preparation + units.stream().mapToDouble(unit).sum();
    }
}
