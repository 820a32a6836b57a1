package org.fugacity.api.command;

import java.nio.file.Path;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** The service that tells how this process was started, so that another can be started like it. */
@ProviderType
public interface Installation {
    /** The start script, absolute. It never builds, and needs only a Java runtime. */
    Path executable();

    /** The folder given to {@code --plugins}, absolute. */
    Optional<Path> plugins();

    /** The product's version. */
    String version();
}
