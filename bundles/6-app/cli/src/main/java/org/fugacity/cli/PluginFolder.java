package org.fugacity.cli;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.felix.fileinstall.ArtifactInstaller;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/**
 * Loads the jars that Felix File Install finds in a folder; config/framework.properties says how it looks. Left to
 * itself it would only log a jar that cannot load, and would overwrite an installed bundle that a jar stands in for.
 */
final class PluginFolder implements ArtifactInstaller {
    private static final String FILE_INSTALL = "org.apache.felix.fileinstall";

    private final Notices notices;
    private final PluginBundles bundles;
    private final Set<Path> unstarted = new LinkedHashSet<>();
    private final List<InputException> refusals = new ArrayList<>();
    private boolean following;

    private PluginFolder(BundleContext context, Notices notices) {
        this.notices = notices;
        this.bundles = new PluginBundles(context, notices);
    }

    /**
     * Loads what the folder holds, and follows it until the framework stops.
     *
     * @throws InputException if there is no such folder, or a jar in it cannot be loaded
     */
    static void watch(Path folder, BundleContext context, Notices notices) throws BundleException {
        if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
            throw new InputException(
                    folder,
                    "is not a folder that can be read",
                    "Give --plugins the folder that holds the jars; it may be empty.");
        }
        var installer = new PluginFolder(context, notices);
        context.registerService(ArtifactInstaller.class, installer, null);
        System.setProperty("fugacity.plugins", folder.toAbsolutePath().toString());
        Bundle fileInstall = Arrays.stream(context.getBundles())
                .filter(bundle -> FILE_INSTALL.equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow();
        fileInstall.start(); // returns after its first look at the folder
        installer.beginToFollow();
    }

    private synchronized void beginToFollow() {
        startAll();
        if (!refusals.isEmpty()) {
            throw refusals.get(0);
        }
        following = true;
    }

    @Override
    public boolean canHandle(File jar) {
        return true;
    }

    @Override
    public synchronized void install(File jar) {
        try {
            bundles.load(jar.toPath());
            unstarted.add(jar.toPath());
        } catch (InputException refusal) {
            refuse(refusal);
        }
        if (following) {
            startAll();
        }
    }

    @Override
    public void update(File jar) {
        install(jar);
    }

    @Override
    public synchronized void uninstall(File jar) {
        unstarted.remove(jar.toPath());
        bundles.remove(jar.toPath());
    }

    /** A jar that did not start is tried again with each new one, which may be the library that it lacks. */
    private void startAll() {
        for (Path jar : List.copyOf(unstarted)) {
            try {
                String title = bundles.start(jar);
                unstarted.remove(jar);
                if (following) {
                    notices.note("Loaded " + title + " from " + jar);
                }
            } catch (InputException refusal) {
                refuse(refusal);
            }
        }
    }

    private void refuse(InputException refusal) {
        if (following) {
            notices.warn(refusal.problem() + "\n  " + refusal.remedy());
        } else {
            refusals.add(refusal);
        }
    }
}
