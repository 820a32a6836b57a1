package org.fugacity.pipeline.forecast;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.InputException;
import org.fugacity.api.Table;
import org.fugacity.api.quark.Footprint;
import org.fugacity.api.run.Round;
import org.fugacity.api.source.Generator;
import org.fugacity.pipeline.forecast.Timetable.Turn;
import org.fugacity.pipeline.plan.Demand;
import org.fugacity.pipeline.plan.GenerationJob;
import org.fugacity.pipeline.plan.MeasurementJob;
import org.fugacity.pipeline.plan.Plan;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Estimation;
import org.fugacity.pipeline.study.Machine;
import org.fugacity.pipeline.study.Method;
import org.fugacity.pipeline.study.Study;
import org.fugacity.pipeline.work.DeviceRound;
import org.fugacity.pipeline.work.Progress;
import org.fugacity.pipeline.work.ThreadPlan;
import org.fugacity.text.NumberText;

/** What a dry run prints: for each ensemble and reason, the work that is missing, its memory, cost and disk. */
public final class Forecast {
    private static final List<String> COLUMNS =
            List.of("ensemble", "work", "configurations", "units", "reused", "memory", "cost", "disk", "files", "why");

    private final Study study;
    private final Plan plan;
    private final Progress progress;
    private final MeasurementForecast measuring;
    private final List<List<Cell>> rows = new ArrayList<>();
    private final Timetable timetable = new Timetable();
    private final Map<Ensemble, MeasurementCost> costs = new HashMap<>();
    private Room room = Room.NONE;
    private double passingBytes;
    private double coreSeconds;
    private double deviceSeconds;
    private boolean allPriced = true;

    public Forecast(Study study, Plan plan, Progress progress) {
        this.study = study;
        this.plan = plan;
        this.progress = progress;
        this.measuring = new MeasurementForecast(study.run(), progress);
    }

    public Table table() {
        for (Ensemble ensemble : study.withPartners()) {
            Optional<Demand> demand = plan.demands().stream()
                    .filter(one -> one.ensemble().equals(ensemble))
                    .findAny();
            List<GenerationJob> jobs = plan.generation().stream()
                    .filter(job -> job.ensemble().equals(ensemble))
                    .toList();
            if (ensemble.generator().isPresent() && (demand.isEmpty() || !jobs.isEmpty())) {
                generation(ensemble, ensemble.generator().get(), jobs);
                demand.ifPresent(existing -> measurement(existing, jobs));
            } else if (demand.isPresent()) {
                measurement(demand.get(), jobs);
            } else {
                addNothing(ensemble, Cell.empty(), Cell.of(0), "needs no solves");
            }
        }
        var totals = new ArrayList<String>();
        if (coreSeconds > 0) {
            totals.add(time(coreSeconds, "core-"));
        }
        if (deviceSeconds > 0) {
            totals.add(time(deviceSeconds, "device-"));
        }
        if (!totals.isEmpty()) {
            study.run()
                    .notices()
                    .note((allPriced ? "In all about " : "Without the work of unknown cost, about ")
                            + String.join(" and ", totals) + ", or " + timetable.describe(threads()) + ". It adds "
                            + room
                            + (passingBytes > 0
                                    ? ", and up to " + NumberText.bytes((long) passingBytes) + " while it runs"
                                    : "")
                            + ". Nothing was written.");
        }
        return new Table(COLUMNS, rows);
    }

    private int threads() {
        return study.run().machine().threads();
    }

    /** What a campaign's budget buys, spent in equal shares on these ensembles at their present spacing and sources. */
    public String spending(List<Ensemble> ensembles, double seconds) {
        var rounds = new Timetable();
        Room all = Room.NONE;
        double configurations = 0;
        for (Ensemble ensemble : ensembles) {
            Generator generator = ensemble.generator().orElseThrow();
            Demand demand = demandOnNew(ensemble);
            double share = seconds / ensembles.size();
            double count = share
                    / (generator.spacing() * generator.secondsPerTrajectory()
                            + cost(demand).of(demand.units()));
            configurations += count;
            all = all.plus(generated(generator, count * generator.spacing(), count))
                    .plus(Room.ofMeasuring(demand.units(), ensemble.order()).times(count));
            double each = share / generator.streams().size();
            generator
                    .streams()
                    .forEach(stream -> rounds.add(ensemble, Turn.CORES, later(ensemble, stream, each), each));
        }
        return Double.isNaN(configurations)
                ? ""
                : " Spent in full at the present spacing and sources, it makes about "
                        + NumberText.plain(configurations, 2) + " configurations, which take " + all + " and "
                        + rounds.describe(threads()) + ".";
    }

    private static Demand demandOnNew(Ensemble ensemble) {
        return MeasurementForecast.withU0(Demand.first(ensemble));
    }

