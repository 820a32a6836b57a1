package org.fugacity.text;

import com.glaforge.i18n.io.CharsetToolkit;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Turns the bytes of a user's file into text: UTF-8, UTF-16 with its byte-order mark, or Windows-1252. */
public final class Text {
    private static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int SAMPLE_BYTES = 1 << 16;

    /** The library does not judge the last bytes of what it is given. */
    private static final int MARGIN = 6;

    private Text() {}

    /** Without byte-order marks, of which joined files have several. */
    public static String decode(byte[] bytes) {
        return withoutMarks(new String(bytes, encoding(Arrays.copyOf(bytes, bytes.length + MARGIN))));
    }

    /** A stream's encoding is that of its first 64 KiB, and UTF-8 if those are ASCII. */
    static Reader reader(InputStream in) throws IOException {
        var sample = new byte[SAMPLE_BYTES];
        var start = new ByteArrayInputStream(sample, 0, in.readNBytes(sample, 0, sample.length));
        Charset found = encoding(sample);
        return new InputStreamReader(
                new SequenceInputStream(start, in),
                found.equals(StandardCharsets.US_ASCII) ? StandardCharsets.UTF_8 : found);
    }

    private static Charset encoding(byte[] sample) {
        return new CharsetToolkit(sample, WINDOWS).guessEncoding();
    }

    static String withoutMarks(String text) {
        return text.replace("\uFEFF", "");
    }
}
