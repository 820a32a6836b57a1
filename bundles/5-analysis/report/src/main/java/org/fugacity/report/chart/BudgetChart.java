package org.fugacity.report.chart;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.fugacity.api.ErrorBudget;
import org.fugacity.api.Table;
import org.fugacity.api.figure.Headline;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.ErrorKind;

/** What the errors of the main results are made of: a bar for each, divided by kind. */
public record BudgetChart(List<Bar> bars) {
    public static final String NAME = "error-budget";
    public static final Label CAPTION = Label.of("What each main result's error is made of. The kinds add in squares.");

    /** A result with an error above zero. */
    public record Bar(Headline result, Label label, ErrorBudget errors) {
        /** Of the squared error, from 0 to 1. */
        public double share(ErrorKind kind) {
            return Math.pow(errors.part(kind) / errors.total(), 2);
        }

        public ErrorKind largest() {
            return Collections.max(List.of(ErrorKind.values()), Comparator.comparingDouble(this::share));
        }
    }

    /** Each bar's result, and the share of each kind. */
    public Table table() {
        var rows = new TableBuilder();
        for (Bar bar : bars) {
            rows.next()
                    .text("quantity", bar.result.quantity().name())
                    .text("table", bar.result.file())
                    .number("value", bar.result.row().number(bar.result.column()))
                    .number("error", bar.errors.total());
            for (ErrorKind kind : ErrorKind.values()) {
                rows.number(kind + "_share", bar.share(kind));
            }
        }
        return rows.table();
    }
}
