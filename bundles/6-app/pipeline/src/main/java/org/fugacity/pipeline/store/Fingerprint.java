package org.fugacity.pipeline.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fugacity.api.source.Configuration;

/**
 * What tells, without reading a configuration, that it is as it was.
 *
 * @param stated by its source; older stores record this alone
 * @param changed its file's time of last status change (ctime), which {@code cp -p}, {@code rsync} and {@code touch}
 *     cannot set back
 */
public record Fingerprint(String stated, Optional<FileTime> changed) {
    private static final String CHANGE_TIME = "unix:ctime";

    public static Fingerprint of(Configuration configuration) {
        return new Fingerprint(configuration.fingerprint(), configuration.path().flatMap(Fingerprint::changeTime));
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
        return stated + changed.map(time -> " changed " + time).orElse("");
    }

    boolean isUnchangedSince(long millis) {
        return changed.isEmpty() || changed.get().toMillis() < millis;
    }
}
