package org.fugacity.lines.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fugacity.api.Cell;
import org.fugacity.api.Column;
import org.fugacity.api.Column.Role;
import org.fugacity.api.Row;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.ErrorQuality;
import org.fugacity.lattice.Team;
import org.fugacity.lines.Line;
import org.fugacity.numerics.Estimate;

/**
 * Builds a table row by row, each cell with its column. A name stands for one of the usual {@link Columns}. Columns
 * follow each other as they first appear, and a row is empty in those that it is not given.
 */
public final class TableBuilder {
    private final List<String> names = new ArrayList<>();
    private final Map<String, Column> columns = new HashMap<>();
    private final List<List<Cell>> rows = new ArrayList<>();
    private final Function<Estimate, Cell> cells;
    private final Optional<AnalysisContext> context;

    /** For a table of an analysis. It keeps of each estimate only what will be written. */
    public TableBuilder(AnalysisContext context) {
        this.cells = context::cell;
        this.context = Optional.of(context);
    }

    /** For any other table. */
    public TableBuilder(Function<Estimate, Cell> cells) {
        this.cells = cells;
        this.context = Optional.empty();
    }

    /** Keeps estimates whole, as {@link AnalysisContext#publishReplicas} needs them. */
    public TableBuilder() {
        this(Cell::of);
    }

    /** Names columns beforehand, with commas between them, so that they are there in this order whatever the rows have. */
    public TableBuilder header(String header) {
        List.of(header.split(",")).forEach(this::place);
        return this;
    }

    /** Begins a row, unless the run has been stopped. */
    public TableBuilder next() {
        Team.stopIfInterrupted();
        rows.add(new ArrayList<>());
        return this;
    }

    /** Begins a row with the ensemble and its temperature. */
    public TableBuilder next(EnsembleResult ensemble) {
        return next().ensemble(ensemble);
    }

    /** Begins a row with the line's Nt, and what sets it apart from others of that Nt. */
    public TableBuilder next(Line<?> line) {
        return next().cell("nt", line.nt()).text("line", line.apart());
    }

    public TableBuilder ensemble(EnsembleResult ensemble) {
        return text("ensemble", ensemble.name())
                .number("temperature", ensemble.parameters().temperature());
    }

    /** Adds the cells of a row of another table. */
    public TableBuilder cells(Row row) {
        row.table().columns().forEach(name -> cell(row.table().column(name), row.cell(name)));
        return this;
    }

    /** Lets other code add its cells to the row. */
    public TableBuilder with(Consumer<TableBuilder> part) {
        part.accept(this);
        return this;
    }

    /** No text is an empty cell. */
    public TableBuilder text(String column, String text) {
        return cell(column, text.isEmpty() ? Cell.empty() : Cell.of(text));
    }

    public TableBuilder whole(String column, long number) {
        return cell(column, Cell.of(number));
    }

    public TableBuilder number(String column, double number) {
        return cell(column, Cell.of(number));
    }

    public TableBuilder number(String column, OptionalDouble number) {
        return cell(column, Cell.of(number));
    }

    /** The column {@code status}, by the constant's {@code toString}. */
    public TableBuilder status(Enum<?> status) {
        return cell(column("status").as(Role.STATUS), Cell.of(status.toString()));
    }

    /** The column {@code errors}, for a row that rests on these ensembles only up to some order. It comes last. */
    public TableBuilder errors(List<EnsembleResult> ensembles, int order) {
        return text(
                "errors",
                ensembles.stream()
                        .flatMap(ensemble -> ensemble.caveats().errors(order).stream())
                        .min(Comparator.comparing(errors -> errors != ErrorQuality.ROUGH))
                        .map(ErrorQuality::toString)
                        .orElse(""));
    }

    /** Its errors are written beside it: as {@code error} for {@code value}, and otherwise as {@code <column>_error}. */
    public TableBuilder estimate(String column, Estimate estimate) {
        return estimate(column(column), estimate);
    }

    public TableBuilder estimate(String column, Optional<Estimate> estimate) {
        return estimate(column, estimate.orElseGet(Estimate::unknown));
    }

    public TableBuilder estimate(Column column, Estimate estimate) {
        return cell(column.as(Role.RESULT), cells.apply(estimate));
    }

    public TableBuilder cell(String column, Cell cell) {
        return cell(column(column), cell);
    }

    public TableBuilder cell(Column column, Cell cell) {
        columns.put(column.name(), column);
        int place = place(column.name());
        filled(rows.get(rows.size() - 1), place + 1).set(place, cell);
        return this;
    }

    public Table table() {
        rows.forEach(row -> filled(row, names.size()));
        return new Table(names, rows, columns);
    }

    /** Publishes the table, unless it has no rows, and returns it for the figures. */
    public Table publish(String suffix) {
        Table table = table();
        if (!rows.isEmpty()) {
            context.orElseThrow().publish(suffix, table);
        }
        return table;
    }

    private Column column(String name) {
        return columns.computeIfAbsent(name, Columns::of);
    }

    private int place(String name) {
        if (!names.contains(name)) {
            names.add(name);
        }
        return names.indexOf(name);
    }

    private static List<Cell> filled(List<Cell> row, int size) {
        row.addAll(Collections.nCopies(Math.max(0, size - row.size()), Cell.empty()));
        return row;
    }
}
