package org.fugacity.container;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.fugacity.api.run.Catalogue;
import org.fugacity.api.run.Slot;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** The installed bundles resolve, their components start, and plug-ins meet through the API alone. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
public class InstalledBundlesIT extends InFelix {
    private static final Set<String> SHARED = Set.of(
            "org.fugacity.api",
            "org.fugacity.lattice",
            "org.fugacity.numerics",
            "org.fugacity.text",
            "org.fugacity.recorded",
            "org.fugacity.lines",
            "org.fugacity.links");

    private static final List<Path> MODULES = modules();

    @Inject
    Catalogue catalogue;

    @Inject
    ServiceComponentRuntime components;

    @Test
    public void everyModuleWithComponentsIsInstalledAndActive() {
        var expected = new TreeSet<>(SHARED);
        MODULES.stream()
                .filter(module -> Stream.of("classes", "unchecked-classes")
                        .anyMatch(built -> Files.exists(module.resolve("target/" + built + "/OSGI-INF"))))
                .forEach(module -> expected.add(
                        "org.fugacity." + module.getFileName().toString().replace('-', '.')));
        assertEquals(
                expected,
                ours().filter(bundle -> bundle.getState() == Bundle.ACTIVE)
                        .map(Bundle::getSymbolicName)
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    @Test
    public void everyComponentIsSatisfiedAndCanBeActivated() {
        for (ComponentDescriptionDTO component :
                components.getComponentDescriptionDTOs(ours().toArray(Bundle[]::new))) {
            List<Integer> states = components.getComponentConfigurationDTOs(component).stream()
                    .map(dto -> dto.state)
                    .toList();
            assertTrue(
                    component.name + " is in the states " + states,
                    states.equals(List.of(ComponentConfigurationDTO.SATISFIED))
                            || states.equals(List.of(ComponentConfigurationDTO.ACTIVE)));
        }
        ours().map(Bundle::getRegisteredServices)
                .filter(Objects::nonNull)
                .flatMap(Arrays::stream)
                .forEach(service -> assertTrue(service + " cannot be activated", context.getService(service) != null));
    }

    @Test
    public void everySlotIsFilledAndEverySettingDescribed() {
        assertEquals(
                Set.of(Slot.values()),
                catalogue.plugins().stream().map(Catalogue.Entry::slot).collect(Collectors.toSet()));
        for (Catalogue.Entry plugin : catalogue.plugins()) {
            assertTrue(plugin.name(), !plugin.description().isBlank());
            plugin.settings()
                    .forEach(key -> assertTrue(
                            plugin.name() + " " + key.name(), !key.description().isBlank()));
        }
    }

    @Test
    public void noPluginExportsAPackage() {
        assertEquals(
                SHARED,
                ours().filter(bundle -> !bundle.adapt(BundleRevision.class)
                                .getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE)
                                .isEmpty())
                        .map(Bundle::getSymbolicName)
                        .collect(Collectors.toSet()));
    }

    /** Bnd imports whatever a class refers to, so a reach into another plug-in would be a wire, or would not resolve. */
    @Test
    public void noPluginIsWiredToAnother() {
        ours().forEach(bundle -> {
            assertEquals(bundle.toString(), null, bundle.getHeaders().get("DynamicImport-Package"));
            for (BundleWire wire : bundle.adapt(BundleWiring.class).getRequiredWires(null)) {
                String provider = wire.getProvider().getSymbolicName();
                assertTrue(
                        wire.toString(),
                        wire.getCapability().getNamespace().equals("osgi.service")
                                || !provider.startsWith("org.fugacity.")
                                || SHARED.contains(provider));
            }
        });
    }

    /** It may carry a copy of a library module, such as krylov, which is not itself installed. */
    @Test
    public void noPluginCarriesACopyOfAnothersClasses() {
        ours().forEach(bundle -> Collections.list(bundle.findEntries("org/fugacity", "*.class", true))
                .forEach(entry -> {
                    String source = "src/main/java" + entry.getPath().replace(".class", ".java");
                    ours().filter(other -> !other.equals(bundle))
                            .forEach(other -> assertFalse(
                                    bundle + " has " + source + " of " + other,
                                    Files.exists(module(other).resolve(source))));
                }));
    }

    private static List<Path> modules() {
        try (Stream<Path> folders = Files.walk(ROOT.resolve("bundles"), 2)) {
            return folders.filter(folder -> Files.exists(folder.resolve("pom.xml")))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path module(Bundle bundle) {
        String name =
                bundle.getSymbolicName().substring("org.fugacity.".length()).replace('.', '-');
        return MODULES.stream()
                .filter(module -> module.endsWith(name))
                .findFirst()
                .orElseThrow();
    }

    private Stream<Bundle> ours() {
        return Arrays.stream(context.getBundles())
                .filter(bundle -> bundle.getSymbolicName().startsWith("org.fugacity."));
    }
}
