package org.fugacity.chiral;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.ScaledChiral;
import org.fugacity.lines.ChiralScaling;
import org.fugacity.lines.Line;
import org.fugacity.lines.Status;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.curve.FittedCurve;
import org.fugacity.numerics.curve.Point;

/** T_pc and kappa_2 along one line. */
final class Crossover {
    /** A fit takes the points within this distance in ln T, and at least so many. Farther ones tell nothing of a peak. */
    private static final double REACH = 0.35;

    private static final int FEWEST = 5;

    /** The share of the plausible curves that must have their peak between the ends. */
    private static final double BRACKETED = 0.8;

    /** The share that must be higher at one end, for the peak to lie beyond it: three standard deviations. */
    private static final double SLOPING = 0.9986;

    /** In errors: how far from zero the slope of M must be to divide by it. */
    private static final double DETERMINED = 3;

    /** The values are unknown unless the status is ok. */
    record Outcome(Status status, Estimate temperature, Estimate curvature) {
        Outcome(Status status) {
            this(status, Estimate.unknown(), Estimate.unknown());
        }
    }

    private final Line<EnsembleResult> line;
    private final ChiralSettings settings;
    /** The error of ln T that all temperatures share. It moves T_pc exactly, and leaves kappa_2 alone. */
    private final Estimate scale;

    Crossover(Line<EnsembleResult> line, ChiralSettings settings) {
        this.line = line;
        this.settings = settings;
        double[] weights = new double[line.size()];
        Arrays.fill(weights, 1.0 / weights.length);
        scale = Estimate.sum(
                line.members().stream()
                        .map(member -> member.lineage().scale().shift())
                        .toList(),
                weights);
    }

    Outcome find(Definition definition) {
        List<Point> points = points(ensemble -> ChiralScaling.of(ensemble).flatMap(definition::quantity));
        if (temperatures(points) < definition.fewestTemperatures()) {
            return new Outcome(Status.TOO_FEW_TEMPERATURES);
        }
        Optional<FittedCurve> found = fit(points, definition.guess(points), "the " + definition);
        if (found.isEmpty()) {
            return new Outcome(Status.NOT_DETERMINED);
        }
        FittedCurve curve = found.get();
        double bracketed = curve.probability(definition::isBracketed);
        if (bracketed < BRACKETED || !definition.isBracketed(curve.central())) {
            double rising = curve.probability(
                    each -> definition.height(each, each.last()) > definition.height(each, each.first()));
            return new Outcome(
                    bracketed < 0.5 && Math.max(rising, 1 - rising) > SLOPING
                            ? Status.BEYOND_RANGE
                            : Status.NOT_DETERMINED);
        }
        Estimate logT = curve.read(definition::peak, "T_pc");
        return new Outcome(
                Status.OK,
                Estimate.combine(List.of(logT.plus(scale)), x -> Math.exp(x[0])),
                curvature(logT, definition));
    }

    /** Whether kappa_2 lacks nothing but the direction of a collision. */
    boolean lacksDirection() {
        return temperatures(points(SecondOrder::baryonOnly)) > 1
                && temperatures(points(ensemble -> SecondOrder.of(ensemble, settings))) < 2;
    }

    /** Of the line of constant M through this temperature: M_2/(T dM_0/dT). */
    private Estimate curvature(Estimate logT, Definition definition) {
        List<Point> condensate = points(ensemble -> ChiralScaling.of(ensemble).map(ScaledChiral::orderParameter));
        Estimate second =
                derivative(0, points(ensemble -> SecondOrder.of(ensemble, settings)), logT, "M_2 at the " + definition);
        if (!second.isKnown() || temperatures(condensate) < 3) {
            return Estimate.unknown();
        }
        Estimate slope = derivative(1, condensate, logT, "M at the " + definition);
        return slope.isAwayFromZero(DETERMINED)
                ? Estimate.combine(List.of(second, slope), v -> v[0] / v[1])
                : Estimate.unknown();
    }

    /** By ln T, at a temperature that has its own error. Unknown beyond the points. */
    private Estimate derivative(int k, List<Point> points, Estimate logT, String quantity) {
        double x = logT.value();
        return fit(points, x, quantity)
                .filter(curve -> curve.central().covers(x))
                .map(curve -> curve.read(each -> each.at(x)[k], "derivative " + k)
                        .plus(logT.minus(Estimate.exact(x))
                                .times(curve.central().at(x)[k + 1])))
                .orElseGet(Estimate::unknown);
    }

    private Optional<FittedCurve> fit(List<Point> points, double centre, String quantity) {
        List<Point> nearest = points.stream()
                .sorted(Comparator.comparingDouble(point -> Math.abs(point.x() - centre)))
                .toList();
        return FittedCurve.of(
                IntStream.range(0, nearest.size())
                        .filter(i -> i < FEWEST || Math.abs(nearest.get(i).x() - centre) < REACH)
                        .mapToObj(nearest::get)
                        .toList(),
                quantity + ", " + line.name());
    }

    /** Those with a known error, by temperature. */
    private List<Point> points(Function<EnsembleResult, Optional<Estimate>> quantity) {
        return line.all().stream()
                .flatMap(ensemble -> quantity
                        .apply(ensemble)
                        .filter(value -> value.error().isPresent())
                        .map(value -> Point.of(Line.logTemperature(ensemble).minus(scale), value))
                        .stream())
                .toList();
    }

    /** Those that differ by more than rounding. */
    private static long temperatures(List<Point> points) {
        return IntStream.range(0, points.size())
                .filter(i -> i == 0 || points.get(i).x() - points.get(i - 1).x() > Line.SAME / 2)
                .count();
    }
}
