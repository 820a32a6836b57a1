package org.fugacity.pipeline.results;

import java.util.List;
import org.fugacity.api.Table;
import org.fugacity.api.source.Generator;
import org.fugacity.api.source.StreamHealth;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.pipeline.study.Ensemble;
import org.fugacity.pipeline.study.Study;

/** The health of each generated stream, as of its checkpoint. */
public final class StreamTable {
    static final String NAME = "streams";

    private StreamTable() {}

    public static Table of(Study study) {
        var rows = new TableBuilder();
        for (Ensemble ensemble : study.withPartners()) {
            for (StreamHealth stream : ensemble.generator().map(Generator::health).orElse(List.of())) {
                rows.next()
                        .text("ensemble", ensemble.name())
                        .text("stream", stream.stream())
                        .whole("trajectories", stream.trajectories())
                        .whole("skipped", stream.skipped())
                        .number("acceptance", stream.acceptance())
                        .number("tau_int", stream.tauInt())
                        .text("status", stream.status().toString())
                        .number("exp_minus_delta_h", stream.expMinusDeltaH())
                        .number("exp_minus_delta_h_error", stream.expMinusDeltaHError());
            }
        }
        return rows.table();
    }

    /** With a warning of all that speaks against the streams. */
    static void publish(Study study, ResultFiles files) {
        study.withPartners().stream()
                .flatMap(ensemble -> ensemble.generator().stream())
                .flatMap(generator -> generator.doubts().stream())
                .forEach(study.run().notices()::warn);
        Table table = of(study);
        if (!table.rows().isEmpty()) {
            files.table(NAME, table);
        }
    }
}
