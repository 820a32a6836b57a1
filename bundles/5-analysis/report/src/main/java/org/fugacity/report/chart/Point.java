package org.fugacity.report.chart;

import org.fugacity.lines.Status;

/** A value with its error, which is NaN if unknown, as that of x mostly is. A point without a value breaks the line through its series. */
public record Point(String ensemble, double x, double y, double error, Status status, double xError) {
    public Point(String ensemble, double x, double y, double error) {
        this(ensemble, x, y, error, Status.OK, Double.NaN);
    }

    boolean isConverged() {
        return status == Status.OK;
    }

    boolean isDrawn() {
        return Double.isFinite(x) && Double.isFinite(y);
    }

    boolean hasError() {
        return Double.isFinite(error);
    }

    /** Half the length of its error bar. */
    double reach() {
        return hasError() ? error : 0;
    }
}
