package org.fugacity.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.curve.Curve;
import org.fugacity.text.NumberText;
import org.fugacity.text.table.Row;

/** The values at zero mu from a table of the pressure against the temperature. It never extrapolates. */
record ZeroMuTable(Path file, Map<String, String> columns) implements ZeroMu {
    /** A temperature may lie beyond the table by this share, which is rounding; it then gets the last row. */
    private static final double ROUNDING = 1e-4;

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
        Basis basis = table.format().basis().orElse(Basis.CHARGES);
        var lines = new LinkedHashMap<Setup, List<Row>>();
        table.rowsAtZeroMu(notices)
                .forEach(row -> lines.computeIfAbsent(table.keys().setup(row), unused -> new ArrayList<>())
                        .add(row));
        var curves = new HashMap<Setup, List<Curve>>();
        return points.stream()
                .map(point -> {
                    Setup setup = setupOf(point, lines.keySet());
                    List<Curve> both = curves.computeIfAbsent(setup, unused -> {
                        var line = new TableLine(basis);
                        line.add(table, lines.getOrDefault(setup, List.of()));
                        return curves(line.curve(Quantity.of(Term.constant(basis))), notices);
                    });
                    Estimate logT = within(both.get(1), point);
                    return new Values(
                            both.get(0).derivative(0, logT), both.get(1).derivative(0, logT));
                })
                .toList();
    }

    /** Of a table with several lines, that of the ensemble's lattice. */
    private Setup setupOf(Point point, Set<Setup> setups) {
        List<Setup> fitting = setups.stream()
                .filter(setup -> setups.size() == 1
                        || (setup.nt().isPresent()
                                && setup.nt().equals(point.nt())
                                && point.lattice().map(setup::allows).orElse(true)))
                .toList();
        if (fitting.size() != 1) {
            throw new InputException(
                    file,
                    "has the lines " + setups + ", and " + (fitting.isEmpty() ? "none" : "more than one")
                            + " is of the Nt of " + point.name() + ".",
                    "Give a table of one line, or the ensemble its 'dims'.");
        }
        return fitting.get(0);
    }

    /** Of p and of I. */
    private List<Curve> curves(StatedCurve stated, Notices notices) {
        boolean hasSlopes =
                stated.points().values().stream().anyMatch(row -> row.slope().isKnown());
        if (stated.points().values().stream().noneMatch(row -> row.value().isKnown())) {
            throw new InputException(
                    file, "has no p/T^4.", "The setting 'columns' names a column whose heading is not known.");
        }
        List<Curve> curves = stated.interpolated(!hasSlopes);
        if (curves.size() < 2) {
            throw new InputException(
                    file,
                    "has too few temperatures for a curve.",
                    "Give two rows or more, or three if it has only p/T^4.");
        }
        notices.note("The values at zero mu are interpolated in " + file
                + (hasSlopes ? "" : ", with I/T^4 from a smooth fit of the pressure")
                + (curves.stream()
                                .anyMatch(curve -> curve.derivative(0, curve.first())
                                        .error()
                                        .isEmpty())
                        ? ". It lacks errors, so what depends on it has none."
                        : stated.isBand()
                                ? ". Its errors are taken as a smooth band, since their correlations are unknown."
                                : "."));
        return curves;
    }

    /** ln T with the error of the ensemble's scale. */
    private Estimate within(Curve curve, Point point) {
        double wanted = Math.log(point.temperature().orElseThrow());
        double inside = Math.max(curve.first(), Math.min(curve.last(), wanted));
        if (Math.abs(wanted - inside) > ROUNDING) {
            throw new InputException(
                    file,
                    "goes from " + inMev(curve.first()) + " to " + inMev(curve.last())
                            + " MeV, and is not extrapolated to the " + inMev(wanted) + " MeV of " + point.name() + ".",
                    "Give a table that reaches so far, or leave that ensemble out; the source table has the settings 'from' and 'to'.");
        }
        return Estimate.exact(inside).plus(point.lineage().scale().shift());
    }

    private static String inMev(double logT) {
        return NumberText.plain(Math.exp(logT));
    }
}
