package org.fugacity.benchmarks;

import static org.fugacity.api.quark.HalfField.SOURCES;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fugacity.api.Count;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.pipeline.campaign.Prices;
import org.fugacity.pipeline.campaign.Probe;
import org.fugacity.pipeline.campaign.Prospect;
import org.fugacity.pipeline.campaign.Sampling;
import org.fugacity.pipeline.spec.Target;
import org.fugacity.pipeline.spec.Until;
import org.fugacity.pipeline.study.Leeway;
import org.fugacity.reduction.TaylorPlugin;

/**
 * Time x variance of c_40 with a campaign's own spacing and sources, against the best of a scan over both. All samplings
 * are thinned from one stored stream, so spacings are in its steps, and no sampling has more sources than it.
 *
 * <p>The arguments are the output folder, the spacing that a campaign starts with, and the time of generating from one
 * stored configuration to the next over that of measuring one.
 */
public final class SamplingBenchmark {
    private static final List<Integer> SPACINGS = List.of(1, 2, 3, 4, 6);
    private static final int FIRST_STAGE = 50;
    private static final int DRAWS = 6;

    /** So tight that the error decides, and not the least number of independent configurations. */
    private static final List<Target> TARGET =
            new Until(Map.of("c_40", Target.Tolerance.parse("1e-5")), Optional.empty()).targets();

    private final StoredStream stream;
    private final Prices prices;
    private final Map<Sampling, Double> scan = new HashMap<>();

    private SamplingBenchmark(StoredStream stream, double step) {
        this.stream = stream;
        this.prices = stream.prices(step);
    }

    public static void main(String[] arguments) {
        new SamplingBenchmark(new StoredStream(Path.of(arguments[0])), Double.parseDouble(arguments[2]))
                .run(Integer.parseInt(arguments[1]));
    }

    private void run(int firstSpacing) {
        System.out.println(stream.size() + " configurations, " + stream.groups() + ", " + prices);
        List<Sampling> grid = SPACINGS.stream()
                .map(every -> new Sampling(every, stream.sources()))
                .toList();
        for (int index = 0; index < stream.groups().size(); index++) {
            int part = index;
            grid = grid.stream()
                    .flatMap(sampling -> IntStream.iterate(
                                    sampling.sources().get(part), n -> n >= SOURCES, n -> n - SOURCES)
                            .mapToObj(n -> sampling.withSources(part, n)))
                    .toList();
        }
        List<Sampling> ranked =
                grid.stream().sorted(Comparator.comparingDouble(this::cost)).toList();
        ranked.forEach(sampling -> print("scan", sampling, ranked.get(0)));
        print("first stage", new Sampling(firstSpacing, stream.sources()), ranked.get(0));
        for (int start = 0; start + FIRST_STAGE * firstSpacing <= stream.size(); start += FIRST_STAGE) {
            for (Sampling choice : choices(start, new Sampling(firstSpacing, stream.sources()))) {
                print("chosen from " + start + " on", choice, ranked.get(0));
            }
        }
    }

    private void print(String title, Sampling sampling, Sampling best) {
        System.out.printf(
                Locale.ROOT,
                "%-20s every %d, sources %-16s time x variance %.3g, %.2f of the best%n",
                title,
                sampling.every(),
                sampling.sources(),
                cost(sampling),
                cost(sampling) / cost(best));
    }

    /** The variance is the reduction's own, averaged over every offset and draw of sources, so that all of the stream is used. */
    private double cost(Sampling sampling) {
        return scan.computeIfAbsent(sampling, unused -> {
            int draws = DRAWS * sampling.every();
            double sum = 0;
            for (int draw = 0; draw < draws; draw++) {
                List<Measurement> thinned =
                        take(sampling, draw % sampling.every(), stream.size(), draw / sampling.every());
                double error = TARGET.get(0)
                        .quantity()
                        .of(reduce(Count.AUTO, thinned).coefficients())
                        .error()
                        .orElseThrow();
                sum += thinned.size() * prices.of(sampling) * error * error;
            }
            return sum / draws;
        });
    }

    /** Those of a campaign, stage by stage, for as long as the stream lasts. */
    private List<Sampling> choices(int start, Sampling first) {
        var leeway = new Leeway(true, SOURCES, byPart(stream.sources()));
        var taken = new LinkedHashMap<Sampling, List<Measurement>>();
        var all = new ArrayList<Measurement>();
        var choices = new ArrayList<Sampling>();
        Sampling sampling = first;
        int wanted = FIRST_STAGE;
        for (int at = start; at + FIRST_STAGE * sampling.every() <= stream.size(); ) {
            List<Measurement> stage = take(sampling, at + sampling.every() - 1, wanted, 0);
            at += stage.size() * sampling.every();
            all.addAll(stage);
            taken.computeIfAbsent(sampling, unused -> new ArrayList<>()).addAll(stage);
            var past = new LinkedHashMap<Sampling, Integer>();
            taken.forEach((how, measurements) -> past.put(how, measurements.size()));
            Reduction.Reduced reduced = reduce(Count.AUTO, all);
            Sampling seen = Prospect.commonest(past);
            var prospect = new Prospect(
                    TARGET,
                    new Prospect.Evidence(
                            reduced.coefficients(),
                            reduced.statistics(),
                            past,
                            sampling,
                            Set.of(),
                            0,
                            Double.POSITIVE_INFINITY),
                    leeway,
                    prices,
                    () -> Optional.of(new Probe(
                            seen,
                            taken.getOrDefault(seen, List.of()),
                            byPart(stream.groups()),
                            measurements -> reduce(Count.of(1), measurements).coefficients())));
            sampling = prospect.sampling();
            wanted = (int) prospect.nextStage();
            choices.add(sampling);
        }
        return choices;
    }

    private static <T> Map<Integer, T> byPart(List<T> values) {
        return IntStream.range(0, values.size()).boxed().collect(Collectors.toMap(part -> part, values::get));
    }

    private List<Measurement> take(Sampling sampling, int first, int most, int draw) {
        return IntStream.iterate(first, index -> index < stream.size(), index -> index + sampling.every())
                .limit(most)
                .mapToObj(index -> stream.thinned(index, sampling.sources(), draw))
                .toList();
    }

    private Reduction.Reduced reduce(Count block, Iterable<Measurement> measurements) {
        var subject =
                new Reduction.Subject("stored", stream.lattice(), stream.order(), Parameters.UNKNOWN, Optional.empty());
        return new TaylorPlugin()
                .create(new TaylorPlugin.Settings(block))
                .reduce(subject, measurements, List.of(), Notices.UNHEARD);
    }
}
