package org.fugacity.pipeline.forecast;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fugacity.api.Cell;
import org.fugacity.api.InputException;
import org.fugacity.api.Table;
import org.fugacity.api.quark.Footprint;
import org.fugacity.api.source.Generator;
import org.fugacity.pipeline.plan.Demand;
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

/** What a dry run prints: for each ensemble and reason, the work that is missing, its memory and its cost. */
public final class Forecast {
    private static final List<String> COLUMNS =
            List.of("ensemble", "work", "configurations", "units", "reused", "memory", "cost", "why");

    private final Study study;
    private final Plan plan;
    private final Progress progress;
    private final MeasurementForecast measuring;
    private final List<List<Cell>> rows = new ArrayList<>();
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
                    .filter(one -> plan.generation().stream().noneMatch(job -> job.ensemble().equals(ensemble)))
                    .findAny();
            if (demand.isPresent()) {
                measurement(demand.get());
            } else if (ensemble.generator().isPresent()) {
                generation(ensemble, ensemble.generator().get());
            } else {
                addNothing(ensemble, Cell.empty(), Cell.of(0), "needs no solves");
            }
        }
        Machine machine = study.run().machine();
        var totals = new ArrayList<String>();
        if (coreSeconds > 0) {
            totals.add(time(coreSeconds, "core-") + ", or " + time(coreSeconds / machine.threads(), "") + " with "
                    + machine.threads() + (machine.threads() == 1 ? " thread" : " threads") + " here");
        }
        if (deviceSeconds > 0) {
            totals.add(time(deviceSeconds, "") + " on one device");
        }
        if (!totals.isEmpty()) {
            study.run()
                    .notices()
                    .note((allPriced ? "In all about " : "Without the work of unknown cost, about ")
                            + String.join(", and ", totals) + ". Nothing was written.");
        }
        return new Table(COLUMNS, rows);
    }

    private void generation(Ensemble ensemble, Generator generator) {
        progress.describe("timing the generation of " + ensemble);
        int planned = generator.plannedConfigurations();
        int existing = generator.configurations().size();
        boolean tuning = ensemble.parameters().tuneU0();
        add(
                ensemble,
                "generate",
                planned - existing,
                Cell.empty(),
                Cell.empty(),
                new Memory(generator.memory(), 0),
                generator.estimateSeconds(),
                (tuning ? "u0 is to be tuned; " : "") + existing + " of " + planned + " configurations exist");
        Demand demand = MeasurementForecast.withU0(Demand.first(ensemble));
        long units = (long) planned * demand.units().size();
        add(
                ensemble,
                "measure",
                planned,
                Cell.of(units),
                Cell.of(0),
                memory(demand, units),
                planned * cost(demand).of(demand.units()),
                "once generated" + topUp(demand));
    }

    private void measurement(Demand demand) {
        Map<String, List<MeasurementJob>> byReason = plan.measurement().stream()
                .filter(job -> job.ensemble().equals(demand.ensemble()))
                .collect(Collectors.groupingBy(MeasurementJob::reason, LinkedHashMap::new, Collectors.toList()));
        long missing = byReason.values().stream().mapToLong(Forecast::units).sum();
        Cell reused = Cell.of(demand.size() - missing);
        if (byReason.isEmpty()) {
            addNothing(demand.ensemble(), Cell.of(0), reused, "all units are stored");
            return;
        }
        MeasurementCost cost = cost(demand);
        for (Map.Entry<String, List<MeasurementJob>> entry : byReason.entrySet()) {
            List<MeasurementJob> jobs = entry.getValue();
            add(
                    demand.ensemble(),
                    "measure",
                    jobs.size(),
                    Cell.of(units(jobs)),
                    reused,
                    memory(demand, missing),
                    jobs.stream().mapToDouble(job -> cost.of(job.units())).sum(),
                    entry.getKey() + topUp(demand));
            reused = Cell.empty();
        }
    }

    private MeasurementCost cost(Demand demand) {
        MeasurementCost cost = measuring.cost(demand);
        study.run().notices().note(demand.ensemble().name() + ": " + cost.basis());
        return cost;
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
                Cell.of(why)));
    }

    private void add(
            Ensemble ensemble,
            String work,
            int configurations,
            Cell units,
            Cell reused,
            Memory memory,
            double seconds,
            String why) {
        long bytes = memory.heap;
        if (ensemble.method().orElseThrow().executor().isLocal()) {
            warnIfRefused(() -> study.run().machine().requireRoom(bytes, ensemble.toString()));
        }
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
