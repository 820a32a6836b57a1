package org.fugacity.continuum;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;

/**
 * How far other reasonable forms would move a limit, as functions of T. Each is an origin of error that all quantities and
 * temperatures of a family share, so the analyses carry it on with its correlations.
 */
final class FormErrors {
    /** With two lattices: about the distance to the fit in 1/Nt, which is how the breaking of tastes sets in. */
    private static final double OF_TWO_LATTICES = 1.3;

    private final Fit central;
    private final String family;
    private final Overlap overlap;
    private final Map<Origin, DoubleUnaryOperator> shifts = new HashMap<>();

    /** @param family goes into the origins' names */
    FormErrors(Fit central, String family) {
        this.central = central;
        this.family = family;
        overlap = Overlap.of(central.data());
        otherPowers();
        omittedPowers();
        otherKnots();
    }

    /** The errors of the limit, or of T d/dT of it, as an estimate of the value zero. */
    Estimate at(double temperature, boolean slope) {
        var replicas = new HashMap<Origin, double[]>();
        shifts.forEach((origin, function) -> {
            double shift = slope
                    ? Fit.slopes(t -> new double[] {function.applyAsDouble(t)}, temperature)[0]
                    : function.applyAsDouble(temperature);
            replicas.put(origin, new double[] {-shift, shift});
        });
        return new Estimate(0, replicas);
    }

    /** Fits to the residuals get only as many functions of T as those need, so that noise does not ripple the error. */
    private void otherPowers() {
        List<Datum> residuals = central.residuals();
        int coarsest = overlap.extents().get(0);
        Predicate<Datum> finer = datum -> datum.nt() != coarsest;
        String without = "without the coarsest lattice";
        if (central.isTested()) {
            // The finer lattices keep about half of the bias, so the distance shows only the other half.
            Fit.best(residuals.stream().filter(finer).toList(), central.degree())
                    .ifPresent(fit -> add(ErrorKind.CONTINUUM, without, t -> 2 * fit.value(t, 0)));
        } else if (central.degree() > 1) {
            distance(
                    ErrorKind.CONTINUUM,
                    without,
                    Fit.best(central.data().stream().filter(finer).toList(), central.degree() - 1),
                    1);
        }
        // The distance scatters about the bias, so with a weight of 1 it would cover a bias only every other time.
        Fit.best(residuals, central.degree() + 1)
                .ifPresent(fit -> add(ErrorKind.CONTINUUM, "of the next degree", t -> 1.5 * fit.value(t, 0)));
    }

    /** Those that no fit to these lattices can see. */
    private void omittedPowers() {
        List<Integer> extents = overlap.extents();
        double finest = Math.pow(extents.get(extents.size() - 1), -2);
        DoubleUnaryOperator effect = t -> central.value(t, finest) - central.value(t, 0);
        double weight;
        if (central.isTested()) {
            // Each further power is smaller by about the share that the finest lattice lacks.
            double share = size(effect) / size(t -> central.value(t, 0));
            if (central.isExact() || Double.isNaN(share)) {
                return;
            }
            // A sparse lattice tests the form at only some of the temperatures that the curve resolves.
            double untested = Math.min(
                    1, 1.5 * (1 - overlap.temperaturesOf(central.degree() + 2).length / (double) central.functions()));
            weight = Math.min(1, Math.max(Math.pow(share, central.degree()), untested));
            if (untested > 0) {
                agreementByChance(untested);
            }
        } else {
            weight = central.degree() == 1 ? OF_TWO_LATTICES : 1;
            agreementByChance(1);
        }
        add(ErrorKind.CONTINUUM, "against the finest lattice", t -> weight * effect.applyAsDouble(t));
    }

    /** The bias of the first omitted power of (pi a T)^2, at its natural size, in a fit through the densest lattices. */
    private void agreementByChance(double weight) {
        Map<Integer, Long> counts =
                central.data().stream().collect(Collectors.groupingBy(Datum::nt, Collectors.counting()));
        double natural = overlap.extents().stream()
                .sorted(Comparator.comparing((Integer nt) -> counts.getOrDefault(nt, 0L))
                        .thenComparing(Comparator.naturalOrder())
                        .reversed())
                .limit(central.degree() + 1L)
                .mapToDouble(nt -> Math.pow(Math.PI / nt, 2))
                .reduce(weight, (a, b) -> a * b);
        add(ErrorKind.CONTINUUM, "with an omitted power", t -> natural * central.value(t, 0));
    }

    private void otherKnots() {
        Optional<Fit> more = Fit.of(central.data(), central.functions() + 1, central.degree());
        // The two probe one doubt, so their mean square counts.
        double weight = more.isPresent() ? Math.sqrt(0.5) : 1;
        distance(ErrorKind.INTERPOLATION, "with a knot more", more, weight);
        distance(
                ErrorKind.INTERPOLATION,
                "with a knot less",
                Fit.of(central.data(), central.functions() - 1, central.degree()),
                weight);
        // What the central fit would miss, if the cut-off effects were of the usual shapes.
        central.withUsualEffects().ifPresent(usual -> {
            Fit found = central.to(usual.fitted());
            add(ErrorKind.INTERPOLATION, "across a sparse lattice", t -> 1.5 * (found.value(t, 0) - usual.value(t, 0)));
        });
    }

    private void distance(ErrorKind kind, String how, Optional<Fit> other, double weight) {
        other.ifPresent(fit -> add(kind, how, t -> weight * (fit.value(t, 0) - central.value(t, 0))));
    }

    private void add(ErrorKind kind, String how, DoubleUnaryOperator shift) {
        shifts.put(new Origin(kind, "continuum fit " + how + (family.isEmpty() ? "" : ", " + family)), shift);
    }

    private double size(DoubleUnaryOperator function) {
        return overlap.probes().map(function).map(Math::abs).sum();
    }
}
