package org.fugacity.lines.table;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fugacity.api.Column;
import org.fugacity.api.Row;
import org.fugacity.api.Table;
import org.fugacity.api.figure.Layer;
import org.fugacity.api.figure.Layer.Form;
import org.fugacity.api.figure.Markup;
import org.fugacity.api.figure.Panel;

/** A table on its way to becoming panels: against what it is drawn, and what tells its series apart. Immutable. */
public record Plot(Table table, Column x, Layer.Key key, Form form) {
    /** Points against the temperature, or against the ensemble's number if no row has one. */
    public static Plot of(Table table) {
        return new Plot(
                table,
                Columns.of(temperatures(table) > 0 ? "temperature" : "ensemble"),
                new Layer.Key("", row -> "", OptionalInt.empty(), true),
                Form.POINTS);
    }

    /** A series for each value of a column, such as a chemical potential. With one temperature or none, it is the abscissa. */
    public static Plot scanning(Table table, String column) {
        return scanning(table, column, row -> Captions.of(row, column));
    }

    public static Plot scanning(Table table, String column, Function<Row, String> legend) {
        return temperatures(table) > 1
                ? of(table).by(column, legend)
                : of(table).against(column).by("ensemble", Captions::ensemble).acrossLines();
    }

    public Plot against(String column) {
        return against(table.column(column));
    }

    public Plot against(Column column) {
        return new Plot(table, column, key, form);
    }

    /** A series for each value of a column, named as "s/n_B = 30". */
    public Plot by(String column) {
        return by(column, row -> Captions.of(row, column));
    }

    /** The legend is in {@link Markup}. */
    public Plot by(String column, Function<Row, String> legend) {
        return new Plot(table, x, new Layer.Key(column, legend, OptionalInt.empty(), key.byLine()), form);
    }

    /** One kind of curve among others in a panel, with a name and a place in the palette of its own. */
    public Plot named(String legend, int colour) {
        return new Plot(table, x, new Layer.Key("", row -> legend, OptionalInt.of(colour), key.byLine()), form);
    }

    /** Rows of different lattices share a series, as they do against Nt. */
    public Plot acrossLines() {
        return new Plot(table, x, new Layer.Key(key.column(), key.legend(), key.colour(), false), form);
    }

    public Plot as(Form other) {
        return new Plot(table, x, key, other);
    }

    public Plot where(Predicate<Row> wanted) {
        return new Plot(table.where(wanted), x, key, form);
    }

    public Plot where(String column, String text) {
        return where(row -> row.text(column).equals(text));
    }

    /** Without the series in which this column is zero throughout, and so is all that vanishes with it. */
    public Plot withoutZero(String column) {
        Set<String> moving = Set.copyOf(values(table.where(row -> row.number(column) != 0), key.column()));
        return where(row -> moving.contains(row.text(key.column())));
    }

    /** Every k-th series, with k as small as leaves no more than so many. */
    public Plot atMost(int series) {
        Set<String> kept = Set.copyOf(few(values(table, key.column()), series));
        return where(row -> kept.contains(row.text(key.column())));
    }

    public Layer layer(String column) {
        return new Layer(table, x, column, key, form);
    }

    public Panel panel(String column) {
        return panel(column, table.column(column));
    }

    /** For a column such as {@code value}, whose quantity depends on the rows. */
    public Panel panel(String column, Column quantity) {
        return Panel.of(quantity, layer(column));
    }

    public List<Panel> panels(String... columns) {
        return Arrays.stream(columns).map(this::panel).toList();
    }

    /** The texts of a column, as they first appear. */
    public static List<String> values(Table table, String column) {
        return table.read().stream().map(row -> row.text(column)).distinct().toList();
    }

    /** Every k-th, with k as small as leaves no more than so many. */
    public static <T> List<T> few(List<T> all, int most) {
        int stride = Math.max(1, (all.size() + most - 1) / most);
        return IntStream.iterate(0, k -> k < all.size(), k -> k + stride)
                .mapToObj(all::get)
                .toList();
    }

    private static long temperatures(Table table) {
        return table.read().stream()
                .mapToDouble(row -> row.number("temperature"))
                .filter(Double::isFinite)
                .distinct()
                .count();
    }
}
