package org.fugacity.milc.log;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.Glob;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.SettingException;
import org.fugacity.lattice.Lattice;
import org.fugacity.recorded.Agreement;
import org.fugacity.recorded.Streams;

/** The settings of the source {@code milc-log}. */
public record MilcLogSettings(
        @Setting("The logs, gzipped or not: a pattern, a folder, or a list of them")
        List<Glob> path,

        @Setting(value = "Measured configurations to leave out at the start of each stream", orElse = "0")
        int skip,

        @Setting(value = "Takes one measured configuration in so many", orElse = "1")
        int every,

        @Setting("The extents x, y, z, t, for logs whose first lines are lost")
        Optional<Lattice> dims,

        @Setting(
                "Where the trajectory number is in the names of the gauge files or else of the logs, if that is in doubt: conf.#.*")
        Optional<String> number,

        @Setting(value = Agreement.PARTIALLY_QUENCHED, orElse = "false")
        boolean partiallyQuenched) {
    public MilcLogSettings {
        path = List.copyOf(path);
        if (path.isEmpty()) {
            throw new SettingException("path", "is an empty list", "Give at least one log or pattern.");
        }
        number.ifPresent(Streams::checkPattern);
        Require.atLeast("skip", skip, 0);
        Require.atLeast("every", every, 1);
    }
}
