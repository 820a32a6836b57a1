package org.fugacity.api.figure;

import org.fugacity.api.Column;
import org.fugacity.api.Row;

/**
 * One of the few numbers that the report opens with, and whose error it takes apart. The row's keys say where it holds.
 *
 * @param file the table, without .csv
 * @param quantity what the cell in that column holds
 */
public record Headline(String file, Row row, String column, Column quantity) implements Exhibit {
    public Headline(String file, Row row, String column) {
        this(file, row, column, row.table().column(column));
    }
}
