package org.fugacity.api.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Notices;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Reweighting;
import org.fugacity.api.figure.Exhibit;
import org.fugacity.numerics.Estimate;
import org.osgi.annotation.versioning.ProviderType;

/** What an analysis reads and where it writes. The pipeline implements it. */
@ProviderType
public interface AnalysisContext {
    /** The entry's {@code name}, by default the plug-in's. */
    String name();

    /** The name for a further result: {@code <kind>}, or {@code <name>-<kind>} if the entry was renamed. */
    String nameFor(String kind);

    /** Those that {@linkplain EnsembleResult#standsAlone stand alone}, in the pipeline's order. */
    List<EnsembleResult> ensembles();

    /** The others: those at imaginary mu, and the members of scans at zero mu. */
    List<EnsembleResult> imaginary();

    /** The configurations of each ensemble and partner that has traces, by its name. They are read one at a time. */
    Map<String, Iterable<Measurement>> measurements();

    /** That of an ensemble at zero mu, if it has traces. */
    Optional<Reweighting> reweighting(String ensemble);

    /** An estimate as a cell, with the kinds of error that the pipeline asks for, and its replicas if it asks for those. */
    Cell cell(Estimate estimate);

    /**
     * Publishes {@code <name><suffix>.csv}. An analysis's main table has the suffix "". The errors, their budget and the
     * replicas are written from its cells.
     */
    void publish(String suffix, Table table);

    /** The same under the {@link #nameFor} a kind. */
    void publishTable(String kind, Table table);

    /** Publishes a file, whole or not at all, at a relative path within the output folder. */
    void publishFile(String path, byte[] content);

    /** The same for a table that goes with a file, and is not among the run's own. */
    void publishFile(String path, Table table);

    /** The same for rows that need not fit in memory. */
    void publishFile(String path, List<String> columns, Stream<List<Cell>> rows);

    /**
     * The same for the replicas of a table's cells, which must be {@link Cell#of(Estimate) whole}. Each row is repeated
     * for each of its replicas, with the columns replica, origin and kind. One without estimates is written once.
     */
    void publishReplicas(String path, Table table);

    /** Gives the report a figure or a main result. */
    void show(Exhibit exhibit);

    Notices notices();

    /** How many threads the run may keep busy. */
    int threads();

    /** Shows how far a long analysis has come, from 0 to 1. Any thread may call it. */
    void progress(double fraction);

    /** All that the run has given so far, for an analysis that {@link Analysis#presents} it. */
    RunRecord run();
}
