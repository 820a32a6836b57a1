package org.fugacity.pipeline.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fugacity.api.InputException;
import org.fugacity.api.Table;
import org.fugacity.api.run.Pipelines.Standing;
import org.fugacity.api.source.StreamInspector;
import org.fugacity.pipeline.store.Lease;

/** What an output folder shows of its latest run, to any process. */
public final class FolderStanding {
    private FolderStanding() {}

    /** Without an inspector, an unfinished run's streams are not shown. */
    public static Standing of(Path out, Optional<StreamInspector> inspector) throws InterruptedException {
        if (!Files.isDirectory(out)) {
            throw new InputException(out, "there is no such folder", "Give the output folder of a run.");
        }
        Optional<String> holder = Lease.holder(out);
        if (holder.isPresent() || Files.exists(out.resolve(Publication.MARKER))) {
            return new Standing(
                    inspector.map(one -> StreamTable.underWay(out, one)).orElse(new Table(List.of(), List.of())),
                    holder.isPresent(),
                    holder.map(process -> "running: " + process)
                            .orElse("stopped: the run was interrupted or failed; the same run command resumes"));
        }
        if (!Files.exists(out.resolve(Publication.RECORD))) {
            throw new InputException(
                    out, "no run has begun in this folder", "Give the folder that --out named, or results/NAME.");
        }
        return new Standing(
                StreamTable.finished(out),
                false,
                !Publication.recorded(out, "status").contains("failed")
                        ? "done: the results are in " + out
                        : "failed: an analysis failed, as " + Publication.RECORD + " says; the other results are in "
                                + out);
    }
}
