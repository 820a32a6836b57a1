package org.fugacity.pipeline.campaign;

import static org.fugacity.api.quark.HalfField.SOURCES;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.Generator;
import org.fugacity.api.source.StreamHealth;
import org.fugacity.pipeline.plan.Demand;
import org.fugacity.pipeline.plan.Plan;
import org.fugacity.pipeline.store.Fingerprint;
import org.fugacity.pipeline.store.Segment;
import org.fugacity.pipeline.study.Course;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Estimation;
import org.fugacity.pipeline.study.Stage;
import org.fugacity.pipeline.study.Study;
import org.fugacity.text.NumberText;

/**
 * Takes the generated ensembles that have targets from stage to stage. Each stage is an ordinary run of fixed length.
 * Its decisions are written to the output folder, so one is made for each time that the lease is held.
 */
public final class Steering {
    /** The first stage shows the prices, before much of a budget is gone. */
    static final int FIRST_CONFIGURATIONS = 8;

    private final Study study;

    /** Of the ensembles that have not grown since. */
    private final Map<Ensemble, Review> reviews = new HashMap<>();

    public Steering(Study study) {
        this.study = study;
    }

    /** Brings the stages into line with the pipeline as it is now. If true, the plan must be made again. */
    public boolean begin() {
        boolean any = false;
        for (Ensemble ensemble : study.ensembles()) {
            if (ensemble.settle() && ensemble.isSteered()) {
                begin(ensemble, ensemble.course().orElseThrow());
                any = true;
            }
        }
        return any;
    }

    private void begin(Ensemble ensemble, Course course) {
        Generator generator = course.generator();
        int made = generator.health().stream()
                .mapToInt(StreamHealth::trajectories)
                .max()
                .orElse(0);
        int least = generator.warmUp()
                + Math.max(
                        made,
                        ensemble.targets().isEmpty() ? generator.askedTrajectories() : firstTrajectories(generator));
        String terms = terms(ensemble);
        if (course.stages().isEmpty()) {
            course.add(
                    new Stage(least, generator.spacing(), firstSources(ensemble, course), terms, List.of(), Map.of()));
            return;
        }
        // What was decided under other terms is not carried out to its end.
        Stage last = course.last();
        boolean stands =
                last.end() == least || (last.end() > least && last.terms().equals(terms));
        course.replaceLast(stands ? last : last.endingAt(least, terms));
    }

    static int firstTrajectories(Generator generator) {
        int streams = generator.streams().size();
        return Math.min(
                generator.askedTrajectories(), generator.spacing() * ((FIRST_CONFIGURATIONS + streams - 1) / streams));
    }

    /** Those that an earlier run has measured, so that none is dropped or asked of a field that is gone. */
    private Map<String, Integer> firstSources(Ensemble ensemble, Course course) {
        Demand demand = Demand.first(ensemble);
        var sources = new ArrayList<>(demand.sources());
        for (Configuration first : demand.configurations().stream().limit(1).toList()) {
            Segment stored = study.store()
                    .hashOf(Fingerprint.of(first))
                    .map(study.store()::read)
                    .orElse(Segment.EMPTY);
            for (int part : course.leeway().parts()) {
                var trial = new Sampling(1, sources.stream().map(unused -> 0).toList());
                int served = 0;
                while (serves(demand, trial.withSources(part, served + SOURCES), stored)) {
                    served += SOURCES;
                }
                if (served > 0 && served != (sources.get(part) + SOURCES - 1) / SOURCES * SOURCES) {
                    sources.set(part, course.leeway().nearest(part, served));
                }
            }
        }
        return byName(demand.method().estimation(), sources);
    }

    private static boolean serves(Demand demand, Sampling sampling, Segment stored) {
        return demand.missing(
                        demand.method()
                                .units(sampling.sources(), demand.ensemble().parameters()),
                        stored)
                .isEmpty();
    }

    static Map<String, Integer> byName(Estimation estimation, List<Integer> sources) {
        var named = new LinkedHashMap<String, Integer>();
        for (int part = 0; part < sources.size(); part++) {
            named.put(estimation.parts().get(part).name(), sources.get(part));
        }
        return named;
    }

    private String terms(Ensemble ensemble) {
        return ensemble.targets() + " within "
                + NumberText.exact(Purse.of(ensemble, study).seconds() / Prices.HOUR) + " core-hours";
    }

    /** Looks at a plan that has no work left. If true, some ensemble has a new stage. */
    public boolean goOn(Plan complete, Runnable onReview) {
        Map<Purse, List<Review>> sharing = complete.demands().stream()
                .filter(demand -> demand.ensemble().course().isPresent()
                        && !demand.ensemble().targets().isEmpty())
                .map(demand -> reviews.computeIfAbsent(demand.ensemble(), unused -> review(demand, onReview)))
                .collect(Collectors.groupingBy(
                        review -> Purse.of(review.ensemble(), study), LinkedHashMap::new, Collectors.toList()));
        int looked = reviews.size();
        sharing.forEach((purse, all) -> {
            List<Double> allowances = Budget.share(
                    purse.seconds(),
                    all.stream()
                            .map(review -> new Budget.Claim(
                                    review.spent(),
                                    review.cost(review.prospect().needed())))
                            .toList());
            for (int i = 0; i < all.size(); i++) {
                Review review = all.get(i);
                review.next(allowances.get(i), terms(review.ensemble())).ifPresent(stage -> enter(review, stage));
            }
        });
        return reviews.size() < looked;
    }

    private Review review(Demand demand, Runnable onReview) {
        onReview.run();
        Reduction.Reduced reduced = study.reduce(
                demand.ensemble(), demand.configurations(), demand.measurements(study.store()), Notices.UNHEARD);
        return new Review(study, demand, reduced.coefficients(), reduced.statistics());
    }

    private void enter(Review review, Stage stage) {
        Ensemble ensemble = review.ensemble();
        Course course = ensemble.course().orElseThrow();
        course.add(stage);
        reviews.remove(ensemble);
        Prospect prospect = review.prospect();
        String left = prospect.canForecast() && Double.isFinite(prospect.needed())
                ? ", with about " + NumberText.plain(review.cost(prospect.needed()) / Prices.HOUR, 2) + " to go"
                : "";
        study.run()
                .notices()
                .note("Ensemble " + ensemble.name() + " has "
                        + prospect.standings().stream().map(Standing::toString).collect(Collectors.joining(", "))
                        + " after " + Prices.inWords(review.spent(), 2) + left + ". It goes on to "
                        + course.generator().trajectories() + " trajectories a stream, measured every " + stage.every()
                        + describe(ensemble, prospect.sampling()) + ".");
    }

    private static String describe(Ensemble ensemble, Sampling sampling) {
        return sampling.sources().stream().allMatch(count -> count == 0)
                ? ""
                : " with " + ensemble.method().orElseThrow().estimation().describe(sampling.sources()) + " sources";
    }
}
