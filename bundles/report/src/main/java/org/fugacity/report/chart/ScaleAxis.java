package org.fugacity.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/** A {@link Scale} as JFreeChart's axis, with ticks that point inward. The library's own would ask the machine's fonts for their sizes. */
final class ScaleAxis extends NumberAxis {
    private final Scale scale;

    ScaleAxis(Scale scale) {
        this.scale = scale;
        setRange(scale.low(), scale.high());
        setTickLabelsVisible(false);
        setAxisLineVisible(false);
        setTickMarkPaint(Color.BLACK);
        setTickMarkStroke(Pens.THIN);
        setTickMarkInsideLength(3.5f);
        setTickMarkOutsideLength(0);
        setMinorTickMarksVisible(true);
        setMinorTickMarkInsideLength(1.7f);
        setMinorTickMarkOutsideLength(0);
    }

    @Override
    public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
        return RectangleEdge.isTopOrBottom(edge)
                ? area.getMinX() + scale.share(value) * area.getWidth()
                : area.getMaxY() - scale.share(value) * area.getHeight();
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
        return Stream.concat(
                        scale.ticks().stream().map(tick -> tick(TickType.MAJOR, tick.value())),
                        scale.marks().stream().map(value -> tick(TickType.MINOR, value)))
                .toList();
    }

    private static NumberTick tick(TickType type, double value) {
        return new NumberTick(type, value, "", TextAnchor.CENTER, TextAnchor.CENTER, 0);
    }
}
