package org.fugacity.report.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fugacity.api.Cell;
import org.fugacity.report.chart.Label;
import org.fugacity.report.chart.Panel;
import org.fugacity.report.chart.Point;
import org.fugacity.report.chart.Quantity;
import org.fugacity.report.chart.Series;
import org.fugacity.report.chart.Style;
import org.fugacity.report.data.Digits;
import org.fugacity.report.data.Results;
import org.fugacity.report.data.Row;

/**
 * Rows on their way to becoming series: one for each value of a key column and each lattice. Styles are dealt out
 * once, so that a value looks the same in every panel made from these rows or from a part of them.
 */
final class Curves {
    private static final String METHOD = "method";

    private final List<Row> rows;
    private final Quantity x;
    private final Key key;
    private final Style.Form form;
    private final Map<String, Integer> colours;
    private final List<String> lattices;

    /** The column that tells series apart, and a series' name in the legend, given one of its rows. */
    record Key(String column, Function<Row, Optional<Label>> legend) {
        static final Key NONE = new Key("", row -> Optional.empty());
        static final Key ENSEMBLE = new Key("ensemble", row -> Optional.of(title(row)));

        /** Such as "s/n_B = 30". */
        static Key of(String column) {
            return new Key(
                    column,
                    row -> Optional.of(Label.of(Quantities.symbol(column) + " = " + Digits.of(row.number(column)))));
        }

        static Key named(String column, Function<Row, String> markup) {
            return new Key(column, row -> Optional.of(Label.of(markup.apply(row))));
        }
    }

    Curves(List<Row> rows, Quantity x, Key key, Style.Form form) {
        this(legible(rows, key), x, key, form, colours(rows, key), distinct(rows, Results.LATTICE));
    }

    private Curves(
            List<Row> rows, Quantity x, Key key, Style.Form form, Map<String, Integer> colours, List<String> lattices) {
        this.rows = rows;
        this.x = x;
        this.key = key;
        this.form = form;
        this.colours = colours;
        this.lattices = lattices;
    }

    /** Points against the temperature, or against the ensemble's number if no row has one. */
    static Curves acrossEnsembles(List<Row> rows, Key key) {
        return new Curves(
                rows, temperatures(rows) > 0 ? Quantities.TEMPERATURE : Quantities.ENSEMBLE, key, Style.Form.POINTS);
    }

    /** Points against the temperature for each chemical potential; with one temperature or none, against the potential. */
    static Curves scan(List<Row> rows, String potential) {
        return scan(rows, Key.of(potential), Quantities.of(potential));
    }

    /** The same for any key, which is the abscissa where the temperature cannot be. */
    static Curves scan(List<Row> rows, Key key, Quantity keyAsAbscissa) {
        return temperatures(rows) > 1
                ? acrossEnsembles(rows, key)
                : new Curves(rows, keyAsAbscissa, Key.ENSEMBLE, Style.Form.POINTS);
    }

    /** One kind of curve among others in a panel, with a name and a colour of its own. */
    static Curves labelled(List<Row> rows, Quantity x, String name, Style.Form form, int colour) {
        List<Row> named =
                rows.stream().map(row -> row.with(METHOD, Cell.of(name))).toList();
        return new Curves(
                named, x, Key.named(METHOD, row -> name), form, Map.of(name, colour), distinct(rows, Results.LATTICE));
    }

    /** An ensemble's name and temperature. */
    static Label title(Row row) {
        Label name = Label.plain(row.text("ensemble"));
        double temperature = row.number("temperature");
        return Double.isNaN(temperature) ? name : name.then(Label.of(",  *T* = " + Digits.of(temperature, 4) + " MeV"));
    }

    Curves where(Predicate<Row> wanted) {
        return new Curves(rows.stream().filter(wanted).toList(), x, key, form, colours, lattices);
    }

    /** Without the series in which this column is zero throughout, and so is all that vanishes with it. */
    Curves withoutZero(String column) {
        Set<String> moving = rows.stream()
                .filter(row -> row.number(column) != 0)
                .map(row -> row.text(key.column()))
                .collect(Collectors.toSet());
        return where(row -> moving.contains(row.text(key.column())));
    }

