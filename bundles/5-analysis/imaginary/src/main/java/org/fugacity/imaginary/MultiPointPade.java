package org.fugacity.imaginary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.fugacity.imaginary.Approximant.Singularity;
import org.fugacity.lines.Status;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.scan.Datum;
import org.fugacity.numerics.scan.JointFit;
import org.fugacity.numerics.scan.Observations;

/**
 * The singularity of the baryon density that is nearest to mu_B = 0, averaged over {@link Approximant}s by their
 * likelihood. A Pade approximant puts the poles that stand for a cut beyond its end, so branch points are among them too.
 */
final class MultiPointPade {
    /** A Lee-Yang zero is a pole of the density. The edge where they gather has 0.085, and 1/2 in mean field. */
    private static final double[] EXPONENTS = {Singularity.POLE, -0.5, 0.085, 0.5};

    /** The prior of each kind of cut: together they count as much as poles. */
    private static final double CUT = 1.0 / (EXPONENTS.length - 1);

    private static final int HIGHEST_DEGREE = 3;
    private static final int HIGHEST_PLAIN_DEGREE = 14;

    /** So many of the best approximants are tried with a second singularity. */
    private static final int EXTENDED = 3;

    private static final int LEAST_FREEDOM = 2;

    /** The chi^2 that a first singularity must gain on every polynomial with as many parameters. */
    private static final double FIRST_GAIN = 20;

    /** A difference in the criterion that counts. A second singularity that gains less is a pole that a zero cancels. */
    private static final double DECISIVE = 4;

    /** A singularity so close to the measured potentials fits their noise. */
    private static final double CLEARANCE = 0.25;

    private static final double LARGEST_ERROR = 0.5;
    private static final double LARGEST_SCATTER = 3;

    /** The weights are softened by this factor, since no approximant is the truth. */
    private static final double SOFTENING = 2;

    private static final double NEGLIGIBLE = 0.01;

    private static final List<Complex> STARTS = DoubleStream.of(0.4, 0.8, 1.3, 2, 3)
            .boxed()
            .flatMap(real -> DoubleStream.of(0.7, 1.4, 2, 2.5, 2.9).mapToObj(imaginary -> new Complex(real, imaginary)))
            .toList();

    /** The parts are unknown unless the status is OK. The reason completes "since". */
    record Result(Status status, String reason, Estimate real, Estimate imaginary) {
        static Result none(Status status, String reason) {
            return new Result(status, reason, Estimate.unknown(), Estimate.unknown());
        }
    }

    private final Observations observations;
    private final List<Approximant> plain = new ArrayList<>();
    private final List<Approximant> single = new ArrayList<>();

    /** By which the data scatter about the best approximant more than their errors. */
    private double scatter = 1;

    private MultiPointPade(Observations observations) {
        this.observations = observations;
        for (Variable variable : Variable.values()) {
            var density = new Density(variable, observations);
            for (int degree = 0; degree <= HIGHEST_PLAIN_DEGREE && degree < density.count(); degree++) {
                var polynomial = new Approximant(density, degree, List.of());
                plain.add(polynomial);
                if (degree <= HIGHEST_DEGREE) {
                    Arrays.stream(EXPONENTS).forEach(exponent -> single.addAll(extended(polynomial, exponent)));
                }
            }
        }
    }

    /** From all chi_n^B at mu_S = 0 that lie short of a transition. The name is that of the origins of the approximants' spread. */
    static Result of(JointFit fit, String name) {
        Result found = of(
                fit.data().stream()
                        .filter(datum -> !fit.seesRobergeWeiss() || fit.takes(datum.site()))
                        .toList(),
                name);
        return fit.seesRobergeWeiss() && found.imaginary.value() > Math.PI - LARGEST_ERROR
                ? Result.none(
                        Status.NOT_DETERMINED,
                        "the zeros of the Roberge-Weiss transition lie too close to be told apart")
                : found;
    }

    private static Result of(List<Datum> data, String name) {
        List<Datum> baryons = data.stream()
                .filter(datum -> datum.site().isOfBaryons() && datum.tells())
                .toList();
        if (baryons.stream().map(datum -> datum.site().reach()).distinct().count() < 3) {
            return Result.none(Status.MISSING_TERMS, "fewer than three potentials at mu_S = 0 have baryon cumulants");
        }
        var observations = new Observations(baryons);
        return observations.isWeighed()
                ? new MultiPointPade(observations).nearest(name)
                : Result.none(Status.NOT_DETERMINED, "the cumulants have no errors to tell a pole from noise");
    }

