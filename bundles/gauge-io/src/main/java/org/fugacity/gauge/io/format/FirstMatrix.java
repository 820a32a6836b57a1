package org.fugacity.gauge.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fugacity.api.gauge.Encoding;
import org.fugacity.api.gauge.GaugeInput;

/** Tells from the first stored matrix what a header leaves open: byte order, precision or the number of colours. */
final class FirstMatrix {
    private static final int MAX_COLOURS = 12;
    private static final double TOLERANCE = 1e-3;

    private final byte[] bytes;

    FirstMatrix(GaugeInput input, long offset) throws IOException {
        try (InputStream in = input.openAt(offset)) {
            bytes = in.readNBytes(2 * MAX_COLOURS * MAX_COLOURS * Double.BYTES);
        }
    }

    /** Whether so many rows, read in this way, have unit length. */
    boolean hasUnitRows(Encoding encoding, int colours, int rows) {
        if (bytes.length < 2 * colours * rows * encoding.precision() / Byte.SIZE) {
            return false;
        }
        ByteBuffer data = ByteBuffer.wrap(bytes).order(encoding.byteOrder());
        for (int row = 0; row < rows; row++) {
            double norm = 0;
            for (int k = 0; k < 2 * colours; k++) {
                double value = encoding.precision() == Float.SIZE ? data.getFloat() : data.getDouble();
                norm += value * value;
            }
            if (!(Math.abs(norm - 1) < TOLERANCE)) {
                return false;
            }
        }
        return true;
    }

    /** The N other than 3 for which this is a big-endian SU(N) matrix. */
    OptionalInt otherGroup() {
        return IntStream.rangeClosed(2, MAX_COLOURS)
                .filter(n -> n != 3)
                .filter(n -> hasUnitRows(Encoding.BIG_64, n, n) || hasUnitRows(Encoding.BIG_32, n, n))
                .findFirst();
    }
}
