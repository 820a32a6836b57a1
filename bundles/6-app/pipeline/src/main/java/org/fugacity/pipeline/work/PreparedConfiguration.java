package org.fugacity.pipeline.work;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.fugacity.api.RunException;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.quark.Checkpoint;
import org.fugacity.api.quark.Device;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.api.quark.Sampler;
import org.fugacity.api.quark.Solver;
import org.fugacity.api.quark.Workspace;
import org.fugacity.api.source.Configuration;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.plan.Demand;
import org.fugacity.pipeline.plugins.Bound;
import org.fugacity.pipeline.plugins.Installed;
import org.fugacity.pipeline.store.Definition;
import org.fugacity.pipeline.store.StoredUnit;
import org.fugacity.pipeline.store.Unit;
import org.fugacity.pipeline.study.MeasuringPlugins;
import org.fugacity.pipeline.study.Method;
import org.jspecify.annotations.Nullable;

/**
 * What the units of one configuration share, prepared once and again after a swap. Flavours that differ in imaginary mu
 * share only the links. A failure that comes with the
 * departure of a plug-in is tried again with its successor; any other is a {@link JobFailure}. Thread-safe.
 */
public final class PreparedConfiguration implements AutoCloseable {
    private final Method method;
    private final ConfigurationLinks links;
    private final ReentrantLock preparing = new ReentrantLock();
    private final AtomicLong preparationNanos = new AtomicLong();
    private final Map<Double, Preparation> byTheta = new LinkedHashMap<>();
    private Optional<Device> device = Optional.empty();

    /** That of one hopping term. */
    private static final class Preparation {
        private final Checkpoint checkpoint;
        private @Nullable Dirac loaded;
        private @Nullable Basis basis;
        private @Nullable Ready ready;

        Preparation(Checkpoint checkpoint) {
            this.checkpoint = checkpoint;
        }

        void clear() {
            if (loaded != null) {
                loaded.close();
            }
            loaded = null;
            basis = null;
            ready = null;
        }
    }

    /** What does not depend on the solver. */
    private record Basis(Installed kernels, Installed estimator, Dirac dirac, Sampler sampler) {}

    private record Ready(Basis basis, Bound<Solver> solver, Inverter inverter) {
        boolean hasDeparted() {
            return solver.from().hasDeparted() || basis.kernels.hasDeparted() || basis.estimator.hasDeparted();
        }
    }

    /** Reads the links. */
    public PreparedConfiguration(Demand demand, Configuration configuration, Team team) {
        this.method = demand.method();
        this.links = new ConfigurationLinks(demand, configuration, team);
    }

    String hash() {
        return links.hash();
    }

    /** Only before the links are smeared, which lets them go. */
    public GaugeLoops loops(Team team) {
        return links.loops(team);
    }

    /** The part of {@link #prepare} that needs no device. */
    void smear(Team team) {
        MeasuringPlugins current = method.plugins();
        try {
            links.smear(current.operator().worker(), team);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            if (!current.hasDeparted()) {
                throw JobFailure.of(this + ", smearing", e);
            }
        }
    }

    /** For these units, and no others. On a device, they are measured one at a time. */
    public void prepare(List<Unit> units, Team team, Function<Definition, Checkpoint> progress, Optional<Device> on)
            throws InterruptedException {
        device = on;
        for (Unit unit : units) {
            byTheta.computeIfAbsent(
                    unit.definition().theta(), theta -> new Preparation(progress.apply(unit.definition())));
        }
        for (double theta : byTheta.keySet()) {
            ready(theta, team);
        }
    }

    /** The time of any preparation is booked to the next unit that finishes. */
    public StoredUnit measure(Unit unit, TeamWorkspace workspace) throws InterruptedException {
        while (true) {
            Ready tools = ready(unit.definition().theta(), workspace.team());
            long start = System.nanoTime();
            try {
                var inverter = new CheckedInverter(tools.inverter, method.residual());
                Basis shared = tools.basis;
                // Fields on a device go with their matrix, so they cannot be kept for the next configuration.
                Workspace fields = device.isPresent()
                        ? shared.dirac.workspace(workspace.team())
                        : workspace.workspace(shared.dirac, shared.kernels);
                var matrix = new QuarkMatrix(shared.dirac, unit.definition().mass(), fields);
                Traces traces = shared.sampler.measure(matrix, unit.definition().part(), unit.batch(), inverter);
                if (!isSound(traces) || traces.order() != method.order()) {
                    throw new RunException(
                            "the estimator " + shared.estimator
                                    + " returned traces that are not finite, or of another order",
                            "Check the mass, or use another estimator.");
                }
                double seconds = 1e-9 * (System.nanoTime() - start + preparationNanos.getAndSet(0));
                return new StoredUnit(
                        unit,
                        method.residual(),
                        inverter.effort(
                                tools.solver.from(),
                                shared.kernels.name(),
                                seconds,
                                workspace.team().size()),
                        traces);
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                workspace.clear();
                if (!tools.hasDeparted()) {
                    throw JobFailure.of(
                            this + ", " + unit.flavour() + " mass "
                                    + unit.definition().mass() + ", batch " + unit.batch() + ", solver "
                                    + tools.solver.from(),
                            e);
                }
            }
        }
    }

    /** Only an estimator with several parts may leave observables out of its samples, which it marks by NaN. */
    private boolean isSound(Traces traces) {
        if (method.estimation().parts().size() == 1) {
            return traces.isFinite();
        }
        return Arrays.stream(traces.known()).allMatch(Double::isFinite)
                && IntStream.range(0, traces.size())
                        .allMatch(source -> Arrays.stream(traces.sample(source)).noneMatch(Double::isInfinite));
    }

    private Ready ready(double theta, Team team) throws InterruptedException {
        Preparation own = Objects.requireNonNull(byTheta.get(theta));
        preparing.lockInterruptibly();
        try {
            while (true) {
                if (own.ready != null && own.ready.hasDeparted()) {
                    own.ready = null;
                }
                MeasuringPlugins current = method.plugins();
                if (own.ready != null && own.ready.solver.equals(current.solver())) {
                    return own.ready;
                }
                own.ready = null;
                try {
                    own.ready = build(own, theta, current, team);
                    return own.ready;
                } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                    if (!current.hasDeparted()) {
                        throw e instanceof JobFailure named
                                ? named
                                : JobFailure.of(
                                        this + ", preparing for the solver "
                                                + current.solver().from(),
                                        e);
                    }
                }
            }
        } finally {
            preparing.unlock();
        }
    }

    private Ready build(Preparation own, double theta, MeasuringPlugins current, Team team) {
        long start = System.nanoTime();
        if (own.basis == null || own.basis.kernels.hasDeparted() || own.basis.estimator.hasDeparted()) {
            own.clear();
            Dirac dirac = current.load(links.take(current.operator().worker(), theta, team), team, device);
            own.loaded = dirac;
            Sampler sampler = method.estimation()
                    .fit(current.estimator().worker())
                    .prepare(dirac, method.order(), Seed.of(method.seed()).derive(hash()), team, own.checkpoint);
            own.basis = new Basis(current.kernels().from(), current.estimator().from(), dirac, sampler);
        }
        Basis basis = own.basis;
        Inverter inverter =
                current.solver().worker().prepare(basis.dirac, method.workload(theta), basis.sampler.lowModes(), team);
        preparationNanos.addAndGet(System.nanoTime() - start);
        return new Ready(basis, current.solver(), inverter);
    }

    /** Frees what it holds on a device. */
    @Override
    public void close() {
        byTheta.values().forEach(Preparation::clear);
    }

    @Override
    public String toString() {
        return links.toString();
    }
}
