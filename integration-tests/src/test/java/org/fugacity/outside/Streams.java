package org.fugacity.outside;

import java.nio.file.Path;
import java.util.List;

/** A small campaign of two streams, and what it leaves in an output folder. */
final class Streams {
    /** Every trajectory is a configuration. */
    private static final String PIPELINE = """
            order: 2
            estimator: {sources: 4, low-modes: 0}
            analyses: []
            ensembles:
              - name: hot
                beta: 6.6
                masses: {light: 0.1, heavy: 0.5}
                u0: 0.8616
                source: {use: rhmc, dims: [4, 4, 4, 4], warm-up: 12, trajectories: %d, every: 1, streams: 2, keep: 0}
            """;

    private Streams() {}

    static String pipeline(int trajectories) {
        return PIPELINE.formatted(trajectories);
    }

    static List<Path> gaugeFiles(Path out) {
        return Disk.files(out.resolve("ensembles")).stream()
                .filter(file -> file.getFileName().toString().matches("stream-\\d+\\.\\d+"))
                .toList();
    }
}
