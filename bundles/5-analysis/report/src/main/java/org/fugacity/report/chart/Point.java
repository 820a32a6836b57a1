package org.fugacity.report.chart;

/** A value with its error, which is NaN if unknown. A point without a value breaks the line through its series. */
public record Point(String ensemble, double x, double y, double error) {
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
