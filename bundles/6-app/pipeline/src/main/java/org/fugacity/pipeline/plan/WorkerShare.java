package org.fugacity.pipeline.plan;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.LazyList;
import org.fugacity.api.run.Share;
import org.fugacity.api.source.Configuration;
import org.fugacity.api.source.GaugeSupply;
import org.fugacity.pipeline.store.Disk;
import org.fugacity.pipeline.store.Unit;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Study;

/** The part of the work that falls to a worker. */
public final class WorkerShare {
    private WorkerShare() {}

    /**
     * A shard's part: every N-th stream, with its measurement; and of each ensemble that is not being generated, a run of
     * its units in the order configuration, part, batch, flavour. Neither depends on what the other shards have done.
     */
    public static Plan ofShard(Share.Shard shard, Plan whole, Study study) {
        List<Lot> lots = study.withPartners().stream()
                .flatMap(ensemble -> ensemble.generator().stream()
                        .flatMap(generator -> generator.streams().stream())
                        .map(stream -> Lot.of(ensemble, stream)))
                .distinct()
                .toList();
        Set<Lot> own = IntStream.range(0, lots.size())
                .filter(index -> index % shard.count() == shard.index() - 1)
                .mapToObj(lots::get)
                .collect(Collectors.toSet());
        List<GenerationJob> generation = whole.generation().stream()
                .filter(job -> own.contains(Lot.of(job.ensemble(), job.step().name())))
                .toList();
        List<Demand> shared = whole.demands().stream()
                .filter(demand -> whole.generation().stream()
                        .noneMatch(job -> job.ensemble().equals(demand.ensemble())))
                .toList();
        var measurement = new ArrayList<MeasurementJob>();
        var positions = new IdentityHashMap<Demand, Map<Unit, Integer>>();
        for (MeasurementJob job : whole.measurement()) {
            if (!shared.contains(job.demand())) {
                if (own.contains(Lot.of(job.ensemble(), job.configuration().stream()))) {
                    measurement.add(job);
                }
                continue;
            }
            long first = (long) job.index() * job.demand().units().size();
            long from = boundary(job.demand(), shard.index() - 1, shard) - first;
            long to = boundary(job.demand(), shard.index(), shard) - first;
            Map<Unit, Integer> position = positions.computeIfAbsent(job.demand(), WorkerShare::positions);
            List<Unit> mine = job.units().stream()
                    .filter(unit -> position.getOrDefault(unit, 0) >= from && position.getOrDefault(unit, 0) < to)
                    .toList();
            if (!mine.isEmpty()) {
                measurement.add(new MeasurementJob(job.demand(), job.index(), mine, job.reason()));
            }
        }
        long units = shared.stream()
                .mapToLong(
                        demand -> boundary(demand, shard.index(), shard) - boundary(demand, shard.index() - 1, shard))
                .sum();
        return new Plan(generation, whole.demands(), measurement, units + missing(generation));
    }

    /** What goes to one shard: a stream, or all the streams that wait for one u0 with the step that tunes it. */
    private record Lot(String ensemble, String stream) {
        static Lot of(Ensemble ensemble, String step) {
            boolean tuned = ensemble.spec()
                    .settings()
                    .u0()
                    .filter(u0 -> u0.value().isEmpty())
                    .isPresent();
            return tuned ? new Lot(ensemble.spec().name(), "") : new Lot(ensemble.name(), step);
        }
    }

    private static long missing(List<GenerationJob> jobs) {
        return jobs.stream().mapToLong(Job::missing).sum();
    }

    private static long boundary(Demand demand, int index, Share.Shard shard) {
        return (long) demand.configurations().size() * demand.units().size() * index / shard.count();
    }

    private static Map<Unit, Integer> positions(Demand demand) {
        var positions = new HashMap<Unit, Integer>();
        demand.units().stream()
                .sorted(Comparator.comparing((Unit unit) -> unit.definition().part())
                        .thenComparing(Unit::batch)
                        .thenComparing(Unit::flavour))
                .forEach(unit -> positions.put(unit, positions.size()));
        return positions;
    }

    /** The unfinished among the tasks that a file lists. One that the pipeline no longer has is passed over. */
    public static Plan ofTasks(Path list, Study study) {
        Set<String> ids = ids(list);
        study.store().refresh();
        var generation = new ArrayList<GenerationJob>();
        var measurement = new ArrayList<MeasurementJob>();
        long units = 0;
        for (Ensemble ensemble : study.withPartners()) {
            if (ensemble.method().isEmpty() || !ensemble.settle()) {
                continue;
            }
            generation.addAll(
                    Planner.generationJobs(ensemble, study, step -> ids.contains(GenerationJob.id(ensemble, step))));
            String prefix = MeasurementJob.KIND + "/" + Disk.safeName(ensemble.name()) + "/";
            int parts = ensemble.method().orElseThrow().estimation().parts().size();
            for (List<Integer> sources : ids.stream()
                    .filter(id -> id.startsWith(prefix))
                    .map(id -> Stream.of(id.substring(id.lastIndexOf('/') + 1).split("-"))
                            .map(Integer::valueOf)
                            .toList())
                    .filter(counts -> counts.size() == parts)
                    .distinct()
                    .toList()) {
                Demand demand = Demand.of(ensemble, candidates(ensemble), sources);
                for (int index = 0; index < demand.configurations().size(); index++) {
                    if (ids.contains(MeasurementJob.id(demand, index))) {
                        Planner.measurementJob(demand, index, study.store()).ifPresent(measurement::add);
                        units +=
                                demand.units(demand.configurations().get(index)).size();
                    }
                }
            }
        }
        return new Plan(generation, List.of(), measurement, units + missing(generation));
    }

    /** Of generated streams also what is cut, since the cut moves while other tasks extend them. */
    private static List<Configuration> candidates(Ensemble ensemble) {
        return ensemble.generator()
                .map(generator -> LazyList.concat(
                        generator.streams().stream().map(generator::saved).toList()))
                .orElseGet(((GaugeSupply) ensemble.supply())::configurations);
    }

    private static Set<String> ids(Path list) {
        String remedy = "Give a list of tasks that an executor wrote.";
        try {
            var ids = new LinkedHashSet<String>();
            List<String> lines = Files.readAllLines(list);
            for (int line = 0; line < lines.size(); line++) {
                String id = lines.get(line).strip();
                if (id.matches(GenerationJob.KIND + "/[^/]+/[^/]+/\\d+|" + MeasurementJob.KIND
                        + "/[^/]+/[^/]+/\\d{1,7}(-\\d{1,7})*")) {
                    ids.add(id);
                } else if (!id.isEmpty()) {
                    throw new InputException(list, line + 1L, "is not the id of a task", remedy);
                }
            }
            return ids;
        } catch (IOException e) {
            throw new InputException("cannot read " + list + ": " + Disk.reason(e), remedy, e);
        }
    }
}