    /** A panel for each of these columns, with its usual symbol and guide. */
    List<Panel> panels(String... columns) {
        return Arrays.stream(columns).map(this::panel).toList();
    }

    Panel panel(String column) {
        return panel(Quantities.of(column), column, List.of(Quantities.guide(column)));
    }

    Panel panel(Quantity y, String column, List<Panel.Guide> guides) {
        return new Panel(x, y, series(column), guides);
    }

    /** A row whose status is not ok leaves a gap. */
    List<Series> series(String column) {
        var series = new ArrayList<Series>();
        Results.grouped(rows, key.column())
                .forEach((value, same) -> Results.grouped(same, Results.LATTICE).forEach((lattice, curve) -> {
                    boolean several = lattices.size() > 1 && !lattice.isEmpty();
                    Optional<Label> legend = key.legend().apply(curve.get(0));
                    if (several) {
                        Label shape = lattice.matches("Nt = \\d+")
                                ? Label.of(lattice.replace("Nt", "*N*_{*t*}"))
                                : Label.plain(lattice);
                        legend = legend.map(
                                        label -> label.then(Label.plain(",  ")).then(shape))
                                .or(() -> Optional.of(shape));
                    }
                    String name = (value.isEmpty() ? "" : key.column() + "=" + value) + (several ? " " + lattice : "");
                    series.add(new Series(name.strip(), legend, style(value, lattice), points(curve, column)));
                }));
        return series;
    }

    private List<Point> points(List<Row> curve, String column) {
        return curve.stream()
                .map(row -> new Point(
                        row.text("ensemble"),
                        row.number(x.column()),
                        row.isOk() ? row.number(column) : Double.NaN,
                        row.error(column)))
                .toList();
    }

    private Style style(String value, String lattice) {
        boolean continuum = lattice.equals(Results.CONTINUUM);
        if (key.equals(Key.NONE)) {
            int index = lattices.indexOf(lattice);
            return continuum
                    ? Style.of(Style.Form.BAND, Style.BLACK, 0)
                    : lattice.equals(Results.HADRON_GAS) ? Style.HADRON_GAS : Style.of(form, index, index % 2);
        }
        Style.Form own =
                continuum && x.equals(Quantities.TEMPERATURE) && !key.column().equals(METHOD) ? Style.Form.BAND : form;
        Style style = Style.of(own, colours.getOrDefault(value, 0), continuum ? 0 : lattices.indexOf(lattice));
        return key.column().equals(METHOD) ? style : style.inverted(); // open markers do not hide each other
    }

    /** A curve for each value and each lattice would bury the continuum limit, which then stands alone. */
    private static List<Row> legible(List<Row> rows, Key key) {
        List<Row> limits = rows.stream()
                .filter(row -> row.text(Results.LATTICE).equals(Results.CONTINUUM))
                .toList();
        return key.equals(Key.NONE) || key.equals(Key.ENSEMBLE) || limits.isEmpty() ? rows : limits;
    }

    /** A scanned value has its style from the report, and any other from its place among these rows. */
    private static Map<String, Integer> colours(List<Row> rows, Key key) {
        var colours = new HashMap<String, Integer>();
        for (Row row : rows) {
            double dealt = row.number(Results.styleColumn(key.column()));
            colours.putIfAbsent(row.text(key.column()), Double.isNaN(dealt) ? colours.size() : (int) dealt);
        }
        return colours;
    }

    /** The rows of every k-th value of a column, with k as small as leaves no more than so many values. */
    static List<Row> fewOf(List<Row> rows, String column, int most) {
        List<List<Row>> groups = List.copyOf(Results.grouped(rows, column).values());
        int stride = Math.max(1, (groups.size() + most - 1) / most);
        return IntStream.range(0, groups.size())
                .filter(k -> k % stride == 0)
                .boxed()
                .flatMap(k -> groups.get(k).stream())
                .toList();
    }

    private static long temperatures(List<Row> rows) {
        return rows.stream()
                .mapToDouble(row -> row.number("temperature"))
                .filter(Double::isFinite)
                .distinct()
                .count();
    }

    private static List<String> distinct(List<Row> rows, String column) {
        return rows.stream().map(row -> row.text(column)).distinct().toList();
    }
}
