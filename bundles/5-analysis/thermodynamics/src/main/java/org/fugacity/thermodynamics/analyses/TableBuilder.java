package org.fugacity.thermodynamics.analyses;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lattice.Team;
import org.fugacity.lines.Line;
import org.fugacity.lines.Status;
import org.fugacity.numerics.Estimate;
import org.fugacity.thermodynamics.matter.Conditions;
import org.fugacity.thermodynamics.matter.Outcome;
import org.fugacity.thermodynamics.matter.Quantity;

/** Builds a table row by row, each cell with the name of its column. */
final class TableBuilder {
    private final List<String> columns = new ArrayList<>();
    private final List<List<Cell>> rows = new ArrayList<>();
    private final AnalysisContext context;

    TableBuilder(AnalysisContext context) {
        this.context = context;
    }

    /** Begins a row, unless the run has been stopped. */
    TableBuilder next() {
        Team.stopIfInterrupted();
        rows.add(new ArrayList<>());
        return this;
    }

    /** Begins a row with the ensemble and its temperature. */
    TableBuilder next(EnsembleResult ensemble) {
        return next().ensemble(ensemble);
    }

    /** Begins a row with the line's Nt. */
    TableBuilder next(Line<?> line) {
        return next().cell("nt", line.nt());
    }

    TableBuilder ensemble(EnsembleResult ensemble) {
        return text("ensemble", ensemble.name())
                .number("temperature", ensemble.parameters().temperature());
    }

    TableBuilder text(String column, String text) {
        return cell(column, Cell.of(text));
    }

    TableBuilder whole(String column, int number) {
        return cell(column, Cell.of(number));
    }

    TableBuilder number(String column, double number) {
        return cell(column, Cell.of(number));
    }

    TableBuilder number(String column, OptionalDouble number) {
        return cell(column, Cell.of(number));
    }

    /** Under a collision's conditions, the n_Q/n_B that they fix; the paper's have no such column. */
    TableBuilder conditions(Conditions conditions) {
        return conditions.charges() ? number("charge_per_baryon", conditions.chargeRatio()) : this;
    }

    TableBuilder status(Status status) {
        return text("status", status.toString());
    }

    /** The column and its twin: {@code error} for {@code value}, else {@code <column>_error}. */
    TableBuilder estimate(String column, Estimate estimate) {
        return estimate(column, column.equals("value") ? "error" : column + "_error", estimate);
    }

    TableBuilder estimate(String column, String errorColumn, Estimate estimate) {
        boolean known = Double.isFinite(estimate.value());
        return cell(column, context.cell(estimate))
                .number(errorColumn, known ? estimate.error() : OptionalDouble.empty());
    }

    TableBuilder quantities(List<Quantity> quantities, Outcome outcome) {
        quantities.forEach(quantity -> estimate(quantity.toString(), outcome.get(quantity)));
        return this;
    }

    /** A table without rows is not written. */
    void publish(String suffix) {
        if (!rows.isEmpty()) {
            context.publish(suffix, table());
        }
    }

    Table table() {
        return new Table(columns, rows);
    }

    private TableBuilder cell(String column, Cell cell) {
        if (rows.size() == 1) {
            columns.add(column);
        }
        rows.get(rows.size() - 1).add(cell);
        return this;
    }
}
