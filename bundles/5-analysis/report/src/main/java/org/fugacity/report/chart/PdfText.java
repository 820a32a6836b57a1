package org.fugacity.report.chart;

import de.rototor.pdfbox.graphics2d.IPdfBoxGraphics2DFontTextDrawer;
import java.awt.Font;
import java.awt.FontMetrics;
import java.io.IOException;
import java.text.AttributedCharacterIterator;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.util.Matrix;

/** Writes a {@link Label}'s markup into a PDF as text, in the embedded {@link FigureFont}. */
record PdfText(PDFont embedded) implements IPdfBoxGraphics2DFontTextDrawer {
    /** Italics are the upright letters slanted by 12 degrees, as in Helvetica. */
    private static final float SLANT = 0.21f;

    @Override
    public boolean canDrawText(AttributedCharacterIterator characters, IFontTextDrawerEnv page) {
        return true;
    }

    @Override
    public void drawText(AttributedCharacterIterator characters, IFontTextDrawerEnv page) throws IOException {
        var markup = new StringBuilder();
        for (char c = characters.first(); c != AttributedCharacterIterator.DONE; c = characters.next()) {
            markup.append(c);
        }
        PDPageContentStream out = page.getContentStream();
        out.beginText();
        for (FigureFont.Placed run : ((FigureFont) page.getFont()).typeset(markup.toString())) {
            out.setFont(embedded, (float) run.size());
            out.setTextMatrix(new Matrix(1, 0, run.italic() ? SLANT : 0, -1, (float) run.x(), (float) run.y()));
            out.showText(FigureFont.printable(run.text()));
        }
        out.endText();
    }

    @Override
    public FontMetrics getFontMetrics(Font font, IFontTextDrawerEnv page) {
        return ((FigureFont) font).metrics();
    }
}
