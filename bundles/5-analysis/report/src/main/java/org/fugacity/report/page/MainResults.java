package org.fugacity.report.page;

import static j2html.TagCreator.b;
import static j2html.TagCreator.each;
import static j2html.TagCreator.li;
import static j2html.TagCreator.span;
import static j2html.TagCreator.table;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.tr;
import static j2html.TagCreator.ul;

import j2html.tags.DomContent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Column;
import org.fugacity.api.Row;
import org.fugacity.api.ensemble.ErrorQuality;
import org.fugacity.api.figure.Headline;
import org.fugacity.lines.table.Captions;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.report.chart.BudgetChart;
import org.fugacity.report.chart.BudgetChart.Bar;
import org.fugacity.report.chart.Label;
import org.fugacity.report.figures.Lattices;

/** The numbers that the page opens with, and what would shrink their errors. */
public record MainResults(List<Headline> headlines, Lattices lattices) {
    /** An error below this share of its value is rounding. */
    private static final double NEGLIGIBLE = 1e-10;

    /** A second entry of one analysis does not repeat a quantity at the same place. */
    public MainResults {
        var seen = new HashSet<List<String>>();
        headlines = headlines.stream()
                .filter(result -> seen.add(List.of(result.quantity().name(), place(result.row(), lattices))))
                .toList();
    }

    /** Of those that have an error. */
    public BudgetChart budget() {
        var bars = new ArrayList<Bar>();
        for (Headline result : headlines) {
            if (result.row().cell(result.column()) instanceof Cell.Estimated cell
                    && cell.errors().total() > NEGLIGIBLE * Math.abs(cell.value())) {
                bars.add(new Bar(result, Label.of(result.quantity().symbol() + " = " + value(result)), cell.errors()));
            }
        }
        return new BudgetChart(bars);
    }

    DomContent numbers() {
        return table(each(
                        headlines,
                        result -> tr(
                                td(Html.of(result.quantity().symbol())),
                                td(
                                        b(Html.of(value(result))),
                                        span(doubts(result.row())).withClass("flag")),
                                td(Html.of(place(result.row(), lattices))),
                                td(Html.linkTo(result.file() + ".csv", result.file() + ".csv"))
                                        .withClass("files"))))
                .withClass("results");
    }

    /** A sentence for each kind that is the largest part of some error. */
    DomContent advice() {
        Map<ErrorKind, List<Bar>> byKind = budget().bars().stream()
                .collect(Collectors.groupingBy(Bar::largest, TreeMap::new, Collectors.toList()));
        return ul(each(
                byKind.entrySet(),
                kind -> li(
                        b(cause(kind.getKey())),
                        Html.of(" is the largest part of the error of "
                                + kind.getValue().stream()
                                        .map(bar -> bar.result().quantity().symbol())
                                        .distinct()
                                        .collect(Collectors.joining(", "))),
                        text(". " + remedy(kind.getKey())))));
    }

    private static String cause(ErrorKind kind) {
        return switch (kind) {
            case STATISTICS -> "The statistical error";
            case INPUT -> "The stated error of the input";
            case SCALE -> "The scale";
            case TRUNCATION -> "The truncation of the series";
            case INTERPOLATION -> "The interpolation in temperature";
            case CONTINUUM -> "The form of the continuum fit";
            case MODEL -> "What is assumed beyond the data";
        };
    }

    private static String remedy(ErrorKind kind) {
        return switch (kind) {
            case STATISTICS -> "More configurations would shrink it: four times as many halve it.";
            case INPUT -> "Only a more precise table or curve would shrink it.";
            case SCALE -> "A better scale would shrink it: more precise spacings, or more couplings on the trajectory.";
            case TRUNCATION -> "A higher order would shrink it, as would a smaller chemical potential.";
            case INTERPOLATION -> "An ensemble at another temperature nearby would shrink it.";
            case CONTINUUM -> "A finer lattice would shrink it.";
            case MODEL -> "Ensembles that reach further in temperature would shrink it, as would colder partners.";
        };
    }

    private static String value(Headline result) {
        return (Html.digits(result.row().cell(result.column())) + " "
                        + result.quantity().unit())
                .strip();
    }

    private static String doubts(Row row) {
        return (row.isOk() ? "" : " " + row.status())
                + (row.text("errors").equals(ErrorQuality.ROUGH.toString()) ? " rough error" : "");
    }

    /** Such as "T = 155 MeV, μ_B/T = 2, 32³×8". The ensemble is named if its temperature cannot be. */
    private static String place(Row row, Lattices lattices) {
        Set<String> implied =
                row.text("temperature").isEmpty() ? Set.of("nt", "line") : Set.of("nt", "line", "ensemble");
        Stream<String> keys = row.table().columns(Column.Role.KEY).stream()
                .filter(key -> !implied.contains(key.name()))
                .map(key -> Captions.of(row, key.name()));
        return Stream.concat(keys, Stream.of(Lattices.markup(lattices.of(row))))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }
}
