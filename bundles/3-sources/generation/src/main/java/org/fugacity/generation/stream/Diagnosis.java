package org.fugacity.generation.stream;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fugacity.api.Count;
import org.fugacity.api.RunException;
import org.fugacity.api.source.StreamHealth;
import org.fugacity.api.source.StreamHealth.Status;
import org.fugacity.lattice.GaugeLoops;

/** What the history of a stream after its warm-up says of it. Each text reads on from its name. */
final class Diagnosis {
    private static final int FEWEST = 20;

    /** A stream that is shorter than so many tau_int cannot show that it has settled. */
    private static final double FEWEST_TIMES = 20;

    private static final double LOW_ACCEPTANCE = 0.5;
    private static final double STUCK_ACCEPTANCE = 0.1;

    /** Its three sectors would have equal weight without quarks, and with them the real one has the most. */
    private static final double STUCK_SHARE = 0.8;

    private static final double STRAY_SHARE = 0.1;

    /** An unfinished stream is not given up sooner. */
    private static final int PATIENCE = 200;

    private static final double CLEARLY = 4;

    /** Of {@link HistoryRow#observables}. The light condensate of one noisy source has spikes that look like drift. */
    private static final List<Integer> STEADY = List.of(0, 1, 3);

    /** Where {@link #quantities} has these, after the observables. */
    private static final int ACCEPTED = HistoryRow.OBSERVABLES.size();

    private static final int STRAY = ACCEPTED + 1;
    private static final int WEIGHT = ACCEPTED + 2;
    private static final int SPIKE = ACCEPTED + 3;
    private static final int IMBALANCE = ACCEPTED + 4;
    private static final int IMBALANCE_VARIANCE = ACCEPTED + 5;

    private final int trajectories;
    private final int skipped;
    private final int counted;
    private final boolean byHand;
    private final Bins rest;
    private final Optional<String> drifting;

    /** @param isStray whether a field is in a Z(3) sector that the quarks do not favour */
    Diagnosis(List<HistoryRow> history, int warmUp, Count skip, Predicate<GaugeLoops> isStray) {
        List<HistoryRow> rows = history.subList(Math.min(warmUp, history.size()), history.size());
        trajectories = rows.size();
        byHand = !skip.isAuto();
        var all = new Bins(List.of(byHand ? List.of() : rows), HistoryRow::observables);
        List<Drift> drifts = drifts(all);
        skipped = Math.min(
                trajectories,
                skip.fixed()
                        .orElse(all.width()
                                * drifts.stream().mapToInt(Drift::cut).max().orElse(0)));
        counted = trajectories - skipped;
        rest = new Bins(List.of(rows.subList(skipped, trajectories)), row -> quantities(row, isStray));
        List<Drift> left = drifts(rest);
        drifting = IntStream.range(0, STEADY.size())
                .filter(k -> (k < drifts.size() && drifts.get(k).isLasting())
                        || (k < left.size() && left.get(k).isCertain()))
                .mapToObj(k -> HistoryRow.OBSERVABLES.get(STEADY.get(k)))
                .findFirst();
    }

    private static List<Drift> drifts(Bins bins) {
        return STEADY.stream()
                .map(bins::series)
                .filter(series -> series.length >= FEWEST)
                .map(Drift::new)
                .toList();
    }

    /**
     * In equilibrium an energy error of -x is e^-x times as likely as one of x. So (1 - e^-dH) e^-|dH| has the mean zero,
     * as 1 - e^-dH has; but it is bounded, and its error can be trusted.
     */
    private double[] quantities(HistoryRow row, Predicate<GaugeLoops> isStray) {
        double deltaH = row.deltaH();
        double mirror = Math.exp(-Math.abs(deltaH));
        return DoubleStream.concat(
                        Arrays.stream(row.observables()),
                        DoubleStream.of(
                                row.accepted() ? 1 : 0,
                                isStray.test(row.loops()) ? 1 : 0,
                                Math.exp(-deltaH),
                                deltaH > Math.log(counted) ? 1 : 0,
                                deltaH > 0 ? (1 - mirror) * mirror : mirror - 1,
                                (1 - mirror) * (1 - mirror) * mirror))
                .toArray();
    }

