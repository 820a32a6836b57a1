package org.fugacity.tables;

import java.util.OptionalDouble;
import org.fugacity.text.NumberText;
import org.fugacity.text.Written;
import org.fugacity.text.table.Row;

/** A number as a table gives it. The error is empty if the table gives none. */
record Stated(Quantity quantity, Row row, double value, OptionalDouble error) {
    /** A typed error of one or two digits may differ by this share from another statement of it. */
    static final double ROUNDING = 0.35;

    /** Takes the error from the value's cell or from its own column, which must agree if both give it. */
    static Stated of(Quantity quantity, Row row, String column, OptionalDouble inColumn) {
        Written number = row.written(column);
        if (inColumn.isEmpty() || number.error().isEmpty()) {
            return new Stated(quantity, row, number.value(), inColumn.isEmpty() ? number.error() : inColumn);
        }
        double error = inColumn.getAsDouble();
        if (Math.abs(error - number.error().getAsDouble()) > ROUNDING * error) {
            throw row.problem(
                    "the error " + NumberText.plain(error) + " contradicts the error in '" + row.text(column) + "'.",
                    "Give the error once.");
        }
        return new Stated(quantity, row, number.value(), inColumn);
    }

    Stated times(double factor) {
        return new Stated(
                quantity,
                row,
                value * factor,
                error.stream().map(e -> e * factor).findAny());
    }
}
