package org.fugacity.report.chart;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.xmlgraphics.java2d.AbstractGraphics2D;
import org.apache.xmlgraphics.java2d.GraphicContext;

/** Keeps the shapes that JFreeChart draws. It takes neither text nor images, which would need fonts or a display. */
final class Recorder extends AbstractGraphics2D {
    private final List<Drawing.Mark> marks = new ArrayList<>();

    Recorder() {
        super(true);
        gc = new GraphicContext();
        // JFreeChart restores this hint, and fails if there was none.
        gc.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    List<Drawing.Mark> marks() {
        return List.copyOf(marks);
    }

    @Override
    public void draw(Shape shape) {
        keep(shape, Optional.of((BasicStroke) getStroke()));
    }

    @Override
    public void fill(Shape shape) {
        keep(shape, Optional.empty());
    }

    private void keep(Shape shape, Optional<BasicStroke> stroke) {
        Shape copy = getTransform().createTransformedShape(shape);
        Rectangle2D bounds = copy.getBounds2D();
        if (bounds.getWidth() + bounds.getHeight() > 0) { // false for NaN too
            marks.add(new Drawing.Mark(copy, getColor(), ((AlphaComposite) getComposite()).getAlpha(), stroke));
        }
    }

    @Override
    public void dispose() {}

    @Override
    public Graphics create() {
        throw onlyShapes();
    }

    @Override
    public void drawString(String text, float x, float y) {
        throw onlyShapes();
    }

    @Override
    public FontMetrics getFontMetrics(Font font) {
        throw onlyShapes();
    }

    @Override
    public GraphicsConfiguration getDeviceConfiguration() {
        throw onlyShapes();
    }

    @Override
    public void setXORMode(Color colour) {
        throw onlyShapes();
    }

    @Override
    public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw onlyShapes();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        throw onlyShapes();
    }

    @Override
    public boolean drawImage(Image image, int x, int y, int width, int height, ImageObserver observer) {
        throw onlyShapes();
    }

    @Override
    public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
        throw onlyShapes();
    }

    @Override
    public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
        throw onlyShapes();
    }

    private static UnsupportedOperationException onlyShapes() {
        return new UnsupportedOperationException("a plot may draw only shapes");
    }
}
