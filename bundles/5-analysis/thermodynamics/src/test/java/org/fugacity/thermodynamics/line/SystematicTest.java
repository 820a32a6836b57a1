package org.fugacity.thermodynamics.line;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.junit.jupiter.api.Test;

class SystematicTest {
    /** All c may be too large by 0.1 together. That b is not quite in step with this must not pin it down. */
    @Test
    void reconcilingKeepsASystematicError() {
        double[] logT = IntStream.range(0, 8).mapToDouble(k -> 5 + 0.1 * k).toArray();
        var c = new ArrayList<Estimate>();
        var b = new ArrayList<Estimate>();
        for (double x : logT) {
            c.add(estimate(x, "c" + x, 0.1));
            b.add(estimate(1, "b" + x, 0.02));
        }
        List<Estimate> inputs = Stream.concat(c.stream(), b.stream()).toList();
        Estimate middle = new TermCurve(logT, c, b, true, 3).at(5.35).get(0).of(inputs);
        assertEquals(0.1, middle.error(ErrorKind.CONTINUUM).orElseThrow(), 1e-3);
    }

    private static Estimate estimate(double value, String origin, double systematic) {
        return new Estimate(
                value,
                Map.of(
                        Origin.input(origin),
                        new double[] {value - 1e-3, value + 1e-3},
                        new Origin(ErrorKind.CONTINUUM, "fit"),
                        new double[] {value - systematic, value + systematic}));
    }
}
