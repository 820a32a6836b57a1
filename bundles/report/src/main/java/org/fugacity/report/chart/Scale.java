package org.fugacity.report.chart;

import java.awt.Color;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.NumberFormat;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.NumberTickUnitSource;

/** The range and the ticks of an axis. Very large or small numbers leave a power of ten in its title. */
record Scale(Quantity quantity, double low, double high, double step) {
    private static final double MARGIN = 0.06;

    /** Spans the values, with no more than about so many steps. */
    static Scale spanning(Quantity quantity, DoubleSummaryStatistics values, double steps) {
        double size = Math.max(Math.abs(values.getMin()), Math.abs(values.getMax()));
        double width = values.getMax() - values.getMin();
        double margin = MARGIN * width;
        if (width <= 1e-9 * size) {
            margin = quantity.whole() || size == 0 ? 1 : 0.1 * size;
        }
        var units = new NumberTickUnitSource(quantity.whole());
        double wanted = Math.max((width + 2 * margin) / steps, quantity.whole() ? 1 : 0);
        var unit = units.getCeilingTickUnit(wanted);
        // The library's ceiling is a power of ten; the steps 5 and 2 lie below it.
        double step = DoubleStream.of(0.2, 0.5, 1)
                .map(share -> share * unit.getSize())
                .filter(candidate -> candidate >= wanted)
                .findFirst()
                .orElse(unit.getSize());
        return new Scale(quantity, values.getMin() - margin, values.getMax() + margin, step);
    }

    /** An axis with ticks that point inward, and no text. */
    NumberAxis axis() {
        var axis = new NumberAxis();
        axis.setRange(low, high);
        int minor = quantity.whole() ? 0 : stepDigits().unscaledValue().intValue() == 2 ? 4 : 5;
        axis.setTickUnit(new NumberTickUnit(step, NumberFormat.getInstance(Locale.ROOT), minor));
        axis.setTickLabelsVisible(false);
        axis.setAxisLineVisible(false);
        axis.setTickMarkPaint(Color.BLACK);
        axis.setTickMarkStroke(Pens.THIN);
        axis.setTickMarkInsideLength(3.5f);
        axis.setTickMarkOutsideLength(0);
        axis.setMinorTickMarksVisible(true);
        axis.setMinorTickMarkInsideLength(1.7f);
        axis.setMinorTickMarkOutsideLength(0);
        return axis;
    }

    /** From 0 at the low end to 1 at the high end. */
    double share(double value) {
        return (value - low) / (high - low);
    }

    record Tick(double value, Label label) {}

    List<Tick> ticks() {
        BigDecimal shown = stepDigits().scaleByPowerOfTen(-exponent());
        return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
                .mapToObj(k -> new Tick(
                        k * step,
                        Label.plain(
                                k == 0
                                        ? "0"
                                        : minus(shown.multiply(BigDecimal.valueOf(k))
                                                .toPlainString()))))
                .toList();
    }

    Label title() {
        return exponent() == 0
                ? quantity.label()
                : quantity.label().then(Label.of("  [10^{" + minus(Integer.toString(exponent())) + "}]"));
    }

    private int exponent() {
        int magnitude = (int) Math.floor(Math.log10(Math.max(Math.abs(low), Math.abs(high))));
        return magnitude < -3 || magnitude > 5 ? magnitude : 0;
    }

    private BigDecimal stepDigits() {
        return BigDecimal.valueOf(step).round(new MathContext(1)).stripTrailingZeros();
    }

    private static String minus(String number) {
        return number.replace('-', '−');
    }
}
