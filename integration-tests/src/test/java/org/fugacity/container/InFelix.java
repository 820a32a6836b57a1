package org.fugacity.container;

import static org.ops4j.pax.exam.CoreOptions.bundle;
import static org.ops4j.pax.exam.CoreOptions.junitBundles;
import static org.ops4j.pax.exam.CoreOptions.systemPackage;
import static org.ops4j.pax.exam.CoreOptions.systemProperty;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.osgi.framework.BundleContext;

/** A test that Pax Exam runs inside a Felix which holds every bundle of the built installation. */
public abstract class InFelix {
    static final Path ROOT = Path.of(System.getProperty("fugacity.root"));
    static final Path INSTALLATION = ROOT.resolve("launcher/target/installation");

    @Inject
    BundleContext context;

    @Configuration
    public Option[] installation() throws IOException {
        var options = new ArrayList<Option>(List.of(
                junitBundles(),
                systemPackage("jdk.incubator.vector"),
                systemProperty("org.ops4j.pax.logging.DefaultServiceLog.level").value("WARN")));
        Set<String> dormant = dormant();
        try (Stream<Path> jars = Files.list(INSTALLATION.resolve("bundles"))) {
            for (Path jar : jars.sorted().toList()) {
                try (var file = new JarFile(jar.toFile())) {
                    String name = file.getManifest().getMainAttributes().getValue("Bundle-SymbolicName");
                    Objects.requireNonNull(name, jar + " is not a bundle");
                    options.add(bundle(jar.toUri().toString()).start(!dormant.contains(name)));
                }
            }
        }
        return options.toArray(Option[]::new);
    }

    /** The bundles that the launcher does not start. */
    static Set<String> dormant() throws IOException {
        var properties = new Properties();
        try (Reader text = Files.newBufferedReader(INSTALLATION.resolve("config/framework.properties"))) {
            properties.load(text);
        }
        return Set.of(properties.getProperty("fugacity.start.on.demand").split("\\s*,\\s*"));
    }
}
