package org.fugacity.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.fugacity.api.InputException;
import org.fugacity.text.table.Heading;
import org.fugacity.text.table.NamedColumns;
import org.fugacity.text.table.Row;
import org.fugacity.text.table.TableReader;

/** The rows of a trajectory's table, from the finest lattice to the coarsest. */
record TrajectoryTable(boolean hasU0, List<String> leftOut, List<Point> points) {
    private static final NamedColumns COLUMNS = new NamedColumns(
            List.of(List.of("beta", "light", "heavy", "spacing")),
            List.of("u0"),
            Map.of("a", "spacing", "am_l", "light", "am_h", "heavy", "am_s", "heavy"));
    private static final String ERROR = " error";
    private static final int MAX_ROWS = 10_000;

    /**
     * A row. u0 is 1 in a table without it.
     *
     * @param errors of ln a, ln am_l, ln am_h and u0; 0 where none is stated, and none between the rows
     */
    record Point(long line, double beta, double light, double heavy, double u0, double spacing, List<Double> errors) {}

    static TrajectoryTable read(Path file) {
        TableReader table = TableReader.open(TableReader.small(file), COLUMNS);
        for (Heading heading : table.header().headings()) {
            String unit = COLUMNS.name(heading).equals("spacing") ? "fm" : "";
            if (COLUMNS.reads(heading)
                    && (heading.hasDimension() || !unit.isEmpty())
                    && !List.of("", unit).contains(heading.unit())) {
                throw new InputException(
                        file,
                        table.headerLine(),
                        "the column " + heading + " is in another unit than it is read in.",
                        "Give the spacing in fm, and the masses in lattice units.");
            }
        }
        boolean hasU0 = table.columns().contains("u0");
        var points = new ArrayList<Point>();
        List<String> names = withErrors(table);
        table.forEachRow(typed -> {
            Row row = typed.under(names);
            double u0 = hasU0 ? row.positive("u0") : 1;
            if (u0 > 1) {
                throw row.bad("u0", "is above 1", "Give the fourth root of the plaquette, normalised to 1.");
            }
            if (points.size() == MAX_ROWS) {
                throw row.problem(
                        "the table has more than " + MAX_ROWS + " rows.", "Keep the couplings that were measured.");
            }
            points.add(new Point(
                    row.line(),
                    row.positive("beta"),
                    row.positive("light"),
                    row.positive("heavy"),
                    u0,
                    row.positive("spacing"),
                    List.of(
                            share(row, "spacing"),
                            share(row, "light"),
                            share(row, "heavy"),
                            hasU0 ? share(row, "u0") * u0 : 0)));
        });
        if (points.size() < 2) {
            throw new InputException(
                    file,
                    "has " + (points.isEmpty() ? "no rows" : "one row") + ", from which no slope follows.",
                    "Give two couplings or more; a quartic needs five.");
        }
        points.sort(Comparator.comparingDouble(Point::beta).reversed());
        for (int i = 1; i < points.size(); i++) {
            checkOrder(file, points.get(i - 1), points.get(i));
        }
        return new TrajectoryTable(
                hasU0,
                names.stream()
                        .filter(name -> !name.isEmpty() && !name.endsWith(ERROR) && !COLUMNS.reads(Heading.of(name)))
                        .toList(),
                List.copyOf(points));
    }

    /** The names of the columns. An error is that of the column which its heading names, or else of the one before. */
    private static List<String> withErrors(TableReader table) {
        var names = new ArrayList<>(table.columns());
        List<Heading> headings = table.header().headings();
        for (int i = 1; i < names.size(); i++) {
            for (ErrorHeading error : ErrorHeading.readings(headings.get(i))) {
                Heading subject = error.subject().isEmpty() ? headings.get(i - 1) : Heading.of(error.subject());
                if (error.share() == ErrorHeading.Share.TOTAL
                        && COLUMNS.reads(subject)
                        && !COLUMNS.reads(headings.get(i))) {
                    names.set(i, COLUMNS.name(subject) + ERROR);
                }
            }
        }
        return names;
    }

    /** The relative error. */
    private static double share(Row row, String column) {
        double error = row.isBlank(column + ERROR) ? row.written(column).error().orElse(0) : row.error(column + ERROR);
        if (error >= row.number(column)) {
            throw row.bad(column, "is no larger than its error", "Check the row.");
        }
        return error / row.number(column);
    }

    private static void checkOrder(Path file, Point finer, Point coarser) {
        if (finer.beta() == coarser.beta()) {
            throw new InputException(
                    file,
                    coarser.line(),
                    "beta " + coarser.beta() + " is already in line " + finer.line() + ".",
                    "Give each coupling once.");
        }
        if (!(Math.log(finer.spacing()) < Math.log(coarser.spacing()))) {
            throw new InputException(
                    file,
                    finer.line(),
                    "the spacing does not shrink from beta " + coarser.beta() + " (line " + coarser.line() + ") to "
                            + finer.beta() + ".",
                    "Check both rows; the spacing is a in fm, not 1/a.");
        }
    }
}
