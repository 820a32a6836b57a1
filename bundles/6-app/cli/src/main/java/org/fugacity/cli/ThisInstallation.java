package org.fugacity.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.fugacity.api.command.Installation;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** The installation that the start script named. */
@Component(service = {Installation.class, ThisInstallation.class})
public final class ThisInstallation implements Installation {
    private final BundleContext context;
    private volatile Optional<Path> plugins = Optional.empty();

    @Activate
    public ThisInstallation(BundleContext context) {
        this.context = context;
    }

    void loadsFrom(Path folder) {
        plugins = Optional.of(folder.toAbsolutePath().normalize());
    }

    @Override
    public Path executable() {
        return Path.of(context.getProperty("fugacity.home"), "bin", "fugacity").toAbsolutePath();
    }

    @Override
    public Optional<Path> plugins() {
        return plugins;
    }

    @Override
    public String version() {
        return context.getBundle().getVersion().toString();
    }
}
