package org.fugacity.recorded;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.distribution.TDistribution;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Autocorrelation;

/** Refuses measurements that are not those of one ensemble at their chemical potential. It keeps a few numbers of each. */
public final class Screening {
    /** The chance that a sound ensemble's odd trace lies so far to one side, if its autocorrelation is rightly judged. */
    private static final double CHANCE = 1e-7;

    /** In errors: the least distance of an odd trace from zero that is refused, and of two streams that is named. */
    private static final double REFUSED = 8;

    private static final double DOUBTED = 5;

    /** A slow mode beneath noise can hold a mean within so many widths of zero, so there it takes many more errors. */
    private static final double SLOW_WIDTHS = 2;

    private static final double REFUSED_NEAR_ZERO = 30;

    private static final double ROUNDING = 1e-6;

    private final Lattice lattice;
    private final ImaginaryMu mu;
    private final List<Jump.Point> plaquettes = new ArrayList<>();
    private final Map<String, List<Jump.Point>> even = new LinkedHashMap<>();
    private final Map<String, List<Jump.Point>> odd = new LinkedHashMap<>();

    public Screening(Lattice lattice, ImaginaryMu mu) {
        this.mu = mu;
        this.lattice = lattice;
    }

    /** Screens all of them at once. */
    public static void require(Lattice lattice, ImaginaryMu mu, List<Measurement> measurements) {
        var screening = new Screening(lattice, mu);
        measurements.forEach(screening::add);
        screening.require("");
    }

    /** Stream by stream, in Markov order. */
    public void add(Measurement measurement) {
        double plaquette = measurement.loops().map(GaugeLoops::plaquette).orElse(Double.NaN);
        add(plaquettes, measurement, plaquette);
        if (mu.isZero() && isInOtherSector(measurement)) {
            return;
        }
        // A low mode moves the heavy quark's traces least.
        add(even, measurement, Flavour.HEAVY, Observable.TRINV, 0);
        add(even, measurement, Flavour.HEAVY, Observable.LNDET, 2);
        for (Flavour flavour : Flavour.values()) {
            add(odd, measurement, flavour, Observable.LNDET, 1);
        }
    }

    /**
     * @param prefix what a refusal begins with
     * @throws InputException if the plaquette jumps, or in its absence a trace, or if there is a quark number at zero mu
     */
    public void require(String prefix) {
        Jump.inPlaquette(plaquettes, lattice).ifPresent(jump -> {
            throw jump.refusal(prefix, "the plaquette");
        });
        if (plaquettes.isEmpty()) {
            even.forEach((trace, points) -> Jump.inTrace(points).ifPresent(jump -> {
                throw jump.refusal(prefix, trace);
            }));
        }
        if (mu.isZero()) {
            odd.forEach((trace, points) -> requireZero(prefix + trace, points));
        }
    }

    /** For streams that the run made: their couplings and potential are certain, but one may be far from equilibrium. */
    public void requireStreamsAlike(String prefix) {
        Jump.betweenStreams(plaquettes, JumpScale.ofPlaquette(lattice)).ifPresent(jump -> {
            throw jump.refusal(prefix, "the plaquette");
        });
    }

    /** Names two streams that are too near to be refused, but differ beyond their errors. */
    public Optional<String> doubt() {
        var within = new Autocorrelation(Jump.streams(plaquettes).stream()
                .map(stream -> {
                    double mean = Jump.mean(stream);
                    return stream.stream()
                            .mapToDouble(point -> point.value() - mean)
                            .toArray();
                })
                .toList());
        return Jump.extremeStreams(plaquettes)
                .filter(two -> two.smaller().size() > 2
                        && two.height() > DOUBTED * two.spread() * Math.sqrt(within.varianceOfMean(1)))
                .map(
                        two -> "the plaquettes of the streams " + two.one().get(0).stream() + " and "
                                + two.other().get(0).stream()
                                + " differ beyond their errors, which widens those of the results. Check their couplings and their warm-up.");
    }

    /**
     * A small, hot box can stay for long where the Polyakov loop has the phase 2 pi/3 or its opposite. That acts as an
     * imaginary potential, which gives it a quark number and turns the sign of lndet[2].
     */
    private static boolean isInOtherSector(Measurement measurement) {
        return value(measurement, Flavour.LIGHT, Observable.LNDET, 2) < 0
                || measurement
                        .loops()
                        .filter(loops -> Math.abs(Math.atan2(loops.polyakovImag(), loops.polyakovReal())) > Math.PI / 3)
                        .isPresent();
    }

    /** By Student's test, with as many degrees of freedom as there are independent configurations. */
    private static void requireZero(String trace, List<Jump.Point> points) {
        if (points.size() < 2) {
            return;
        }
        var history = new Autocorrelation(Jump.streams(points).stream()
                .map(stream -> stream.stream().mapToDouble(Jump.Point::value).toArray())
                .toList());
        double mean = Jump.mean(points);
        double error = Math.sqrt(history.varianceOfMean(points.size()));
        double freedom = Math.max(1, points.size() / (2 * history.time()) - 1);
        double width = Math.sqrt(history.varianceOfMean(1) / (2 * history.time()));
        double least = Math.abs(mean) > SLOW_WIDTHS * width ? REFUSED : REFUSED_NEAR_ZERO;
        if (Math.abs(mean) > Math.max(ROUNDING, least * error)
                && error > 0
                && new TDistribution(freedom).cumulativeProbability(-Math.abs(mean) / error) < CHANCE) {
            throw new InputException(
                    String.format(
                            Locale.ROOT,
                            "%s has the mean %.4g in %s to %s, which is %.0f errors from zero, so they were not made at zero chemical potential, or their stream is stuck",
                            trace,
                            mean,
                            points.get(0).name(),
                            points.get(points.size() - 1).name(),
                            Math.abs(mean) / error),
                    "Give their potential under the key imaginary-mu, and of each odd derivative the imaginary part.");
        }
    }

    private static void add(
            Map<String, List<Jump.Point>> histories,
            Measurement measurement,
            Flavour flavour,
            Observable observable,
            int n) {
        add(
                histories.computeIfAbsent(
                        "the " + flavour + " " + observable + "[" + n + "]", unused -> new ArrayList<>()),
                measurement,
                value(measurement, flavour, observable, n));
    }

    private static void add(List<Jump.Point> history, Measurement measurement, double value) {
        if (Double.isFinite(value)) {
            history.add(new Jump.Point(measurement.stream(), measurement.configuration(), value));
        }
    }

    private static double value(Measurement measurement, Flavour flavour, Observable observable, int n) {
        Traces traces = measurement.traces(flavour);
        return n <= traces.order() ? traces.value(observable, n) : Double.NaN;
    }
}
