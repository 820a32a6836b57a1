package org.fugacity.api.gauge;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;
import org.fugacity.lattice.Lattice;
import org.osgi.annotation.versioning.ProviderType;

/** The content of a file, unpacked if it is gzipped. */
@ProviderType
public interface GaugeInput {
    Path file();

    /** The extents that the user gave, for files that do not record them. */
    Optional<Lattice> dims();

    /** The first 256 bytes, or all if there are fewer, in a big-endian buffer of the caller's own. */
    ByteBuffer head();

    /** A stream of the content from this byte on. */
    InputStream openAt(long offset) throws IOException;

    /** Whether the file is packed, so that skipping bytes costs as much as reading them. */
    boolean isPacked();

    /**
     * The content's length. A gzipped file is unpacked to measure it only if its trailer does not give a length at or
     * a little above the expected one.
     */
    long size(long expected) throws IOException;
}
