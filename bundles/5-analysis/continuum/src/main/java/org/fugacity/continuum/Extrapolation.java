package org.fugacity.continuum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;

/**
 * One quantity's continuum limit as a function of T: a central fit, and the other reasonable fits whose distances from it
 * make the systematic error. Each kind of other fit is an origin of error with two replicas, one to either side, and is
 * shared by all quantities and temperatures. So the analyses carry it on as they do the statistical error.
 */
final class Extrapolation {
    /** The degree is raised if the next one lowers chi^2 by more than chance does once in so many fits. */
    private static final double SIGNIFICANT = 0.05;

    /** A slope stands for b if it is that of a cubic at least, at most so many times noisier, and agrees to this share beyond its errors. */
    private static final int FEWEST_FOR_SLOPE = 4;

    private static final double NOISIER = 3;
    private static final double AGREEMENT = 0.02;
    private static final int PROBES = 7;

    private final List<Datum> data;
    private final Overlap overlap;
    private final Fit central;
    private final List<Variant> variants = new ArrayList<>();
    private final Map<Integer, Optional<Fit>> byExtent = new HashMap<>();

    /** A fit to the data, or one to the central fit's residuals, which is then itself the distance from it. */
    private record Variant(Origin origin, Fit fit, boolean ofResiduals, double weight) {}

    private Extrapolation(List<Datum> data, Overlap overlap, Fit central) {
        this.data = data;
        this.overlap = overlap;
        this.central = central;
        // Residuals get only as many functions of T as they need, so that their noise does not ripple the error.
        List<Datum> residuals = data.stream().map(central::residual).toList();
        List<Integer> extents = overlap.extents();
        Predicate<Datum> finer = datum -> datum.nt() != extents.get(0);
        String coarsest = "without the coarsest lattice";
        if (extents.size() > central.degree() + 1) {
            // The finer lattices keep about half of the bias, so the distance shows only the other half.
            vary(coarsest, Fit.best(residuals.stream().filter(finer).toList(), central.degree()), true, 2);
        } else if (extents.size() > 2) {
            vary(coarsest, Fit.best(data.stream().filter(finer).toList(), central.degree() - 1), false, 1);
        }
        // The distance scatters about the bias, so with a weight of 1 it would cover a bias only every other time.
        vary("of the next degree", Fit.best(residuals, central.degree() + 1), true, 1.5);
        // These two probe one doubt, so their mean square counts.
        vary("with a knot less", Fit.of(data, central.functions() - 1, central.degree()), false, Math.sqrt(0.5));
        vary("with a knot more", Fit.of(data, central.functions() + 1, central.degree()), false, Math.sqrt(0.5));
    }

    private void vary(String how, Optional<Fit> fit, boolean ofResiduals, double weight) {
        var origin = new Origin(ErrorKind.CONTINUUM, "continuum fit " + how);
        fit.ifPresent(found -> variants.add(new Variant(origin, found, ofResiduals, weight)));
    }

    /** Empty if too few Nt have the quantity at common temperatures. */
    static Optional<Extrapolation> of(List<Datum> all, OptionalInt degree) {
        Overlap overlap = Overlap.of(all);
        if (overlap.isEmpty()) {
            return Optional.empty();
        }
        List<Datum> data = overlap.around(all);
        Optional<Fit> central = degree.isPresent()
                ? Fit.best(data, degree.getAsInt())
                : lowestDegree(data, overlap.extents().size());
        return central.map(fit -> new Extrapolation(data, overlap, fit));
    }

    /** A cubic is tried only where a fifth Nt can check it. Data without errors cannot judge a form, and gets the highest degree unless a lower one is exact. */
    private static Optional<Fit> lowestDegree(List<Datum> data, int extents) {
        int highest = Math.min(ContinuumSettings.HIGHEST_DEGREE, Math.max(2, extents - 2));
        Optional<Fit> chosen = Fit.best(data, 1);
        for (int degree = 2; degree <= highest && chosen.filter(Fit::isExact).isEmpty(); degree++) {
            Optional<Fit> next = Fit.best(data, degree);
            if (next.isEmpty() || (Fit.hasErrors(data) && !needsItsDegree(data, next.get()))) {
                break;
            }
            chosen = next;
        }
        return chosen;
    }

    private static boolean needsItsDegree(List<Datum> data, Fit fit) {
        return Fit.of(data, fit.functions(), fit.degree() - 1)
                .filter(lower -> Fit.probability(lower.chi2() - fit.chi2(), fit.functions()) < SIGNIFICANT)
                .isPresent();
    }

    Fit central() {
        return central;
    }

    /** With its whole error. Unknown beyond the temperatures that every Nt spans. */
    Estimate limit(double temperature) {
        return withSystematic(temperature, false);
    }

    /** T d/dT of the limit. */
    Estimate slope(double temperature) {
        return central.functions() > 1 ? withSystematic(temperature, true) : Estimate.unknown();
    }

    /**
     * Whether the slope of this limit of c can stand for a limit of b: it agrees with it, and is not much less precise.
     * Then c and b are one curve in every replica and every other fit, and an analysis that reconciles the two cannot
     * take their mismatch for a measurement of the systematic error.
     */
    boolean hasSlope(Extrapolation b) {
        double ownNoise = 0;
        double otherNoise = 0;
        double largest = 0;
        double excess = 0;
        for (int k = 0; k < PROBES; k++) {
            double t = overlap.lowest() + (overlap.highest() - overlap.lowest()) * (k + 0.5) / PROBES;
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

    /** The central fit at a value of 1/Nt^2, with its statistical error. */
    Estimate fitted(double temperature, double inverseNt2) {
        return overlap.contains(temperature) ? central.estimate(temperature, inverseNt2, false) : Estimate.unknown();
    }

    /** The data of one Nt alone, brought to a temperature by a fit of its own. */
    Estimate interpolated(double temperature, int nt) {
        return byExtent.computeIfAbsent(
                        nt,
                        unused -> Fit.best(
                                data.stream().filter(datum -> datum.nt() == nt).toList(), 0))
                .filter(fit -> overlap.contains(temperature))
                .map(fit -> fit.estimate(temperature, 0, false))
                .orElseGet(Estimate::unknown);
    }

    private Estimate withSystematic(double temperature, boolean slope) {
        if (!overlap.contains(temperature)) {
            return Estimate.unknown();
        }
        var shifts = new HashMap<Origin, double[]>();
        for (Variant variant : variants) {
            double from = variant.ofResiduals ? 0 : central.value(temperature, 0, slope);
            double shift = variant.weight * (variant.fit.value(temperature, 0, slope) - from);
            shifts.put(variant.origin, new double[] {-shift, shift});
        }
        return Estimate.sum(List.of(central.estimate(temperature, 0, slope), new Estimate(0, shifts)), 1, 1);
    }
}
