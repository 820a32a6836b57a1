package org.fugacity.pipeline.toys;

import org.fugacity.api.InputException;
import org.fugacity.api.source.Configuration;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;

/**
 * A gauge file that is not on any disk.
 *
 * @param field fixes the links; 0 for the unit field
 * @param time stands for the file's date
 */
public record ToyConfiguration(String name, long field, int time, boolean broken) implements Configuration {
    @Override
    public String stream() {
        return "";
    }

    @Override
    public String fingerprint() {
        return name + " " + field + " " + time;
    }

    @Override
    public GaugeField read(Team team) {
        if (broken) {
            throw new InputException(name + " has a wrong checksum", "Copy it again.");
        }
        return field == 0 ? GaugeField.unit(World.LATTICE) : GaugeField.random(World.LATTICE, Seed.of(field), 0.3);
    }
}
