package org.fugacity.pipeline.campaign;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.StreamSupport;
import org.fugacity.api.Count;
import org.fugacity.api.Notices;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.StreamHistory;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Autocorrelation;
import org.fugacity.numerics.Estimate;
import org.fugacity.pipeline.spec.Target;
import org.fugacity.pipeline.spec.Until;
import org.fugacity.pipeline.study.Leeway;
import org.fugacity.reduction.TaylorPlugin;

/** A campaign on made-up streams, by the product's rule and with its reduction, and with no budget. */
final class Trial {
    private record Taken(Sampling sampling, Measurement measurement) {}

    private final Target target;
    private final Map<Chain, List<Taken>> streams = new LinkedHashMap<>();
    private final Map<Sampling, Integer> past = new LinkedHashMap<>();
    private Sampling sampling;

    Trial(String quantity, String error, List<Chain> chains, Sampling first) {
        target = new Until(Map.of(quantity, Target.Tolerance.parse(error)), Optional.empty())
                .targets()
                .get(0);
        chains.forEach(chain -> streams.put(chain, new ArrayList<>()));
        sampling = first;
    }

    /** The estimate at the moment of stopping. */
    Estimate run(Leeway leeway, Prices prices) {
        double more = Steering.FIRST_CONFIGURATIONS;
        Set<Target> promised = Set.of();
        while (true) {
            Reduction.Reduced reduced = extend(more);
            var prospect = new Prospect(
                    List.of(target),
                    new Prospect.Evidence(
                            reduced.coefficients(),
                            reduced.statistics(),
                            past,
                            sampling,
                            promised,
                            0,
                            Double.POSITIVE_INFINITY),
                    leeway,
                    prices,
                    () -> Optional.of(probe(leeway)));
            if (prospect.isOver()) {
                return target.quantity().of(reduced.coefficients());
            }
            sampling = prospect.sampling();
            more = prospect.nextStage();
            promised = Set.copyOf(prospect.promisedBy(more));
        }
    }

    /** The same for a rule that looks after each tenth more, and stops at the first error below the target. */
    Estimate runNaively() {
        Estimate estimate = target.quantity().of(extend(50).coefficients());
        while (estimate.error().orElseThrow() > target.tolerance().size()) {
            estimate = target.quantity().of(extend(configurations() / 10.0).coefficients());
        }
        return estimate;
    }

    Sampling sampling() {
        return sampling;
    }

    int configurations() {
        return past.values().stream().mapToInt(Integer::intValue).sum();
    }

    private Reduction.Reduced extend(double configurations) {
        streams.forEach((chain, taken) -> {
            for (int c = 0; c < configurations / streams.size(); c++) {
                taken.add(new Taken(sampling, chain.next(sampling)));
                past.merge(sampling, 1, Integer::sum);
            }
        });
        return reduce(
                Count.AUTO,
                streams.values().stream()
                        .flatMap(List::stream)
                        .map(Taken::measurement)
                        .toList());
    }

    private Probe probe(Leeway leeway) {
        Sampling seen = Prospect.commonest(past);
        return new Probe(
                seen,
                streams.values().stream()
                        .flatMap(List::stream)
                        .filter(taken -> taken.sampling.equals(seen))
                        .skip(Math.max(0, past.getOrDefault(seen, 0) - Probe.MOST))
                        .map(Taken::measurement)
                        .toList(),
                leeway.parts().isEmpty() ? Map.of() : Map.of(0, Traces.MAIN),
                measurements -> reduce(
                                Count.of(1),
                                StreamSupport.stream(measurements.spliterator(), false)
                                        .toList())
                        .coefficients());
    }

    /** As of a generated ensemble, but with no history to learn the autocorrelation from. */
    private Reduction.Reduced reduce(Count block, List<Measurement> measurements) {
        var subject = new Reduction.Subject(
                "made up", new Lattice(4, 4, 4, 4), target.quantity().order(), Parameters.UNKNOWN, Optional.empty());
        var blank = new StreamHistory(new double[measurements.size()], Autocorrelation.INDEPENDENT);
        return new TaylorPlugin()
                .create(new TaylorPlugin.Settings(block))
                .reduce(subject, measurements, List.of(blank), Notices.UNHEARD);
    }
}
