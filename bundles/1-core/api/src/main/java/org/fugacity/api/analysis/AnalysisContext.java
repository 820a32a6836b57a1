package org.fugacity.api.analysis;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Notices;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.numerics.Estimate;
import org.osgi.annotation.versioning.ProviderType;

/** What an analysis reads and where it writes. The pipeline implements it. */
@ProviderType
public interface AnalysisContext {
    /** The entry's {@code name}, by default the plug-in's. */
    String name();

    /** In the pipeline's order. */
    List<EnsembleResult> ensembles();

    /**
     * The cell with an estimate's value. If the pipeline lists this analysis under {@code replicas}, the replicas behind
     * such cells are written with the table that they are published in.
     */
    default Cell cell(Estimate estimate) {
        return Cell.of(estimate.value());
    }

    /** Publishes {@code <name><suffix>.csv}. An analysis's main table has the suffix "". */
    void publish(String suffix, Table table);

    /** Publishes a further table as {@code <kind>.csv}; if the entry was renamed, as {@code <name>-<kind>.csv}. */
    default void publishTable(String kind, Table table) {
        publish("-" + kind, table);
    }

    /** Publishes a file, whole or not at all, at a relative path within the output folder. */
    void publishFile(String path, byte[] content);

    /** Publishes a table as CSV at such a path. It goes with a file, and is not among the {@link #published} tables. */
    void publishFile(String path, Table table);

    /** The same for a table that need not fit in memory. */
    default void publishFile(String path, List<String> columns, Stream<List<Cell>> rows) {
        publishFile(path, new Table(columns, rows.toList()));
    }

    /** The configurations of each ensemble and partner that has traces, by its name. They are read one at a time. */
    default Map<String, Iterable<Measurement>> measurements() {
        return Map.of();
    }

    /** The tables so far: those of earlier analyses, and ensembles, gauge, work, coefficients and history. */
    List<Published> published();

    /** What was run. */
    Provenance provenance();

    Notices notices();

    /**
     * A table of this run.
     *
     * @param file its name without .csv
     * @param kind the plug-in's name and the suffix, whatever the entry was named; for the pipeline's own, the file
     */
    record Published(String file, String kind, Table table) {}

    /**
     * The run, for a reader of its results.
     *
     * @param pipeline as resolved, in YAML
     * @param versions of the product, its bundles and the JVM, by name
     * @param warnings all so far
     * @param notes all so far
     */
    record Provenance(
            String name, String pipeline, Map<String, String> versions, List<String> warnings, List<String> notes) {}
}
