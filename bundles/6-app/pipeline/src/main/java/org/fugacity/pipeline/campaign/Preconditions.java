package org.fugacity.pipeline.campaign;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.fugacity.api.source.CoefficientSupply;
import org.fugacity.api.source.Generator;
import org.fugacity.pipeline.forecast.Forecast;
import org.fugacity.pipeline.spec.Target;
import org.fugacity.pipeline.spec.Until;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Study;
import org.fugacity.pipeline.yaml.Node;
import org.fugacity.pipeline.yaml.Place;

/** What a campaign checks before any work. Each fault is an {@code InputException}. */
public final class Preconditions {
    /** A first stage may overrun a budget by so many core-seconds, so that even a tiny one gives tables. */
    private static final double GRACE = 900;

    /** Well above any trajectory's core-seconds a site. Only what may matter by this bound is timed. */
    private static final double MOST_SECONDS_A_SITE = 5e-3;

    private Preconditions() {}

    public static void checkTargets(Study study) {
        for (Ensemble ensemble : study.ensembles()) {
            if (ensemble.targets().isEmpty()
                    && ensemble.spec().node().get(Until.KEY).isPresent()) {
                throw noTarget(ensemble.spec().node());
            }
            if (!(ensemble.supply() instanceof CoefficientSupply)) {
                ensemble.targets().forEach(target -> check(target, ensemble, study));
            }
        }
        if (study.run().settings().until().isPresent()
                && study.ensembles().stream().allMatch(one -> one.targets().isEmpty())) {
            throw noTarget(study.spec().resolvedSettings());
        }
    }

    private static RuntimeException noTarget(Node.Mapping owner) {
        return owner.placeOf(Until.KEY)
                .error("until sets no ensemble a target", "Write it as until: {error: {chi4B: 5%}, core-hours: 3}.");
    }

    private static void check(Target target, Ensemble ensemble, Study study) {
        int order = target.quantity().order();
        Place place = place(ensemble, study);
        if (order > ensemble.order()) {
            throw place.error(
                    "until asks for " + target.name() + ", of order " + order + ", but the expansion ends at order "
                            + ensemble.order(),
                    "Raise order, or name a lower one.");
        }
        if (target.quantity().interaction()) {
            study.lackForInteraction(ensemble).ifPresent(lack -> {
                throw place.error(
                        "until asks for " + target.name() + ", but " + ensemble + " has no b_nm, for lack of " + lack,
                        "Give what is lacking, or remove the target.");
            });
        }
    }

    private static Place place(Ensemble ensemble, Study study) {
        return ensemble.spec()
                .node()
                .get(Until.KEY)
                .map(Node::place)
                .orElse(study.spec().resolvedSettings().placeOf(Until.KEY));
    }

    /** Refuses a budget that the first stages, with their warm-ups, would overrun by much. */
    public static void checkBudgets(Study study) {
        sharing(study).forEach((purse, ensembles) -> {
            if (firstStages(
                            ensembles,
                            one -> MOST_SECONDS_A_SITE * one.lattice().volume())
                    > purse.seconds() + GRACE) {
                double seconds = firstStages(ensembles, Generator::secondsPerTrajectory);
                if (seconds > purse.seconds() + GRACE) {
                    throw place(ensembles.get(0), study)
                            .error(
                                    "the warm-up and the first configurations of " + names(ensembles) + " take about "
                                            + Prices.inWords(seconds, 2) + ", which is beyond " + purse,
                                    "Raise until.core-hours.");
                }
            }
        });
    }

    private static double firstStages(List<Ensemble> ensembles, ToDoubleFunction<Generator> trajectory) {
        double seconds = 0;
        for (Ensemble ensemble : ensembles) {
            Generator generator = ensemble.generator().orElseThrow();
            if (generator.health().stream().allMatch(stream -> stream.trajectories() == 0)) {
                seconds += trajectory.applyAsDouble(generator)
                        * generator.streams().size()
                        * (generator.warmUp() + Steering.firstTrajectories(generator));
            }
        }
        return seconds;
    }

    /** For a dry run, which can forecast only the length that is fixed already. */
    public static void describe(Study study, Forecast forecast) {
        sharing(study)
                .forEach((purse, ensembles) -> study.run()
                        .notices()
                        .note("With until, " + names(ensembles)
                                + " will go on beyond this forecast, to the targets or to " + purse
                                + ". The first stages tell what the targets cost."
                                + forecast.spending(ensembles, purse.seconds())));
    }

    private static Map<Purse, List<Ensemble>> sharing(Study study) {
        return study.ensembles().stream()
                .filter(one -> one.course().isPresent() && !one.targets().isEmpty())
                .collect(Collectors.groupingBy(one -> Purse.of(one, study), LinkedHashMap::new, Collectors.toList()));
    }

    private static String names(List<Ensemble> ensembles) {
        return ensembles.stream().map(Ensemble::name).collect(Collectors.joining(", "));
    }
}
