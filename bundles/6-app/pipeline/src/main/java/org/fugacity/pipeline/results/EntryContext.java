package org.fugacity.pipeline.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Column;
import org.fugacity.api.Notices;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.RunRecord;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Reweighting;
import org.fugacity.api.figure.Exhibit;
import org.fugacity.api.figure.Headline;
import org.fugacity.numerics.Estimate;
import org.fugacity.pipeline.spec.AnalysisSpec;
import org.fugacity.pipeline.spec.PipelineSpec;
import org.fugacity.pipeline.study.Study;

/** What one entry of {@code analyses} reads, and where it writes. */
final class EntryContext implements AnalysisContext {
    private final AnalysisSpec entry;
    private final List<EnsembleResult> ensembles;
    private final Shared run;
    private final boolean wantsReplicas;
    private final RoughRows roughRows;
    private boolean hasReplicas;

    /** What all entries have in common. */
    record Shared(
            Study study,
            Reductions reductions,
            ResultFiles files,
            List<Exhibit> exhibits,
            NoticeLog notices,
            ObjDoubleConsumer<String> progress,
            Supplier<RunRecord> record) {}

    EntryContext(AnalysisSpec entry, Shared run) {
        this.entry = entry;
        this.ensembles = run.reductions.of(run.study.ensembles()).stream()
                .filter(EnsembleResult::standsAlone)
                .toList();
        this.run = run;
        this.wantsReplicas = run.study.run().settings().replicas().contains(entry.name());
        this.roughRows = new RoughRows(ensembles);
    }

    boolean owesReplicas() {
        return wantsReplicas && !hasReplicas;
    }

    @Override
    public String name() {
        return entry.name();
    }

    @Override
    public String nameFor(String kind) {
        return entry.name().equals(entry.choice().name()) ? kind : entry.name() + "-" + kind;
    }

    @Override
    public List<EnsembleResult> ensembles() {
        return ensembles;
    }

    @Override
    public List<EnsembleResult> imaginary() {
        return run.reductions.of(run.study.ensembles()).stream()
                .filter(ensemble -> !ensemble.standsAlone())
                .toList();
    }

    @Override
    public Map<String, Iterable<Measurement>> measurements() {
        return run.reductions.measurements();
    }

    @Override
    public Optional<Reweighting> reweighting(String ensemble) {
        return run.reductions.reweighting(ensemble);
    }

    @Override
    public Cell cell(Estimate estimate) {
        return wantsReplicas ? Cell.of(run.files.written(estimate)) : run.files.cell(estimate);
    }

    @Override
    public void publish(String suffix, Table table) {
        write(entry.name() + suffix, table);
    }

    @Override
    public void publishTable(String kind, Table table) {
        write(nameFor(kind), table);
    }

    private void write(String file, Table table) {
        if (wantsReplicas && !table.columns(Column.Role.RESULT).isEmpty()) {
            run.files.file(
                    "replicas/" + file + ".csv", run.files.replicas(ensembles).ofCells(table));
            hasReplicas = true;
        }
        run.files.table(file, roughRows.mark(table));
    }

    @Override
    public void publishFile(String path, byte[] content) {
        run.files.file(path, file -> file.write(content));
    }

    @Override
    public void publishFile(String path, Table table) {
        run.files.file(path, Csv.of(table.withErrors()));
    }

    @Override
    public void publishFile(String path, List<String> columns, Stream<List<Cell>> rows) {
        run.files.file(path, Csv.of(columns, rows));
    }

    @Override
    public void publishReplicas(String path, Table table) {
        run.files.file(path, run.files.replicas(ensembles).of(table));
    }

    @Override
    public void show(Exhibit exhibit) {
        run.exhibits.add(
                exhibit instanceof Headline main
                        ? new Headline(main.file(), roughRows.mark(main.row()), main.column(), main.quantity())
                        : exhibit);
    }

    @Override
    public Notices notices() {
        PipelineSpec spec = run.study.spec();
        boolean listed = spec.analyses().isPresent() || spec.continuum().equals(Optional.of(entry));
        return listed ? run.notices : run.notices.aside();
    }

    @Override
    public int threads() {
        return run.study.run().machine().threads();
    }

    @Override
    public void progress(double fraction) {
        run.progress.accept(entry.name(), fraction);
    }

    @Override
    public RunRecord run() {
        return run.record.get();
    }
}
