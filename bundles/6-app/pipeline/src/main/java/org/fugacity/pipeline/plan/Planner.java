package org.fugacity.pipeline.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.Generator;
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
    static final String NEW = "new or changed configuration";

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
            if (ensemble.method().isEmpty() || !ensemble.settle()) {
                continue;
            }
            List<GenerationJob> pending = generationJobs(ensemble, study, step -> true);
            generation.addAll(pending);
            if (ensemble.parameters().tuneU0()) {
                continue;
            }
            Demand demand = pending.isEmpty() ? demand(ensemble, measurement) : growing(pending, measurement);
            demands.add(demand);
            measurement.addAll(uncarried(measurementJobs(cut(demand), store), pending));
        }
        return new Plan(
                generation,
                demands,
                measurement,
                demands.stream().mapToLong(Demand::size).sum()
                        + generation.stream()
                                .mapToLong(GenerationJob::futureUnits)
                                .sum());
    }

    /**
     * A stream's job takes on what is unmeasured in its last stretch, as after a kill. Only that job moves the stream, so
     * every process agrees on what this is.
     */
    static List<GenerationJob> generationJobs(Ensemble ensemble, Study study, Predicate<Generator.Step> wanted) {
        // A GPU would idle while its node generates.
        boolean onlyGenerates = ensemble.parameters().tuneU0()
                || (study.run().devices().areUsed()
                        && !ensemble.method().orElseThrow().executor().isLocal());
        var jobs = new ArrayList<GenerationJob>();
        ensemble.generator()
                .ifPresent(generator -> generator.pending().stream()
                        .filter(wanted)
                        .forEach(step -> {
                            List<Configuration> saved = generator.saved(step.name());
                            Optional<Demand> last = onlyGenerates
                                    ? Optional.empty()
                                    : Optional.of(Demand.first(
                                            ensemble,
                                            saved.subList(
                                                    Math.max(0, saved.size() - GenerationJob.STRETCH), saved.size())));
                            List<MeasurementJob> backlog = last.map(demand -> measurementJobs(demand, study.store()))
                                    .orElse(List.of());
                            jobs.add(new GenerationJob(ensemble, generator, step, last, backlog));
                        }));
        return jobs;
    }

    /** The demand on streams that are unfinished. More sources come only once they are complete. */
    private Demand growing(List<GenerationJob> pending, List<MeasurementJob> measurement) {
        Demand demand = Demand.first(pending.get(0).ensemble());
        measurement.addAll(uncarried(measurementJobs(demand, store), pending));
        return demand;
    }

    private static List<MeasurementJob> uncarried(List<MeasurementJob> jobs, List<GenerationJob> pending) {
        Set<String> carried = pending.stream()
                .flatMap(job -> job.backlog().stream())
                .map(job -> job.configuration().name())
                .collect(Collectors.toSet());
        return jobs.stream()
                .filter(job -> !carried.contains(job.configuration().name()))
                .toList();
    }

    /**
     * The demand on the files that are to be removed, but are cut from the start of their stream. A cut may shrink, so
     * they go only once they are measured.
     */
    static Demand cut(Demand demand) {
        Ensemble ensemble = demand.ensemble();
        Optional<Generator> removing = ensemble.generator().filter(Generator::removesFiles);
        if (removing.isEmpty()) {
            return demand.on(List.of());
        }
        var firstCounted = new HashMap<String, String>();
        demand.configurations().forEach(one -> firstCounted.putIfAbsent(one.stream(), one.name()));
        Generator generator = removing.get();
        return demand.on(generator.streams().stream()
                .flatMap(stream -> generator.saved(stream).stream()
                        .takeWhile(one -> !one.name().equals(firstCounted.get(one.stream()))))
                .filter(one -> !generator.isKept(one) && !RemovedFields.isGone(ensemble, one))
                .toList());
    }

    /** The first level of sources that is unfinished, whose jobs are added, or else the last. */
    private Demand demand(Ensemble ensemble, List<MeasurementJob> measurement) {
        List<Integer> reached = sourcesReached.get(ensemble);
        Demand demand = reached == null ? Demand.first(ensemble) : Demand.of(ensemble, reached);
        while (!measurement.addAll(measurementJobs(demand, store))
                && !ensemble.isSteered()
                && !sourcesFinal.contains(ensemble)) {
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

    private static List<MeasurementJob> measurementJobs(Demand demand, Store store) {
        return IntStream.range(0, demand.configurations().size())
                .mapToObj(index -> measurementJob(demand, index, store))
                .flatMap(Optional::stream)
                .toList();
    }

    static Optional<MeasurementJob> measurementJob(Demand demand, int index, Store store) {
        Team.stopIfInterrupted();
        Configuration configuration = demand.configurations().get(index);
        List<Unit> units = demand.units(configuration);
        Segment stored =
                store.hashOf(Fingerprint.of(configuration)).map(store::read).orElse(Segment.EMPTY);
        if (stored.loops().isEmpty()) {
            return Optional.of(new MeasurementJob(demand, index, units, NEW));
        }
        List<Unit> missing = demand.missing(units, stored);
        return missing.isEmpty()
                ? Optional.empty()
                : Optional.of(new MeasurementJob(
                        demand,
                        index,
                        missing.size() == units.size() ? units : missing,
                        reason(demand, missing.get(0), stored).intern()));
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
