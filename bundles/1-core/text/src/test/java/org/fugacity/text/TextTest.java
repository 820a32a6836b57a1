package org.fugacity.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.fugacity.api.InputException;
import org.fugacity.text.LineReader.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
    private static final List<String> TEXTS = List.of(
            "1±2\n",
            "T,v\n150,0.5±0.1\n",
            "T\tchi2B\n150\t0.10 ± 0.02\n",
            "name: Müller\n",
            "# the error of the mean is in the last of the columns, and the sign is ±\n",
            "ensemble,temperature,coefficient,n,m,value\n" + "x7,150,c,2,0,\u20130.1±0.2\n".repeat(500),
            "T µB\n150 0.1±0.2\n",
            "x ±",
            "plain\n");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void shortAndLongTextsComeBackFromEveryDocumentedEncoding(String encoding) throws IOException {
        for (String text : TEXTS) {
            byte[] bytes = text.getBytes(Charset.forName(encoding));
            assertEquals(text, Text.decode(bytes));
            assertEquals(text.lines().toList(), texts(bytes));
            assertEquals(text.lines().toList(), texts(gzipped(bytes)));
        }
    }

    @Test
    void byteOrderMarksAreDropped() throws IOException {
        byte[] joined = "\uFEFFa\n\uFEFFb\n".getBytes(StandardCharsets.UTF_8);
        assertEquals("a\nb\n", Text.decode(joined));
        assertEquals(List.of("a", "b"), texts(joined));
        assertEquals("", Text.decode(new byte[0]));
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void everyLineEndingGivesTheSameLines(String end) throws IOException {
        // Lines of every length, so that an ending falls on the border of a buffer.
        var expected = new ArrayList<String>();
        for (int i = 0; i < 20_000; i++) {
            expected.add("x".repeat(i % 7));
        }
        assertEquals(expected, texts((String.join(end, expected) + end).getBytes(StandardCharsets.UTF_8)));
    }

    @Test
    void aLineSaysWhetherItIsWhole() throws IOException {
        List<Line> lines = lines(("x".repeat(LineReader.MAX_LINE + 1) + "\nlast").getBytes(StandardCharsets.UTF_8));
        assertTrue(lines.get(0).tooLong());
        assertEquals(new Line(2, "last", false, false), lines.get(1));
        assertFalse(lines("a\n".getBytes(StandardCharsets.UTF_8)).get(0).tooLong());
    }

    @Test
    void aCutGzipFileIsNamed() throws IOException {
        byte[] packed = gzipped("some text\n".repeat(100).getBytes(StandardCharsets.UTF_8));
        var failure = assertThrows(InputException.class, () -> lines(Arrays.copyOf(packed, packed.length - 12)));
        assertTrue(failure.problem().contains("cut short"), failure.problem());
    }

    @Test
    void aSignAfterALongPlainStartIsRead() throws IOException {
        String text = "plain\n".repeat(20_000) + "1±2\n";
        assertEquals(text.lines().toList(), texts(text.getBytes(StandardCharsets.UTF_8)));
        assertEquals(text, Text.decode(text.getBytes(Charset.forName("windows-1252"))));
    }

    @Test
    void everyMemberOfAGzipFileIsReadOrElseItIsRefused() throws IOException {
        byte[] member = gzipped("row\n".getBytes(StandardCharsets.UTF_8));
        byte[] two = Arrays.copyOf(member, 2 * member.length);
        System.arraycopy(member, 0, two, member.length, member.length);
        assertEquals(List.of("row", "row"), texts(two));
        for (int length = member.length + 1; length < two.length; length++) {
            byte[] cut = Arrays.copyOf(two, length);
            assertThrows(InputException.class, () -> lines(cut));
        }
        two[member.length] = 0;
        assertThrows(InputException.class, () -> lines(two));
    }

    private List<String> texts(byte[] bytes) throws IOException {
        return lines(bytes).stream().map(Line::text).toList();
    }

    private List<Line> lines(byte[] bytes) throws IOException {
        var lines = new ArrayList<Line>();
        try (LineReader reader = LineReader.open(Files.write(folder.resolve("file"), bytes))) {
            for (Line line = reader.next(); line != null; line = reader.next()) {
                lines.add(line);
            }
        }
        return lines;
    }

    private static byte[] gzipped(byte[] bytes) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
