package org.fugacity.pipeline.plugins;

import java.util.Optional;
import java.util.function.Supplier;
import org.fugacity.api.Plugin;
import org.osgi.framework.Version;

/** One registration of a named service. It is compared by identity: an updated bundle gives a new one. */
public final class Installed {
    private final Class<?> kind;
    private final String name;
    private final Origin origin;
    private final Supplier<Optional<?>> service;
    private volatile boolean departed;

    /** The bundle that registered a service, and the service's ranking. Ids rise in the order of installation. */
    public record Origin(String bundle, long id, Version version, int ranking) {}

    /** The service is fetched on use, so that the classes of unused plug-ins are never loaded. */
    public Installed(Class<?> kind, String name, Origin origin, Supplier<Optional<?>> service) {
        this.kind = kind;
        this.name = name;
        this.origin = origin;
        this.service = service;
    }

    public Class<?> kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    public Origin origin() {
        return origin;
    }

    public String version() {
        return origin.version().toString();
    }

    public boolean hasDeparted() {
        return departed;
    }

    void depart() {
        departed = true;
    }

    /** Empty if it has departed or cannot be activated. */
    public Optional<?> service() {
        return departed ? Optional.empty() : service.get();
    }

    public Optional<Plugin<?, ?>> plugin() {
        return service().map(found -> (Plugin<?, ?>) found);
    }

    @Override
    public String toString() {
        return name + " " + version();
    }
}
