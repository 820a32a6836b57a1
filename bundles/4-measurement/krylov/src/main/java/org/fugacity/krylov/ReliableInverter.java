package org.fugacity.krylov;

import org.fugacity.api.quark.EvenOdd;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.QuarkField;
import org.fugacity.api.quark.QuarkMatrix;

/** Even-odd conjugate gradients in single precision, with the residual renewed in double at every fall by a fixed factor. */
public record ReliableInverter(double residual, int maxIterations) implements Inverter {
    private static final double REDUCTION = 1e-2;

    @Override
    public int solve(QuarkMatrix matrix, QuarkField b, QuarkField x) {
        try (var cg = new ConjugateGradient(matrix)) {
            return EvenOdd.solve(matrix, b, x, residual, maxIterations, (r, norms, goals, budget) -> {
                if (budget == maxIterations) {
                    cg.start(r, norms);
                } else {
                    cg.resume(r, norms);
                }
                return cg.iterate(r, goals, REDUCTION, budget);
            });
        }
    }
}
