package org.fugacity.milc.log;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.text.NamedFile;

/** All that a log says of one configuration between loading or reaching it and going on to the next. */
final class Visit {
    final NamedFile log;
    final long line;

    /** The count of visits in the log, from 1. */
    final int number;

    /** The gauge file, unless the configuration was made by the same job. */
    final Optional<String> file;

    final Map<Flavour, Samples> samples = new EnumMap<>(Flavour.class);
    final LoopSums loops = new LoopSums();

    /** MILC's checksum of the links that it loaded. */
    String checksum = "";

    /** Why the samples must not be used. */
    Optional<String> fault = Optional.empty();

    Visit(NamedFile log, long line, int number, Optional<String> file) {
        this.log = log;
        this.line = line;
        this.number = number;
        this.file = file;
    }

    /** Why MILC's numbers cannot be trusted. */
    Optional<String> failure() {
        return fault.or(() -> samples.values().stream().allMatch(Samples::isFinite)
                ? Optional.empty()
                : Optional.of("a sample is not a number"));
    }

    String place() {
        return log.path() + ":" + line + file.map(name -> " (" + name + ")").orElse("");
    }
}
