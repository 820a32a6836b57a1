package org.fugacity.generation.stream;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.fugacity.api.InputException;
import org.fugacity.api.RunException;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.gauge.ReadOptions;
import org.fugacity.api.source.Configuration;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Team;

/**
 * A field that a stream has saved. What is measured is its file, with the rounding to single precision.
 *
 * @param ordinal among the stream's configurations, from 1
 * @param plaquette as in the history
 */
record SavedConfiguration(Path folder, String stream, int number, int ordinal, double plaquette, GaugeFiles files)
        implements Configuration {
    private static final double SINGLE_PRECISION = 1e-6;

    static Path file(Path folder, String stream, int number) {
        return folder.resolve(EnsembleFolder.CONFIGURATIONS).resolve(stream + "." + number);
    }

    private Path file() {
        return file(folder, stream, number);
    }

    @Override
    public String name() {
        return stream + "." + number;
    }

    @Override
    public OptionalInt trajectory() {
        return OptionalInt.of(number);
    }

    @Override
    public Optional<Path> path() {
        return Optional.of(file());
    }

    @Override
    public String fingerprint() {
        return folder.getFileName() + "/" + EnsembleFolder.CONFIGURATIONS + "/" + name();
    }

    @Override
    public OptionalDouble recordedPlaquette() {
        return OptionalDouble.of(plaquette);
    }

    @Override
    public GaugeField read(Team team) {
        GaugeField links;
        try {
            links = files.read(file(), ReadOptions.STRICT, team).field();
        } catch (InputException e) {
            throw new InputException(e.problem(), remedy(), e);
        }
        if (Math.abs(GaugeLoops.plaquette(links, team) - plaquette) > SINGLE_PRECISION) {
            throw new InputException(file(), "is not the field that the stream saved: its plaquette differs", remedy());
        }
        return links;
    }

    void delete() {
        try {
            Files.deleteIfExists(file().resolveSibling(name() + ".info"));
            Files.deleteIfExists(file());
        } catch (IOException e) {
            throw new RunException(file() + ": it cannot be deleted", "Check its folder's permissions.", e);
        }
    }

    private String remedy() {
        return "It was generated here. Restore it from a backup, or delete " + stream
                + ".checkpoint one folder up and run again: the stream is then made again from its seed, and its stored traces are reused.";
    }
}
