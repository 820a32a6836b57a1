package org.fugacity.pipeline.toys;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.fugacity.api.InputException;
import org.fugacity.api.source.Configuration;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;

/**
 * A generated configuration, which can be read while an empty file stands for it.
 *
 * @param number in its stream, from 1
 */
record ToySaved(Path folder, String stream, int number, Seed seed) implements Configuration {
    Path file() {
        return folder.resolve("configurations").resolve(name());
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
        return name() + "-" + seed.key();
    }

    /** Any number tells the store that it is generated. */
    @Override
    public OptionalDouble recordedPlaquette() {
        return OptionalDouble.of(number);
    }

    @Override
    public GaugeField read(Team team) {
        if (Files.notExists(file())) {
            throw new InputException(file(), "is missing", "Restore it.");
        }
        return GaugeField.random(World.LATTICE, seed, 0.3);
    }
}
