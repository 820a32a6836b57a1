package org.fugacity.continuum;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.curve.Curve;
import org.fugacity.numerics.curve.Point;

/** One quantity's continuum limit as a function of T: a {@link CentralFit} with its {@link FormErrors}. */
final class Extrapolation {
    /** A slope stands for b if it is that of a cubic at least, at most so many times noisier, and agrees to this share beyond its errors. */
    private static final int FEWEST_FOR_SLOPE = 4;

    private static final double NOISIER = 3;
    private static final double AGREEMENT = 0.02;

    private final Overlap overlap;
    private final Fit central;
    private final FormErrors form;
    private final Map<Integer, Optional<Curve>> byExtent = new HashMap<>();

    private Extrapolation(Overlap overlap, Fit central, String family) {
        this.overlap = overlap;
        this.central = central;
        form = new FormErrors(central, family);
    }

    /** Empty if too few Nt have the quantity at common temperatures. */
    static Optional<Extrapolation> of(List<Datum> all, OptionalInt degree, String family) {
        Overlap overlap = Overlap.of(all);
        return overlap.isEmpty()
                ? Optional.empty()
                : CentralFit.of(overlap.around(all), degree).map(fit -> new Extrapolation(overlap, fit, family));
    }

    Fit central() {
        return central;
    }

    /** With its whole error. Unknown beyond the temperatures that every Nt spans. */
    Estimate limit(double temperature) {
        return limit(temperature, false);
    }

    /** T d/dT of the limit. */
    Estimate slope(double temperature) {
        return central.functions() > 1 ? limit(temperature, true) : Estimate.unknown();
    }

    /**
     * Whether the slope of this limit of c can stand for a limit of b: it agrees with it, and is not much less precise.
     * Then c and b are one curve in every replica and every other fit.
     */
    boolean hasSlope(Extrapolation b) {
        double ownNoise = 0;
        double otherNoise = 0;
        double largest = 0;
        double excess = 0;
        for (double t : overlap.probes().toArray()) {
            Estimate own = slope(t);
            Estimate other = b.limit(t);
            if (other.isKnown()) {
                ownNoise += own.measured().error().orElse(0);
                otherNoise += other.measured().error().orElse(0);
                largest = Math.max(largest, Math.abs(other.value()));
                double allowed =
                        3 * Math.hypot(own.error().orElse(0), other.error().orElse(0));
                excess = Math.max(excess, Math.abs(own.value() - other.value()) - allowed);
            }
        }
        return central.functions() >= FEWEST_FOR_SLOPE
                && ownNoise <= NOISIER * otherNoise
                && excess <= AGREEMENT * largest;
    }

    /** The central fit at a value of 1/Nt^2, without the error of its form. */
    Estimate fitted(double temperature, double inverseNt2) {
        return overlap.contains(temperature) ? central.estimate(temperature, inverseNt2, false) : Estimate.unknown();
    }

    /** The data of one Nt alone, brought to a temperature by a curve of their own. */
    Estimate interpolated(double temperature, int nt) {
        List<Point> points = central.data().stream()
                .filter(datum -> datum.nt() == nt)
                .map(Datum::point)
                .toList();
        if (points.isEmpty() || !overlap.contains(temperature)) {
            return Estimate.unknown();
        }
        String name = "Nt = " + nt + " beside the continuum";
        return byExtent.computeIfAbsent(
                        nt, unused -> Curve.smoothed(points, name).or(() -> Curve.interpolated(points, false, name)))
                .map(curve -> curve.derivative(0, Math.log(temperature)))
                .orElse(points.get(0).value());
    }

    private Estimate limit(double temperature, boolean slope) {
        return overlap.contains(temperature)
                ? central.estimate(temperature, 0, slope).plus(form.at(temperature, slope))
                : Estimate.unknown();
    }
}
