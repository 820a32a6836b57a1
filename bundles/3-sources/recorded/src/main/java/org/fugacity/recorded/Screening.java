package org.fugacity.recorded;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.fugacity.api.InputException;
import org.fugacity.api.LazyList;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Autocorrelation;
import org.fugacity.text.Scratch;
import org.fugacity.text.ScratchColumns;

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

    /** A low mode moves the heavy quark's even traces least. */
    private static final List<Trace> TRACES = List.of(
            new Trace(Flavour.HEAVY, Observable.TRINV, 0),
            new Trace(Flavour.HEAVY, Observable.LNDET, 2),
            new Trace(Flavour.LIGHT, Observable.LNDET, 1),
            new Trace(Flavour.HEAVY, Observable.LNDET, 1));

    private final Lattice lattice;
    private final ImaginaryMu mu;
    private final List<String> names;
    private final List<String> streams = new ArrayList<>();

    /** The plaquette and the traces. */
    private final ScratchColumns values;

    private record Trace(Flavour flavour, Observable observable, int n) {
        @Override
        public String toString() {
            return "the " + flavour + " " + observable + "[" + n + "]";
        }
    }

    public Screening(Lattice lattice, ImaginaryMu mu, Scratch scratch) {
        this.mu = mu;
        this.lattice = lattice;
        names = scratch.texts();
        values = new ScratchColumns(scratch);
    }

    /** Screens all of them at once. */
    public static void require(Lattice lattice, ImaginaryMu mu, List<Measurement> measurements) {
        try (var scratch = new Scratch()) {
            var screening = new Screening(lattice, mu, scratch);
            measurements.forEach(screening::add);
            screening.require("");
        }
    }

    /** Stream by stream, in Markov order. */
    public void add(Measurement measurement) {
        boolean counts = !mu.isZero() || !isInOtherSector(measurement);
        double[] row = new double[1 + TRACES.size()];
        row[0] = measurement.loops().map(GaugeLoops::plaquette).orElse(Double.NaN);
        for (int k = 0; k < TRACES.size(); k++) {
            Trace trace = TRACES.get(k);
            row[1 + k] = counts ? value(measurement, trace.flavour, trace.observable, trace.n) : Double.NaN;
        }
        values.add(row);
        names.add(measurement.configuration());
        String last = streams.isEmpty() ? "" : streams.get(streams.size() - 1);
        streams.add(last.equals(measurement.stream()) ? last : measurement.stream());
    }

    private List<Jump.Point> plaquettes() {
        return points(0);
    }

    private List<Jump.Point> points(Trace trace) {
        return points(1 + TRACES.indexOf(trace));
    }

    private List<Jump.Point> points(int column) {
        double[] all = values.column(column);
        int[] known = IntStream.range(0, all.length)
                .filter(number -> Double.isFinite(all[number]))
                .toArray();
        return LazyList.of(
                known.length, i -> new Jump.Point(streams.get(known[i]), () -> names.get(known[i]), all[known[i]]));
    }

    /**
     * @param prefix what a refusal begins with
     * @throws InputException if the plaquette jumps, or in its absence a trace, or if there is a quark number at zero mu
     */
    public void require(String prefix) {
        List<Jump.Point> plaquettes = plaquettes();
        Jump.inPlaquette(plaquettes, lattice).ifPresent(jump -> {
            throw jump.refusal(prefix, "the plaquette");
        });
        for (Trace trace : TRACES) {
            if (trace.n % 2 == 0 && plaquettes.isEmpty()) {
                Jump.inTrace(points(trace)).ifPresent(jump -> {
                    throw jump.refusal(prefix, trace.toString());
                });
            } else if (trace.n % 2 == 1 && mu.isZero()) {
                requireZero(prefix + trace, points(trace));
            }
        }
    }

    /** For streams that the run made: their couplings and potential are certain, but one may be far from equilibrium. */
    public void requireStreamsAlike(String prefix) {
        Jump.betweenStreams(plaquettes(), JumpScale.ofPlaquette(lattice)).ifPresent(jump -> {
            throw jump.refusal(prefix, "the plaquette");
        });
    }

    /** Names two streams that are too near to be refused, but differ beyond their errors. */
    public Optional<String> doubt() {
        List<Jump.Point> plaquettes = plaquettes();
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

    private static double value(Measurement measurement, Flavour flavour, Observable observable, int n) {
        Traces traces = measurement.traces(flavour);
        return n <= traces.order() ? traces.value(observable, n) : Double.NaN;
    }
}
