package org.fugacity.gauge.io.source;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.Glob;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.SettingException;
import org.fugacity.lattice.Lattice;
import org.fugacity.recorded.Agreement;
import org.fugacity.recorded.Streams;

/** The settings of the source {@code files}. */
public record FilesSettings(
        @Setting("The gauge files: a pattern, a folder, or a list of them")
        List<Glob> path,

        @Setting(value = "Configurations to leave out at the start of each stream", orElse = "0")
        int skip,

        @Setting(value = "Takes one configuration in so many", orElse = "1")
        int every,

        @Setting("The extents x, y, z, t, for files that do not record them")
        Optional<Lattice> dims,

        @Setting(value = "Reads a file whose checksum or header plaquette is wrong, with a warning", orElse = "false")
        boolean acceptWrongChecksum,

        @Setting("Where the trajectory number is in a file's name, if that is in doubt: conf.#.*")
        Optional<String> number,

        @Setting(value = Agreement.PARTIALLY_QUENCHED, orElse = "false")
        boolean partiallyQuenched) {
    public FilesSettings {
        path = List.copyOf(path);
        if (path.isEmpty()) {
            throw new SettingException("path", "is an empty list", "Give at least one file or pattern.");
        }
        number.ifPresent(Streams::checkPattern);
        Require.atLeast("skip", skip, 0);
        Require.atLeast("every", every, 1);
    }
}
