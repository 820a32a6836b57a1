package org.fugacity.generation.stream;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fugacity.api.InputException;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.gauge.ReadOptions;
import org.fugacity.api.source.Configuration;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Team;

/** A file that a stream has saved. What is measured is this file, with its rounding to single precision. */
record SavedConfiguration(Path file, String name, String stream, double plaquette, GaugeFiles files)
        implements Configuration {
    @Override
    public Optional<Path> path() {
        return Optional.of(file);
    }

    @Override
    public String fingerprint() {
        return file.subpath(file.getNameCount() - 3, file.getNameCount()).toString();
    }

    @Override
    public OptionalDouble recordedPlaquette() {
        return OptionalDouble.of(plaquette);
    }

    @Override
    public GaugeField read(Team team) {
        try {
            return files.read(file, ReadOptions.STRICT, team).field();
        } catch (InputException e) {
            throw new InputException(e.problem(), remedy(), e);
        }
    }

    private String remedy() {
        return "It was generated here. Restore it from a backup, or delete " + stream
                + ".checkpoint one folder up and run again: the stream is then made again from its seed, and its stored traces are reused.";
    }
}
