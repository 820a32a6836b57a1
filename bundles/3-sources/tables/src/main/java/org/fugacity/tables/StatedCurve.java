package org.fugacity.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.curve.Band;
import org.fugacity.numerics.curve.Curve;
import org.fugacity.numerics.curve.Point;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table and that of its slope in ln T, with the correlations that their errors are taken to have.
 *
 * <p>Rows that scatter as much as their errors say are measurements, with independent errors. Smoother rows are one
 * {@link Band}, which nothing may average down; only as much of their errors as they scatter is noise.
 */
final class StatedCurve {
    /** The share of noise where the rows are too few to tell, and values and slopes could be set against each other. */
    private static final double UNDECIDED = 0.5;

    private final String name;
    private final int multiple;
    private final SortedMap<Double, Point> points = new TreeMap<>();
    private final boolean band;
    private @Nullable List<Curve> smoothed;

    /**
     * @param values by temperature
     * @param others the slope plus a multiple of the value, as e = I + 3p is
     * @param shift the error of ln T at a temperature
     */
    StatedCurve(
            String quantity,
            SortedMap<Double, Given> values,
            SortedMap<Double, Given> others,
            int multiple,
            Function<Double, Estimate> shift) {
        this.multiple = multiple;
        name = quantity
                + Origins.tag(Stream.concat(values.values().stream(), others.values().stream())
                        .mapToDouble(given -> given.origin().hashCode()));
        boolean paired = !values.isEmpty() && !others.isEmpty();
        double ofValues = noiseShare(values, paired);
        double ofOthers = noiseShare(others, paired);
        band = ofValues < 1 || ofOthers < 1;
        SortedMap<Double, Double> valueBand = bandErrors(values, ofValues);
        SortedMap<Double, Double> otherBand = bandErrors(others, ofOthers);
        boolean oneBand = !otherBand.isEmpty() && valueBand.keySet().containsAll(otherBand.keySet());
        Map<Double, Point> shared = band(name, valueBand, oneBand ? otherBand : Map.of());
        Map<Double, Point> apart = oneBand ? Map.of() : band("the slope of " + name, otherBand, Map.of());
        var temperatures = new TreeSet<>(values.keySet());
        temperatures.addAll(others.keySet());
        for (double t : temperatures) {
            Estimate noisy = withNoise(values.get(t), ofValues);
            Estimate value = plus(noisy, shared.get(t), Point::value);
            Estimate other = withNoise(others.get(t), ofOthers);
            Estimate slope = oneBand && otherBand.containsKey(t)
                    ? plus(less(other, noisy), shared.get(t), Point::slope)
                    : less(plus(other, apart.get(t), Point::value), value);
            points.put(t, new Point(Estimate.exact(Math.log(t)).plus(shift.apply(t)), value, slope));
        }
    }

    /** Whether the rows are smoother than their errors. */
    boolean isBand() {
        return band;
    }

    /** By temperature. What the table does not state is unknown. */
    SortedMap<Double, Point> points() {
        return points;
    }

    /** From a smooth fit of the values. Empty if they are too few, or there is none at this temperature. */
    Optional<Estimate> fittedSlope(double temperature) {
        if (smoothed == null) {
            smoothed =
                    Curve.smoothed(List.copyOf(points.values()), name).stream().toList();
        }
        return smoothed.stream()
                .findAny()
                .flatMap(curve -> Optional.ofNullable(points.get(temperature))
                        .filter(point -> point.value().isKnown())
                        .map(point -> curve.derivative(1, point.logT())));
    }

    /**
     * The curves of the values and of the slopes, or none if fewer than two rows have both. Each goes through its own
     * numbers, since the rounding of the values would shake the slope of a curve through both.
     */
    List<Curve> interpolated(boolean fitSlopes) {
        var ofValues = new ArrayList<Point>();
        var ofSlopes = new ArrayList<Point>();
        points.forEach((temperature, row) -> {
            Estimate slope = fitSlopes ? fittedSlope(temperature).orElse(row.slope()) : row.slope();
            if (row.value().isKnown() && slope.isKnown()) {
                ofValues.add(Point.of(row.logT(), row.value()));
                ofSlopes.add(Point.of(row.logT(), slope));
            }
        });
        return Stream.concat(
                        Curve.interpolated(ofValues, false, name).stream(),
                        Curve.interpolated(ofSlopes, false, "the slope of " + name).stream())
                .toList();
    }

    private static double noiseShare(SortedMap<Double, Given> column, boolean paired) {
        var rows = new ArrayList<Point>();
        column.forEach((t, given) -> {
            if (given.error().orElse(0) > 0) {
                rows.add(Point.of(Estimate.exact(Math.log(t)), withNoise(given, 1)));
            }
        });
        return rows.size() < 2 ? 1 : Band.noiseShare(rows).orElse(paired ? UNDECIDED : 1);
    }

    private static SortedMap<Double, Double> bandErrors(SortedMap<Double, Given> column, double noiseShare) {
        var errors = new TreeMap<Double, Double>();
        column.forEach((t, given) -> {
            if (noiseShare < 1 && given.error().orElse(0) > 0) {
                errors.put(t, given.error().getAsDouble() * Math.sqrt(1 - noiseShare * noiseShare));
            }
        });
        return errors;
    }

    /** The band's shifts of value and slope, by temperature. */
    private Map<Double, Point> band(
            String title, SortedMap<Double, Double> byTemperature, Map<Double, Double> ofOthers) {
        if (byTemperature.isEmpty()) {
            return Map.of();
        }
        List<Double> temperatures = List.copyOf(byTemperature.keySet());
        double[] x = temperatures.stream().mapToDouble(Math::log).toArray();
        double[] errors =
                byTemperature.values().stream().mapToDouble(Double::doubleValue).toArray();
        double[] ofSlopes = temperatures.stream()
                .mapToDouble(t -> ofOthers.getOrDefault(t, Double.NaN))
                .toArray();
        if (multiple != 0) {
            // With X = I + a p and I the slope of p: sigma_X^2 = a^2 sigma_p^2 + 2 a sigma_p sigma_p' + sigma_I^2.
            double[] growth = Band.growth(x, errors);
            Arrays.setAll(
                    ofSlopes,
                    i -> Math.sqrt(Math.max(
                            growth[i] * growth[i],
                            ofSlopes[i] * ofSlopes[i]
                                    - multiple * errors[i] * (multiple * errors[i] + 2 * growth[i]))));
        }
        Band model = Band.of(title, x, errors, ofSlopes);
        return temperatures.stream().collect(Collectors.toMap(t -> t, t -> model.around(Math.log(t), 0, 0)));
    }

    private static Estimate withNoise(@Nullable Given given, double share) {
        if (given == null) {
            return Estimate.unknown();
        }
        return given.error().isEmpty()
                ? Estimate.withUnknownError(given.value(), given.origin())
                : Estimate.exact(given.value())
                        .shifted(
                                Origin.input(given.origin()),
                                share * given.error().getAsDouble());
    }

    private static Estimate plus(Estimate estimate, @Nullable Point shifts, Function<Point, Estimate> part) {
        return shifts == null ? estimate : estimate.plus(part.apply(shifts));
    }

    private Estimate less(Estimate other, Estimate value) {
        return multiple == 0 ? other : Estimate.sum(List.of(other, value), 1, -multiple);
    }
}
