package org.fugacity.pipeline.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.fugacity.api.Notices;
import org.fugacity.api.RunException;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Quark;
import org.fugacity.api.quark.Estimator;
import org.fugacity.api.quark.Footprint;
import org.fugacity.api.quark.Operator;
import org.fugacity.api.quark.Solver;
import org.fugacity.api.quark.Workload;
import org.fugacity.api.run.Executor;
import org.fugacity.api.run.Slot;
import org.fugacity.lattice.Lattice;
import org.fugacity.pipeline.plugins.Choice;
import org.fugacity.pipeline.plugins.Plugins;
import org.fugacity.pipeline.settings.RecordShape;
import org.fugacity.pipeline.spec.Keys;
import org.fugacity.pipeline.store.Definition;
import org.fugacity.pipeline.store.FirstMemory;
import org.fugacity.pipeline.store.PreparationFile;
import org.fugacity.pipeline.store.Unit;
import org.fugacity.pipeline.yaml.Node;

/**
 * How one ensemble's configurations are measured. It keeps what its plug-ins said when the run began, but not the
 * plug-ins, which {@link #plugins()} fetches anew for each unit. Thread-safe.
 */
public final class Method {
    private final Plugins plugins;
    private final Notices notices;
    private final Path out;
    private final String kernels;
    private final Choice operator;
    private final Choice estimator;
    private final String operatorDefinition;
    private final Estimation estimation;
    private final List<Quark> quarks;
    private final boolean usesU0;
    private final int order;
    private final long seed;
    private final double residual;
    private final Workload workload;
    private final KernelMemory kernelMemory;
    private final Footprint withoutSolver;
    private final Choice executorChoice;
    private final Executor executor;
    private final Devices devices;
    private final AtomicReference<String> solverInUse;
    private volatile Solving solving;

    /** The footprint is the solver's and the estimator's. */
    private record Solving(Choice choice, Footprint footprint) {}

    /** Makes the checks that come before any solve. */
    Method(Ensemble.Identity ensemble, Lattice lattice, Masses masses, ImaginaryMu mu, String kernels, RunContext run) {
        this.plugins = run.plugins();
        this.notices = run.notices();
        this.out = run.out();
        this.kernels = kernels;
        this.order = ensemble.order();
        this.seed = run.settings().seed();
        this.operator = ensemble.choice(Slot.OPERATOR);
        this.estimator = ensemble.choice(Slot.ESTIMATOR);
        this.quarks = masses.quarks(mu);
        int matrices = (int) quarks.stream().map(Quark::theta).distinct().count();
        String subject = ensemble.toString();

        Operator links = plugins.make(operator, Operator.class);
        operatorDefinition = links.definition();
        usesU0 = links.dependsOnU0();

        executorChoice = ensemble.choice(Slot.EXECUTOR);
        executor = plugins.executor(executorChoice);
        devices = run.devices();
        long memory = devices.areUsed()
                ? devices.plannedMemory(executor.isLocal())
                : run.machine().heap();
        Estimator given = plugins.make(estimator, Estimator.class);
        estimation = Estimation.of(given, lattice, masses, order, matrices, () -> FirstMemory.read(out, memory));
        Estimator traces = estimation.fit(given);
        withoutSolver = estimator.locating(subject, () -> traces.footprint(lattice, order));
        kernelMemory = KernelMemory.of(plugins.awaitKernels(kernels).worker(), lattice, matrices);
        var withAllMemory = new Workload(
                lattice,
                List.of(masses.light(), masses.heavy()),
                traces.blockSolves(lattice, order),
                traces.lowModes(),
                memory);

        Choice solver = ensemble.choice(Slot.SOLVER);
        Solver worker = plugins.make(solver, Solver.class);
        residual = worker.residual();
        workload = solver.locating(subject, () -> offer(withAllMemory, worker));
        solving = solving(solver, subject);
        solverInUse = new AtomicReference<>(
                plugins.await(() -> solving.choice, Solver.class).from().toString());
    }

    /**
     * A solver may take more memory the more it is offered. It is offered less until the whole fits, so that a heap which
     * one process finds large enough is large enough for the next.
     */
    private Workload offer(Workload all, Solver solver) {
        Workload offer = all;
        while (offer.memory() > 1) {
            if (kernelMemory.needed(solver.footprint(offer).plus(withoutSolver)) <= all.memory()) {
                break;
            }
            offer = new Workload(all.lattice(), all.masses(), all.blockSolves(), all.lowModes(), offer.memory() / 2);
        }
        return offer;
    }

    /** The residual is written into the settings, so that an update with another default cannot change it. */
    private Solving solving(Choice solver, String subject) {
        boolean takesResidual =
                RecordShape.of(plugins.plugin(solver).settingsType()).keys().contains(Keys.RESIDUAL);
        Choice pinned = takesResidual ? solver.with(Keys.RESIDUAL, Node.number(residual)) : solver;
        Solver worker = plugins.make(pinned, Solver.class);
        return new Solving(
                pinned,
                pinned.locating(subject, () -> worker.footprint(workload)).plus(withoutSolver));
    }

