package org.fugacity.lines.table;

import org.fugacity.api.Column;
import org.fugacity.api.Row;
import org.fugacity.api.figure.Markup;
import org.fugacity.lattice.Lattice;
import org.fugacity.text.NumberText;

/** Pieces of legends, titles and captions, in {@link Markup}. */
public final class Captions {
    private Captions() {}

    /** So many significant digits at most, with the minus sign of print. */
    public static String number(double value, int digits) {
        return NumberText.plain(value, digits).replace('-', '−');
    }

    public static String number(double value) {
        return number(value, 6);
    }

    /** Such as "T = 155 MeV"; a text stands alone. */
    public static String of(Row row, String column) {
        return row.cell(column).number().isPresent()
                ? of(row.table().column(column), row.number(column))
                : Markup.plain(row.text(column));
    }

    public static String of(Column quantity, double value) {
        return (quantity.symbol() + " = " + number(value, quantity.unit().isEmpty() ? 6 : 4) + " " + quantity.unit())
                .strip();
    }

    /** Such as 12³×4. */
    public static String shape(Lattice lattice) {
        return lattice.nx() == lattice.ny() && lattice.ny() == lattice.nz()
                ? lattice.nx() + "³×" + lattice.nt()
                : lattice.toString().replace('x', '×');
    }

    /** An ensemble's name and temperature. */
    public static String ensemble(Row row) {
        double temperature = row.number("temperature");
        return Markup.plain(row.text("ensemble"))
                + (Double.isNaN(temperature) ? "" : ",  " + of(Columns.of("temperature"), temperature));
    }
}
