package org.fugacity.pipeline.spec;

import java.util.List;
import java.util.Optional;
import org.fugacity.pipeline.settings.Inputs;
import org.fugacity.pipeline.yaml.Node;

/**
 * A pipeline whose keys and values are valid. No data has been opened yet.
 *
 * @param resolvedSettings the run's settings as YAML, with their defaults
 * @param continuum the analysis of that name, which has a key of its own so that the default analyses can follow it
 * @param analyses empty if the key is left out, which asks for all that the input allows
 * @param folderEstimator the default of later runs into the output folder
 */
public record PipelineSpec(
        RunSettings settings,
        Node.Mapping resolvedSettings,
        List<EnsembleSpec> ensembles,
        Optional<AnalysisSpec> continuum,
        Optional<List<AnalysisSpec>> analyses,
        String folderEstimator,
        Inputs inputs) {
    public PipelineSpec {
        ensembles = List.copyOf(ensembles);
    }
}
