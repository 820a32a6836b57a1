package org.fugacity.pipeline.campaign;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.ErrorQuality;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.numerics.Autocorrelation;
import org.fugacity.pipeline.spec.Target;
import org.fugacity.pipeline.study.Leeway;

/**
 * The rule of a campaign: whether an ensemble may stop, and else how many more configurations it needs and how they
 * are best sampled.
 *
 * <p>An error that has just dipped below its target is too small, most of all with heavy tails: the sample has been lucky,
 * and its value is off too. So errors are looked at only a few times, at lengths that were fixed beforehand with a
 * margin. An ensemble stops where the earlier data had promised the target, or else only if the margin is met as well.
 */
public final class Prospect {
    /** With fewer, neither a cost nor a sampling can be told. */
    static final int FEWEST_TO_JUDGE = 32;

    /** Few looks need long stages, and a good forecast short ones. */
    private static final double MOST_GROWTH = 3;

    private static final double LEAST_GROWTH = 1.25;
    private static final int FIRST_LOOK = 50;

    /** A shorter sample of a skewed quantity too often looks calm, even where its errors count as sound. */
    private static final int FEWEST_INDEPENDENT = 100;

    /** For the error of tau_int. */
    private static final double SPARE_INDEPENDENT = 1.15;

    /**
     * What an ensemble has shown.
     *
     * @param past its configurations by their sampling
     * @param present the sampling of the last stage
     * @param promised the targets that the last stage was made long enough for
     * @param owed the configurations that it must have yet, whatever its errors
     * @param left the most core-seconds that it may still spend
     */
    public record Evidence(
            Coefficients coefficients,
            Statistics statistics,
            Map<Sampling, Integer> past,
            Sampling present,
            Set<Target> promised,
            double owed,
            double left) {}

    private final Evidence evidence;
    private final int count;
    private final List<Standing> standings;
    private final Scatter slowest;
    private final Optional<Probe> probe;
    private final Sampling sampling;

    /** The probe is asked only if there is more to do, and something to choose. */
    public Prospect(
            List<Target> targets, Evidence evidence, Leeway leeway, Prices prices, Supplier<Optional<Probe>> probing) {
        this.evidence = evidence;
        Statistics statistics = evidence.statistics;
        count = statistics.configurations();
        standings = targets.stream()
                .map(target -> Standing.of(target, evidence.coefficients, Optional.of(statistics)))
                .toList();
        slowest = Scatter.ofSlowest(
                commonest(evidence.past), statistics.tauInt().orElse(Autocorrelation.INDEPENDENT), count);
        boolean chooses = leeway.spacing() || !leeway.parts().isEmpty();
        probe = chooses && canForecast() && !isOver() ? probing.get() : Optional.empty();
        List<Standing> judged =
                standings.stream().filter(one -> one.error() > 0).toList();
        sampling = probe.filter(unused -> !judged.isEmpty())
                .map(seen -> new Tuning(
                                leeway,
                                prices,
                                judged.stream().map(this::errorGap).toList(),
                                judged.stream()
                                        .map(this::independenceGap)
                                        .min(Comparator.comparingDouble(Gap::wanted))
                                        .orElseThrow(),
                                evidence.left)
                        .best(seen.seen(), evidence.present))
                .orElse(evidence.present);
    }

    /** The sampling that most configurations have, which is the one to probe. */
    public static Sampling commonest(Map<Sampling, Integer> past) {
        return Collections.max(past.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    List<Standing> standings() {
        return standings;
    }

    double owed() {
        return evidence.owed;
    }

    boolean canForecast() {
        return count >= FEWEST_TO_JUDGE;
    }

    /** Whether no more configurations are wanted. */
    public boolean isOver() {
        return evidence.owed <= 0 && standings.stream().allMatch(one -> isSettled(one) || isBeyondHelp(one));
    }

    boolean isSettled(Standing standing) {
        return standing.isMet()
                && independent() >= fewestIndependent(standing)
                && (evidence.promised.contains(standing.target()) || standing.cautiousError() <= standing.goal());
    }

    /** The quantity is unknown, or a fixed block is too short for its error to become sound. */
    boolean isBeyondHelp(Standing standing) {
        return !standing.estimate().isKnown()
                || (evidence.statistics.hasShortBlocks() && independent() >= fewestIndependent(standing));
    }

    /** That of the next stage. */
    public Sampling sampling() {
        return sampling;
    }

    /** The further configurations after which a target should be settled; infinite if nothing can be said. */
    double needed(Standing standing) {
        if (isSettled(standing)) {
            return 0;
        }
        if (isBeyondHelp(standing) || standing.isOpenEnded() || Double.isNaN(standing.error())) {
            return Double.POSITIVE_INFINITY;
        }
        double more = Math.max(
                errorGap(standing).more(sampling), independenceGap(standing).more(sampling));
        return Math.ceil(Math.max(more, (LEAST_GROWTH - 1) * count));
    }

    /** The same for all that can be. */
    public double needed() {
        return standings.stream()
                .filter(one -> !isBeyondHelp(one))
                .mapToDouble(this::needed)
                .reduce(Math.max(0, evidence.owed), Math::max);
    }

    /** The configurations of the next stage, if the budget allows. A stage that falls short leaves half to the next. */
    public double nextStage() {
        double total = count + needed();
        if (!canForecast()) {
            // The sampling cannot be chosen before that look, so it must not come later.
            return Math.min(total, FIRST_LOOK) - count;
        }
        return total <= MOST_GROWTH * count ? needed() : Math.ceil(Math.min(MOST_GROWTH * count, total / 2)) - count;
    }

    /** The targets for which so many more configurations should do. */
    public List<Target> promisedBy(double configurations) {
        return standings.stream()
                .filter(one -> canForecast() && needed(one) <= configurations)
                .map(Standing::target)
                .toList();
    }

    private Gap errorGap(Standing standing) {
        Scatter scatter = probe.map(seen -> seen.of(
                        standing.target().quantity(),
                        Math.pow(
                                slowest.correlation(),
                                (double) seen.seen().every() / slowest.seen().every())))
                .orElse(slowest);
        return new Gap(
                Math.pow(standing.cautiousError(), 2), Math.pow(standing.workingGoal(), 2), scatter, evidence.past);
    }

    private Gap independenceGap(Standing standing) {
        return new Gap(
                1 / independent(), 1 / (SPARE_INDEPENDENT * fewestIndependent(standing)), slowest, evidence.past);
    }

    private double independent() {
        return evidence.statistics.independent().orElse(1);
    }

    private static int fewestIndependent(Standing standing) {
        return Math.max(
                FEWEST_INDEPENDENT,
                ErrorQuality.fewestIndependent(standing.target().quantity().order()));
    }
}
