package org.fugacity.report.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PointTest {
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

    /** The values are 0, 1, 2 and so on. */
    private static void assertExtent(double low, double high, double... errors) {
        DoubleSummaryStatistics extent = Point.extent(IntStream.range(0, errors.length)
                        .mapToObj(i -> new Point("e" + i, i, i, errors[i]))
                        .toList())
                .summaryStatistics();
        assertEquals(low, extent.getMin(), 1e-12);
        assertEquals(high, extent.getMax(), 1e-12);
    }
}
