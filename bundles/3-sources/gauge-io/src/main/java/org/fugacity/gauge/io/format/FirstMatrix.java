package org.fugacity.gauge.io.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.fugacity.api.gauge.Encoding;
import org.fugacity.api.gauge.GaugeInput;

/** Tells from the first stored matrix what a header leaves open: byte order, precision or the number of colours. */
final class FirstMatrix {
    static final List<Encoding> ENCODINGS =
            List.of(Encoding.BIG_64, Encoding.BIG_32, Encoding.LITTLE_64, Encoding.LITTLE_32);

    private static final int MAX_COLOURS = 12;
    private static final double TOLERANCE = 1e-3;

    private final byte[] bytes;

    FirstMatrix(GaugeInput input, long offset) throws IOException {
        try (InputStream in = input.openAt(offset)) {
            bytes = in.readNBytes(2 * MAX_COLOURS * MAX_COLOURS * Double.BYTES);
        }
    }

    /** Whether so many rows, read in this way, have unit length. */
    private boolean hasUnitRows(Encoding encoding, int colours, int rows) {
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

    /** The first of these encodings in which it is a matrix of SU(3). */
    Optional<Encoding> encoding(List<Encoding> possible) {
        return possible.stream().filter(encoding -> hasUnitRows(encoding, 3, 2)).findFirst();
    }

    /** The N other than 3 for which this is an SU(N) matrix. */
    OptionalInt otherGroup() {
        return otherColours()
                .filter(n -> ENCODINGS.stream().anyMatch(encoding -> hasUnitRows(encoding, n, n)))
                .findFirst();
    }

    /** Likewise where a link is known to take so many bytes. It may then lack its last row, or have only two. */
    OptionalInt otherGroup(double linkBytes) {
        return otherColours()
                .filter(n -> ENCODINGS.stream()
                        .anyMatch(encoding -> IntStream.of(n, n - 1, 2)
                                .anyMatch(rows -> 2.0 * n * rows * encoding.precision() / Byte.SIZE == linkBytes
                                        && hasUnitRows(encoding, n, rows))))
                .findFirst();
    }

    private static IntStream otherColours() {
        return IntStream.rangeClosed(2, MAX_COLOURS).filter(n -> n != 3);
    }
}
