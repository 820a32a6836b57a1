package org.fugacity.pipeline.plugins;

import java.time.Duration;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.fugacity.api.Plugin;
import org.fugacity.api.RunException;
import org.fugacity.api.Setting;
import org.fugacity.api.quark.Kernels;
import org.fugacity.api.run.Executor;
import org.fugacity.lattice.Lattice;
import org.fugacity.pipeline.settings.Inputs;
import org.fugacity.pipeline.settings.RecordShape;
import org.fugacity.pipeline.yaml.NodeWriter;

/**
 * One run's access to plug-ins that come and go. A worker is made once for each choice and registration, and is
 * dropped when its bundle departs. Thread-safe.
 */
public final class Plugins {
    private static final long POLL_MILLIS = 20;

    private final Registry registry;
    private final Inputs inputs;
    private final Duration patience;
    private final Observer observer;
    private final IdentityHashMap<Choice, Bound<?>> made = new IdentityHashMap<>();

    private final Map<String, Executor> executors = new ConcurrentHashMap<>();

    /** Told when work stands still for a plug-in, and when it goes on. */
    public interface Observer {
        void waitingFor(String what, Duration patience);

        void resumed();
    }

    public Plugins(Registry registry, Inputs inputs, Duration patience, Observer observer) {
        this.registry = registry;
        this.inputs = inputs;
        this.patience = patience;
        this.observer = observer;
    }

    /** For the checks before any work, when a missing plug-in is bad input. */
    public <T> T make(Choice choice, Class<T> type) {
        registry.require(choice.slot(), choice.name(), choice.place());
        return await(() -> choice, type).worker();
    }

    /** One for all the ensembles that choose the same settings, so that their tasks share rounds. */
    public Executor executor(Choice choice) {
        return executors.computeIfAbsent(
                NodeWriter.json(choice.resolved(plugin(choice))), unused -> make(choice, Executor.class));
    }

    /** A source's setting {@code dims}. */
    public record Extents(@Setting("the lattice") Optional<Lattice> dims) {}

    /** The lattice that a source is told to have, which is known before it is opened. */
    public Optional<Lattice> dims(Choice source) {
        return RecordShape.of(Extents.class)
                .bind(source.settings().only("dims"::equals), source.key(), inputs)
                .dims();
    }

    /** The plug-in itself, for the checks before any work. */
    public Plugin<?, ?> plugin(Choice choice) {
        return registry.require(choice.slot(), choice.name(), choice.place());
    }

    /**
     * The worker of the plug-in that is installed now. If there is none it waits, for that or for another choice.
     *
     * @throws RunException once the run's patience is spent
     */
    public <T> Bound<T> await(Supplier<Choice> choice, Class<T> type) {
        return await(
                () -> find(choice.get(), type),
                () -> "the " + choice.get().slot() + " " + choice.get().name());
    }

    /** The kernels of this name, waited for like a plug-in. */
    public Bound<Kernels> awaitKernels(String name) {
        return await(
                () -> registry.find(Kernels.class, name)
                        .flatMap(from -> from.service().map(kernels -> new Bound<>(from, (Kernels) kernels))),
                () -> "the kernels " + name);
    }

    private <T> T await(Supplier<Optional<T>> lookUp, Supplier<String> what) {
        Optional<T> found = lookUp.get();
        if (found.isPresent()) {
            return found.get();
        }
        long start = System.nanoTime();
        observer.waitingFor(what.get(), patience);
        try {
            while (System.nanoTime() - start < patience.toNanos()) {
                Thread.sleep(POLL_MILLIS);
                found = lookUp.get();
                if (found.isPresent()) {
                    return found.get();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } finally {
            observer.resumed();
        }
        throw new RunException(
                what.get() + " has gone, and did not come back within " + patience.toSeconds() + " s",
                "The finished units are saved. Install it or name another, and run the same command again; plugin-wait sets the time.");
    }

    private <T> Optional<Bound<T>> find(Choice choice, Class<T> type) {
        Optional<Installed> installed = registry.find(choice.slot().service(), choice.name());
        Bound<?> known;
        synchronized (made) {
            made.values().removeIf(bound -> bound.from().hasDeparted());
            known = made.get(choice);
        }
        if (known != null && installed.equals(Optional.of(known.from()))) {
            return Optional.of(new Bound<>(known.from(), type.cast(known.worker())));
        }
        return installed.flatMap(from -> create(choice, from, type));
    }

    private <T> Optional<Bound<T>> create(Choice choice, Installed from, Class<T> type) {
        try {
            return from.plugin().map(plugin -> choice.create(plugin, inputs)).map(worker -> {
                synchronized (made) {
                    Bound<?> kept = made.merge(
                            choice,
                            new Bound<>(from, worker),
                            (old, fresh) -> old.from().equals(from) ? old : fresh);
                    return new Bound<>(from, type.cast(kept.worker()));
                }
            });
        } catch (RuntimeException | LinkageError e) {
            if (from.hasDeparted()) {
                return Optional.empty();
            }
            throw e;
        }
    }
}
