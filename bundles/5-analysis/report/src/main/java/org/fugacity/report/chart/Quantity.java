package org.fugacity.report.chart;

import org.fugacity.api.Column;

/**
 * What an axis shows.
 *
 * @param column its name in tables
 */
public record Quantity(String column, Label label, Spread spread) {
    public Quantity(Column column, Spread spread) {
        this(column.name(), Label.of(column.label()), spread);
    }

    /** How its values lie: anywhere, on whole numbers, or by factors, which a wide range shows on a logarithmic axis. */
    public enum Spread {
        EVEN,
        WHOLE,
        BY_FACTORS
    }
}
