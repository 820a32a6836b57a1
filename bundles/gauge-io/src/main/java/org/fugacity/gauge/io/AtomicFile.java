package org.fugacity.gauge.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;

/** A file that is written under a hidden name and then renamed. Closing it before that removes what was written. */
final class AtomicFile implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Path target;
    private final Path partial;
    private final FileChannel channel;
    private final OutputStream out;

    /** The content is gzipped if the name ends in .gz. */
    AtomicFile(Path target) throws IOException {
        this.target = target;
        partial = target.resolveSibling(".fugacity-" + UUID.randomUUID() + ".partial");
        channel = FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        var buffered = new BufferedOutputStream(Channels.newOutputStream(channel), BUFFER_BYTES);
        out = target.toString().endsWith(".gz") ? new Packed(buffered) : buffered;
    }

    OutputStream out() {
        return out;
    }

    void publish() throws IOException {
        if (out instanceof Packed packed) {
            packed.finish();
        }
        out.flush();
        channel.force(false);
        out.close();
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            Files.deleteIfExists(partial);
        }
    }

    /** Links are nearly random, so a harder search gains nothing. */
    private static final class Packed extends GZIPOutputStream {
        Packed(OutputStream out) throws IOException {
            super(out, BUFFER_BYTES);
            def.setLevel(Deflater.BEST_SPEED);
        }
    }
}
