package org.fugacity.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;

/** A figure laid out on its page, in points with y downward. Both file formats are written from it. */
record Drawing(double width, double height, List<Layer> layers, List<Text> texts) {
    /** Marks that are cut off at a rectangle. */
    record Layer(Rectangle2D clip, List<Mark> marks) {}

    /** A shape that is stroked, or else filled. */
    record Mark(Shape shape, Color colour, float opacity, Optional<BasicStroke> stroke) {
        static Mark stroked(Shape shape, Color colour, BasicStroke stroke) {
            return new Mark(shape, colour, 1, Optional.of(stroke));
        }

        static Mark filled(Shape shape, Color colour, float opacity) {
            return new Mark(shape, colour, opacity, Optional.empty());
        }
    }

    /** Text whose baseline starts at (x, y), and runs upward if turned. */
    record Text(List<Typeface.Placed> runs, double x, double y, boolean turned) {}
}
