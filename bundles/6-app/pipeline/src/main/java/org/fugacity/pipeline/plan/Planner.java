package org.fugacity.pipeline.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.store.Definition;
import org.fugacity.pipeline.store.Fingerprint;
import org.fugacity.pipeline.store.Segment;
import org.fugacity.pipeline.store.Store;
import org.fugacity.pipeline.store.StoredUnit;
import org.fugacity.pipeline.store.Unit;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Study;

/** Compares what a study asks for with what the store holds. It reads no gauge file and writes nothing. */
public final class Planner {
    private final Study study;
    private final Store store;
    private final Map<Ensemble, List<Integer>> sourcesReached = new HashMap<>();
    private final Set<Ensemble> sourcesFinal = new HashSet<>();

    public Planner(Study study) {
        this.study = study;
        this.store = study.store();
    }

    public Plan plan() {
        store.refresh();
        var generation = new ArrayList<GenerationJob>();
        var demands = new ArrayList<Demand>();
        var measurement = new ArrayList<MeasurementJob>();
        for (Ensemble ensemble : study.withPartners()) {
            if (ensemble.method().isPresent() && ensemble.settle()) {
                List<GenerationJob> pending = generationJobs(ensemble);
                generation.addAll(pending);
                if (pending.isEmpty()) {
                    demands.add(demand(ensemble, measurement));
                }
            }
        }
        return new Plan(
                generation,
                demands,
                measurement,
                demands.stream().mapToLong(Demand::size).sum());
    }

    static List<GenerationJob> generationJobs(Ensemble ensemble) {
        return ensemble.generator().stream()
                .flatMap(generator ->
                        generator.pending().stream().map(step -> new GenerationJob(ensemble, generator, step)))
                .toList();
    }

    /** The first level of sources that is unfinished, whose jobs are added, or else the last. */
    private Demand demand(Ensemble ensemble, List<MeasurementJob> measurement) {
        List<Integer> reached = sourcesReached.get(ensemble);
        Demand demand = reached == null ? Demand.first(ensemble) : Demand.of(ensemble, reached);
        while (!measurement.addAll(measurementJobs(demand)) && !sourcesFinal.contains(ensemble)) {
            Optional<Demand> more = TopUp.after(demand, study);
            if (more.isEmpty()) {
                sourcesFinal.add(ensemble);
                break;
            }
            demand = more.get();
            sourcesReached.put(ensemble, demand.sources());
        }
        return demand;
    }

    private List<MeasurementJob> measurementJobs(Demand demand) {
        return IntStream.range(0, demand.configurations().size())
                .mapToObj(index -> measurementJob(demand, index, store))
                .flatMap(Optional::stream)
                .toList();
    }

    static Optional<MeasurementJob> measurementJob(Demand demand, int index, Store store) {
        Team.stopIfInterrupted();
        Segment stored = store.hashOf(Fingerprint.of(demand.configurations().get(index)))
                .map(store::read)
                .orElse(Segment.EMPTY);
        if (stored.loops().isEmpty()) {
            return Optional.of(new MeasurementJob(demand, index, demand.units(), "new or changed configuration"));
        }
        List<Unit> missing = demand.missing(demand.units(), stored);
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of(new MeasurementJob(demand, index, missing, reason(demand, missing.get(0), stored)));
    }

    /** Why the store does not serve a unit, by the stored one that comes nearest. */
    private static String reason(Demand demand, Unit unit, Segment stored) {
        StoredUnit looser = stored.units().get(unit);
        if (looser != null) {
            return "residual changed from " + looser.target() + " to "
                    + demand.method().residual();
        }
        if (stored.damaged()) {
            return "damaged in the store";
        }
        List<String> changes = stored.units().keySet().stream()
                .filter(other -> other.flavour() == unit.flavour())
                .filter(other -> isComparable(other.definition(), unit.definition()))
                .map(Unit::definition)
                .distinct()
                .map(unit.definition()::changesFrom)
                .min(Comparator.comparingInt(List::size))
                .orElse(List.of());
        if (!changes.isEmpty()) {
            return String.join(", ", changes);
        }
        return unit.definition().seed().isEmpty() ? "left unfinished" : "more sources than are stored";
    }

    /** Another part of the same estimator differs without anything having changed. */
    private static boolean isComparable(Definition stored, Definition wanted) {
        return stored.part().equals(wanted.part()) || !stored.estimator().equals(wanted.estimator());
    }
}
