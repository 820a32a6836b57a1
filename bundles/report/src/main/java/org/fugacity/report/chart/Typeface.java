package org.fugacity.report.chart;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Liberation Sans, which PDFBox carries and which has the metrics of Arial and Helvetica. It is read in pure Java, so
 * that figures need none of the machine's fonts and are the same everywhere. For one thread.
 */
final class Typeface {
    static final String FAMILY = "'Liberation Sans',Arial,Helvetica,sans-serif";

    private static final String RESOURCE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final double SCRIPT_SIZE = 0.72;

    /** Keeps a subscript l apart from the slash after it. */
    private static final double AFTER_SCRIPT = 0.1;

    private final TrueTypeFont font;
    private final CmapLookup glyphs;
    private final HorizontalMetricsTable metrics;
    private final double unitsPerEm;

    Typeface() {
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(RESOURCE), RESOURCE)) {
            font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            font.setEnableGsub(false);
            glyphs = font.getUnicodeCmapLookup();
            metrics = font.getHorizontalMetrics();
            unitsPerEm = font.getUnitsPerEm();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A run at its place, from the start of its label's baseline, with y downward. */
    record Placed(String text, boolean italic, double size, double x, double y, double width) {}

    /** A superscript that follows a subscript stands above it. */
    List<Placed> set(Label label, double size) {
        var placed = new ArrayList<Placed>();
        double end = 0;
        double below = 0;
        double above = 0;
        for (Label.Run run : label.runs()) {
            double own = run.script() == Label.Script.NONE ? size : SCRIPT_SIZE * size;
            double width = own * ems(run.text());
            switch (run.script()) {
                case NONE -> {
                    placed.add(new Placed(run.text(), run.italic(), own, end, 0, width));
                    below = end + width;
                    above = below + (run.italic() ? 0.1 * size : 0);
                    end = below;
                }
                case SUB -> {
                    placed.add(new Placed(run.text(), run.italic(), own, below, 0.25 * size, width));
                    below += width;
                    end = Math.max(end, below + AFTER_SCRIPT * size);
                }
                case SUPER -> {
                    placed.add(new Placed(run.text(), run.italic(), own, above, -0.38 * size, width));
                    above += width;
                    end = Math.max(end, above);
                }
            }
        }
        return placed;
    }

    double width(Label label, double size) {
        return set(label, size).stream()
                .mapToDouble(run -> run.x + run.width)
                .max()
                .orElse(0);
    }

    /** The text with a question mark for each character that the font lacks. */
    String printable(String text) {
        int[] known =
                text.codePoints().map(c -> glyphs.getGlyphId(c) == 0 ? '?' : c).toArray();
        return new String(known, 0, known.length);
    }

    TrueTypeFont font() {
        return font;
    }

    private double ems(String text) {
        return text.codePoints()
                        .map(c -> metrics.getAdvanceWidth(glyphs.getGlyphId(c)))
                        .sum()
                / unitsPerEm;
    }
}
