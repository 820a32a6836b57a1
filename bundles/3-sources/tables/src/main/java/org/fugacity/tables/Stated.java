package org.fugacity.tables;

import java.util.OptionalDouble;
import org.fugacity.api.Cell;
import org.fugacity.numerics.Uncertain;

/** A number as a table gives it. The error is empty if the table gives none. */
record Stated(Quantity quantity, Row row, double value, OptionalDouble error) {
    /** A typed error of one or two digits may differ by this share from another statement of it. */
    static final double ROUNDING = 0.35;

    /** Takes the error from the value's cell or from its own column, which must agree if both give it. */
    static Stated of(Quantity quantity, Row row, String column, OptionalDouble inColumn) {
        Uncertain number = row.uncertain(column);
        if (!NumberCells.hasError(row.text(column))) {
            return new Stated(quantity, row, number.value(), inColumn);
        }
        double error = inColumn.orElse(number.error());
        if (Math.abs(error - number.error()) > ROUNDING * error) {
            throw row.problem(
                    "the error " + Cell.of(error) + " contradicts the error in '" + row.text(column) + "'.",
                    "Give the error once.");
        }
        return new Stated(quantity, row, number.value(), OptionalDouble.of(error));
    }
}
