package org.fugacity.pipeline.work;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.fugacity.api.FugacityException;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.quark.Workload;
import org.fugacity.api.source.Configuration;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.plan.Demand;
import org.fugacity.pipeline.store.Unit;
import org.fugacity.pipeline.study.Method;
import org.fugacity.pipeline.study.Study;

/**
 * Estimates what an ensemble's measurement costs, by timing a preparation and a unit of each flavour on one thread.
 * A small lattice is timed on its first configuration. For a large one, or one that is yet to be generated, a small
 * random field stands in and the time is scaled by the volume. Once the time for samples is spent, the nearest is scaled.
 */
public final class Sampling {
    private static final Lattice STAND_IN = new Lattice(6, 6, 6, 4);
    private static final int LARGEST_TIMED = 2048;
    /** Gives a plaquette near 0.55, as on the coarse lattices of thermodynamics. */
    private static final double ROUGHNESS = 0.33;
    /** Code runs slowly until it has been compiled, so the first sample is repeated for this long, and until it is steady. */
private static final double WARM_UP_SECONDS = 1.5;

private static final double STEADY = 0.9;

    private static final double BUDGET_SECONDS = 10;

    private final Study study;
    private final List<Sample> samples = new ArrayList<>();
    private double spentSeconds;

    /** Core-seconds; NaN if the sample failed. */
    public record Cost(double preparation, double light, double heavy) {
        /** Of so many units of one configuration. */
        public double of(List<Unit> units) {
            return preparation
                    + units.stream()
                            .mapToDouble(unit -> unit.flavour() == Flavour.LIGHT ? light : heavy)
                            .sum();
        }
    }

    private record Sample(Workload workload, Cost cost) {
        Cost scaledTo(Workload other) {
            double sites =
                    (double) other.lattice().volume() / workload.lattice().volume();
            double solves = sites * other.blockSolves() / workload.blockSolves();
            return new Cost(sites * cost.preparation, solves * cost.light, solves * cost.heavy);
        }

        double distance(Workload other) {
            return Math.abs(Math.log(other.masses().get(0) / workload.masses().get(0)))
                    + (other.blockSolves() == workload.blockSolves() ? 0 : 1);
        }
    }

    private record StandIn(String name, String stream, String fingerprint) implements Configuration {
        @Override
        public GaugeField read(Team team) {
            return GaugeField.random(STAND_IN, Seed.of(0), ROUGHNESS);
        }
    }

    public Sampling(Study study) {
        this.study = study;
    }

    public Cost cost(Demand demand) {
        Workload workload = demand.method().workload();
        if (spentSeconds < BUDGET_SECONDS) {
            double start = cpuSeconds();
            try {
                samples.add(sample(demand));
                return samples.get(samples.size() - 1).scaledTo(workload);
            } catch (FugacityException e) {
                study.run().notices().warn("The sample for the cost failed: " + e.problem());
                return new Cost(Double.NaN, Double.NaN, Double.NaN);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException("interrupted");
            } finally {
                spentSeconds += cpuSeconds() - start;
            }
        }
        return samples.stream()
                .min(Comparator.comparingDouble(sample -> sample.distance(workload)))
                .map(sample -> sample.scaledTo(workload))
                .orElse(new Cost(Double.NaN, Double.NaN, Double.NaN));
    }

    private Sample sample(Demand demand) throws InterruptedException {
        boolean real = !demand.configurations().isEmpty()
                && demand.method().workload().lattice().volume() <= LARGEST_TIMED;
        Method method = real ? demand.method() : study.methodOn(demand.ensemble(), STAND_IN);
        Configuration configuration = real ? demand.configurations().get(0) : new StandIn("(a random field)", "", "");
        Parameters parameters = demand.ensemble().parameters();
        var trial = new Demand(
                demand.ensemble(),
                method,
                List.of(configuration),
                demand.sources(),
                method.units(demand.sources(), parameters.withU0(parameters.u0().orElse(0.86))));
        double start = cpuSeconds();
Cost cost = time(trial);
boolean improving = samples.isEmpty();
while (improving && cpuSeconds() - start < BUDGET_SECONDS / 2) {
  Cost before = cost;
  cost = time(trial);
  improving = cost.light < STEADY * before.light || cpuSeconds() - start < WARM_UP_SECONDS;
}
        return new Sample(method.workload(), cost);
    }

    /** Not the clock's, since a dry run is often made on a busy login node. */
private static double cpuSeconds() { return 1e-9 * ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime(); }

/** What a flavour's first batch takes beyond its second counts as preparation. */
    private static Cost time(Demand trial) throws InterruptedException {
        try (var desk = new Desk(1)) {
            double start = cpuSeconds();
            var specimen = new Specimen(trial, trial.configurations().get(0), desk.team());
            specimen.loops(desk.team());
            specimen.prepare(desk.team());
            double[] seconds = new double[Flavour.values().length];
            List<Unit> timed =
                    trial.units().stream().filter(unit -> unit.batch() < 2).toList();
            for (Unit unit : timed) {
                double before = cpuSeconds();
                specimen.measure(unit, desk);
                seconds[unit.flavour().ordinal()] = cpuSeconds() - before;
            }
            double inUnits = timed.stream()
                    .mapToDouble(unit -> seconds[unit.flavour().ordinal()])
                    .sum();
            return new Cost(Math.max(0, cpuSeconds() - start - inUnits), seconds[0], seconds[1]);
        }
    }
}
