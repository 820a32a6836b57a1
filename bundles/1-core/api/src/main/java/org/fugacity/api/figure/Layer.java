package org.fugacity.api.figure;

import java.util.OptionalInt;
import java.util.function.Function;
import org.fugacity.api.Column;
import org.fugacity.api.Row;
import org.fugacity.api.Table;

/**
 * One column of a table against another. The report draws a series for each value of the key and each line of
 * ensembles, which it knows from the columns {@code ensemble}, or {@code nt} and {@code line}.
 *
 * @param x the column {@code ensemble} stands for the ensembles' places in the pipeline
 */
public record Layer(Table rows, Column x, String y, Key key, Form form) {
    /**
     * What tells series apart.
     *
     * @param column empty if the rows are of one kind
     * @param legend a series' name in {@link Markup}, from any of its rows; empty for none
     * @param colour a place in the palette, if the report is not to deal one to each value
     * @param byLine whether lines of ensembles are told apart too
     */
    public record Key(String column, Function<Row, String> legend, OptionalInt colour, boolean byLine) {
        /** The place of black. */
        public static final int BLACK = 5;
    }

    /** How a series is drawn. */
    public enum Form {
        /** Markers with error bars, joined by a thin line unless they are noisy. */
        POINTS,
        /** The same, never joined. */
        MARKERS,
        /** A line alone, for a history or a model. */
        LINE,
        /** A line within a band of one error. */
        BAND,
        /** A line with all below it shaded. */
        REGION
    }
}
