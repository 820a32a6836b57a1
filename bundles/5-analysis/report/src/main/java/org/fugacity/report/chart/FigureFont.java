package org.fugacity.report.chart;

import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.font.FontRenderContext;
import java.awt.font.LineMetrics;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Liberation Sans, which PDFBox carries and which has the metrics of Arial and Helvetica. An ordinary {@link Font} asks
 * the machine's fonts for its sizes, and fails where there are none. This one answers the libraries from its own file,
 * and takes every string for a {@link Label}'s markup.
 */
final class FigureFont extends Font {
    private static final String RESOURCE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
    private static final double UNITS_PER_EM = 2048;
    private static final double SCRIPT_SIZE = 0.72;

    /** Keeps a subscript l apart from the slash after it. */
    private static final double AFTER_SCRIPT = 0.1;

    private static final CmapLookup GLYPHS;
    private static final HorizontalMetricsTable WIDTHS;

    static {
        try (TrueTypeFont file = file()) {
            GLYPHS = file.getUnicodeCmapLookup();
            WIDTHS = file.getHorizontalMetrics();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static final FigureFont TEXT = new FigureFont(8);
    static final FigureFont AXIS_TITLE = new FigureFont(9.5);

    /** A run at its place, from the start of its label's baseline, with y downward. */
    record Placed(String text, boolean italic, double size, double x, double y, double width) {}

    private FigureFont(double points) {
        super("Liberation Sans", PLAIN, (int) points);
        pointSize = (float) points;
    }

    static TrueTypeFont file() throws IOException {
        try (InputStream in = Objects.requireNonNull(PDDocument.class.getResourceAsStream(RESOURCE), RESOURCE)) {
            TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(in));
            font.setEnableGsub(false);
            return font;
        }
    }

    /** The text with a question mark for each character that the font lacks. */
    static String printable(String text) {
        int[] known =
                text.codePoints().map(c -> GLYPHS.getGlyphId(c) == 0 ? '?' : c).toArray();
        return new String(known, 0, known.length);
    }

    /** This font, or a smaller one if a label would be wider than the room. */
    FigureFont fitting(List<String> markups, double room) {
        double widest = markups.stream().mapToDouble(this::width).max().orElse(0);
        return widest > room ? new FigureFont(pointSize * room / widest) : this;
    }

    /** A superscript that follows a subscript stands above it. */
    List<Placed> typeset(String markup) {
        var placed = new ArrayList<Placed>();
        double end = 0;
        double below = 0;
        double above = 0;
        for (Label.Run run : Label.of(markup).runs()) {
            double own = run.script() == Label.Script.NONE ? pointSize : SCRIPT_SIZE * pointSize;
            int units = run.text()
                    .codePoints()
                    .map(c -> WIDTHS.getAdvanceWidth(GLYPHS.getGlyphId(c)))
                    .sum();
            double width = own * units / UNITS_PER_EM;
            switch (run.script()) {
                case NONE -> {
                    placed.add(new Placed(run.text(), run.italic(), own, end, 0, width));
                    below = end + width;
                    above = below + (run.italic() ? 0.1 * pointSize : 0);
                    end = below;
                }
                case SUB -> {
                    placed.add(new Placed(run.text(), run.italic(), own, below, 0.25 * pointSize, width));
                    below += width;
                    end = Math.max(end, below + AFTER_SCRIPT * pointSize);
                }
                case SUPER -> {
                    placed.add(new Placed(run.text(), run.italic(), own, above, -0.38 * pointSize, width));
                    above += width;
                    end = Math.max(end, above);
                }
            }
        }
        return placed;
    }

    private double width(String markup) {
        return typeset(markup).stream()
                .mapToDouble(run -> run.x + run.width)
                .max()
                .orElse(0);
    }

    FontMetrics metrics() {
        return new FontMetrics(this) {
            @Override
            public int stringWidth(String markup) {
                return (int) Math.ceil(width(markup));
            }

            @Override
            public Rectangle2D getStringBounds(String markup, Graphics context) {
                var line = new LineHeights(pointSize);
                return new Rectangle2D.Double(0, -line.getAscent(), width(markup), line.getHeight());
            }
        };
    }

    @Override
    public LineMetrics getLineMetrics(String markup, FontRenderContext context) {
        return new LineHeights(pointSize);
    }

    @Override
    public String getFamily() {
        return getName();
    }

    /** Batik derives a font only to ask its family. */
    @Override
    public Font deriveFont(Map<? extends AttributedCharacterIterator.Attribute, ?> attributes) {
        return this;
    }
}
