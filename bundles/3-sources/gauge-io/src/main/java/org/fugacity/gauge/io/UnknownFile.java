package org.fugacity.gauge.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.fugacity.api.InputException;
import org.fugacity.api.gauge.GaugeInput;
import org.fugacity.recorded.InfoFile;

/** Says what a file is that no reader knows. */
final class UnknownFile {
    private static final String UNPACK = "Unpack it first; only gzip is read directly.";
    private static final String OTHER_FORMAT =
            "Save the configuration in one of the formats that are read, such as NERSC or ILDG.";
    private static final int HIREP_HEADER_BYTES = 28;

    private record Signature(String start, String problem, String remedy) {}

    private static final List<Signature> SIGNATURES = List.of(
            new Signature(
                    "version https://git-lfs",
                    "is a Git LFS pointer, not the gauge file itself",
                    "Fetch the data with git lfs pull."),
            new Signature("BZh", "is packed with bzip2", UNPACK),
            new Signature("\u00fd7zXZ", "is packed with xz", UNPACK),
            new Signature("(\u00b5/\u00fd", "is packed with zstd", UNPACK),
            new Signature("PK\3\4", "is a zip archive", UNPACK),
            new Signature("\37\213", "is gzipped twice, or its gzip header is damaged", "Unpack it first."),
            new Signature("\211HDF", "is an HDF5 file", OTHER_FORMAT),
            new Signature("\223NUMPY", "is a NumPy array", OTHER_FORMAT),
            new Signature("20103\n", "is a gauge file in MILC's text format", "Save it with MILC's save_serial."));

    private UnknownFile() {}

    static InputException refusal(GaugeInput input, List<String> known) throws IOException {
        Path file = input.file();
        String start = StandardCharsets.ISO_8859_1.decode(input.head()).toString();
        if (start.isEmpty()) {
            return new InputException(file, "is empty", "Copy the file again, or leave it out.");
        }
        if (InfoFile.isOne(file.toString())) {
            return new InputException(
                    file, "describes a configuration, but is not one", "Give the file of the same name without .info.");
        }
        for (Signature signature : SIGNATURES) {
            if (start.startsWith(signature.start)) {
                return new InputException(file, signature.problem, signature.remedy);
            }
        }
        if (isHiRep(input)) {
            return new InputException(
                    file,
                    "is an SU(" + input.head().getInt(0) + ") field in HiRep's format, which is not read",
                    OTHER_FORMAT);
        }
        return new InputException(
                file,
                "is not a gauge file in any known format (" + String.join(", ", known) + ")",
                "If it is not a configuration, leave it out, as with a narrower pattern.");
    }

    /** The number of colours, four extents and the plaquette, then whole sites. */
    private static boolean isHiRep(GaugeInput input) throws IOException {
        ByteBuffer head = input.head();
        if (head.limit() < HIREP_HEADER_BYTES
                || head.getInt(0) < 2
                || head.getInt(0) > 32
                || !(Math.abs(head.getDouble(20)) <= 1.001)) {
            return false;
        }
        long volume = 1;
        for (int at = 4; at < 20; at += Integer.BYTES) {
            if (head.getInt(at) < 1 || head.getInt(at) > 1024) {
                return false;
            }
            volume *= head.getInt(at);
        }
        long data = input.size(0) - HIREP_HEADER_BYTES;
        return data > 0 && data % volume == 0;
    }
}
