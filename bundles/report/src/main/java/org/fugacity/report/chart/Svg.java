package org.fugacity.report.chart;

import static org.fugacity.report.chart.Markup.length;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a drawing as SVG, with its text as text. The result may stand in a file or within a page. */
final class Svg {
    private final StringBuilder out = new StringBuilder();

    private Svg() {}

    /** The id must be unique on a page. */
    static String of(Drawing drawing, String id, String title) {
        return new Svg().write(drawing, Markup.escape(id), Markup.escape(title));
    }

    private String write(Drawing drawing, String id, String title) {
        String width = length(drawing.width());
        String height = length(drawing.height());
        out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"" + width + "pt\" height=\"" + height
                + "pt\" viewBox=\"0 0 " + width + " " + height + "\" font-family=\"" + Typeface.FAMILY + "\">\n");
        out.append("<title>" + title + "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
        for (int k = 0; k < drawing.layers().size(); k++) {
            layer(drawing.layers().get(k), "clip-" + id + "-" + k);
        }
        drawing.texts().forEach(this::text);
        return out.append("</svg>\n").toString();
    }

    private void layer(Drawing.Layer layer, String id) {
        Rectangle2D clip = layer.clip();
        out.append("<clipPath id=\"" + id + "\"><path d=\"");
        path(clip);
        out.append("\"/></clipPath>\n<g clip-path=\"url(#" + id + ")\" fill=\"none\" stroke-linejoin=\"round\">\n");
        List<Drawing.Mark> marks = layer.marks();
        List<String> paints = marks.stream().map(Svg::paint).toList();
        int next = 0;
        while (next < marks.size()) {
            String paint = paints.get(next);
            out.append("<path ").append(paint).append(" d=\"");
            do { // strokes of one pen share an element
                path(marks.get(next++).shape());
            } while (next < marks.size()
                    && paints.get(next).equals(paint)
                    && marks.get(next).stroke().isPresent());
            out.append("\"/>\n");
        }
        out.append("</g>\n");
    }

    private static String paint(Drawing.Mark mark) {
        String colour = "\"#" + HexFormat.of().toHexDigits(mark.colour().getRGB(), 6) + "\"";
        String opacity = mark.opacity() < 1 ? " opacity=\"" + length(mark.opacity()) + "\"" : "";
        return mark.stroke()
                        .map(stroke -> "stroke=" + colour + " stroke-width=\"" + length(stroke.getLineWidth()) + "\""
                                + dashes(stroke.getDashArray()))
                        .orElseGet(() -> "fill=" + colour)
                + opacity;
    }

    private static String dashes(float @Nullable [] dashes) {
        return dashes == null
                ? ""
                : IntStream.range(0, dashes.length)
                        .mapToObj(k -> length(dashes[k]))
                        .collect(Collectors.joining(" ", " stroke-dasharray=\"", "\""));
    }

    private void path(Shape shape) {
        double[] at = new double[6];
        for (PathIterator segments = shape.getPathIterator(null); !segments.isDone(); segments.next()) {
            switch (segments.currentSegment(at)) {
                case PathIterator.SEG_MOVETO -> segment('M', at, 2);
                case PathIterator.SEG_LINETO -> segment('L', at, 2);
                case PathIterator.SEG_CUBICTO -> segment('C', at, 6);
                case PathIterator.SEG_CLOSE -> segment('Z', at, 0);
                default -> throw new IllegalArgumentException("a plot has no quadratic curves");
            }
        }
    }

    private void segment(char command, double[] at, int numbers) {
        out.append(command);
        for (int k = 0; k < numbers; k++) {
            out.append(k == 0 ? "" : " ").append(length(at[k]));
        }
    }

    /** Each run is placed relative to the one before, so that a viewer with a wider font overlaps nothing. */
    private void text(Drawing.Text text) {
        out.append("<text xml:space=\"preserve\" transform=\"translate(" + length(text.x()) + " " + length(text.y())
                + ")" + (text.turned() ? " rotate(-90)" : "") + "\">");
        double x = 0;
        double y = 0;
        for (Typeface.Placed run : text.runs()) {
            out.append("<tspan font-size=\"").append(length(run.size())).append('"');
            shift("dx", run.x() - x);
            shift("dy", run.y() - y);
            out.append(run.italic() ? " font-style=\"italic\">" : ">")
                    .append(Markup.escape(run.text()))
                    .append("</tspan>");
            x = run.x() + run.width();
            y = run.y();
        }
        out.append("</text>\n");
    }

    private void shift(String attribute, double by) {
        if (Math.abs(by) >= 0.01) {
            out.append(' ').append(attribute).append("=\"").append(length(by)).append('"');
        }
    }
}
