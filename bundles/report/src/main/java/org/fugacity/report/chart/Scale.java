package org.fugacity.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The range and the ticks of an axis.
 *
 * @param title with the power of ten that very large or small numbers leave out
 * @param marks the values of the minor ticks
 */
record Scale(Label title, double low, double high, boolean logarithmic, List<Tick> ticks, List<Double> marks) {
    private static final double MARGIN = 0.06;

    /** A temperature that spans more than this factor gets a logarithmic axis, or the crossover would be a sliver of it. */
    private static final double WIDE = 3;

    record Tick(double value, Label label) {}

    /** Spans the values, with no more than about so many steps. */
    static Scale spanning(Quantity quantity, DoubleSummaryStatistics values, double steps) {
        double least = values.getMin();
        double most = values.getMax();
        if (quantity.spread() == Quantity.Spread.BY_FACTORS && least > 0 && most > WIDE * least && most < 100 * least) {
            double margin = Math.pow(most / least, MARGIN);
            return logarithmic(quantity, least / margin, most * margin);
        }
        boolean whole = quantity.spread() == Quantity.Spread.WHOLE;
        double size = Math.max(Math.abs(least), Math.abs(most));
        double margin = most - least > 1e-9 * size ? MARGIN * (most - least) : whole || size == 0 ? 1 : 0.1 * size;
        return linear(
                quantity, least - margin, most + margin, Math.max((most - least + 2 * margin) / steps, whole ? 1 : 0));
    }

    private static Scale linear(Quantity quantity, double low, double high, double leastStep) {
        int decade = decade(leastStep);
        int lead = IntStream.of(1, 2, 5)
                .filter(digit -> digit * Math.pow(10, decade) >= leastStep)
                .findFirst()
                .orElse(10);
        double step = lead * Math.pow(10, decade);
        int magnitude = decade(Math.max(Math.abs(low), Math.abs(high)));
        int exponent = magnitude < -3 || magnitude > 5 ? magnitude : 0;
        BigDecimal shown =
                BigDecimal.valueOf(lead).scaleByPowerOfTen(decade - exponent).stripTrailingZeros();
        List<Tick> ticks = multiples(step, low, high)
                .mapToObj(k -> new Tick(
                        k * step,
                        Label.plain(
                                k == 0
                                        ? "0"
                                        : minus(shown.multiply(BigDecimal.valueOf(k))
                                                .toPlainString()))))
                .toList();
        double minor = quantity.spread() == Quantity.Spread.WHOLE ? step : step / (lead == 2 ? 4 : 5);
        Label title = exponent == 0
                ? quantity.label()
                : quantity.label().then(Label.of("  [10^{" + minus(Integer.toString(exponent)) + "}]"));
        return new Scale(
                title,
                low,
                high,
                false,
                ticks,
                multiples(minor, low, high).mapToObj(k -> k * minor).toList());
    }

    private static Scale logarithmic(Quantity quantity, double low, double high) {
        Set<Long> labelled = high < 7 * low ? Set.of(10L, 15L, 20L, 30L, 40L, 60L, 80L) : Set.of(10L, 20L, 50L);
        var ticks = new ArrayList<Tick>();
        var marks = new ArrayList<Double>();
        for (int decade = decade(low); decade <= decade(high); decade++) {
            for (long tenths = 10; tenths < 100; tenths += tenths < 20 ? 1 : tenths < 50 ? 5 : 10) {
                BigDecimal value =
                        BigDecimal.valueOf(tenths).scaleByPowerOfTen(decade - 1).stripTrailingZeros();
                if (value.doubleValue() >= low && value.doubleValue() <= high) {
                    marks.add(value.doubleValue());
                    if (labelled.contains(tenths)) {
                        ticks.add(new Tick(value.doubleValue(), Label.plain(value.toPlainString())));
                    }
                }
            }
        }
        return new Scale(quantity.label(), low, high, true, ticks, marks);
    }

    /** From 0 at the low end to 1 at the high end. */
    double share(double value) {
        return logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
    }

    private static LongStream multiples(double step, double low, double high) {
        return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step));
    }

    private static int decade(double value) {
        return (int) Math.floor(Math.log10(value));
    }

    private static String minus(String number) {
        return number.replace('-', '−');
    }
}