    private static Room generated(Generator generator, double trajectories, double configurations) {
        return Room.of(generator.storage(trajectories, configurations)).plus(Room.ofHistory(trajectories));
    }

    /** Stands for a task that no plan has yet. */
    private static Round.Task later(Ensemble ensemble, String name, double seconds) {
        return new Round.Task(ensemble.name() + "/" + name, 1, seconds, 0);
    }

    /** The streams' trajectories, and the measurement of what they save. Until u0 is tuned, the plan has no jobs for them. */
    private void generation(Ensemble ensemble, Generator generator, List<GenerationJob> jobs) {
        progress.describe("timing the generation of " + ensemble);
        boolean tuning = ensemble.parameters().tuneU0();
        int length = generator.warmUp() + generator.trajectories();
        List<Generator.Step> steps = tuning
                ? generator.streams().stream()
                        .map(name -> new Generator.Step(
                                name, length, generator.trajectories() / generator.spacing(), length))
                        .toList()
                : jobs.stream().map(GenerationJob::step).toList();
        long trajectories =
                steps.stream().mapToLong(Generator.Step::trajectories).sum();
        long saved = steps.stream().mapToLong(Generator.Step::configurations).sum();
        // A partner takes over its ensemble's u0, and tunes none.
        double seconds = tuning && ensemble.parent().isPresent()
                ? trajectories * generator.secondsPerTrajectory()
                : generator.estimateSeconds();
        add(
                ensemble,
                "generate",
                saved,
                Cell.empty(),
                Cell.empty(),
                new Memory(generator.memory(), 0),
                seconds,
                generated(generator, (double) trajectories, (double) saved),
                (tuning ? "u0 is to be tuned; " : "")
                        + generator.configurations().size() + " of " + generator.plannedConfigurations()
                        + " configurations exist");
        Demand demand = demandOnNew(ensemble);
        long units = saved * demand.units().size();
        double each = cost(demand).of(demand.units());
        add(
                ensemble,
                "measure",
                saved,
                Cell.of(units),
                Cell.of(0),
                memory(demand, units),
                saved * each,
                Room.ofMeasuring(demand.units(), ensemble.order())
                        .times((double) saved)
                        .orLoose(saved),
                "once generated" + topUp(demand));

        double trajectory = tuning ? generator.secondsPerTrajectory() : seconds / trajectories;
        if (tuning && ensemble.parent().isEmpty()) {
            jobs.forEach(job ->
                    timetable.add(ensemble, Turn.TUNING, job.task(), Math.max(0, seconds - trajectories * trajectory)));
        }
        boolean apart = turn(demand) == Turn.DEVICES;
        int waiting =
                apart && !demand.method().executor().isLocal() ? GenerationJob.SAVED_IN_A_ROUND : GenerationJob.STRETCH;
        for (int k = 0; k < steps.size(); k++) {
            Generator.Step step = steps.get(k);
            double cost = step.trajectories() * trajectory + (apart ? 0 : step.configurations() * each);
            timetable.add(
                    ensemble,
                    Turn.CORES,
                    tuning ? later(ensemble, step.name(), cost) : jobs.get(k).task(),
                    cost);
            for (int c = 0; apart && c < step.configurations(); c++) {
                timetable.add(ensemble, Turn.DEVICES, later(ensemble, step.name() + "." + c, each), each);
            }
            passingBytes += generator.removesFiles()
                    ? (double) Math.min(waiting, step.configurations())
                            * generator.storage(0, 0).gaugeBytes()
                    : 0;
        }
    }

    private static Turn turn(Demand demand) {
        return demand.method().deviceMemory() == 0 ? Turn.CORES : Turn.DEVICES;
    }

    /** Of the configurations that exist. */
    private void measurement(Demand demand, List<GenerationJob> generation) {
        Map<String, List<MeasurementJob>> byReason = Stream.concat(
                        plan.measurement().stream().filter(job -> job.ensemble().equals(demand.ensemble())),
                        generation.stream().flatMap(job -> job.backlog().stream()))
                .collect(Collectors.groupingBy(MeasurementJob::reason, LinkedHashMap::new, Collectors.toList()));
        long missing = byReason.values().stream().mapToLong(Forecast::units).sum();
        Cell reused = Cell.of(Math.max(0, demand.size() - missing));
        if (byReason.isEmpty()) {
            if (generation.isEmpty() || !demand.configurations().isEmpty()) {
                addNothing(
                        demand.ensemble(),
                        Cell.of(0),
                        reused,
                        generation.isEmpty() ? "all units are stored" : "those that exist are measured");
            }
            return;
        }
        MeasurementCost cost = cost(demand);
        for (Map.Entry<String, List<MeasurementJob>> entry : byReason.entrySet()) {
            List<MeasurementJob> jobs = entry.getValue();
            jobs.forEach(job -> timetable.add(demand.ensemble(), turn(demand), job.task(), cost.of(job.units())));
            add(
                    demand.ensemble(),
                    "measure",
                    jobs.size(),
                    Cell.of(units(jobs)),
                    reused,
                    memory(demand, missing),
                    jobs.stream().mapToDouble(job -> cost.of(job.units())).sum(),
                    jobs.stream()
                            .map(job -> Room.ofMeasuring(
                                    job.units(), demand.ensemble().order()))
                            .reduce(Room.NONE, Room::plus)
                            .orLoose(jobs.size()),
                    entry.getKey() + topUp(demand));
            reused = Cell.empty();
        }
    }

