package org.fugacity.text;

import com.ibm.icu.text.CharsetDetector;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Set;

/** Turns the bytes of a user's file into text: UTF-8 or UTF-16, with or without a byte-order mark, or Windows-1252. */
public final class Text {
    private static final Set<String> UNICODE = Set.of("UTF-8", "UTF-16BE", "UTF-16LE");
    /** The confidence that ICU gives to an encoding which it cannot rule out, but sees no sign of. */
    private static final int NO_EVIDENCE = 10;

    private static final int SAMPLE_BYTES = 1 << 16;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private Text() {}

    /** Without byte-order marks, of which joined files have several. */
    public static String decode(byte[] bytes) {
        return withoutMarks(new String(bytes, encoding(bytes)));
    }

    /** A stream's encoding is that of its first 64 KiB. */
    static BufferedReader reader(InputStream in) throws IOException {
        byte[] start = in.readNBytes(SAMPLE_BYTES);
        return new BufferedReader(
                new InputStreamReader(new SequenceInputStream(new ByteArrayInputStream(start), in), encoding(start)));
    }

    /** ICU tells one-byte encodings apart by language, which a table of numbers lacks, so it is asked about Unicode only. */
    public static Charset encoding(byte[] bytes) {
        return Charset.forName(
                Arrays.stream(new CharsetDetector().setText(bytes).detectAll())
                        .filter(match -> UNICODE.contains(match.getName()) && match.getConfidence() > NO_EVIDENCE)
                        .map(match -> match.getName())
                        .findFirst()
                        .orElse("windows-1252"));
    }

    static String withoutMarks(String text) {
        return text.replace(String.valueOf(BYTE_ORDER_MARK), "");
    }
}
