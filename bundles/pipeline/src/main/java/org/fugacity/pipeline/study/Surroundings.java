package org.fugacity.pipeline.study;

import java.nio.file.Path;
import org.fugacity.api.Notices;
import org.fugacity.pipeline.plugins.Registry;
import org.fugacity.pipeline.plugins.Toolbox;
import org.fugacity.pipeline.spec.RunSettings;

/**
 * What all the ensembles of a run have in common.
 *
 * @param out the output folder
 */
public record Surroundings(
        RunSettings settings, Path out, Machine machine, Registry registry, Toolbox toolbox, Notices notices) {}
