package org.fugacity.low.modes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.fugacity.lattice.ComplexMatrix;
import org.fugacity.lattice.Seed;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HermitianEigensystemTest {
    private static final int SIZE = 24;

    /** Without a part off the diagonal, the eigenvalues are eightfold and no column needs a reflection. */
    @ParameterizedTest
    @ValueSource(doubles = {1, 1e-9, 0})
    void vectorsAreOrthonormalAndSolveTheEigenvalueEquation(double offDiagonal) {
        var a = new ComplexMatrix(SIZE, SIZE);
        for (int i = 0; i < SIZE; i++) {
            a.real(i)[i] = i % 3;
            for (int k = 0; k < i; k++) {
                a.real(i)[k] = a.real(k)[i] = offDiagonal * Seed.of(1).gaussian(SIZE * i + k);
                a.imaginary(i)[k] = offDiagonal * Seed.of(2).gaussian(SIZE * i + k);
                a.imaginary(k)[i] = -a.imaginary(i)[k];
            }
        }
        var eigensystem = new HermitianEigensystem(a);
        ComplexMatrix v = eigensystem.vectors(0, SIZE);
        ComplexMatrix image = a.times(v);
        for (int k = 0; k < SIZE; k++) {
            assertTrue(k == 0 || eigensystem.value(k - 1) <= eigensystem.value(k));
            for (int i = 0; i < SIZE; i++) {
                assertEquals(eigensystem.value(k) * v.real(i)[k], image.real(i)[k], 1e-12);
                assertEquals(eigensystem.value(k) * v.imaginary(i)[k], image.imaginary(i)[k], 1e-12);
                double overlap = 0;
                for (int j = 0; j < SIZE; j++) {
                    overlap += v.real(j)[i] * v.real(j)[k] + v.imaginary(j)[i] * v.imaginary(j)[k];
                }
                assertEquals(i == k ? 1 : 0, overlap, 1e-12);
            }
        }
    }
}
