package org.fugacity.lattice;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class ComplexMatrixTest {
    @Test
    void choleskyFactorInvertsAPositiveMatrix() {
        int n = 9;
        var triangle = new ComplexMatrix(n, n);
        for (int i = 0; i < n; i++) {
            for (int k = i; k < n; k++) {
                triangle.real(i)[k] = Seed.of(1).gaussian(n * i + k) + (i == k ? 4 : 0);
                triangle.imaginary(i)[k] = Seed.of(2).gaussian(n * i + k);
            }
        }
        ComplexMatrix positive = triangle.triangleTimesAdjoint();
        ComplexMatrix unit =
                positive.times(positive.inverseCholeskyFactor(0).orElseThrow().triangleTimesAdjoint());
        for (int i = 0; i < n; i++) {
            unit.real(i)[i] -= 1;
            assertArrayEquals(new double[n], unit.real(i), 1e-12);
            assertArrayEquals(new double[n], unit.imaginary(i), 1e-12);
        }
        assertTrue(positive.inverseCholeskyFactor(-100).isEmpty());
    }
}
