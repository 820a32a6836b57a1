package org.fugacity.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.IntPredicate;
import org.fugacity.api.figure.Layer.Form;
import org.jfree.chart.LegendItem;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.util.ShapeUtils;

/** A {@link Style} as JFreeChart's renderer and legend item. Lengths are in points. */
final class Renderers {
    static final BasicStroke THIN = new BasicStroke(0.6f);
    private static final float BAND_OPACITY = 0.25f;

    private static final float[][] DASHES = {{4, 2}, {1, 1.6f}, {5, 1.6f, 1, 1.6f}, {8, 2}};
    private static final float MARKER_RADIUS = 1.9f;

    private Renderers() {}

    /** A single point would make no line or band, so it gets a marker. Markers are joined only if both errors are below the noise. */
    static XYLineAndShapeRenderer of(Style style, List<Point> points, double noise) {
        XYLineAndShapeRenderer renderer = switch (points.size() == 1 ? Form.POINTS : style.form()) {
            case POINTS ->
                errorBars(
                        style,
                        item -> item > 0
                                && Math.max(
                                                points.get(item - 1).reach(),
                                                points.get(item).reach())
                                        < noise);
            case MARKERS -> errorBars(style, item -> false);
            case LINE -> new XYLineAndShapeRenderer(true, false);
            case BAND, REGION -> band();
        };
        renderer.setDrawSeriesLineAsPath(!style.hasMarkers());
        renderer.setSeriesPaint(0, colour(style));
        renderer.setSeriesStroke(0, line(style));
        renderer.setSeriesShape(0, marker(style));
        renderer.setSeriesOutlineStroke(0, THIN);
        renderer.setSeriesFillPaint(0, colour(style));
        renderer.setSeriesShapesFilled(0, style.filled());
        return renderer;
    }

    private static XYLineAndShapeRenderer errorBars(Style style, IntPredicate joinedToPrevious) {
        var renderer = new XYErrorRenderer() {
            @Override
            public boolean getItemLineVisible(int series, int item) {
                return joinedToPrevious.test(item);
            }
        };
        renderer.setErrorStroke(THIN);
        renderer.setCapLength(style.size() < 1 ? 0 : 3);
        return renderer;
    }

    /** At the edge of the frame, for values that lie beyond it. */
    static XYLineAndShapeRenderer arrows(Style style, boolean upward) {
        var renderer = new XYLineAndShapeRenderer(false, true);
        renderer.setSeriesPaint(0, colour(style));
        renderer.setSeriesOutlineStroke(0, THIN);
        renderer.setSeriesShapesFilled(0, false);
        renderer.setSeriesShape(0, arrow(upward ? 1 : -1));
        return renderer;
    }

    private static Shape arrow(int tail) {
        var arrow = new Path2D.Double(new Line2D.Double(0, tail, 0, 10 * tail));
        arrow.moveTo(-2, 4.5 * tail);
        arrow.lineTo(0, tail);
        arrow.lineTo(2, 4.5 * tail);
        return arrow;
    }

    private static XYLineAndShapeRenderer band() {
        var renderer = new DeviationRenderer(true, false);
        renderer.setAlpha(BAND_OPACITY);
        return renderer;
    }

    static LegendItem legendItem(String markup, Style style) {
        Color colour = colour(style);
        boolean points = style.hasMarkers();
        boolean band = style.form() == Form.BAND || style.form() == Form.REGION;
        Shape shape = points ? marker(style) : new Rectangle2D.Double(-9, -3, 18, 6);
        Color fill = points ? colour : new Color(style.colour() | (int) (255 * BAND_OPACITY) << 24, true);
        var line = new Line2D.Double(-9, 0, 9, 0);
        return new LegendItem(
                markup,
                null,
                null,
                null,
                points || band,
                shape,
                band || style.filled(),
                fill,
                points,
                colour,
                THIN,
                style.form() != Form.MARKERS,
                line,
                line(style),
                colour);
    }

    static Color colour(Style style) {
        return new Color(style.colour());
    }

    static BasicStroke line(Style style) {
        float width = style.form() == Form.POINTS || style.equals(Style.FAINT)
                ? 0.5f
                : style.marker() == Style.CROSS ? 1.3f : 0.8f;
        float[] dashes = style.dash() == 0 ? null : DASHES[(style.dash() - 1) % DASHES.length];
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }

    private static Shape cross(float r) {
        var cross = new Path2D.Float(new Line2D.Float(-r, -r, r, r));
        cross.append(new Line2D.Float(-r, r, r, -r), false);
        return cross;
    }

    /** About the origin. */
    private static Shape marker(Style style) {
        float r = (float) (MARKER_RADIUS * style.size());
        return switch (style.marker() % 6) {
            case Style.CROSS -> cross(r);
            case 0 -> new Ellipse2D.Float(-r, -r, 2 * r, 2 * r);
            case 1 -> ShapeUtils.rotateShape(ShapeUtils.createDiamond(1.25f * r), Math.PI / 4, 0, 0);
            case 2 -> ShapeUtils.createUpTriangle(r);
            case 3 -> ShapeUtils.createDiamond(1.25f * r);
            case 4 -> ShapeUtils.createDownTriangle(r);
            default -> ShapeUtils.rotateShape(ShapeUtils.createUpTriangle(r), Math.PI / 2, 0, 0);
        };
    }
}
