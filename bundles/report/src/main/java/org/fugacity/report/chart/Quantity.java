package org.fugacity.report.chart;

/**
 * What an axis shows.
 *
 * @param column its name in tables
 * @param whole whether it takes whole numbers only
 */
public record Quantity(String column, Label label, boolean whole) {
    public static Quantity of(String column, String markup) {
        return new Quantity(column, Label.of(markup), false);
    }

    public static Quantity counting(String column, String markup) {
        return new Quantity(column, Label.of(markup), true);
    }
}
