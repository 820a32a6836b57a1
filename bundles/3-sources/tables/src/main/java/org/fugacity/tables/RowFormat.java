package org.fugacity.tables;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fugacity.numerics.Basis;
import org.fugacity.text.table.Row;

/** How the rows of a table of coefficients or cumulants are read. */
sealed interface RowFormat permits LongRows, WideRows {
    /** The names by which rows know their columns. */
    List<String> columns();

    /** Empty if any basis would do, as for a table of the pressure alone. */
    Optional<Basis> basis();

    /** The numbers in the rows of one ensemble. An empty cell gives none. */
    List<Stated> read(List<Row> rows);

    /** The share of the row's temperature that its error is; 0 if it has none. */
    double temperatureError(Row row);

    /** The headings of the columns that are of no use to one who takes these quantities. */
    List<String> leftOut(Predicate<Quantity> taken);
}
