package org.fugacity.chiral;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.chiral.LocalFit.Point;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Uncertain;

/**
 * A curve near one temperature, as the average of polynomial fits of several degrees to ever more of the nearest points.
 * Each fit has the weight exp(-AIC/2). Their spread is a further origin of error.
 */
final class FitAverage {
    private static final int MOST_POINTS = 24;
    private static final int DEGREES = 4;

    /** Fits that weigh less than this times the best are left out. */
    private static final double NEGLIGIBLE = 1e-3;

    private final double centre;
    private final String origin;
    private final List<Estimate> data;
    private final List<LocalFit> fits = new ArrayList<>();

    /**
     * Makes the fits.
     *
     * @param origin names the spread
     */
    FitAverage(List<Point> points, double centre, int lowestDegree, String origin) {
        this.centre = centre;
        this.origin = origin;
        List<Point> nearest = points.stream()
                .sorted(Comparator.comparingDouble(point -> Math.abs(point.temperature() - centre)))
                .limit(MOST_POINTS)
                .toList();
        data = nearest.stream().map(Point::value).toList();
        for (int count = 1; count <= nearest.size(); count++) {
            List<Point> window = nearest.subList(0, count);
            for (int degree = lowestDegree; degree < Math.min(lowestDegree + DEGREES, temperatures(window)); degree++) {
                fits.add(new LocalFit(window, degree));
            }
        }
        double best = fits.stream().mapToDouble(LocalFit::criterion).min().orElse(0);
        fits.removeIf(fit -> weight(fit, best) < NEGLIGIBLE);
    }

    static long temperatures(List<Point> points) {
        return points.stream().mapToDouble(Point::temperature).distinct().count();
    }

    /** Where sign times a derivative by T has its maximum, near the centre. */
    Optional<Estimate> peak(int derivative, int sign) {
        return average(data, (fit, values) -> fit.peak(values, derivative, sign, centre), "peak");
    }

    /** A derivative by T at a temperature that has its own error. */
    Optional<Estimate> derivative(int derivative, Estimate temperature) {
        return average(
                Stream.concat(data.stream(), Stream.of(temperature)).toList(),
                (fit, values) -> fit.derivative(values, derivative, values[values.length - 1]),
                "derivative " + derivative);
    }

    /** Over the fits that have a result on every replica; empty unless these carry most of the weight. */
    private Optional<Estimate> average(
            List<Estimate> inputs, ToDoubleBiFunction<LocalFit, double[]> result, String what) {
        List<Estimate> results = Estimate.derive(
                inputs,
                values -> fits.stream()
                        .mapToDouble(fit -> result.applyAsDouble(fit, values))
                        .toArray());
        double best = fits.stream().mapToDouble(LocalFit::criterion).min().orElse(0);
        double all = fits.stream().mapToDouble(fit -> weight(fit, best)).sum();
        int[] sound = IntStream.range(0, fits.size())
                .filter(k -> results.get(k).isFinite())
                .toArray();
        double total =
                IntStream.of(sound).mapToDouble(k -> weight(fits.get(k), best)).sum();
        if (!(total > all / 2)) {
            return Optional.empty();
        }
        double[] weights = IntStream.of(sound)
                .mapToDouble(k -> weight(fits.get(k), best) / total)
                .toArray();
        Estimate mean = Estimate.sum(IntStream.of(sound).mapToObj(results::get).toList(), weights);
        double variance = IntStream.range(0, sound.length)
                .mapToDouble(i -> weights[i] * Math.pow(results.get(sound[i]).value() - mean.value(), 2))
                .sum();
        Estimate spread = Estimate.given(
                new Uncertain(0, Math.sqrt(variance)), new Origin(ErrorKind.INTERPOLATION, origin + ", " + what));
        return Optional.of(Estimate.sum(List.of(mean, spread), 1, 1));
    }

    private static double weight(LocalFit fit, double best) {
        return Math.exp((best - fit.criterion()) / 2);
    }
}
