package org.fugacity.testing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Row;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.RunRecord;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Reweighting;
import org.fugacity.api.figure.Exhibit;
import org.fugacity.numerics.Estimate;

/** What an analysis is given in a test. It keeps all that the analysis publishes, with its estimates whole. */
public class RecordedAnalysis implements AnalysisContext {
    private final String name;
    private final List<EnsembleResult> ensembles;
    private final List<EnsembleResult> imaginary = new ArrayList<>();
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Map<String, byte[]> files = new TreeMap<>();
    private final List<Exhibit> exhibits = new ArrayList<>();
    private final RecordedNotices notices = new RecordedNotices();
    private final DoubleAccumulator progress = new DoubleAccumulator(Math::max, 0);

    public RecordedAnalysis(String name, List<EnsembleResult> ensembles) {
        this.name = name;
        this.ensembles = new ArrayList<>(ensembles);
    }

    /** Runs an analysis on these ensembles. */
    public static RecordedAnalysis of(Analysis analysis, List<EnsembleResult> ensembles) {
        var context = new RecordedAnalysis("analysis", ensembles);
        analysis.run(context);
        return context;
    }

    /** With their columns of errors, by suffix, kind or path. That of a file of replicas is as it was given. */
    public Map<String, Table> tables() {
        return tables;
    }

    public Table table(String suffix) {
        return Objects.requireNonNull(tables.get(suffix), () -> "no table '" + suffix + "' among " + tables.keySet());
    }

    /** The estimate behind a cell. */
    public static Estimate estimate(Row row, String column) {
        return row.cell(column) instanceof Cell.Estimated cell ? cell.whole().orElseThrow() : Estimate.unknown();
    }

    public Map<String, byte[]> files() {
        return files;
    }

    public <T extends Exhibit> List<T> shown(Class<T> kind) {
        return exhibits.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String nameFor(String kind) {
        return kind;
    }

    /** A test may add to them. */
    @Override
    public List<EnsembleResult> ensembles() {
        return ensembles;
    }

    /** A test may add to them. */
    @Override
    public List<EnsembleResult> imaginary() {
        return imaginary;
    }

    @Override
    public Map<String, Iterable<Measurement>> measurements() {
        return Map.of();
    }

    @Override
    public Optional<Reweighting> reweighting(String ensemble) {
        return Optional.empty();
    }

    @Override
    public Cell cell(Estimate estimate) {
        return Cell.of(estimate);
    }

    @Override
    public void publish(String suffix, Table table) {
        tables.put(suffix, table.withErrors());
    }

    @Override
    public void publishTable(String kind, Table table) {
        publish(kind, table);
    }

    @Override
    public void publishFile(String path, byte[] content) {
        files.put(path, content);
    }

    @Override
    public void publishFile(String path, Table table) {
        publish(path, table);
    }

    @Override
    public void publishFile(String path, List<String> columns, Stream<List<Cell>> rows) {
        publish(path, new Table(columns, rows.toList()));
    }

    @Override
    public void publishReplicas(String path, Table table) {
        tables.put(path, table);
    }

    @Override
    public void show(Exhibit exhibit) {
        exhibits.add(exhibit);
    }

    @Override
    public RecordedNotices notices() {
        return notices;
    }

    @Override
    public int threads() {
        return 2;
    }

    @Override
    public void progress(double fraction) {
        progress.accumulate(fraction);
    }

    /** The most that the analysis has reported. */
    public double progress() {
        return progress.get();
    }

    @Override
    public RunRecord run() {
        return new RunRecord(
                "test",
                "order: 4\n",
                Map.of(),
                true,
                Map.copyOf(tables),
                List.copyOf(exhibits),
                notices.findings(),
                notices.warnings(),
                notices.notes());
    }
}