    private Result nearest(String name) {
        if (single.isEmpty()) {
            return Result.none(Status.NOT_DETERMINED, "the cumulants are too few for an approximant with a pole");
        }
        Result needless = Result.none(Status.NO_ROOT, "a function without any describes the cumulants as well");
        if (!isNeeded(single)) {
            return needless;
        }
        var all = new ArrayList<>(single);
        single.stream()
                .sorted(Comparator.comparingDouble(this::criterion))
                .limit(EXTENDED)
                .flatMap(first -> IntStream.range(0, HIGHEST_DEGREE).mapToObj(first::withDegree))
                .forEach(first -> all.addAll(extended(first, Singularity.POLE)));
        Approximant closest = best(all);
        scatter = Math.sqrt(Math.max(1, closest.chi2() / closest.freedom()));
        if (scatter > LARGEST_SCATTER) {
            return Result.none(Status.NOT_DETERMINED, "no approximant describes the cumulants within their errors");
        }
        if (!isNeeded(all) || criterion(best(plain)) + DECISIVE < criterion(best(all))) {
            return needless;
        }
        boolean two = criterion(best(single)) - criterion(best(all)) > DECISIVE;
        List<Estimate> parts = average(two ? all : single, name);
        boolean stable = parts.stream().allMatch(part -> part.error().orElse(Double.NaN) < LARGEST_ERROR);
        return stable
                ? new Result(Status.OK, "", parts.get(0), parts.get(1))
                : Result.none(
                        Status.NOT_DETERMINED, "the approximants' poles move with their degree or with the noise");
    }

    /** Whether one of the best does what no polynomial with as many parameters can. */
    private boolean isNeeded(List<Approximant> among) {
        double least = criterion(best(among));
        return among.stream()
                .filter(singular -> criterion(singular) < least + DECISIVE)
                .anyMatch(singular -> plain.stream()
                        .filter(polynomial -> polynomial.parameters() <= singular.parameters())
                        .allMatch(polynomial -> polynomial.chi2() - singular.chi2() > FIRST_GAIN * scatter * scatter));
    }

    /** The real and the imaginary part. The noise passes through the mean, and the rest of the variance is the model's. */
    private List<Estimate> average(List<Approximant> all, String name) {
        double least = criterion(best(all));
        var weights = new LinkedHashMap<Approximant, Double>();
        all.forEach(each ->
                weights.put(each, (each.isPade() ? 1 : CUT) * Math.exp((least - criterion(each)) / (2 * SOFTENING))));
        weights.values().removeIf(weight -> weight < NEGLIGIBLE);
        double total =
                weights.values().stream().mapToDouble(Double::doubleValue).sum();
        var parts = new ArrayList<Estimate>();
        for (int part = 0; part < 2; part++) {
            double mean = 0;
            double square = 0;
            RealVector slopes = new ArrayRealVector(observations.count());
            for (Map.Entry<Approximant, Double> each : weights.entrySet()) {
                double weight = each.getValue() / total;
                List<Complex> places = each.getKey().places();
                Complex x = Collections.min(places, Comparator.comparingDouble(Complex::abs));
                double value = part == 0 ? x.getReal() : x.getImaginary();
                var own = new ArrayRealVector(each.getKey().slopes(places.indexOf(x), part, scatter));
                mean += weight * value;
                square += weight * (value * value + Math.pow(scatter * own.getNorm(), 2));
                slopes.combineToSelf(1, weight, own);
            }
            double spread = square - mean * mean - Math.pow(scatter * slopes.getNorm(), 2);
            parts.add(observations
                    .propagate(mean, slopes.toArray(), scatter)
                    .shifted(
                            new Origin(
                                    ErrorKind.MODEL,
                                    "approximants of " + name + (part == 0 ? ", real" : ", imaginary")),
                            Math.sqrt(Math.max(0, spread))));
        }
        return parts;
    }

    /** With one more singularity, in the plane or on the line Im mu_B/T = pi, as far as the data allow. */
    private List<Approximant> extended(Approximant simpler, double exponent) {
        double reach = observations.sites().get(observations.count() - 1).reach();
        return Stream.of(new Singularity(exponent, true), new Singularity(exponent, false))
                .filter(more -> more.paired() || simpler.variable() == Variable.COSH)
                .filter(more -> simpler.freedom() - 2 * more.coordinates() >= LEAST_FREEDOM)
                .map(more -> simpler.and(more, STARTS))
                .filter(fit -> Double.isFinite(fit.chi2())
                        && fit.places().stream()
                                .allMatch(x ->
                                        Math.hypot(x.getReal(), Math.max(0, x.getImaginary() - reach)) > CLEARANCE))
                .toList();
    }

    private Approximant best(List<Approximant> among) {
        return Collections.min(among, Comparator.comparingDouble(this::criterion));
    }

    /** Schwarz's. */
    private double criterion(Approximant approximant) {
        return approximant.chi2() / (scatter * scatter) + Math.log(observations.count()) * approximant.parameters();
    }
}
