package org.fugacity.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.fugacity.api.Cell;
import org.fugacity.api.Column;
import org.fugacity.api.Notices;
import org.fugacity.api.Row;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.HadronGas;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.api.figure.Exhibit;
import org.fugacity.api.source.CurveReader;
import org.fugacity.lattice.Lattice;
import org.fugacity.lines.table.Columns;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.numerics.Uncertain;
import org.fugacity.numerics.curve.Curve;
import org.fugacity.testing.RecordedAnalysis;

/** A run as the report sees it, which keeps the files that it is given. */
final class RecordedRun extends RecordedAnalysis {
    final List<CurveReader.Curve> comparison = new ArrayList<>();
    Optional<HadronGas> hadronGas = Optional.empty();

    RecordedRun() {
        super("report", List.of());
    }

    /** An ensemble of 12^3 x nt with c_20 = T/400 +- 0.01, c_11 = -0.1 +- 0.02, c_02 = 0.5, and the given c_40. */
    RecordedRun ensemble(String name, double temperature, int nt, double c40, Statistics statistics) {
        var c = new TreeMap<>(Map.of(
                Powers.of(2, 0),
                        Estimate.given(
                                new Uncertain(Double.isNaN(temperature) ? 1 : temperature / 400, 0.01),
                                Origin.input(name + "20")),
                Powers.of(1, 1), Estimate.given(new Uncertain(-0.1, 0.02), Origin.input(name + "11")),
                Powers.of(0, 2), Estimate.exact(0.5),
                Powers.of(4, 0), Estimate.exact(c40)));
        OptionalDouble none = OptionalDouble.empty();
        var parameters = new Parameters(
                none,
                Optional.empty(),
                none,
                false,
                Double.isNaN(temperature) ? none : OptionalDouble.of(temperature),
                none,
                Optional.empty());
        ensembles()
                .add(EnsembleResult.of(
                                name,
                                parameters,
                                Optional.of(new Lattice(12, 12, 12, nt)),
                                Coefficients.of(new Series(Basis.LIGHT_HEAVY, c), Series.empty(Basis.LIGHT_HEAVY)))
                        .with(statistics));
        return this;
    }

    /** An ensemble of a table, with no lattice. */
    RecordedRun tabulated(String name, double temperature, Map<Powers, Estimate> c) {
        OptionalDouble none = OptionalDouble.empty();
        var parameters = new Parameters(
                none, Optional.empty(), none, false, OptionalDouble.of(temperature), none, Optional.empty());
        var coefficients = Coefficients.of(new Series(Basis.LIGHT_HEAVY, c), Series.empty(Basis.LIGHT_HEAVY));
        ensembles().add(EnsembleResult.of(name, parameters, Optional.empty(), coefficients));
        return this;
    }

    RecordedRun ensemble(String name, double temperature) {
        return ensemble(name, temperature, 4, 0.01, statistics(0.5, 8, 50, 0.1));
    }

    static Statistics statistics(double tau, int block, int blocks, double noise) {
        return new Statistics(
                1,
                block * blocks,
                100,
                OptionalDouble.of(tau),
                block,
                blocks,
                Map.of(Powers.of(2, 0), noise),
                Map.of());
    }

    /** A table, from lines of CSV. */
    RecordedRun table(String file, String header, String... lines) {
        List<String> columns = List.of(header.split(","));
        var rows = new TableBuilder();
        for (String line : lines) {
            String[] texts = line.split(",", -1);
            rows.next();
            for (int k = 0; k < texts.length; k++) {
                Column column = Columns.of(columns.get(k));
                rows.cell(column.name().equals("status") ? column.as(Column.Role.STATUS) : column, cell(texts[k]));
            }
        }
        publish(file, rows.table());
        return this;
    }

    /** The same with the figures that an analysis of that name makes of it. */
    RecordedRun table(String file, BiConsumer<AnalysisContext, Table> figures, String header, String... lines) {
        var analysis = new RecordedAnalysis(file, ensembles());
        figures.accept(analysis, table(file, header, lines).table(file));
        analysis.shown(Exhibit.class).forEach(this::show);
        return this;
    }

    private static Cell cell(String text) {
        if (text.isEmpty()) {
            return Cell.empty();
        }
        return text.matches("-?[0-9.]+(E-?\\d+)?|Infinity") ? Cell.of(Double.parseDouble(text)) : Cell.of(text);
    }

    private record Reader(List<Curve> curves) implements CurveReader {
        @Override
        public List<Curve> read(Path file, Map<String, String> columns, Notices notices) {
            return curves;
        }

        @Override
        public Contents describe(Path file) {
            throw new AssertionError("the report reads only curves");
        }
    }

    /** Every report must come without a warning, and with numbers for all its coordinates. */
    RecordedRun reported() {
        int warnings = notices().warnings().size();
        new Report(
                        new ReportSettings(
                                comparison.isEmpty()
                                        ? List.of()
                                        : List.of(new ReportSettings.Compared(
                                                Path.of("theirs.dat"), Optional.empty(), Map.of(), Optional.empty())),
                                true),
                        () -> Optional.of(new Reader(comparison)),
                        () -> hadronGas)
                .run(this);
        assertEquals(
                List.of(),
                notices().warnings().subList(warnings, notices().warnings().size()));
        files().keySet().stream()
                .filter(path -> path.endsWith(".svg"))
                .forEach(path -> assertFalse(
                        Pattern.compile("NaN|Infinity|∞\"").matcher(text(path)).find(), path));
        return this;
    }

    String text(String path) {
        return new String(files().get(path), StandardCharsets.UTF_8);
    }

    /** The rows of a figure's table that hold one quantity. */
    List<Row> drawn(String figure, String quantity) {
        return table("figures/" + figure + ".csv").read().stream()
                .filter(row -> row.text("quantity").equals(quantity))
                .toList();
    }
}
