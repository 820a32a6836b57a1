package org.fugacity.pipeline.work;

import java.util.Arrays;
import java.util.Locale;
import org.fugacity.api.RunException;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.QuarkField;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.lattice.Team;
import org.fugacity.pipeline.plugins.Installed;
import org.fugacity.pipeline.store.Effort;

/** Counts one unit's solves, and trusts none: each solution's true residual is computed here. */
final class CheckedInverter implements Inverter {
    /** The rounding of the check itself. */
    private static final double ROUNDING = 1e-15;

    private static final String REMEDY = "Use another solver, and report this to its author.";

    private final Inverter inverter;
    private final double target;
    private int calls;
    private long iterations;
    private double worst;

    CheckedInverter(Inverter inverter, double target) {
        this.inverter = inverter;
        this.target = target;
    }

    @Override
    public int solve(QuarkMatrix matrix, QuarkField b, QuarkField x) {
        Team.stopIfInterrupted();
        double[] before = b.norm2();
        int spent = inverter.solve(matrix, b, x);
        if (!Arrays.equals(before, b.norm2())) {
            throw new RunException("it changed the right-hand side", REMEDY);
        }
        double reached = matrix.residual(b, x);
        if (reached > target + ROUNDING) {
            throw new RunException(
                    Double.isFinite(reached)
                            ? String.format(
                                    Locale.ROOT,
                                    "it returned a wrong solution, with the residual %.3g where %.3g was asked for",
                                    reached,
                                    target)
                            : "it returned a solution with NaN or infinity in it",
                    REMEDY);
        }
        calls++;
        iterations += spent;
        worst = Math.max(worst, reached);
        return spent;
    }

    Effort effort(Installed solver, String kernels, double seconds, int threads) {
        return new Effort(
                solver.name(),
                solver.version(),
                kernels,
                calls * HalfField.SOURCES,
                iterations,
                worst,
                seconds,
                threads);
    }
}
