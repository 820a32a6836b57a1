package org.fugacity.report.chart;

/**
 * What an axis shows.
 *
 * @param column its name in tables
 */
public record Quantity(String column, Label label, Spread spread) {
    public static Quantity of(String column, String markup) {
        return new Quantity(column, Label.of(markup), Spread.EVEN);
    }

    public static Quantity counting(String column, String markup) {
        return new Quantity(column, Label.of(markup), Spread.WHOLE);
    }

    /** How its values lie: anywhere, on whole numbers, or by factors, which a wide range shows on a logarithmic axis. */
    public enum Spread {
        EVEN,
        WHOLE,
        BY_FACTORS
    }
}
