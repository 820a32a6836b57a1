package org.fugacity.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Scale;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.curve.Point;
import org.fugacity.text.table.Row;

/** The ensembles of a table that lie on one curve, or a single one, and their quantities with errors. */
final class TableLine {
    /** How far two temperatures may be apart, relatively, for both to mean the same. */
    private static final double SAME_TEMPERATURE = 1e-3;

    private static final int MAX_TEMPERATURES = 10_000;

    /** What gives I beside the pressure, in the order of preference, with the multiple of p that it holds too. */
    private static final List<Map.Entry<Quantity, Integer>> BESIDE_PRESSURE =
            List.of(Map.entry(Quantity.ENERGY, 3), Map.entry(Quantity.ENTROPY, 4));

    private final Basis basis;
    private final NavigableMap<Double, TableEnsemble> members = new TreeMap<>();
    private final Map<Quantity, StatedCurve> curves = new HashMap<>();
    private int mostNumbers;

    TableLine(Basis basis) {
        this.basis = basis;
    }

    /** Of one ensemble, which need have no temperature. */
    static TableLine alone(TableEnsemble ensemble, Basis basis) {
        var line = new TableLine(basis);
        line.members.put(key(ensemble), ensemble);
        return line;
    }

    /** A temperature joins one of an earlier file if each is the other's nearest, and they mean the same. */
    void add(TableFile file, List<Row> rows) {
        var own = new TreeMap<Double, List<Row>>();
        rows.forEach(row -> own.computeIfAbsent(file.temperature(row), unused -> new ArrayList<>())
                .add(row));
        if (own.size() > MAX_TEMPERATURES) {
            throw new InputException(
                    file.path(), "has more than " + MAX_TEMPERATURES + " temperatures.", "Keep fewer rows.");
        }
        var earlier = new TreeMap<>(members);
        own.forEach((temperature, ofTemperature) -> {
            double joined = nearest(earlier, temperature)
                    .filter(other -> nearest(own, other).equals(Optional.of(temperature)))
                    .orElse(temperature);
            TableEnsemble ensemble =
                    members.computeIfAbsent(joined, unused -> new TableEnsemble("", OptionalDouble.of(joined), basis));
            ofTemperature.forEach(row -> ensemble.add(file, row));
        });
    }

    /** In rising temperature. */
    List<TableEnsemble> members() {
        return List.copyOf(members.values());
    }

    Optional<TableEnsemble> at(double temperature) {
        return nearest(members, temperature).map(members::get);
    }

    /** Whether other temperatures have more terms, as where joined files cover unlike ranges. */
    boolean isPartial(TableEnsemble ensemble) {
        if (mostNumbers == 0) {
            mostNumbers = members.values().stream()
                    .mapToInt(each -> each.numbers().size())
                    .max()
                    .orElse(0);
        }
        return ensemble.numbers().size() < mostNumbers;
    }

    /** Of a term of the pressure with its slope, or of a quantity that is no term. */
    StatedCurve curve(Quantity quantity) {
        return curves.computeIfAbsent(quantity, this::stated);
    }

    /** A member's value and slope. Either is unknown unless the table states it. */
    Point point(Quantity quantity, TableEnsemble ensemble) {
        return Objects.requireNonNull(curve(quantity).points().get(key(ensemble)));
    }

    Estimate logTemperature(TableEnsemble ensemble) {
        return Estimate.exact(Math.log(key(ensemble))).plus(shift(ensemble));
    }

    /** The error of ln T. The scale moves all temperatures of a table together. */
    Estimate shift(TableEnsemble ensemble) {
        return Estimate.exact(0).shifted(Scale.STATED, ensemble.temperatureError());
    }

    private StatedCurve stated(Quantity quantity) {
        SortedMap<Double, Given> values = column(quantity);
        SortedMap<Double, Given> others = quantity.term()
                .map(term -> column(Quantity.of(term.derivative())))
                .orElseGet(TreeMap::new);
        int multiple = 0;
        for (Map.Entry<Quantity, Integer> beside : BESIDE_PRESSURE) {
            if (quantity.isPressure() && others.isEmpty()) {
                others = column(beside.getKey());
                others.keySet().retainAll(values.keySet());
                multiple = beside.getValue();
            }
        }
        var curve = new StatedCurve(
                quantity.toString(), values, others, multiple, t -> shift(Objects.requireNonNull(members.get(t))));
        if (quantity.isPressure() && !values.isEmpty()) {
            Plausibility.refuseDimensionful(
                    curve.points().values(), values.values().iterator().next().row());
        }
        return curve;
    }

    private SortedMap<Double, Given> column(Quantity quantity) {
        var column = new TreeMap<Double, Given>();
        members.forEach((temperature, ensemble) -> {
            Given given = ensemble.numbers().get(quantity);
            if (given != null) {
                column.put(temperature, given);
            }
        });
        return column;
    }

    static double key(TableEnsemble ensemble) {
        return ensemble.temperature().orElse(1);
    }

    private static Optional<Double> nearest(NavigableMap<Double, ?> temperatures, double wanted) {
        return Stream.of(temperatures.floorKey(wanted), temperatures.ceilingKey(wanted))
                .filter(temperature -> temperature != null && Math.abs(temperature / wanted - 1) < SAME_TEMPERATURE)
                .min(Comparator.comparingDouble(temperature -> Math.abs(temperature - wanted)));
    }
}
