package org.fugacity.chiral;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fugacity.api.Cell;
import org.fugacity.api.Column;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.ScaledChiral;
import org.fugacity.chiral.LocalFit.Point;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.Estimate;

/** T_pc and kappa_2 along one line of ensembles. */
final class Crossover {
    /** In errors: how far a peak must stand above the lowest value on either side. */
    private static final double PROMINENCE = 3;

    /** T_pc is where a derivative of some quantity, times a sign, has its peak. */
    enum Definition {
        SUSCEPTIBILITY(ScaledChiral::susceptibility, 0, 1),
        INFLECTION(scaled -> Optional.of(scaled.orderParameter()), 1, -1);

        @SuppressWarnings("ImmutableEnumChecker")
        private final Function<ScaledChiral, Optional<Estimate>> quantity;

        private final int derivative;
        private final int sign;

        Definition(Function<ScaledChiral, Optional<Estimate>> quantity, int derivative, int sign) {
            this.quantity = quantity;
            this.derivative = derivative;
            this.sign = sign;
        }
    }

    /** Why there is no T_pc. */
    enum Status {
        OK,
        TOO_FEW_TEMPERATURES,
        BEYOND_RANGE,
        NOT_DETERMINED
    }

    record Outcome(Status status, Optional<Estimate> temperature, Optional<Estimate> curvature) {
        Outcome(Status status) {
            this(status, Optional.empty(), Optional.empty());
        }
    }

    private final String label;
    private final List<ChiralEnsemble> line;

    Crossover(String label, List<ChiralEnsemble> line) {
        this.label = label;
        this.line = line;
    }

    static Table table(TableBuilder rows, List<ChiralEnsemble> ensembles) {
        ensembles.stream()
                .collect(Collectors.groupingBy(ChiralEnsemble::nt, LinkedHashMap::new, Collectors.toList()))
                .forEach((nt, line) -> {
                    for (Definition definition : Definition.values()) {
                        Outcome outcome = new Crossover("Nt " + nt, line).find(definition);
                        rows.next()
                                .cell("nt", nt)
                                .text("definition", word(definition).toString())
                                .cell(Column.named("status").as(Column.Role.STATUS), word(outcome.status))
                                .estimate("t_pc", outcome.temperature)
                                .estimate("kappa_2", outcome.curvature);
                    }
                });
        return rows.table();
    }

    Outcome find(Definition definition) {
        List<Point> points = points(definition.quantity);
        int degree = definition.derivative + 2;
        if (FitAverage.temperatures(points) <= degree) {
            return new Outcome(Status.TOO_FEW_TEMPERATURES);
        }
        List<Point> curve = definition.derivative == 0 ? points : descents(points);
        // A point with a large error must not lead the search astray.
        int top = IntStream.range(0, curve.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> curve.get(i).value().value() - curve.get(i).error()))
                .orElseThrow();
        Point peak = curve.get(top);
        boolean rises = standsAbove(peak, curve.subList(0, top));
        boolean falls = standsAbove(peak, curve.subList(top + 1, curve.size()));
        if (!rises || !falls) {
            boolean atAnEnd = (top == 0 && falls) || (top == curve.size() - 1 && rises);
            return new Outcome(atAnEnd ? Status.BEYOND_RANGE : Status.NOT_DETERMINED);
        }
        return new FitAverage(points, peak.temperature(), degree, label + ", fits for the " + word(definition))
                .peak(definition.derivative, definition.sign)
                .map(temperature -> new Outcome(Status.OK, Optional.of(temperature), curvature(temperature)))
                .orElse(new Outcome(Status.NOT_DETERMINED));
    }

    /** Of the line of constant M through this temperature: M_2/(T dM_0/dT). */
    private Optional<Estimate> curvature(Estimate temperature) {
        Optional<Estimate> slope = new FitAverage(
                        points(Definition.INFLECTION.quantity), temperature.value(), 2, label + ", fits of M")
                .derivative(1, temperature)
                .filter(Crossover::isSignificant);
        Optional<Estimate> second = new FitAverage(
                        points(ScaledChiral::secondOrder), temperature.value(), 1, label + ", fits of M_2")
                .derivative(0, temperature);
        return slope.flatMap(dm ->
                second.map(m2 -> Estimate.combine(List.of(m2, temperature, dm), v -> v[0] / (v[1] * v[2]))));
    }

    /** Those with a known error, by temperature. */
    private List<Point> points(Function<ScaledChiral, Optional<Estimate>> quantity) {
        return line.stream()
                .filter(ensemble -> ensemble.temperature().isPresent())
                .flatMap(ensemble -> ensemble
                        .scaled()
                        .flatMap(quantity)
                        .filter(value -> value.error().isPresent())
                        .map(value -> new Point(ensemble.temperature().getAsDouble(), value))
                        .stream())
                .sorted(Comparator.comparingDouble(Point::temperature))
                .toList();
    }

    /** Minus the slopes between points that lie a sixth of the list apart, so that dense noisy points still show one. */
    private static List<Point> descents(List<Point> points) {
        int step = Math.max(1, points.size() / 6);
        var descents = new ArrayList<Point>();
        for (int i = step; i < points.size(); i++) {
            Point cold = points.get(i - step);
            Point hot = points.get(i);
            double gap = hot.temperature() - cold.temperature();
            if (gap > 0) {
                descents.add(new Point(
                        cold.temperature() + gap / 2,
                        Estimate.sum(List.of(cold.value(), hot.value()), 1 / gap, -1 / gap)));
            }
        }
        return descents;
    }

    private static boolean standsAbove(Point peak, List<Point> side) {
        return side.stream()
                .map(other -> Estimate.sum(List.of(peak.value(), other.value()), 1, -1))
                .anyMatch(excess -> excess.value() > 0 && isSignificant(excess));
    }

    private static boolean isSignificant(Estimate estimate) {
        return Math.abs(estimate.value()) > PROMINENCE * estimate.error().orElse(Double.POSITIVE_INFINITY);
    }

    private static Cell word(Enum<?> constant) {
        return Cell.of(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
}
