package org.fugacity.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * The bundles that came from the plug-in folder. One that has the symbolic name of a plug-in of the installation stands
 * in for it, for as long as its jar is there.
 */
final class PluginBundles {
    private static final Pattern MISSING_PACKAGE =
            Pattern.compile("osgi\\.wiring\\.package=([\\w.]+)\\)(?:\\(version>=([\\d.]+)\\))?");

    private final BundleContext context;
    private final Notices notices;
    private final List<Bundle> builtIn;
    private final Map<Path, Bundle> loaded = new HashMap<>();
    private final Set<Bundle> displaced = new HashSet<>();

    PluginBundles(BundleContext context, Notices notices) {
        this.context = context;
        this.notices = notices;
        this.builtIn = List.of(context.getBundles());
    }

    /** Installs the jar, or updates its bundle. The framework keeps a copy, so the file may change at any time. */
    void load(Path jar) {
        try {
            requireBundle(jar);
            Bundle bundle = loaded.get(jar);
            try (InputStream content = Files.newInputStream(jar)) {
                if (bundle == null || bundle.getState() == Bundle.UNINSTALLED) {
                    loaded.put(jar, context.installBundle(jar.toUri().toString(), content));
                } else {
                    bundle.update(content);
                    release();
                }
            }
        } catch (IOException | BundleException e) {
            throw new InputException(
                    jar + ": cannot be loaded: " + e.getMessage(), "Copy it again, or take it out of the folder.", e);
        }
    }

    /** Starts a loaded jar's bundle, and returns its name and version. */
    String start(Path jar) {
        Bundle bundle = Objects.requireNonNull(loaded.get(jar));
        try {
            if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null) {
                bundle.start();
            }
            displace();
        } catch (BundleException e) {
            throw refusal(jar, e);
        }
        return title(bundle);
    }

    void remove(Path jar) {
        Bundle bundle = loaded.remove(jar);
        if (bundle == null || bundle.getState() == Bundle.UNINSTALLED) {
            return;
        }
        try {
            notices.note("Unloading " + title(bundle) + ", as " + jar + " has gone");
            displace();
            bundle.uninstall();
            release();
        } catch (BundleException e) {
            notices.warn(jar + " has gone, but its bundle could not be unloaded: " + e.getMessage());
        }
    }

    private void displace() throws BundleException {
        for (Bundle original : builtIn) {
            boolean replaced = loaded.values().stream()
                    .anyMatch(bundle -> bundle.getState() == Bundle.ACTIVE
                            && Objects.equals(bundle.getSymbolicName(), original.getSymbolicName()));
            if (replaced && original.getState() == Bundle.ACTIVE && isPlugin(original) && displaced.add(original)) {
                notices.note("The plug-in folder replaces the installed " + title(original));
                original.stop();
            } else if (!replaced && displaced.remove(original) && original.getState() != Bundle.UNINSTALLED) {
                notices.note("The installed " + title(original) + " is back in use");
                original.start();
            }
        }
    }

    private static boolean isPlugin(Bundle bundle) {
        return bundle.getHeaders().get(Constants.EXPORT_PACKAGE) == null;
    }

    /** Lets go of replaced revisions that other bundles were wired to, and so of their class loaders. */
    private void release() {
        FrameworkWiring wiring = context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
        if (!wiring.getRemovalPendingBundles().isEmpty()) {
            wiring.refreshBundles(null);
        }
    }

    private static void requireBundle(Path jar) throws IOException {
        try (var file = new JarFile(jar.toFile())) {
            Manifest manifest = file.getManifest();
            if (manifest == null || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
                throw new InputException(
                        jar, "is a plain jar, not an OSGi bundle", "Build it with bnd, as docs/plugins.md shows.");
            }
        }
    }

    private static InputException refusal(Path jar, BundleException failure) {
        Matcher missing = MISSING_PACKAGE.matcher(String.valueOf(failure.getMessage()));
        if (missing.find()) {
            return new InputException(
                    jar + ": needs the package " + missing.group(1)
                            + (missing.group(2) == null ? "" : " " + missing.group(2)) + ", which is not installed",
                    "Build it against this version's API, and embed its libraries or put their bundles beside it.",
                    failure);
        }
        return new InputException(
                jar + ": does not start: " + failure.getMessage(), "Mend it, or take it out of the folder.", failure);
    }

    private static String title(Bundle bundle) {
        return bundle.getSymbolicName() + " " + bundle.getVersion();
    }
}
