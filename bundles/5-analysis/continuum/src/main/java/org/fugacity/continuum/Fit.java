package org.fugacity.continuum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.fugacity.lattice.Team;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.fit.CubicBasis;
import org.fugacity.numerics.fit.LinearFit;

/**
 * The fit of y(T, Nt) = sum over d of s_d(T)/Nt^(2d), with each s_d a spline. It takes d + 1 lattices to fix s_d, so s_d has
 * no more functions of T than so many lattices have temperatures. A sparse lattice thus limits only the power that needs it.
 */
final class Fit {
    /** The numbers of functions of T that are tried. */
    private static final int[] SIZES = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 19, 22, 26, 30};

    /** Errors below this share of the data are rounding. */
    private static final double ROUNDING = 1e-10;

    /** A chi^2 that independent errors would undercut so seldom shows that the data are smoother than their errors. */
    private static final double TOO_SMOOTH = 0.01;

    /** The step in ln T of the differences that give slopes. */
    private static final double STEP = 1e-5;

    private final List<Datum> data;
    /** For each power, its functions of T. */
    private final List<DoubleFunction<double[]>> powers;

    private final LinearFit fit;

    private Fit(List<Datum> data, List<DoubleFunction<double[]>> powers, LinearFit fit) {
        this.data = data;
        this.powers = powers;
        this.fit = fit;
    }

    /** With so many functions in s_0. Empty if the data do not fix them. */
    static Optional<Fit> of(List<Datum> data, int functions, int degree) {
        var overlap = Overlap.of(data);
        if (functions < 1
                || functions > overlap.temperaturesOf(1).length
                || degree >= overlap.extents().size()) {
            return Optional.empty();
        }
        var shared =
                new CubicBasis(data.stream().mapToDouble(Datum::temperature).toArray(), functions);
        var powers = new ArrayList<DoubleFunction<double[]>>();
        for (int d = 0; d <= degree; d++) {
            double[] fixing = overlap.temperaturesOf(d + 1);
            powers.add((fixing.length < functions ? new CubicBasis(fixing, fixing.length) : shared)::row);
        }
        return of(data, powers);
    }

    private static Optional<Fit> of(List<Datum> data, List<DoubleFunction<double[]>> powers) {
        Team.stopIfInterrupted();
        return LinearFit.of(
                        data.stream()
                                .map(datum -> row(powers, datum.temperature(), datum.inverseNt2()))
                                .toArray(double[][]::new),
                        data.stream()
                                .mapToDouble(datum -> datum.value().value())
                                .toArray(),
                        LinearFit.weighingErrors(
                                data.stream().mapToDouble(Fit::error).toArray()))
                .map(fit -> new Fit(data, powers, fit));
    }

    /**
     * With one step more functions of T than Akaike's criterion prefers. The criterion lets a bias as large as the error
     * pass, which no replica would show.
     */
    static Optional<Fit> best(List<Datum> data, int degree) {
        var fits = new ArrayList<Fit>();
        IntStream.of(SIZES).forEach(functions -> of(data, functions, degree).ifPresent(fits::add));
        double variance = fits.stream()
                .filter(fit -> fit.dof() > 0)
                .min(Comparator.comparingInt(Fit::dof))
                .map(Fit::variance)
                .orElse(1.0);
        return fits.stream()
                .min(Comparator.comparingDouble(each -> each.fit.chi2() / variance - 2 * each.dof()))
                .map(preferred -> fits.get(Math.min(fits.indexOf(preferred) + 1, fits.size() - 1)));
    }

    /** The same form for other values at the same places. */
    Fit to(List<Datum> others) {
        return of(others, powers).orElseThrow();
    }

    /**
     * The fit in which each power that a sparse lattice limits has the shapes of the usual cut-off effects instead: the
     * curve's own, and its slope's, which shifts it in T. Empty if no power is limited.
     */
    Optional<Fit> withUsualEffects() {
        if (IntStream.rangeClosed(1, degree()).allMatch(d -> functions(d) == functions())) {
            return Optional.empty();
        }
        double middle = data.stream().mapToDouble(Datum::inverseNt2).average().orElseThrow();
        var shapes = new ArrayList<>(powers);
        for (int d = 1; d <= degree(); d++) {
            int count = Math.min(2, functions(d));
            if (functions(d) < functions()) {
                shapes.set(d, t -> Arrays.copyOf(new double[] {value(t, middle), slope(t, middle)}, count));
            }
        }
        return of(data, shapes);
    }

    static boolean hasErrors(List<Datum> data) {
        return data.stream().anyMatch(datum -> error(datum) > 0);
    }

    List<Datum> data() {
        return data;
    }

    /** Whether it goes through all the data, with some to spare. */
    boolean isExact() {
        return fit.isExact();
    }

    /** Whether some lattice is left over to test its form in 1/Nt^2. */
    boolean isTested() {
        return Overlap.of(data).extents().size() > degree() + 1;
    }

    /** Of T, in the limit. */
    int functions() {
        return functions(0);
    }

    int degree() {
        return powers.size() - 1;
    }

    /** NaN if the data have no errors. */
    double chi2() {
        return hasErrors(data) ? fit.chi2() : Double.NaN;
    }

    int dof() {
        return fit.dof();
    }

    /** Of so large a chi^2; NaN if there is nothing to test. */
    double probability() {
        return hasErrors(data) ? LinearFit.probability(fit.chi2(), dof()) : Double.NaN;
    }

    double value(double temperature, double inverseNt2) {
        return fit.value(row(powers, temperature, inverseNt2));
    }

    /** T d/dT. */
    double slope(double temperature, double inverseNt2) {
        return fit.value(slopes(temperature, inverseNt2));
    }

    /** The fit, or T d/dT of it, with the data's origins of error. */
    Estimate estimate(double temperature, double inverseNt2, boolean slope) {
        return fit.estimate(
                slope ? slopes(temperature, inverseNt2) : row(powers, temperature, inverseNt2),
                data.stream().map(Datum::value).toList());
    }

    /** The data's places and weights with the values that this fit has there. */
    List<Datum> fitted() {
        return data.stream()
                .map(datum -> datum.with(Estimate.exact(value(datum.temperature(), datum.inverseNt2()))))
                .toList();
    }

    /** The same with the data less the fit. */
    List<Datum> residuals() {
        return data.stream()
                .map(datum -> new Datum(
                        datum.temperature(),
                        datum.scale(),
                        datum.nt(),
                        Estimate.exact(datum.value().value() - value(datum.temperature(), datum.inverseNt2())),
                        error(datum)))
                .toList();
    }

    /** T d/dT of functions of T. */
    static double[] slopes(DoubleFunction<double[]> functions, double temperature) {
        return MathArrays.scale(
                0.5 / STEP,
                MathArrays.ebeSubtract(
                        functions.apply(temperature * Math.exp(STEP)), functions.apply(temperature * Math.exp(-STEP))));
    }

    private double[] slopes(double temperature, double inverseNt2) {
        return slopes(t -> row(powers, t, inverseNt2), temperature);
    }

    private int functions(int power) {
        return powers.get(power).apply(data.get(0).temperature()).length;
    }

    /** That of the data about the true curve, in units of the squared errors. */
    private double variance() {
        return 1 - probability() > TOO_SMOOTH ? 1 : Math.max(Double.MIN_NORMAL, fit.chi2() / dof());
    }

    private static double error(Datum datum) {
        return datum.error() < ROUNDING * Math.abs(datum.value().value()) ? 0 : datum.error();
    }

    private static double[] row(List<DoubleFunction<double[]>> powers, double temperature, double inverseNt2) {
        double[][] parts = new double[powers.size()][];
        Arrays.setAll(
                parts,
                d -> MathArrays.scale(Math.pow(inverseNt2, d), powers.get(d).apply(temperature)));
        return MathArrays.concatenate(parts);
    }
}
