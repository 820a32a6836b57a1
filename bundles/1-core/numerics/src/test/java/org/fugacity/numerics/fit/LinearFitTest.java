package org.fugacity.numerics.fit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class LinearFitTest {
    private static double[][] rows(int degree, double... places) {
        return DoubleStream.of(places)
                .mapToObj(x -> LinearFit.powers(x, degree))
                .toArray(double[][]::new);
    }

    @Test
    void aConstantIsTheWeightedMean() {
        LinearFit fit = LinearFit.of(rows(0, 1, 2), new double[] {1, 6}, new double[] {1, 2})
                .orElseThrow();
        assertArrayEquals(new double[] {2}, fit.parameters(), 1e-14);
        assertArrayEquals(new double[] {0.2}, fit.parameters(new double[] {0, 1}), 1e-14);
        assertEquals(5, fit.chi2(), 1e-13);
        assertEquals(3, fit.criterion(), 1e-13);
    }

    @Test
    void aPolynomialIsRecoveredExactly() {
        LinearFit fit = LinearFit.of(rows(2, 0, 1, 2, 3), new double[] {1, 2, 5, 10}, new double[] {1, 2, 3, 4})
                .orElseThrow();
        assertTrue(fit.isExact());
        assertEquals(26, fit.value(LinearFit.powers(5, 2)), 1e-12);
    }

    @Test
    void repeatedPlacesFixNoFurtherParameter() {
        assertEquals(Optional.empty(), LinearFit.of(rows(2, 1, 1, 2), new double[3], new double[] {1, 1, 1}));
    }

    @Test
    void twoDegreesOfFreedomHaveAnExponentialTail() {
        assertEquals(Math.exp(-3), LinearFit.probability(6, 2), 1e-12);
    }
}
