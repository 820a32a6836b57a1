package org.fugacity.report.page;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.Column;
import org.fugacity.api.Row;
import org.fugacity.api.Table;
import org.fugacity.api.figure.Headline;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.report.chart.BudgetChart.Bar;
import org.fugacity.text.NumberText;

/** The main results and what their errors are made of, in plain text for a terminal. */
public final class MainTable {
    /** A kind that makes less of the squared error is not named. */
    private static final double LEAST_SHARE = 0.005;

    private static final int DIGITS = 4;

    private MainTable() {}

    public static Table of(List<Bar> bars) {
        var rows = new TableBuilder();
        for (Bar bar : bars) {
            Headline result = bar.result();
            rows.next()
                    .text("quantity", result.quantity().name())
                    .text("at", place(result.row()))
                    .number("value", result.row().number(result.column()))
                    .number("error", bar.errors().total())
                    .text("status", result.row().status())
                    .text("errors", result.row().text("errors"))
                    .text("budget", shares(bar));
        }
        return rows.table();
    }

    private static String place(Row row) {
        return row.table().columns(Column.Role.KEY).stream()
                .map(Column::name)
                .filter(key -> !row.text(key).isEmpty())
                .map(key -> key + " "
                        + (Double.isFinite(row.number(key))
                                ? NumberText.plain(row.number(key), DIGITS)
                                : row.text(key)))
                .collect(Collectors.joining("; "));
    }

    private static String shares(Bar bar) {
        return Stream.of(ErrorKind.values())
                .filter(kind -> bar.share(kind) >= LEAST_SHARE)
                .sorted(Comparator.comparingDouble(bar::share).reversed())
                .map(kind -> kind + " " + Math.round(100 * bar.share(kind)) + "%")
                .collect(Collectors.joining("; "));
    }
}
