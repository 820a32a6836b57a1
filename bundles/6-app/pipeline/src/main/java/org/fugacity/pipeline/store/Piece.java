package org.fugacity.pipeline.store;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;

/** Where some records of one gauge field lie: in a loose segment file, or in a part of a pack. */
interface Piece {
    int HASH_DIGITS = 32;

    String hash();

    Path file();

    /** Its start, or all of it. */
    byte[] bytes(int most) throws IOException;

    /** The first 32 bits of a hash, by which pieces are indexed. */
    static int prefix(String hash) {
        return HexFormat.fromHexDigits(hash, 0, 2 * Integer.BYTES);
    }

    /** A segment file. */
    record Loose(String hash, Path file) implements Piece {
        @Override
        public byte[] bytes(int most) throws IOException {
            try (var in = new FileInputStream(file.toFile())) {
                return in.readNBytes(most);
            }
        }
    }
}
