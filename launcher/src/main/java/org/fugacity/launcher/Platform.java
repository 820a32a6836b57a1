package org.fugacity.launcher;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.felix.framework.FrameworkFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;

/** A Felix framework with an installation's bundles. */
final class Platform implements AutoCloseable {
    private static final String VECTOR_API = "jdk.incubator.vector";
    private static final String ON_DEMAND = "fugacity.start.on.demand";
    private static final long STOP_MILLISECONDS = 5000;

    private final Path home;
    private final Framework framework;
    private final Set<String> onDemand;
    private final boolean hasVectorApi =
            ModuleLayer.boot().findModule(VECTOR_API).isPresent();

    Platform(Path home, Path cache, boolean verbose) throws IOException {
        this.home = home.toAbsolutePath();
        Map<String, String> settings = read(home.resolve("config/framework.properties"));
        settings.put(Constants.FRAMEWORK_STORAGE, cache.toString());
        if (verbose) {
            settings.merge("felix.log.level", "2", (given, warnings) -> given.equals("0") ? warnings : given);
            settings.put("ds.log.enabled", "true");
        }
        if (hasVectorApi) {
            settings.merge(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, VECTOR_API, (given, more) -> given + "," + more);
        }
        onDemand = Set.copyOf(List.of(settings.getOrDefault(ON_DEMAND, "").split("\\s*,\\s*")));
        framework = new FrameworkFactory().newFramework(settings);
    }

    /** A system property overrides the file's value. */
    private static Map<String, String> read(Path file) throws IOException {
        var properties = new Properties();
        try (Reader text = Files.newBufferedReader(file)) {
            properties.load(text);
        }
        var settings = new HashMap<String, String>();
        properties
                .stringPropertyNames()
                .forEach(key -> settings.put(key, System.getProperty(key, properties.getProperty(key))));
        return settings;
    }

    /** Starts the bundles, and returns the command line: a function from arguments to exit status. */
    ToIntFunction<String[]> boot() throws IOException, BundleException {
        framework.start();
        BundleContext context = framework.getBundleContext();
        var bundles = new ArrayList<Bundle>();
        try (Stream<Path> files = Files.list(home.resolve("bundles"))) {
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList()) {
                // By reference, nothing is copied. Felix decodes the location's percent signs.
                bundles.add(
                        context.installBundle("reference:file:" + jar.toString().replace("%", "%25")));
            }
        }
        for (Bundle bundle : bundles) {
            if (shouldStart(bundle)) {
                bundle.start();
            }
        }
        return entry(context);
    }

    private boolean shouldStart(Bundle bundle) {
        String imports = Objects.requireNonNullElse(bundle.getHeaders("").get(Constants.IMPORT_PACKAGE), "");
        return bundle.getHeaders("").get(Constants.FRAGMENT_HOST) == null
                && (bundle.getSymbolicName() == null || !onDemand.contains(bundle.getSymbolicName()))
                && (hasVectorApi
                        || !imports.contains(VECTOR_API)
                        || imports.contains(VECTOR_API + ";resolution:=optional"));
    }

    @SuppressWarnings("unchecked") // The service property stands for this signature.
    private static ToIntFunction<String[]> entry(BundleContext context) throws BundleException {
        try {
            ServiceReference<?>[] found =
                    context.getServiceReferences(ToIntFunction.class.getName(), "(fugacity.entry=true)");
            Object entry = found == null ? null : context.getService(found[0]);
            if (entry == null) {
                throw new BundleException("no bundle provides the command line");
            }
            return (ToIntFunction<String[]>) entry;
        } catch (InvalidSyntaxException e) {
            throw new AssertionError(e);
        }
    }

    @Override
    public void close() throws BundleException {
        Thread.interrupted(); // A signal has done its job once the command has returned.
        framework.stop();
        try {
            framework.waitForStop(STOP_MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
