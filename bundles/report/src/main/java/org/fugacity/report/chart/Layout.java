package org.fugacity.report.chart;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Places a figure's legend, panels and text on a page as wide as one or two columns of a journal. */
final class Layout {
    private static final double COLUMN = 246;
    private static final double TWO_COLUMNS = 510;
    private static final double TITLE_SIZE = 9.5;
    private static final double TEXT_SIZE = 8;
    private static final double LINE = 12;
    private static final double SAMPLE = 18;
    private static final double BELOW_FRAME = 31;
    private static final double RIGHT_OF_FRAME = 9;

    private final Typeface typeface;
    private final List<Drawing.Layer> layers = new ArrayList<>();
    private final List<Drawing.Text> texts = new ArrayList<>();

    private Layout(Typeface typeface) {
        this.typeface = typeface;
    }

    static Drawing of(Figure figure, Typeface typeface) {
        return new Layout(typeface).place(figure);
    }

    private Drawing place(Figure figure) {
        List<Panel> panels = figure.panels();
        int columns = panels.size() == 4 ? 2 : Math.min(figure.columns(), panels.size());
        double width = columns == 1 ? COLUMN : TWO_COLUMNS;
        double cell = width / columns;
        double frameHeight = columns > 2 ? 104 : 145;
        List<Scale> ordinates =
                panels.stream().map(panel -> ordinate(panel, frameHeight)).toList();
        double left = 21
                + ordinates.stream()
                        .flatMap(scale -> scale.ticks().stream())
                        .mapToDouble(tick -> typeface.width(tick.label(), TEXT_SIZE))
                        .max()
                        .orElse(0);
        double above = panels.stream().anyMatch(panel -> panel.title().isPresent()) ? LINE + 2 : 5;
        double top = legend(panels, width);
        double rowHeight = above + frameHeight + BELOW_FRAME;
        int rows = (panels.size() + columns - 1) / columns;
        for (int k = 0; k < panels.size(); k++) {
            int row = k / columns;
            // JFreeChart rounds a frame to whole points.
            var frame = new Rectangle2D.Double(
                    Math.rint(k % columns * cell + left),
                    Math.rint(top + row * rowHeight + above),
                    Math.rint(cell - left - RIGHT_OF_FRAME),
                    frameHeight);
            panel(panels.get(k), abscissa(panels.get(k), frame.width), ordinates.get(k), frame);
        }
        return new Drawing(width, Math.ceil(top + rows * rowHeight), layers, texts);
    }

    private static Scale abscissa(Panel panel, double length) {
        DoubleSummaryStatistics values = panel.series().stream()
                .flatMap(series -> series.points().stream())
                .mapToDouble(Point::x)
                .summaryStatistics();
        return Scale.spanning(panel.x(), values, length / (values.getMax() < 1000 ? 24 : 34));
    }

    private static Scale ordinate(Panel panel, double length) {
        List<Point> points = Stream.concat(panel.series().stream(), panel.spanned().stream())
                .flatMap(series -> series.drawn().stream())
                .toList();
        DoubleStream ends = Point.extent(points)
                .map(y -> Math.max(Math.min(y, panel.ceiling()), Double.isFinite(panel.ceiling()) ? 0 : y));
        DoubleStream guides = panel.guides().stream().mapToDouble(Panel.Guide::y);
        return Scale.spanning(panel.y(), DoubleStream.concat(ends, guides).summaryStatistics(), length / 15);
    }

    private void panel(Panel panel, Scale x, Scale y, Rectangle2D frame) {
        layers.add(Plots.draw(panel, x, y, frame));
        for (Scale.Tick tick : x.ticks()) {
            write(
                    tick.label(),
                    TEXT_SIZE,
                    frame.getX() + x.share(tick.value()) * frame.getWidth(),
                    frame.getMaxY() + 10,
                    0.5);
        }
        double widest = 0;
        for (Scale.Tick tick : y.ticks()) {
            write(
                    tick.label(),
                    TEXT_SIZE,
                    frame.getX() - 3,
                    frame.getMaxY() - y.share(tick.value()) * frame.getHeight() + 2.8,
                    1);
            widest = Math.max(widest, typeface.width(tick.label(), TEXT_SIZE));
        }
        write(x.title(), TITLE_SIZE, frame.getCenterX(), frame.getMaxY() + 23, 0.5);
        texts.add(new Drawing.Text(
                typeface.set(y.title(), TITLE_SIZE),
                frame.getX() - widest - 9,
                frame.getCenterY() + typeface.width(y.title(), TITLE_SIZE) / 2,
                true));
        panel.title()
                .ifPresent(title ->
                        write(title, sizeToFit(title, frame.getWidth()), frame.getCenterX(), frame.getY() - 4, 0.5));
    }

    private record Entry(Label label, Style style) {}

    /** Above the panels, where it hides no point. Returns its height. */
    private double legend(List<Panel> panels, double width) {
        var entries = new LinkedHashSet<Entry>();
        for (Panel panel : panels) {
            panel.series()
                    .forEach(series ->
                            series.legend().ifPresent(label -> entries.add(new Entry(label, series.style()))));
        }
        for (Panel panel : panels) {
            panel.guides()
                    .forEach(guide -> guide.legend().ifPresent(label -> entries.add(new Entry(label, guide.style()))));
        }
        var marks = new ArrayList<Drawing.Mark>();
        var waiting = new ArrayDeque<>(entries);
        double height = 0;
        while (!waiting.isEmpty()) {
            var row = new ArrayList<>(List.of(waiting.remove()));
            double used = span(row.get(0));
            while (!waiting.isEmpty() && used + span(waiting.element()) <= width) {
                used += span(waiting.element());
                row.add(waiting.remove());
            }
            height += LINE;
            double x = Math.max(0, width - used) / 2 + 4;
            for (Entry entry : row) {
                sample(marks, entry.style, x, height - 4.8);
                write(entry.label, sizeToFit(entry.label, width - SAMPLE - 12), x + SAMPLE + 3, height - 2, 0);
                x += span(entry);
            }
        }
        layers.add(new Drawing.Layer(new Rectangle2D.Double(0, 0, width, height + 1), marks));
        return height;
    }

    private double span(Entry entry) {
        return SAMPLE + 13 + typeface.width(entry.label, TEXT_SIZE);
    }

    private static void sample(List<Drawing.Mark> marks, Style style, double x, double y) {
        if (style.form() == Style.Form.BAND) {
            marks.add(Drawing.Mark.filled(
                    new Rectangle2D.Double(x, y - 3, SAMPLE, 6), Pens.colour(style), Pens.BAND_OPACITY));
        }
        marks.add(Drawing.Mark.stroked(new Line2D.Double(x, y, x + SAMPLE, y), Pens.colour(style), Pens.line(style)));
        if (style.form() == Style.Form.POINTS) {
            Shape marker =
                    AffineTransform.getTranslateInstance(x + SAMPLE / 2, y).createTransformedShape(Pens.marker(style));
            if (style.filled()) {
                marks.add(Drawing.Mark.filled(marker, Pens.colour(style), 1));
            }
            marks.add(Drawing.Mark.stroked(marker, Pens.colour(style), Pens.THIN));
        }
    }

    private double sizeToFit(Label label, double room) {
        return TEXT_SIZE * Math.min(1, room / typeface.width(label, TEXT_SIZE));
    }

    /** The anchor is the share of the text that lies left of x. */
    private void write(Label label, double size, double x, double y, double anchor) {
        texts.add(new Drawing.Text(typeface.set(label, size), x - anchor * typeface.width(label, size), y, false));
    }
}
