package org.fugacity.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.TickUnits;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** JFreeChart's axes as journals print them: on all four sides, with ticks that point inward. */
final class Axes {
    private static final double MARGIN = 0.06;

    /** A temperature or density that spans more than this factor gets a logarithmic axis, or the crossover would be a sliver of it. */
    private static final double WIDE = 3;

    private Axes() {}

    static ValueAxis spanning(Quantity quantity, DoubleSummaryStatistics values) {
        double least = values.getMin();
        double most = values.getMax();
        if (quantity.spread() == Quantity.Spread.BY_FACTORS && least > 0 && most > WIDE * least) {
            double margin = Math.pow(Math.min(most / least, 1e3), MARGIN);
            return styled(new NumberedLogAxis(), quantity.label().markup(), least / margin, most * margin);
        }
        boolean whole = quantity.spread() == Quantity.Spread.WHOLE;
        double size = Math.max(Math.abs(least), Math.abs(most));
        double margin = most - least > 1e-9 * size ? MARGIN * (most - least) : whole || size == 0 ? 1 : 0.1 * size;
        int magnitude = decade(size + margin);
        int exponent = magnitude < -3 || magnitude > 5 ? magnitude : 0;
        var axis = new NumberAxis();
        axis.setStandardTickUnits(steps(most - least + 2 * margin, whole, exponent));
        String factor = exponent == 0 ? "" : ("  [10^{" + exponent + "}]").replace('-', '−');
        return styled(axis, quantity.label().markup() + factor, least - margin, most + margin);
    }

    /** The ticks of an axis once more, without their numbers, for the opposite side of the frame. */
    static ValueAxis mirror(ValueAxis axis) {
        var mirror = new NumberAxis() {
            @Override
            public List<?> refreshTicks(Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
                return axis.refreshTicks(graphics, state, area, edge);
            }

            @Override
            public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
                return axis.valueToJava2D(value, area, edge);
            }
        };
        mirror.setTickLabelsVisible(false);
        return styled(mirror, "", axis.getLowerBound(), axis.getUpperBound());
    }

    static ValueAxis styled(ValueAxis axis, String title, double low, double high) {
        axis.setRange(low, high);
        axis.setLabel(title);
        axis.setLabelFont(FigureFont.AXIS_TITLE);
        axis.setLabelInsets(new RectangleInsets(0, 3, 2, 0));
        axis.setTickLabelFont(FigureFont.TEXT);
        axis.setTickLabelInsets(new RectangleInsets(0.5, 1, 4.5, 6));
        axis.setAxisLineVisible(false);
        axis.setTickMarkPaint(Color.BLACK);
        axis.setTickMarkStroke(Renderers.THIN);
        axis.setTickMarkInsideLength(3.5f);
        axis.setTickMarkOutsideLength(0);
        axis.setMinorTickMarksVisible(true);
        axis.setMinorTickMarkInsideLength(1.7f);
        axis.setMinorTickMarkOutsideLength(0);
        return axis;
    }

    /** The steps of 1, 2 and 5 among which an axis may choose. Their numbers leave out a factor of 10^exponent. */
    static TickUnits steps(double length, boolean whole, int exponent) {
        var steps = new TickUnits();
        for (int decade = whole ? 0 : decade(length) - 2; decade <= Math.max(0, decade(length)); decade++) {
            int decimals = Math.max(0, exponent - decade);
            for (int lead : List.of(1, 2, 5)) {
                steps.add(new NumberTickUnit(lead * Math.pow(10, decade)) {
                    @Override
                    public String valueToString(double value) {
                        BigDecimal shown = BigDecimal.valueOf(value)
                                .movePointLeft(exponent)
                                .setScale(decimals, RoundingMode.HALF_EVEN);
                        return shown.signum() == 0 ? "0" : shown.toPlainString().replace('-', '−');
                    }

                    @Override
                    public int getMinorTickCount() {
                        return whole ? 0 : lead == 2 ? 4 : 5;
                    }
                });
            }
        }
        return steps;
    }

    private static int decade(double value) {
        return (int) Math.floor(Math.log10(value));
    }

    /** With plain numbers, and more of them than the library's powers of ten where it spans only a decade or two. */
    private static final class NumberedLogAxis extends LogAxis {
        @Override
        public List<NumberTick> refreshTicks(
                Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            double ratio = getUpperBound() / getLowerBound();
            Set<Integer> numbered =
                    ratio < 7 ? Set.of(10, 15, 20, 30, 40, 60, 80) : ratio < 100 ? Set.of(10, 20, 50) : Set.of(10);
            TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
            var ticks = new ArrayList<NumberTick>();
            for (int decade = decade(getLowerBound()); decade <= decade(getUpperBound()); decade++) {
                for (int tenths = 10; tenths < 100; tenths += ratio >= 7 || tenths >= 50 ? 10 : tenths < 20 ? 1 : 5) {
                    BigDecimal value = BigDecimal.valueOf(tenths, 1 - decade).stripTrailingZeros();
                    TickType type = numbered.contains(tenths) ? TickType.MAJOR : TickType.MINOR;
                    String text = type.equals(TickType.MAJOR) ? value.toPlainString() : "";
                    ticks.add(new NumberTick(type, value.doubleValue(), text, anchor, TextAnchor.CENTER, 0));
                }
            }
            ticks.removeIf(tick -> !getRange().contains(tick.getValue()));
            return ticks;
        }
    }
}
