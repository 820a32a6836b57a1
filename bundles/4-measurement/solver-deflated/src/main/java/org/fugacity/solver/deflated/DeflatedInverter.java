package org.fugacity.solver.deflated;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fugacity.api.RunException;
import org.fugacity.api.quark.EvenOdd;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.LowModes;
import org.fugacity.api.quark.QuarkField;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.api.quark.Spectrum;
import org.fugacity.krylov.ConjugateGradient;
import org.fugacity.lattice.ComplexMatrix;

/**
 * Each correction solves the low modes directly, and the rest by conjugate gradients. What inexact modes and floats leave
 * over is in the next true residual, and is deflated again.
 */
final class DeflatedInverter implements Inverter {
    /** The fall of the residual that one correction in single precision can be trusted with. */
    private static final double DEEPEST = 3e-5;

    private final LowModes modes;
    private final DeflatedSettings settings;

    /** (V^+ K V)^-1 by mass. */
    private final Map<Double, ComplexMatrix> inverses = new ConcurrentHashMap<>();

    DeflatedInverter(LowModes modes, DeflatedSettings settings) {
        this.modes = modes;
        this.settings = settings;
    }

    /** How many corrections bring the residual down by this factor. */
    static int corrections(double reduction) {
        return (int) Math.max(1, Math.ceil(Math.log(reduction) / Math.log(DEEPEST)));
    }

    @Override
    public int solve(QuarkMatrix matrix, QuarkField b, QuarkField x) {
        try (var cg = new ConjugateGradient(matrix)) {
            return EvenOdd.solve(
                    matrix, b, x, settings.residual(), settings.maxIterations(), new Corrections(cg, matrix.mass()));
        }
    }

    /** The iterations in which the residual should fall by this factor: by e every sqrt(condition)/2 of them. */
    static double expectedIterations(Spectrum spectrum, int modes, double mass, double reduction) {
        double condition = (spectrum.largest() + mass * mass) / (spectrum.quantile(Math.max(1, modes)) + mass * mass);
        return Math.sqrt(condition) / 2 * Math.log(2 / reduction);
    }

    /** The corrections of one solve. One that drags has met what the modes missed, so it is cut short and deflated anew. */
    private final class Corrections implements EvenOdd.Corrector {
        private final ConjugateGradient cg;
        private final double mass;

        /** Doubles whenever it runs out, so that useless modes cost no more than a few plain solves. */
        private double patience = 1.5;

        Corrections(ConjugateGradient cg, double mass) {
            this.cg = cg;
            this.mass = mass;
        }

        @Override
        public int correct(HalfField r, double[] norms, double[] goals, int budget) {
            cg.startDeflated(r, norms, modes.blocks(), inverses.computeIfAbsent(mass, DeflatedInverter.this::inverse));
            double reduction = evenShare(norms, goals);
            int allowed = (int) Math.min(
                    budget - 1,
                    Math.ceil(patience * expectedIterations(modes.spectrum(), modes.size(), mass, reduction)));
            int iterations = cg.iterate(r, goals, reduction, allowed);
            if (iterations == allowed) {
                patience *= 2;
            }
            return 1 + iterations;
        }
    }

    /** The way that is left, split evenly among the fewest corrections. */
    private static double evenShare(double[] norms, double[] goals) {
        double reduction = 1;
        for (int source = 0; source < HalfField.SOURCES; source++) {
            reduction = norms[source] > 0 ? Math.min(reduction, goals[source] / norms[source]) : reduction;
        }
        return Math.max(DEEPEST, Math.pow(reduction, 1.0 / corrections(reduction)));
    }

    /** A shift beyond m^2 is needed only where that is lost in the rounding of floats; it costs iterations, not accuracy. */
    private ComplexMatrix inverse(double mass) {
        return modes.projected()
                .inverseCholeskyFactor(mass * mass)
                .or(() -> modes.projected().inverseCholeskyFactor(mass * mass + 1e-5))
                .orElseThrow(() ->
                        new RunException("the low modes are not those of a positive operator", "Use the solver cg."))
                .triangleTimesAdjoint();
    }
}
