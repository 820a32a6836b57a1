package org.fugacity.generation.stream;

import java.nio.file.Path;
import java.util.List;
import org.fugacity.api.Count;
import org.fugacity.api.source.StreamInspector;
import org.osgi.service.component.annotations.Component;

/** Judges a stream by its checkpoint, which is whole at any moment. */
@Component
public final class CheckpointInspector implements StreamInspector {
    @Override
    public Sight inspect(Path folder, String stream, int warmUp, Count skip) {
        List<HistoryRow> rows = new Checkpoint(folder, stream).history();
        return new Sight(rows.size(), new Diagnosis(rows, warmUp, skip, loops -> false).health(stream));
    }
}