    /** The trajectories at its start that do not count. */
    int skipped() {
        return skipped;
    }

    /**
     * What a drift may have added to the sum of an observable over the trajectories that count. Were it to end just as
     * the stream does, their mean would be off by as much as their halves differ.
     */
    double excess(int observable) {
        return drifting.isPresent() ? counted * rest.shift(observable) : 0;
    }

    private double time() {
        return counted < FEWEST / 2
                ? Double.NaN
                : IntStream.range(0, ACCEPTED).mapToDouble(rest::time).max().orElseThrow();
    }

    /** Spikes are balanced by errors of the other sign that are too rare to be seen, so their share is part of the error. */
    private double weightError() {
        return Math.hypot(rest.error(WEIGHT), rest.mean(SPIKE));
    }

    /** Its variance is taken as the balance would have it where that is more, as in a stream with few negative errors. */
    private boolean isUnbalanced() {
        double error = Math.max(rest.error(IMBALANCE), Math.sqrt(rest.mean(IMBALANCE_VARIANCE) / counted));
        return counted >= FEWEST && Math.abs(rest.mean(IMBALANCE)) > CLEARLY * error;
    }

    StreamHealth health(String stream) {
        // What took so much of a stream to fade may not have ended.
        boolean doubtful = !byHand && skipped > trajectories / 3;
        Status status = drifting.isPresent() || isUnbalanced()
                ? Status.DRIFTING
                : !doubtful && counted >= Math.max(FEWEST, FEWEST_TIMES * time())
                        ? Status.THERMALISED
                        : Status.TOO_SHORT;
        return new StreamHealth(
                stream, trajectories, skipped, rest.mean(ACCEPTED), time(), rest.mean(WEIGHT), weightError(), status);
    }

    /** @throws RunException if its configurations are no sample of the ensemble */
    void requireMoving(String stream, boolean complete, Path folder) {
        if (counted < (complete ? FEWEST / 2 : PATIENCE)) {
            return;
        }
        String afresh = "delete " + folder + " and give it a longer warm-up.";
        if (rest.mean(ACCEPTED) < STUCK_ACCEPTANCE) {
            throw new RunException(
                    stream + " is stuck: it accepted " + share(ACCEPTED),
                    "Give it more steps. With steps: auto, " + afresh);
        }
        if (rest.mean(STRAY) > STUCK_SHARE) {
            throw new RunException(
                    stream + " is stuck: it " + strayText() + ", where the quark number susceptibilities are wrong",
                    "Start cold, or " + afresh);
        }
    }

    List<String> warnings() {
        var warnings = new ArrayList<String>();
        if (rest.mean(ACCEPTED) < LOW_ACCEPTANCE) {
            warnings.add("has a low acceptance, " + share(ACCEPTED)
                    + ", which widens its errors. New streams need more steps, or a longer warm-up to tune them in.");
        }
        drifting.ifPresent(name -> warnings.add("still drifts: its " + name + " has not settled"
                + (skipped == 0 ? "" : ", although " + skipped + " trajectories after the warm-up are left out")
                + ". The errors are widened by the drift that shows, but more may follow. Raise trajectories"
                + (byHand ? ", and raise skip or leave it out." : ".")));
        if (isUnbalanced() || (counted >= FEWEST && Math.abs(rest.mean(WEIGHT) - 1) > CLEARLY * weightError())) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "has <exp(-dH)> = %.4g +- %.2g, and energy errors that an exact algorithm in equilibrium would not have."
                            + " Raise warm-up; if that does not help, lower residual or use precision: 64.",
                    rest.mean(WEIGHT),
                    weightError()));
        }
        if (rest.mean(STRAY) > STRAY_SHARE) {
            warnings.add(strayText() + ". That belongs to so small a box, but not to the infinite volume.");
        }
        return warnings;
    }

    private String share(int quantity) {
        return Math.round(rest.mean(quantity) * counted) + " of " + counted + " trajectories";
    }

    private String strayText() {
        return "spent " + share(STRAY) + " in a Z(3) sector of the Polyakov loop that the quarks do not favour";
    }
}
