package org.fugacity.pipeline.work;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.fugacity.api.FugacityException;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.quark.Checkpoint;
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
 * Estimates what an ensemble's measurement costs, by timing a preparation and a unit of each flavour on one thread, on
 * its first configuration. A random field stands in for one that is yet to be generated or too large, and the time is
 * scaled by the volume. Once the time for samples is spent, the nearest sample is scaled.
 */
public final class Sampling {
    private static final Lattice SMALL = new Lattice(6, 6, 6, 4);
    /** Large enough to be out of the caches, like all that it stands in for. */
    private static final Lattice LARGEST = new Lattice(12, 12, 12, 4);
    /** Gives about as many near-zero modes, and so iterations, as the coarse lattices of the crossover have. */
    private static final double ROUGHNESS = 0.33;
    /** Code runs slowly until it has been compiled, so a small sample is first repeated for this long, and until it is steady. */
    private static final double WARM_UP_SECONDS = 1.5;

    private static final double STEADY = 0.9;

    private static final double BUDGET_SECONDS = 10;
    private static final double TYPICAL_U0 = 0.86;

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
                    + (other.blockSolves() == workload.blockSolves() ? 0 : 1)
                    + Math.abs(Math.log((double) other.lattice().volume()
                            / workload.lattice().volume()));
        }
    }

    private record RandomField(Lattice lattice, String name, String stream, String fingerprint)
            implements Configuration {
        @Override
        public GaugeField read(Team team) {
            return GaugeField.random(lattice, Seed.of(0), ROUGHNESS);
        }
    }

    public Sampling(Study study) {
        this.study = study;
    }

    public Cost cost(Demand demand) {
        Workload workload = demand.method().workload();
        if (spentSeconds < BUDGET_SECONDS) {
            var start = Stopwatch.start();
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
                spentSeconds += start.seconds();
            }
        }
        return samples.stream()
                .min(Comparator.comparingDouble(sample -> sample.distance(workload)))
                .map(sample -> sample.scaledTo(workload))
                .orElse(new Cost(Double.NaN, Double.NaN, Double.NaN));
    }

    private Sample sample(Demand demand) throws InterruptedException {
        Lattice own = demand.method().workload().lattice();
        Demand trial = trial(demand, own.volume() <= LARGEST.volume() ? own : LARGEST);
        study.run().machine().requireRoom(trial.method().leastMemory(), "a sample of " + demand.ensemble());
        if (samples.isEmpty()) {
            warmUp(small(trial));
        }
        return new Sample(trial.method().workload(), time(trial));
    }

    /** One configuration of this size, with the units that are timed. Low modes make the first batch unlike the rest. */
    private Demand trial(Demand demand, Lattice lattice) {
        Method method = study.methodOn(demand.ensemble(), lattice);
        boolean real = !demand.configurations().isEmpty()
                && lattice.equals(demand.method().workload().lattice());
        Parameters parameters = demand.ensemble().parameters();
        int batches = method.workload().lowModes() > 0 ? 2 : 1;
        return new Demand(
                demand.ensemble(),
                method,
                List.of(real ? demand.configurations().get(0) : new RandomField(lattice, "(a random field)", "", "")),
                demand.sources(),
                method.units(demand.sources(), parameters.withU0(parameters.u0().orElse(TYPICAL_U0))).stream()
                        .filter(unit -> unit.batch() < batches)
                        .toList());
    }

    private Demand small(Demand trial) {
        try {
            return trial.method().workload().lattice().volume() <= SMALL.volume() ? trial : trial(trial, SMALL);
        } catch (InputException tooManyModes) {
            return trial;
        }
    }

    private static void warmUp(Demand trial) throws InterruptedException {
        var start = Stopwatch.start();
        double before = Double.POSITIVE_INFINITY;
        boolean improving = true;
        while (improving && start.seconds() < BUDGET_SECONDS / 2) {
            double light = time(trial).light;
            improving = light < STEADY * before || start.seconds() < WARM_UP_SECONDS;
            before = light;
        }
    }

    /** What a flavour's first batch takes beyond its second counts as preparation. */
    private static Cost time(Demand trial) throws InterruptedException {
        try (var workspace = new TeamWorkspace(1)) {
            var start = Stopwatch.start();
            var prepared =
                    new PreparedConfiguration(trial, trial.configurations().get(0), workspace.team());
            prepared.loops(workspace.team());
            prepared.prepare(workspace.team(), Checkpoint.NONE);
            double[] seconds = new double[Flavour.values().length];
            for (Unit unit : trial.units()) {
                var before = Stopwatch.start();
                prepared.measure(unit, workspace);
                seconds[unit.flavour().ordinal()] = before.seconds();
            }
            double inUnits = trial.units().stream()
                    .mapToDouble(unit -> seconds[unit.flavour().ordinal()])
                    .sum();
            return new Cost(Math.max(0, start.seconds() - inUnits), seconds[0], seconds[1]);
        }
    }
}
