package org.fugacity.gauge.io.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.commons.io.IOUtils;
import org.fugacity.api.InputException;
import org.fugacity.lattice.Team;
import org.fugacity.text.Gzip;

/** Tells files of equal content, gzipped or not. Only those that begin alike are read to their ends. */
final class FileIdentities {
    /** Enough to reach a checksum or the first links. */
    private static final int HEAD_BYTES = 4096;

    private final Map<Long, List<Path>> byHead = new HashMap<>();

    /** The first file that had this one's content. One that cannot be read is like no other, and is refused if it is used. */
    Path firstLike(Path file) {
        Team.stopIfInterrupted();
        try (InputStream in = Gzip.open(file)) {
            var head = new CRC32();
            head.update(in.readNBytes(HEAD_BYTES));
            List<Path> alike = byHead.computeIfAbsent(head.getValue(), unused -> new ArrayList<>());
            for (Path earlier : alike) {
                if (Files.isSameFile(earlier, file) || haveSameContent(earlier, file)) {
                    return earlier;
                }
            }
            alike.add(file);
            return file;
        } catch (IOException | InputException unreadable) {
            return file;
        }
    }

    private static boolean haveSameContent(Path one, Path other) throws IOException {
        try (InputStream first = Gzip.open(one);
                InputStream second = Gzip.open(other)) {
            return IOUtils.contentEquals(first, second);
        }
    }
}
