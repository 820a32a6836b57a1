package org.fugacity.pipeline.plugins;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fugacity.api.Plugin;
import org.fugacity.api.quark.Eigensolver;
import org.fugacity.api.quark.Kernels;
import org.fugacity.api.run.Slot;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/** Keeps a {@link Registry} in step with the framework's named services. */
public final class ServiceWatcher extends ServiceTracker<Object, List<Installed>> {
    private final Registry registry;

    public ServiceWatcher(BundleContext context, Registry registry) throws InvalidSyntaxException {
        super(context, context.createFilter("(" + Plugin.NAME + "=*)"), null);
        this.registry = registry;
    }

    @Override
    public List<Installed> addingService(ServiceReference<Object> reference) {
        Bundle bundle = reference.getBundle();
        if (bundle == null) {
            return List.of();
        }
        List<String> provided = List.of((String[]) reference.getProperty(Constants.OBJECTCLASS));
        int ranking = reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer given ? given : 0;
        var origin = new Installed.Origin(
                String.valueOf(bundle.getSymbolicName()), bundle.getBundleId(), bundle.getVersion(), ranking);
        String name = reference.getProperty(Plugin.NAME).toString();
        var service = new LazyService(context, reference);
        List<Installed> added = Stream.concat(
                        Arrays.stream(Slot.values()).<Class<?>>map(Slot::service),
                        Stream.of(Kernels.class, Eigensolver.class))
                .filter(kind -> provided.contains(kind.getName()))
                .map(kind -> new Installed(kind, name, origin, service))
                .toList();
        added.forEach(registry::add);
        return added;
    }

    /** The framework itself releases a service that is unregistered. */
    @Override
    public void removedService(ServiceReference<Object> reference, List<Installed> removed) {
        removed.forEach(registry::remove);
    }

    private static final class LazyService implements Supplier<Optional<?>> {
        private final BundleContext context;
        private final ServiceReference<Object> reference;
        private volatile Optional<?> service = Optional.empty();

        LazyService(BundleContext context, ServiceReference<Object> reference) {
            this.context = context;
            this.reference = reference;
        }

        @Override
        public Optional<?> get() {
            Optional<?> known = service;
            if (known.isEmpty()) {
                known = Optional.ofNullable(context.getService(reference));
                service = known;
            }
            return known;
        }
    }
}
