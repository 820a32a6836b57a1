package org.fugacity.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExtentTest {
    @Test
    void anAxisSpansOrdinaryErrorBarsWhole() {
        assertExtent(-3, 6, 3, 1, 2, 1, 2);
        assertExtent(-1000, 1000, 1000);
        assertExtent(0, 1, Double.NaN, 0);
    }

    @Test
    void oneOutsizeErrorBarDoesNotFlattenTheRest() {
        assertExtent(-0.1, 5, 0.1, 0.1, 0.1, 1700, 0.1);
    }

    @Test
    void oneWildEnsembleDoesNotSetTheAxisOfAnyOfItsSeries() {
        var points = new ArrayList<Point>();
        for (int x = 0; x < 8; x++) {
            for (int series = 1; series <= 3; series++) {
                points.add(new Point("", x, x == 2 ? -400 * series : x + series, 0.5));
            }
        }
        assertEquals(0.5, Extent.of(points).getMin(), 1e-12);
        assertEquals(10.5, Extent.of(points).getMax(), 1e-12);
    }

    @Test
    void aSteepCurveIsNotWild() {
        List<Point> doubling = IntStream.range(0, 8)
                .mapToObj(x -> new Point("", x, Math.pow(2, x), 0))
                .toList();
        assertEquals(128, Extent.of(doubling).getMax(), 0);
    }

    /** The values are 0, 1, 2 and so on. */
    private static void assertExtent(double low, double high, double... errors) {
        DoubleSummaryStatistics extent = Extent.of(IntStream.range(0, errors.length)
                .mapToObj(i -> new Point("e" + i, i, i, errors[i]))
                .toList());
        assertEquals(low, extent.getMin(), 1e-12);
        assertEquals(high, extent.getMax(), 1e-12);
    }
}
