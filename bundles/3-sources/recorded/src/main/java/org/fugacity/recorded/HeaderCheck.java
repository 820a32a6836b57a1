package org.fugacity.recorded;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fugacity.api.InputException;
import org.fugacity.api.gauge.GaugeFiles;
import org.fugacity.api.gauge.GaugeHeader;
import org.fugacity.api.gauge.ReadOptions;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Team;
import org.fugacity.numerics.Uncertain;

/** What a file's header and .info file say, or why it is refused, kept small so that 100,000 of them fit. */
public sealed interface HeaderCheck {
    /** The outcome, or else the refusal is thrown. */
    Passed require();

    static HeaderCheck of(GaugeFiles files, Path file, ReadOptions options) {
        try {
            GaugeHeader header = files.header(file, options);
            return new Passed(
                    header.lattice(),
                    options.dims().isPresent(),
                    Recorded.of(header.info()),
                    header.plaquette().map(Uncertain::value).or(() -> Recorded.plaquette(header.info())));
        } catch (InputException e) {
            return new Refused(e);
        }
    }

    /** In the order of the files. Very many are opened a few at a time, since that is mostly waiting for the file system. */
    static List<HeaderCheck> ofAll(List<Path> files, Function<Path, HeaderCheck> look) {
        var checks = new HeaderCheck[files.size()];
        try (var team = new Team(Math.min(4, 1 + files.size() / 1000))) {
            team.forRanges(files.size(), 64, (from, to) -> {
                Team.stopIfInterrupted();
                for (int i = from; i < to; i++) {
                    checks[i] = look.apply(files.get(i));
                }
            });
        }
        return List.of(checks);
    }

    /** A gauge file of the right size, with the user's extents or without. */
    record Passed(Lattice lattice, boolean withDims, Recorded recorded, Optional<Double> plaquette)
            implements HeaderCheck {
        @Override
        public Passed require() {
            return this;
        }
    }

    /** Any other file. */
    record Refused(InputException reason) implements HeaderCheck {
        @Override
        public Passed require() {
            throw reason;
        }
    }
}
