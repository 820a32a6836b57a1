package org.fugacity.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** A {@link Style} in Java 2D's terms, in points. */
final class Pens {
    static final BasicStroke THIN = new BasicStroke(0.6f);
    static final float BAND_OPACITY = 0.25f;

    private static final float[][] DASHES = {{4, 2}, {1, 1.6f}, {5, 1.6f, 1, 1.6f}, {8, 2}};
    private static final double MARKER_RADIUS = 1.9;

    private Pens() {}

    static Color colour(Style style) {
        return new Color(style.colour());
    }

    static BasicStroke line(Style style) {
        float width = style.form() == Style.Form.POINTS || style.equals(Style.FAINT) ? 0.5f : 0.8f;
        float[] dashes = style.dash() == 0 ? null : DASHES[(style.dash() - 1) % DASHES.length];
        return new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0);
    }

    /** About the origin. */
    static Shape marker(Style style) {
        double r = MARKER_RADIUS;
        return switch (style.marker() % 6) {
            case 0 -> new Ellipse2D.Double(-r, -r, 2 * r, 2 * r);
            case 1 -> polygon(4, 1.25 * r, 45);
            case 2 -> polygon(3, 1.3 * r, -90);
            case 3 -> polygon(4, 1.25 * r, 0);
            case 4 -> polygon(3, 1.3 * r, 90);
            default -> polygon(3, 1.3 * r, 0);
        };
    }

    private static Shape polygon(int corners, double radius, double firstDegrees) {
        var path = new Path2D.Double();
        for (int k = 0; k < corners; k++) {
            double angle = Math.toRadians(firstDegrees) + 2 * Math.PI * k / corners;
            if (k == 0) {
                path.moveTo(radius * Math.cos(angle), radius * Math.sin(angle));
            } else {
                path.lineTo(radius * Math.cos(angle), radius * Math.sin(angle));
            }
        }
        path.closePath();
        return path;
    }
}
