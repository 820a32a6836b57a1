package org.fugacity.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/** Reads files that may be gzipped. The JDK's reader would end silently at a damaged later member. */
public final class Gzip {
    private static final int BUFFER_BYTES = 1 << 13;

    private Gzip() {}

    /** Whether these first bytes of a file are gzip's. */
    public static boolean begins(byte[] start) {
        return GzipCompressorInputStream.matches(start, start.length);
    }

    /** The file's content, unpacked if it is gzipped. Reading it throws {@link EOFException} where it is cut. */
    public static InputStream open(Path file) throws IOException {
        ReadFailure.requireFile(file);
        var in = new BufferedInputStream(Files.newInputStream(file), BUFFER_BYTES);
        try {
            in.mark(2);
            boolean packed = begins(in.readNBytes(2));
            in.reset();
            return packed ? new GzipCompressorInputStream(in, true) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }
}
