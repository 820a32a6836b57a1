package org.fugacity.generation.stream;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fugacity.api.InputException;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.gauge.ReadOptions;
import org.fugacity.api.source.Configuration;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Team;

/** A file that a stream has saved. What is measured is this file, with its rounding to single precision. */
record SavedConfiguration(Path file, String name, String stream, GaugeFiles files) implements Configuration {
    @Override
    public String fingerprint() {
        try {
            return file.toAbsolutePath() + " " + Files.size(file) + " " + Files.getLastModifiedTime(file);
        } catch (IOException e) {
            throw new InputException(
                    file + ": this generated configuration is missing or unreadable",
                    "Put it back, or delete " + stream
                            + ".checkpoint one folder up to make the stream again from its seed.",
                    e);
        }
    }

    @Override
    public GaugeField read(Team team) {
        return files.read(file, ReadOptions.STRICT, team).field();
    }
}
