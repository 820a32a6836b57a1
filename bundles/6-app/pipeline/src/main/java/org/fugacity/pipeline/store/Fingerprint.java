package org.fugacity.pipeline.store;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.fugacity.api.source.Configuration;

/**
 * What tells, without reading a configuration, that it is as it was.
 *
 * @param stated by its source; older stores record this alone
 * @param changed its file's time of last status change (ctime), which {@code cp -p}, {@code rsync} and {@code touch}
 *     cannot set back
 * @param plaquette of a generated configuration, which is known by this and by its place in its stream
 */
public record Fingerprint(String stated, Optional<FileTime> changed, OptionalDouble plaquette) {
    private static final String PLAQUETTE = " plaquette ";

    /** The place in a generated configuration's record, which in older stores is a file's path, size and time. */
    private static final Pattern PLACE =
            Pattern.compile("(?s).*/([0-9a-f]{16}/configurations/stream-\\d+\\.\\d+) \\d+ .*");

    /** What rounding the links to single precision can do to the plaquette. */
    private static final double ROUNDING = 2e-7;

    private static final String CHANGE_TIME = "unix:ctime";

    public static Fingerprint of(Configuration configuration) {
        OptionalDouble plaquette = configuration.recordedPlaquette();
        return new Fingerprint(
                configuration.fingerprint(),
                plaquette.isPresent() ? Optional.empty() : configuration.path().flatMap(Fingerprint::changeTime),
                plaquette);
    }

    /** Of a link and its target, the later. Empty on a file system that keeps no such time. */
    private static Optional<FileTime> changeTime(Path file) {
        try {
            return Optional.of(Collections.max(List.of((FileTime) Files.getAttribute(file, CHANGE_TIME), (FileTime)
                    Files.getAttribute(file, CHANGE_TIME, LinkOption.NOFOLLOW_LINKS))));
        } catch (UnsupportedOperationException e) {
            return Optional.empty();
        } catch (IOException e) {
            throw Disk.cannotRead(file, e);
        }
    }

    /** As a {@link ReadRecord} holds it. */
    public String text() {
        return plaquette.isPresent()
                ? stated + PLAQUETTE + Double.toHexString(plaquette.getAsDouble())
                : stated + changed.map(time -> " changed " + time).orElse("");
    }

    /** Whether a record is of this configuration. One without a change time is, if the file has not changed since. */
    boolean isServedBy(ReadRecord read) {
        String recorded = read.fingerprint();
        if (recorded.equals(text())) {
            return true;
        }
        if (plaquette.isPresent()) {
            return !recorded.startsWith(stated + PLAQUETTE)
                    && indexed(recorded).equals(stated)
                    && Math.abs(read.loops().plaquette() - plaquette.getAsDouble()) < ROUNDING;
        }
        return recorded.equals(stated)
                && changed.filter(time -> time.toMillis() < read.millis()).isPresent();
    }

    /** Of all records that can serve. */
    int[] keys() {
        return plaquette.isPresent() ? new int[] {key(stated)} : new int[] {key(text()), key(stated)};
    }

    /** What a record is indexed by, in memory and in packs. */
    static int key(String recorded) {
        var crc = new CRC32C();
        crc.update(indexed(recorded).getBytes(StandardCharsets.UTF_8));
        return (int) crc.getValue();
    }

    private static String indexed(String recorded) {
        int end = recorded.lastIndexOf(PLAQUETTE);
        if (end >= 0 && recorded.lastIndexOf(' ') < end + PLAQUETTE.length()) {
            return recorded.substring(0, end);
        }
        Matcher place = PLACE.matcher(recorded);
        return recorded.contains("/configurations/") && place.matches() ? place.group(1) : recorded;
    }
}
