package org.fugacity.report.chart;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DDrawControlDefault;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.text.TextUtils;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.Size2D;
import org.jfree.data.Range;
import org.jspecify.annotations.Nullable;

/**
 * A chart as wide as one or two columns of a journal: its legend above a grid of JFreeChart's plots. It needs Java's
 * drawing classes, but neither a display nor fonts. The same chart gives the same bytes. Lengths are in points.
 */
public final class Drawing {
    private static final int COLUMN = 246;
    private static final int TWO_COLUMNS = 510;

    static {
        TextUtils.setUseFontMetricsGetStringBounds(true); // or widths are rounded to whole points
        TextUtils.setUseDrawRotatedStringWorkaround(false); // or turned text is drawn from the machine's fonts
    }

    private final String name;
    private final Label caption;
    private final List<XYPlot> plots;
    private final LegendTitle legend;
    private final int columns;
    private final int width;
    private final Size2D legendSize;
    private final int rowHeight;
    private final int height;

    public static Drawing of(Chart chart) {
        int count = chart.panes().size();
        int columns = count == 4 ? 2 : Math.min(3, count);
        int width = columns == 1 ? COLUMN : TWO_COLUMNS;
        boolean titled = chart.panes().stream().anyMatch(pane -> pane.title().isPresent());
        List<XYPlot> plots = chart.panes().stream()
                .map(pane -> Plots.of(pane, width / columns, titled))
                .toList();
        return new Drawing(
                chart.name(),
                chart.caption(),
                plots,
                Plots.legend(chart.panes(), width),
                columns,
                width,
                (columns > 2 ? 140 : 181) + (titled ? 9 : 0));
    }

    public static Drawing of(BudgetChart chart) {
        return new Drawing(
                BudgetChart.NAME,
                BudgetChart.CAPTION,
                List.of(BudgetPlot.of(chart)),
                Plots.legend(BudgetPlot.legend(chart), TWO_COLUMNS),
                1,
                TWO_COLUMNS,
                36 + 16 * chart.bars().size());
    }

    private Drawing(
            String name, Label caption, List<XYPlot> plots, LegendTitle legend, int columns, int width, int rowHeight) {
        this.name = name;
        this.caption = caption;
        this.plots = plots;
        this.legend = legend;
        this.columns = columns;
        this.width = width;
        this.rowHeight = rowHeight;
        var measuring = new SvgGraphics(name);
        var room = new RectangleConstraint(new Range(0, width), new Range(0, Double.MAX_VALUE));
        legendSize = legend.arrange(measuring, room);
        height = (int) legendSize.height + rowHeight * ((plots.size() + columns - 1) / columns);
        alignFrames(measuring);
    }

    /** Every plot leaves as much room for its ordinate as the widest needs. */
    private void alignFrames(Graphics2D measuring) {
        var widest = new AxisSpace();
        for (XYPlot plot : plots) {
            var frame = new Rectangle2D.Double(0, 0, width, rowHeight - 36);
            widest.ensureAtLeast(plot.getRangeAxis().reserveSpace(measuring, plot, frame, RectangleEdge.LEFT, null));
        }
        plots.forEach(plot -> plot.setFixedRangeAxisSpace(widest));
    }

    /** With its text as text. */
    public String svg() {
        var graphics = new SvgGraphics(name);
        graphics.setPaint(Color.WHITE);
        graphics.fillRect(0, 0, width, height);
        draw(graphics);
        return graphics.document(width, height, caption.text());
    }

    /** One page of the chart's size, with the font embedded. */
    public byte[] pdf() {
        try (var document = new PDDocument();
                TrueTypeFont font = FigureFont.file()) {
            var graphics = new PdfBoxGraphics2D(document, width, height);
            graphics.setFontTextDrawer(new PdfText(PDType0Font.load(document, font, true)));
            graphics.setDrawControl(new PdfBoxGraphics2DDrawControlDefault() {
                @Override
                public @Nullable Shape transformShapeBeforeDraw(Shape shape, IDrawControlEnv page) {
                    return isFinite(shape) ? shape : null;
                }
            });
            draw(graphics);
            graphics.dispose();
            var page = new PDPage(new PDRectangle(width, height));
            document.addPage(page);
            try (var content = new PDPageContentStream(document, page)) {
                content.drawForm(graphics.getXFormObject());
            }
            document.setDocumentId((long) caption.text().hashCode()); // in place of the time
            document.getDocumentInformation().setTitle(caption.text());
            document.getDocumentInformation().setCreator("Fugacity");
            var bytes = new ByteArrayOutputStream();
            document.save(bytes, CompressParameters.NO_COMPRESSION); // no object streams, which old TeX cannot read
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** JFreeChart draws the bar of a point without an error at NaN, and leaves it to the screen to show nothing. */
    static boolean isFinite(Shape shape) {
        Rectangle2D bounds = shape.getBounds2D();
        return Float.isFinite((float) (bounds.getMaxX() + bounds.getMaxY() + bounds.getWidth() + bounds.getHeight()));
    }

    private void draw(Graphics2D graphics) {
        // JFreeChart restores this hint, and fails if there was none.
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        legend.draw(
                graphics,
                new Rectangle2D.Double((width - legendSize.width) / 2, 0, legendSize.width, legendSize.height));
        int cell = width / columns;
        for (int k = 0; k < plots.size(); k++) {
            int row = k / columns;
            var area = new Rectangle2D.Double(k % columns * cell, legendSize.height + row * rowHeight, cell, rowHeight);
            plots.get(k).draw(graphics, area, null, null, null);
        }
    }
}
