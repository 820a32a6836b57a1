package org.fugacity.tables;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.api.source.CurveReader;
import org.fugacity.tables.ZeroMuCurve.TableRow;
import org.fugacity.text.table.Row;

/** The values at zero mu from a table of the pressure against the temperature. It never extrapolates. */
record ZeroMuTable(Path file, Map<String, String> columns) implements ZeroMu {
    /** A temperature may lie beyond the table by this share, which is rounding; it then gets the last row. */
    private static final double ROUNDING = 1e-4;

    /** What gives I beside the pressure, in the order of preference. It is I plus a multiple of p. */
    private record Other(String quantity, int pressures) {}

    private static final List<Other> OTHERS =
            List.of(new Other("interaction", 0), new Other("energy", 3), new Other("entropy", 4));

    @Override
    public void check(String ensemble, Parameters parameters) {
        if (parameters.temperature().isEmpty()) {
            throw new InputException(
                    ensemble + " has no temperature at which to read " + file + ".",
                    "Give it a temperature, a spacing or a trajectory.");
        }
    }

    @Override
    public void checkTogether(List<Point> points) {
        evaluate(points, new Unheard());
    }

    @Override
    public List<Values> evaluate(List<Point> points, Notices notices) {
        TableFile table = TableFile.read(List.of(file), new Renaming(columns)).get(0);
        table.tell(quantity -> true, notices);
        List<Row> atZero = table.rowsAtZeroMu(notices);
        if (atZero.stream().map(table.keys()::setup).distinct().count() > 1) {
            throw new InputException(
                    file, "has rows of several lattices or lines.", "Give one curve, or a table for each ensemble.");
        }
        List<Stated> numbers = table.format().read(atZero);
        Map<Double, CurveReader.Point> pressure = column(table, numbers, "pressure");
        if (pressure.isEmpty()) {
            throw new InputException(
                    file, "has no p/T^4.", "The setting 'columns' names a column whose heading is not known.");
        }
        Optional<Other> other = OTHERS.stream()
                .filter(each -> !column(table, numbers, each.quantity).isEmpty())
                .findFirst();
        List<TableRow> rows = rows(
                pressure,
                other.map(each -> column(table, numbers, each.quantity)).orElseGet(() -> slopes(pressure)));
        other.ifPresent(each -> Plausibility.refuseDimensionful(
                rows.stream()
                        .map(row -> new double[] {
                            row.temperature(), row.pressure(), row.other() - each.pressures * row.pressure()
                        })
                        .toList(),
                atZero.get(0)));
        if (rows.size() < 2) {
            throw new InputException(
                    file,
                    "has too few temperatures for a curve.",
                    "Give two rows or more, or " + SmoothCurve.FEWEST_POINTS + " if it has only p/T^4.");
        }
        notices.note("The values at zero mu are interpolated in " + file + ", from its pressure and "
                + other.map(Other::quantity).orElse("a smooth fit of that across its temperatures")
                + (rows.stream().allMatch(row -> Double.isFinite(row.pressureError() + row.otherError()))
                        ? ". Its errors are taken as a smooth band, since their correlations are unknown."
                        : ". It lacks errors, so what depends on it has none."));
        var curve = new ZeroMuCurve(rows, other.map(Other::pressures).orElse(0));
        return points.stream().map(point -> curve.at(within(rows, point))).toList();
    }

    private static Map<Double, CurveReader.Point> column(TableFile table, List<Stated> numbers, String quantity) {
        var points = new TreeMap<Double, CurveReader.Point>();
        for (Stated stated : numbers) {
            if (stated.quantity().name().equals(quantity)) {
                Plausibility.refuseUnphysical(stated);
                double temperature = table.temperature(stated.row());
                if (points.put(temperature, new CurveReader.Point(temperature, stated.value(), stated.error()))
                        != null) {
                    throw stated.row()
                            .problem(
                                    "the " + quantity + " is given twice at " + Cell.of(temperature) + " MeV.",
                                    "Give one curve, with each temperature once.");
                }
            }
        }
        return points;
    }

    private static Map<Double, CurveReader.Point> slopes(Map<Double, CurveReader.Point> pressure) {
        var slopes = new HashMap<Double, CurveReader.Point>();
        SmoothCurve.derivatives(
                        pressure.values().stream()
                                .map(row -> new SmoothCurve.Point(
                                        row.temperature(), row.value(), row.error(), "row " + row.temperature()))
                                .toList(),
                        "pressure")
                .forEach((t, slope) -> slopes.put(t, new CurveReader.Point(t, slope.value(), slope.error())));
        return slopes;
    }

    private static List<TableRow> rows(Map<Double, CurveReader.Point> pressure, Map<Double, CurveReader.Point> other) {
        return pressure.values().stream()
                .flatMap(p -> Stream.ofNullable(other.get(p.temperature()))
                        .map(x -> new TableRow(
                                p.temperature(),
                                p.value(),
                                p.error().orElse(Double.NaN),
                                x.value(),
                                x.error().orElse(Double.NaN))))
                .toList();
    }

    private double within(List<TableRow> rows, Point point) {
        double wanted = point.parameters().temperature().orElseThrow();
        double first = rows.get(0).temperature();
        double last = rows.get(rows.size() - 1).temperature();
        double inside = Math.max(first, Math.min(last, wanted));
        if (Math.abs(wanted / inside - 1) > ROUNDING) {
            throw new InputException(
                    file,
                    "goes from " + Cell.of(first) + " to " + Cell.of(last) + " MeV, and is not extrapolated to the "
                            + Cell.of(wanted) + " MeV of " + point.name() + ".",
                    "Give a table that reaches so far, or leave that ensemble out; the source table has the settings 'from' and 'to'.");
        }
        return inside;
    }
}
