package org.fugacity.pipeline.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fugacity.api.Cell;
import org.fugacity.api.Count;
import org.fugacity.api.Row;
import org.fugacity.api.Table;
import org.fugacity.api.source.Generator;
import org.fugacity.api.source.StreamHealth;
import org.fugacity.api.source.StreamInspector;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.pipeline.store.Disk;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Study;

/** The health of each generated stream: streams.csv once a run has finished, and until then as of the checkpoints. */
public final class StreamTable {
    static final String NAME = "streams";

    /** Tells other processes which streams the run in progress has, and how it judges them. */
    private static final String UNDER_WAY = ".streams";

    private StreamTable() {}

    /** With a warning of all that speaks against the streams. */
    static void publish(Study study, ResultFiles files) {
        var rows = new TableBuilder();
        for (Ensemble ensemble : study.withPartners()) {
            ensemble.generator().ifPresent(generator -> {
                generator.doubts().forEach(study.run().notices()::warn);
                generator.health().forEach(stream -> add(rows, ensemble.name(), stream));
            });
        }
        Table table = rows.table();
        if (!table.rows().isEmpty()) {
            files.table(NAME, table);
        }
    }

    private static TableBuilder add(TableBuilder rows, String ensemble, StreamHealth stream) {
        return rows.next()
                .text("ensemble", ensemble)
                .text("stream", stream.stream())
                .whole("trajectories", stream.trajectories())
                .whole("skipped", stream.skipped())
                .number("acceptance", stream.acceptance())
                .number("tau_int", stream.tauInt())
                .text("status", stream.status().toString())
                .number("exp_minus_delta_h", stream.expMinusDeltaH())
                .number("exp_minus_delta_h_error", stream.expMinusDeltaHError());
    }

    /** Called before each round of work, by the holder of the lease. */
    public static void announce(Study study) {
        Path out = study.run().out().toAbsolutePath();
        var rows = new TableBuilder();
        for (Ensemble ensemble : study.withPartners()) {
            for (String stream : ensemble.generator().map(Generator::streams).orElse(List.of())) {
                Generator generator = ensemble.generator().orElseThrow();
                rows.next()
                        .text("ensemble", ensemble.name())
                        .text(
                                "folder",
                                out.relativize(generator.folder().toAbsolutePath())
                                        .toString())
                        .text("stream", stream)
                        .whole("warm_up", generator.warmUp())
                        .text("skip", generator.skip().toString())
                        .whole("end", generator.warmUp() + generator.trajectories());
            }
        }
        Table table = rows.table();
        if (table.rows().isEmpty()) {
            withdraw(out);
        } else {
            Disk.publish(out.resolve(UNDER_WAY + ".csv"), false, Csv.of(table));
        }
    }

    static void withdraw(Path out) {
        Disk.discard(out.resolve(UNDER_WAY + ".csv"));
    }

    /** Of an unfinished run, with a column of each stream's progress. */
    static Table underWay(Path out, StreamInspector inspector) {
        var rows = new TableBuilder();
        for (Row row : read(out, UNDER_WAY).read()) {
            StreamInspector.Sight sight = inspector.inspect(
                    out.resolve(row.text("folder")),
                    row.text("stream"),
                    (int) row.number("warm_up"),
                    Count.parse(row.text("skip")));
            add(rows, row.text("ensemble"), sight.health()).text("made", sight.made() + "/" + row.text("end"));
        }
        return rounded(rows.table());
    }

    static Table finished(Path out) {
        return rounded(read(out, NAME));
    }

    private static Table read(Path out, String name) {
        return Files.exists(out.resolve(name + ".csv")) ? Csv.read(out, name) : new Table(List.of(), List.of());
    }

    private static Table rounded(Table table) {
        return table.rows().isEmpty()
                ? table
                : table.with(
                                table.column("acceptance"),
                                row -> Cell.of(Math.rint(100 * row.number("acceptance")) / 100))
                        .with(table.column("tau_int"), row -> Cell.of(Math.rint(10 * row.number("tau_int")) / 10));
    }
}
