package org.fugacity.report.chart;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.figure.Layer;
import org.fugacity.numerics.ErrorKind;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYBoxAnnotation;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;

/** A {@link BudgetChart} as JFreeChart's plot. Each kind has one colour, and a wide part bears its name, for print in grey. */
final class BudgetPlot {
    private static final double HALF_HEIGHT = 0.38;

    private static final double VISIBLE = 0.002;

    /** The share from which a part has room for its name. */
    private static final double NAMED = 0.14;

    /** In the order of the kinds. */
    private static final List<Integer> COLOURS = List.of(0, 2, 4, 1, 3, 6, Style.BLACK);

    private BudgetPlot() {}

    static XYPlot of(BudgetChart chart) {
        var shares = new NumberAxis();
        shares.setStandardTickUnits(Axes.steps(100, true, 0));
        var plot =
                new XYPlot(null, Axes.styled(shares, "share of the squared error [%]", 0, 100), results(chart), null);
        plot.setInsets(new RectangleInsets(4, 0, 2, 12));
        Plots.frame(plot);
        for (int k = 0; k < chart.bars().size(); k++) {
            double start = 0;
            for (ErrorKind kind : ErrorKind.values()) {
                double share = chart.bars().get(k).share(kind);
                double end = start + 100 * share;
                if (share > VISIBLE) {
                    plot.addAnnotation(new XYBoxAnnotation(
                            start, -k - HALF_HEIGHT, end, -k + HALF_HEIGHT, Renderers.THIN, Color.WHITE, colour(kind)));
                }
                if (share > NAMED) {
                    var name = new XYTextAnnotation(kind.toString(), (start + end) / 2, -k);
                    name.setFont(FigureFont.TEXT);
                    plot.addAnnotation(name);
                }
                start = end;
            }
        }
        return plot;
    }

    /** The first result is on top. */
    private static ValueAxis results(BudgetChart chart) {
        var axis = new NumberAxis() {
            @Override
            public List<NumberTick> refreshTicks(
                    Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
                return IntStream.range(0, chart.bars().size())
                        .mapToObj(k -> new NumberTick(
                                -k,
                                chart.bars().get(k).label().markup(),
                                TextAnchor.CENTER_RIGHT,
                                TextAnchor.CENTER,
                                0))
                        .toList();
            }
        };
        axis.setTickMarksVisible(false);
        return Axes.styled(axis, "", 0.4 - chart.bars().size(), 0.6);
    }

    static LegendItemCollection legend(BudgetChart chart) {
        var items = new LegendItemCollection();
        Stream.of(ErrorKind.values())
                .filter(kind -> chart.bars().stream().anyMatch(bar -> bar.share(kind) > VISIBLE))
                .forEach(kind -> items.add(new LegendItem(
                        kind.toString(), null, null, null, new Rectangle2D.Double(-6, -3, 12, 6), colour(kind))));
        return items;
    }

    private static Color colour(ErrorKind kind) {
        int place = COLOURS.get(List.of(ErrorKind.values()).indexOf(kind));
        return Renderers.colour(Style.of(Layer.Form.REGION, place, 0).pale());
    }
}