    /** Checks that another solver can do this ensemble, and returns the action that swaps it in. */
    Runnable swap(Choice solver, String subject, RunContext run) {
        Solving next = solving(solver, subject);
        String work = subject + " with the solver " + solver.name();
        Footprint heap = kernelMemory.onHeap(next.footprint);
        run.machine().requireRoom(heap.shared() + heap.perUnit(), work);
        devices.requireRoom(kernelMemory.onDevice(next.footprint), work, executor.isLocal());
        return () -> solving = next;
    }

    /**
     * The plug-ins as they are now, waiting for any that has gone.
     *
     * @throws RunException if one stays away, or has come back with another definition
     */
    public MeasuringPlugins plugins() {
        var current = new MeasuringPlugins(
                plugins.awaitKernels(kernels),
                plugins.await(() -> operator, Operator.class),
                plugins.await(() -> estimator, Estimator.class),
                plugins.await(() -> solving.choice, Solver.class));
        requireUnchanged(
                operator, operatorDefinition, current.operator().worker().definition());
        fitted(current.estimator().worker());
        String solver = current.solver().from().toString();
        if (!solverInUse.getAndSet(solver).equals(solver)) {
            notices.note("The solver " + solver + " takes over.");
        }
        return current;
    }

    private Estimator fitted(Estimator given) {
        Estimator traces = estimation.fit(given);
        requireUnchanged(estimator, estimation.definition(), traces.definition());
        return traces;
    }

    private static void requireUnchanged(Choice choice, String before, String now) {
        if (!before.equals(now)) {
            throw new RunException(
                    "the " + choice.slot() + " " + choice.name() + " changed its definition in mid-run, from '" + before
                            + "' to '" + now + "'",
                    "The finished units are saved. Put the old bundle back to go on with them, or run again to measure with the new one.");
        }
    }

    /** The units that give so many sources, part by part. The long ones lead: each flavour's first batch, then the light flavour. */
    public List<Unit> units(List<Integer> sources, Parameters parameters) {
        Estimator traces =
                fitted(plugins.await(() -> estimator, Estimator.class).worker());
        var units = new ArrayList<Unit>();
        for (int index = 0; index < sources.size(); index++) {
            Estimator.Part part = estimation.parts().get(index);
            int count = sources.get(index);
            Arrays.stream(Flavour.values())
                    .flatMap(flavour -> {
                        Definition definition = definition(flavour, part, parameters);
                        return IntStream.range(0, traces.batches(workload.lattice(), part, flavour, count))
                                .mapToObj(batch -> new Unit(definition, batch));
                    })
                    .sorted(Comparator.comparing(unit -> unit.batch() > 0))
                    .forEach(units::add);
        }
        return List.copyOf(units);
    }

    private Definition definition(Flavour flavour, Estimator.Part part, Parameters parameters) {
        return new Definition(
                flavour,
                quarks.get(flavour.ordinal()).mass(),
                quarks.get(flavour.ordinal()).theta(),
                operatorDefinition,
                usesU0 ? parameters.u0() : OptionalDouble.empty(),
                estimation.definition(),
                part.name(),
                order,
                part.sources().isPresent() ? OptionalLong.of(seed) : OptionalLong.empty());
    }

    /** Where the preparation of the links with this hash keeps its progress. */
    public PreparationFile preparation(String hash, Definition definition) {
        return new PreparationFile(out, hash, definition, workload.lattice(), PreparationFile.INTERVAL, notices);
    }

    /** A rough cost, for progress and for grouping tasks. Iterations grow about as 1/sqrt(mass) over the usual masses. */
    public double coreSeconds(Unit unit) {
        double secondsPerSiteAndSolve = 5e-6;
        return secondsPerSiteAndSolve
                * workload.lattice().volume()
                * workload.blockSolves()
                * estimation.part(unit.definition().part()).cost()
                / Math.sqrt(Math.max(unit.definition().mass(), 1e-3));
    }

    public Estimation estimation() {
        return estimation;
    }

    public double residual() {
        return residual;
    }

    public long seed() {
        return seed;
    }

    public int order() {
        return order;
    }

    public Workload workload() {
        return workload;
    }

    /** That of the quarks with this theta. */
    public Workload workload(double theta) {
        List<Double> masses = quarks.stream()
                .filter(quark -> quark.theta() == theta)
                .map(Quark::mass)
                .toList();
        return new Workload(workload.lattice(), masses, workload.blockSolves(), workload.lowModes(), workload.memory());
    }

    /** On the heap. */
    public Footprint footprint() {
        return kernelMemory.onHeap(solving.footprint);
    }

    /** The memory that a device must have; 0 if none is used. */
    public long deviceMemory() {
        return kernelMemory.onDevice(solving.footprint);
    }

    public Executor executor() {
        return executor;
    }

    /** Refuses a measurement that needs a device and would get none that is large enough, in this process or in a queue. */
    public void requireDevice(String work, boolean here) {
        devices.requireRoom(deviceMemory(), work, here);
        if (!here && devices.needGpus()) {
            executorChoice.locating(work, () -> {
                executor.requireGpus();
                return executor;
            });
        }
    }

    /** The bytes of one configuration with one unit in progress. */
    public long leastMemory() {
        return footprint().shared() + footprint().perUnit();
    }

    boolean usesU0() {
        return usesU0;
    }
}
