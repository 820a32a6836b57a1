package org.fugacity.continuum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.curve.Curve;
import org.fugacity.numerics.fit.LinearFit;

/** Chooses the fit that gives a limit its value, and gives its data all the errors that they bring along. */
final class CentralFit {
    /** The degree is raised if the next one lowers chi^2 by more than chance does once in so many fits. */
    private static final double SIGNIFICANT = 0.05;

    /** A fit whose chi^2 is less probable than this has its errors widened. */
    static final double POOR = 0.01;

    private CentralFit() {}

    /** Empty if too few Nt have the quantity. */
    static Optional<Fit> of(List<Datum> data, OptionalInt degree) {
        Optional<Fit> first = Fit.best(data, degree.orElse(1));
        if (first.filter(fit -> fit.probability() < SIGNIFICANT).isPresent()) {
            first = Fit.best(widenedByScatter(data), degree.orElse(1));
        }
        return first.map(fit -> degree.isPresent() ? fit : raised(fit))
                .map(CentralFit::widenedByMisfit)
                .map(CentralFit::atExactTemperatures)
                .map(CentralFit::asWideAsItsBands);
    }

    /** Each lattice is judged by itself, so that scatter does not pass for a further power of 1/Nt^2. */
    private static List<Datum> widenedByScatter(List<Datum> data) {
        var widened = new ArrayList<Datum>();
        for (int nt : Overlap.of(data).extents()) {
            List<Datum> own = data.stream().filter(datum -> datum.nt() == nt).toList();
            double factor = Curve.scatter(own.stream().map(Datum::point).toList());
            own.forEach(datum -> widened.add(datum.widened(factor)));
        }
        return widened;
    }

    /** A cubic is tried only where a fifth Nt can check it. Data without errors get the highest degree, unless a lower one is exact. */
    private static Fit raised(Fit linear) {
        List<Datum> data = linear.data();
        int highest = Math.min(
                ContinuumSettings.HIGHEST_DEGREE,
                Math.max(2, Overlap.of(data).extents().size() - 2));
        Fit chosen = linear;
        while (chosen.degree() < highest && !chosen.isExact()) {
            Optional<Fit> next =
                    Fit.best(data, chosen.degree() + 1).filter(fit -> !Fit.hasErrors(data) || needsItsDegree(fit));
            if (next.isEmpty()) {
                break;
            }
            chosen = next.get();
        }
        return chosen;
    }

    private static boolean needsItsDegree(Fit fit) {
        return Fit.of(fit.data(), fit.functions(), fit.degree() - 1)
                .filter(lower ->
                        LinearFit.probability(lower.chi2() - fit.chi2(), lower.dof() - fit.dof()) < SIGNIFICANT)
                .isPresent();
    }

    /** The weights stay, so chi^2 still shows the misfit. */
    private static Fit widenedByMisfit(Fit fit) {
        double factor = Math.sqrt(fit.chi2() / fit.dof());
        return fit.probability() < POOR
                ? fit.to(fit.data().stream()
                        .map(datum -> datum.with(
                                datum.stretched(origin -> origin.kind().isMeasured(), factor)))
                        .toList())
                : fit;
    }

    /** An error of its temperature moves a datum along its lattice's curve. */
    private static Fit atExactTemperatures(Fit fit) {
        return fit.data().stream().allMatch(datum -> datum.scale().origins().isEmpty())
                ? fit
                : fit.to(fit.data().stream()
                        .map(datum -> datum.with(Estimate.sum(
                                List.of(datum.value(), datum.scale()),
                                1,
                                -fit.slope(datum.temperature(), datum.inverseNt2()))))
                        .toList());
    }

    /** Bands may be correlated in any way, also between lattices. So the limit's is nowhere narrower than the narrowest of them. */
    private static Fit asWideAsItsBands(Fit fit) {
        List<Datum> data = fit.data();
        if (data.stream().anyMatch(datum -> !(band(datum.value()) > 0))) {
            return fit;
        }
        var overlap = Overlap.of(data);
        double factor = overlap.probes()
                .map(t -> overlap.extents().stream()
                                .mapToDouble(nt -> band(data, nt, t))
                                .min()
                                .orElseThrow()
                        / band(fit.estimate(t, 0, false)))
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        return factor > 1
                ? fit.to(data.stream()
                        .map(datum -> datum.with(datum.stretched(CentralFit::isBand, factor)))
                        .toList())
                : fit;
    }

    /** Of one lattice, straight between its nearest temperatures. */
    private static double band(List<Datum> data, int nt, double temperature) {
        List<Datum> own = data.stream().filter(datum -> datum.nt() == nt).toList();
        Datum below = own.stream()
                .filter(datum -> datum.temperature() <= temperature)
                .reduce((a, b) -> b)
                .orElse(own.get(0));
        Datum above = own.stream()
                .filter(datum -> datum.temperature() > temperature)
                .findFirst()
                .orElse(below);
        double gap = above.temperature() - below.temperature();
        double share = gap > 0 ? (temperature - below.temperature()) / gap : 0;
        return (1 - share) * band(below.value()) + share * band(above.value());
    }

    private static double band(Estimate estimate) {
        return estimate.only(CentralFit::isBand).error().orElse(Double.NaN);
    }

    private static boolean isBand(Origin origin) {
        return origin.kind() == ErrorKind.INPUT && !origin.isNoise();
    }
}