    private MeasurementCost cost(Demand demand) {
        return costs.computeIfAbsent(demand.ensemble(), ensemble -> {
            MeasurementCost cost = measuring.cost(demand);
            study.run().notices().note(ensemble.name() + ": " + cost.basis());
            return cost;
        });
    }

    private static long units(List<MeasurementJob> jobs) {
        return jobs.stream().mapToLong(job -> job.units().size()).sum();
    }

    private static String topUp(Demand demand) {
        Estimation estimation = demand.method().estimation();
        boolean mayGrow = !demand.sources().equals(estimation.mostSources())
                && demand.ensemble().order() > 0;
        int modes = demand.method().workload().lowModes();
        String sources = "; " + estimation.describe(demand.sources()) + " sources";
        if (estimation.parts().size() > 1) {
            return sources + (mayGrow ? ", which may grow" : "") + "; " + modes + " low modes";
        }
        return mayGrow ? sources + ", which may grow to " + estimation.describe(estimation.mostSources()) : "";
    }

    /** In bytes. */
    private record Memory(long heap, long device) {}

    private Memory memory(Demand demand, long units) {
        Method method = demand.method();
        Machine machine = study.run().machine();
        if (method.deviceMemory() == 0) {
            Footprint footprint = method.footprint();
            return new Memory(
                    ThreadPlan.of(footprint, method.workload().lattice(), units, machine)
                            .memory(footprint),
                    0);
        }
        warnIfRefused(() -> method.requireDevice(
                demand.ensemble().toString(), method.executor().isLocal()));
        return new Memory(
                DeviceRound.teams(1, method.leastMemory(), machine) * method.leastMemory(), method.deviceMemory());
    }

    private void warnIfRefused(Runnable check) {
        try {
            check.run();
        } catch (InputException refusal) {
            study.run().notices().warn("A run would be refused: " + refusal.problem() + ". " + refusal.remedy());
        }
    }

    private void addNothing(Ensemble ensemble, Cell configurations, Cell reused, String why) {
        Cell name = Cell.of(ensemble.name());
        rows.add(List.of(
                name,
                Cell.of("nothing"),
                configurations,
                Cell.of(0),
                reused,
                Cell.empty(),
                Cell.empty(),
                Cell.empty(),
                Cell.empty(),
                Cell.of(why)));
    }

    private void add(
            Ensemble ensemble,
            String work,
            long configurations,
            Cell units,
            Cell reused,
            Memory memory,
            double seconds,
            Room needed,
            String why) {
        long bytes = memory.heap;
        if (ensemble.method().orElseThrow().executor().isLocal()) {
            warnIfRefused(() -> study.run().machine().requireRoom(bytes, ensemble.toString()));
        }
        room = room.plus(needed);
        allPriced &= !Double.isNaN(seconds);
        double known = Double.isNaN(seconds) ? 0 : seconds;
        coreSeconds += memory.device == 0 ? known : 0;
        deviceSeconds += memory.device == 0 ? 0 : known;
        rows.add(List.of(
                Cell.of(ensemble.name()),
                Cell.of(work),
                Cell.of(configurations),
                units,
                reused,
                Cell.of(NumberText.bytes(Machine.memoryFor(bytes))
                        + (memory.device == 0 ? "" : ", device " + NumberText.bytes(memory.device))),
                Double.isNaN(seconds) ? Cell.empty() : Cell.of(time(seconds, unit(memory.device))),
                Cell.of(needed.size()),
                Cell.of(needed.count()),
                Cell.of(why)));
    }

    static String unit(long deviceMemory) {
        return deviceMemory == 0 ? "core-" : "device-";
    }

    static String time(double seconds, String prefix) {
        double value = seconds < 100 ? seconds : seconds < 6000 ? seconds / 60 : seconds / 3600;
        return BigDecimal.valueOf(value)
                        .round(new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString() + " " + prefix + (seconds < 100 ? "s" : seconds < 6000 ? "min" : "h");
    }
}
