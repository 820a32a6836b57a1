package org.fugacity.report.figures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.lines.table.Columns;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Powers;
import org.fugacity.report.chart.Label;
import org.fugacity.report.chart.Pane;
import org.fugacity.report.chart.Point;
import org.fugacity.report.chart.Series;
import org.fugacity.report.chart.Style;

/** The hadron resonance gas at zero chemical potential, which QCD must approach below the crossover. */
public final class HadronGasCurves {
    /** Above this many MeV there are no hadrons to count, and the sum grows without bound. */
    private static final int HOTTEST = 165;

    private static final int COLDEST = 50;
    private static final int STEP = 5;

    /** The curve begins this many MeV below the data. */
    private static final int BELOW_DATA = 15;

    private final Optional<DoubleFunction<Coefficients>> gas;
    private final Map<Integer, Map<String, Double>> byTemperature = new TreeMap<>();

    /** Nothing is drawn without a gas. */
    public HadronGasCurves(Optional<DoubleFunction<Coefficients>> gas) {
        this.gas = gas;
    }

    /** For a panel against the temperature, if it reaches down to the gas and shows a quantity that the gas has. */
    Optional<Series> under(Pane panel) {
        int first = Math.max(COLDEST, STEP * (int) Math.ceil((panel.abscissae().getMin() - BELOW_DATA) / STEP));
        double last = Math.min(HOTTEST, panel.abscissae().getMax() + STEP);
        if (gas.isEmpty() || first + STEP > last) {
            return Optional.empty();
        }
        String[] parts = panel.y().column().split("/");
        List<Point> points = IntStream.iterate(first, t -> t <= last, t -> t + STEP)
                .mapToObj(t -> new Point("", t, value(t, parts[0]) / (parts.length == 1 ? 1 : value(t, parts[1])), 0))
                .toList();
        return Optional.of(new Series(Lattices.HADRON_GAS, Label.of("hadron gas at *μ* = 0"), Style.HADRON_GAS, points))
                .filter(series -> Double.isFinite(points.get(0).y()));
    }

    private double value(int temperature, String column) {
        return byTemperature
                .computeIfAbsent(temperature, t -> columns(gas.orElseThrow().apply(t)))
                .getOrDefault(column, Double.NaN);
    }

    private static Map<String, Double> columns(Coefficients gas) {
        var columns = new HashMap<String, Double>();
        gas.pressure(Basis.CHARGES)
                .forEach((powers, term) ->
                        columns.put(Columns.cumulant(powers).name(), term.value() * powers.factorial()));
        gas.pressure().forEach((powers, c) -> columns.put(column("c", powers), c.value()));
        gas.interaction().forEach((powers, b) -> columns.put(column("b", powers), b.value()));
        double pressure = columns.getOrDefault("c00", Double.NaN);
        double interaction = columns.getOrDefault("b00", Double.NaN);
        columns.putAll(Map.of(
                "pressure",
                pressure,
                "interaction",
                interaction,
                "energy",
                interaction + 3 * pressure,
                "entropy",
                interaction + 4 * pressure));
        return columns;
    }

    private static String column(String letter, Powers powers) {
        return Columns.coefficient(letter, powers).name();
    }
}
