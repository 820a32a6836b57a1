package org.fugacity.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.fugacity.testing.RecordedNotices;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/** Polls by hand, on a framework that only records what is done to its bundles. */
class PluginFolderTest {
    private final List<String> calls = new ArrayList<>();
    private final RecordedNotices notices = new RecordedNotices();
    private final PluginFolder watcher = new PluginFolder(stub(BundleContext.class, this::framework), notices);
    private boolean frameworkFails;
    private Path folder;

    private static <T> T stub(Class<T> type, Function<String, Object> byMethod) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, unused) -> byMethod.apply(method.getName())));
    }

    private Object framework(String method) {
        if (frameworkFails) {
            throw new IllegalStateException("not now");
        }
        return method.equals("getBundles") ? new Bundle[0] : stub(Bundle.class, this::bundle);
    }

    private Object bundle(String method) {
        return switch (method) {
            case "getState" -> Bundle.ACTIVE;
            case "getHeaders" -> FrameworkUtil.asDictionary(Map.of());
            case "getVersion" -> org.osgi.framework.Version.emptyVersion;
            case "getSymbolicName" -> "toy";
            default -> calls.add(method);
        };
    }

    @BeforeEach
    void putAJar(@TempDir Path parent) throws IOException {
        folder = Files.createDirectory(parent.resolve("plugins"));
        var manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue(Constants.BUNDLE_SYMBOLICNAME, "toy");
        new JarOutputStream(Files.newOutputStream(folder.resolve("toy.jar")), manifest).close();
    }

    @Test
    void folderThatIsAwayIsNotEmpty() throws IOException {
        watcher.poll(folder);
        Path away = Files.move(folder, folder.resolveSibling("away"));
        for (int poll = 0; poll < 20; poll++) {
            watcher.poll(folder);
        }
        Files.move(away, folder);
        watcher.poll(folder);
        assertEquals(List.of("start"), calls);
        assertEquals(1, notices.warnings().size());
        assertTrue(notices.warnings().get(0).contains("stay as they are"));
    }

    @Test
    void pollingOutlivesAnUnexpectedException() {
        frameworkFails = true;
        watcher.poll(folder);
        frameworkFails = false;
        watcher.poll(folder);
        assertEquals(List.of("start"), calls);
    }
}
