package org.fugacity.pipeline.study;

import java.nio.file.Path;
import org.fugacity.api.Notices;
import org.fugacity.pipeline.plugins.Plugins;
import org.fugacity.pipeline.plugins.Registry;
import org.fugacity.pipeline.spec.RunSettings;

/**
 * What all the ensembles of a run have in common.
 *
 * @param out the output folder
 */
public record RunContext(
        RunSettings settings,
        Path out,
        Machine machine,
        Registry registry,
        Plugins plugins,
        Notices notices,
        Devices devices) {
    public RunContext(
            RunSettings settings, Path out, Machine machine, Registry registry, Plugins plugins, Notices notices) {
        this(settings, out, machine, registry, plugins, notices, new Devices(settings, plugins, notices));
    }
}
