package org.fugacity.tables;

import java.util.OptionalDouble;
import org.fugacity.text.table.Row;

/**
 * A number of an ensemble; of a term, its Taylor coefficient.
 *
 * @param origin the name of its error where that is independent
 */
record Given(TableFile file, Row row, double value, OptionalDouble error, String origin) {}
