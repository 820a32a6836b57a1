package org.fugacity.report.chart;

import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;

/** Writes a drawing as a one-page vector PDF of its own size, with the font embedded. The same drawing gives the same bytes. */
final class Pdf {
    /** Italics are the upright letters slanted by 12 degrees, as in Helvetica. */
    private static final float SLANT = 0.21f;

    private final PDPageContentStream out;
    private Drawing.@Nullable Mark previous;

    private Pdf(PDPageContentStream out) {
        this.out = out;
    }

    static byte[] of(Drawing drawing, Typeface typeface, String title) {
        try (var document = new PDDocument()) {
            var page = new PDPage(new PDRectangle((float) drawing.width(), (float) drawing.height()));
            document.addPage(page);
            document.setDocumentId((long) title.hashCode()); // in place of the time
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator("Fugacity");
            PDFont font = PDType0Font.load(document, typeface.font(), true);
            try (var out = new PDPageContentStream(document, page)) {
                out.transform(new Matrix(1, 0, 0, -1, 0, (float) drawing.height()));
                out.setLineJoinStyle(BasicStroke.JOIN_ROUND);
                for (Drawing.Layer layer : drawing.layers()) {
                    new Pdf(out).layer(layer);
                }
                for (Drawing.Text text : drawing.texts()) {
                    text(out, text, font, typeface);
                }
            }
            var bytes = new ByteArrayOutputStream();
            document.save(bytes, CompressParameters.NO_COMPRESSION); // no object streams, which old TeX cannot read
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void layer(Drawing.Layer layer) throws IOException {
        out.saveGraphicsState();
        path(layer.clip());
        out.clip();
        for (Drawing.Mark mark : layer.marks()) {
            pick(mark);
            path(mark.shape());
            if (mark.stroke().isPresent()) {
                out.stroke();
            } else {
                out.fill();
            }
        }
        out.restoreGraphicsState();
    }

    /** Sets what differs from the mark before. */
    private void pick(Drawing.Mark mark) throws IOException {
        if (mark.opacity() != (previous == null ? 1 : previous.opacity())) {
            var state = new PDExtendedGraphicsState();
            state.setNonStrokingAlphaConstant(mark.opacity());
            state.setStrokingAlphaConstant(mark.opacity());
            out.setGraphicsStateParameters(state);
        }
        if (previous == null || !previous.colour().equals(mark.colour())) {
            float[] rgb = mark.colour().getRGBColorComponents(null);
            out.setStrokingColor(rgb[0], rgb[1], rgb[2]);
            out.setNonStrokingColor(rgb[0], rgb[1], rgb[2]);
        }
        if (mark.stroke().isPresent() && (previous == null || !previous.stroke().equals(mark.stroke()))) {
            BasicStroke stroke = mark.stroke().get();
            out.setLineWidth(stroke.getLineWidth());
            out.setLineDashPattern(Objects.requireNonNullElse(stroke.getDashArray(), new float[0]), 0);
        }
        previous = mark;
    }

    private void path(Shape shape) throws IOException {
        float[] at = new float[6];
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            switch (segments.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> out.moveTo(at[0], at[1]);
                case PathIterator.SEG_LINETO -> out.lineTo(at[0], at[1]);
                case PathIterator.SEG_CUBICTO -> out.curveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
                case PathIterator.SEG_CLOSE -> out.closePath();
                default -> throw new IllegalArgumentException("a plot has no quadratic curves");
            }
        }
    }

    private static void text(PDPageContentStream out, Drawing.Text text, PDFont font, Typeface typeface)
            throws IOException {
        out.beginText();
        for (Typeface.Placed run : text.runs()) {
            float slant = run.italic() ? SLANT : 0;
            out.setFont(font, (float) run.size());
            out.setTextMatrix(
                    text.turned()
                            ? new Matrix(0, -1, -1, -slant, (float) (text.x() + run.y()), (float) (text.y() - run.x()))
                            : new Matrix(1, 0, slant, -1, (float) (text.x() + run.x()), (float) (text.y() + run.y())));
            out.showText(typeface.printable(run.text()));
        }
        out.endText();
    }
}
