package org.fugacity.pipeline.campaign;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.api.run.Slot;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.Generator;
import org.fugacity.api.source.StreamHealth;
import org.fugacity.pipeline.plan.Demand;
import org.fugacity.pipeline.plugins.Choice;
import org.fugacity.pipeline.plugins.Plugins;
import org.fugacity.pipeline.settings.RecordShape;
import org.fugacity.pipeline.spec.Target;
import org.fugacity.pipeline.study.Course;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Stage;
import org.fugacity.pipeline.study.Study;
import org.fugacity.pipeline.yaml.Node;

/** One look at a generated ensemble that has targets: what it has cost, and its prospect. */
final class Review {
    private static final int LONGEST_STREAM = 900_000_000;
    private static final String BLOCK = "block";

    /** A stream that is not yet known to be thermalised grows by so much. */
    private static final double UNTHERMALISED_GROWTH = 0.5;

    private final Study study;
    private final Demand demand;
    private final Course course;
    private final double spent;
    private final Prices prices;
    private final Prospect prospect;

    Review(Study study, Demand demand, Coefficients coefficients, Statistics statistics) {
        this.study = study;
        this.demand = demand;
        this.course = demand.ensemble().course().orElseThrow();
        var ledger = new Ledger(demand, study.store());
        spent = ledger.spent();
        prices = ledger.prices();
        Map<Sampling, Integer> past = new LinkedHashMap<>();
        demand.configurations().forEach(one -> past.merge(sampling(one), 1, Integer::sum));
        Generator generator = course.generator();
        double asked = (double) (generator.askedTrajectories() - generator.trajectories()) / generator.spacing();
        List<Target> targets = demand.ensemble().targets();
        List<String> promised =
                course.stages().isEmpty() || !generator.pending().isEmpty()
                        ? List.of()
                        : course.last().promised();
        var evidence = new Prospect.Evidence(
                coefficients,
                statistics,
                past,
                new Sampling(
                        generator.spacing(),
                        course.stages().isEmpty() ? demand.sources() : course.sources(course.last())),
                targets.stream()
                        .filter(target -> promised.contains(target.toString()))
                        .collect(Collectors.toSet()),
                Math.max(
                        Math.floor(asked) * generator.streams().size(),
                        isThermalised() ? 0 : Math.ceil(UNTHERMALISED_GROWTH * statistics.configurations())),
                Purse.of(demand.ensemble(), study).seconds() - spent);
        prospect = new Prospect(targets, evidence, course.leeway(), prices, () -> probe(past));
    }

    private Sampling sampling(Configuration configuration) {
        return new Sampling(
                course.stageOf(configuration).map(Stage::every).orElseGet(course.generator()::spacing),
                demand.sources(configuration));
    }

    /** Of the commonest sampling. There is none if the reduction cannot leave out single configurations. */
    private Optional<Probe> probe(Map<Sampling, Integer> past) {
        Plugins plugins = study.run().plugins();
        Choice choice = ensemble().spec().choice(Slot.REDUCTION);
        Sampling seen = Prospect.commonest(past);
        List<Configuration> sample = demand.configurations().stream()
                .filter(one -> sampling(one).equals(seen))
                .skip(Math.max(0, past.getOrDefault(seen, 0) - Probe.MOST))
                .toList();
        if (sample.size() < Prospect.FEWEST_TO_JUDGE
                || !RecordShape.of(plugins.plugin(choice).settingsType()).keys().contains(BLOCK)) {
            return Optional.empty();
        }
        Choice singly = choice.with(BLOCK, Node.number(1));
        return Optional.of(new Probe(
                seen,
                demand.on(sample).measurements(study.store()),
                course.leeway().parts().stream().collect(Collectors.toMap(part -> part, this::partName)),
                measurements -> study.reduce(singly, ensemble(), sample, measurements, Notices.UNHEARD)
                        .coefficients()));
    }

    private String partName(int part) {
        return demand.method().estimation().parts().get(part).name();
    }

    Ensemble ensemble() {
        return demand.ensemble();
    }

    Prospect prospect() {
        return prospect;
    }

    boolean isThermalised() {
        return course.generator().health().stream()
                .allMatch(stream -> stream.status() == StreamHealth.Status.THERMALISED);
    }

    /** In core-seconds. */
    double spent() {
        return spent;
    }

    /** The core-seconds of so many more configurations. */
    double cost(double configurations) {
        return configurations * prices.of(prospect.sampling());
    }

    /** The next stage, if one is wanted and one configuration of each stream can be paid for. */
    Optional<Stage> next(double allowance, String terms) {
        int streams = course.generator().streams().size();
        Sampling sampling = prospect.sampling();
        int start = course.generator().warmUp() + course.generator().trajectories();
        int each = (int) Math.min(
                Math.min(Math.ceil(prospect.nextStage() / streams), allowance / cost(streams)),
                (double) (LONGEST_STREAM - start) / sampling.every());
        if (prospect.isOver() || each < 1) {
            return Optional.empty();
        }
        var forecast = new LinkedHashMap<String, Double>();
        for (Standing standing : prospect.standings()) {
            double needed = prospect.needed(standing);
            if (prospect.canForecast() && Double.isFinite(needed)) {
                forecast.put(standing.target().toString(), (spent + cost(needed)) / Prices.HOUR);
            }
        }
        return Optional.of(new Stage(
                start + each * sampling.every(),
                sampling.every(),
                Steering.byName(demand.method().estimation(), sampling.sources()),
                terms,
                prospect.promisedBy((double) each * streams).stream()
                        .map(Target::toString)
                        .toList(),
                forecast));
    }
}
