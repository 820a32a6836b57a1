package org.example.plain;

import static org.fugacity.api.quark.HalfField.all;
import static org.fugacity.lattice.Parity.EVEN;
import static org.fugacity.lattice.Parity.ODD;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fugacity.api.RunException;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Footprint;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.LowModes;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkField;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.api.quark.Solver;
import org.fugacity.api.quark.Workload;
import org.fugacity.lattice.Team;

/**
 * Solves (m + H) x = b, where the hop H joins even to odd sites and is anti-Hermitian. The conjugate gradient solves
 * (m^2 - H^2) x_e = m b_e - H b_o, and then x_o = (b_o - H x_e)/m. So |b - Mx| is the even residual over m.
 */
record PlainSolver(double residual, int maxIterations) implements Solver {
    private static final int FIELDS = 4;

    @Override
    public Footprint footprint(Workload workload) {
        return new Footprint(0, FIELDS * Precision.DOUBLE.halfFieldBytes(workload.lattice()));
    }

    @Override
    public Inverter prepare(Dirac dirac, Workload workload, Optional<LowModes> lowModes, Team team) {
        return this::solve;
    }

    private int solve(QuarkMatrix matrix, QuarkField b, QuarkField x) {
        Dirac dirac = matrix.dirac();
        double m = matrix.mass();
        // Half the allowed residual leaves room for the rounding of the recursion.
        double[] goal = Arrays.stream(b.norm2())
                .map(b2 -> b2 * Math.pow(m * residual / 2, 2))
                .toArray();
        try (HalfField r = matrix.workspace().take(Precision.DOUBLE);
                HalfField p = matrix.workspace().take(Precision.DOUBLE);
                HalfField hp = matrix.workspace().take(Precision.DOUBLE);
                HalfField ap = matrix.workspace().take(Precision.DOUBLE)) {
            x.even().clear();
            dirac.hop(EVEN, r, -1, b.odd(), m, b.even());
            p.set(all(1), r);
            double[] r2 = r.norm2();
            int iterations = 0;
            for (; exceeds(r2, goal); iterations++) {
                Team.stopIfInterrupted();
                if (iterations == maxIterations) {
                    throw new RunException(
                            "no solution at mass " + m + " after " + iterations + " iterations",
                            "Raise max-iterations.");
                }
                dirac.hop(ODD, hp, 1, p, 0, hp);
                dirac.hop(EVEN, ap, -1, hp, m * m, p);
                double[] alpha = ratio(r2, p.dot(ap).real());
                x.even().combine(alpha, p, all(1));
                r.combine(Arrays.stream(alpha).map(a -> -a).toArray(), ap, all(1));
                double[] next = r.norm2();
                p.combine(all(1), r, ratio(next, r2));
                r2 = next;
            }
            dirac.hop(ODD, x.odd(), -1 / m, x.even(), 1 / m, b.odd());
            return iterations;
        }
    }

    private static boolean exceeds(double[] r2, double[] goal) {
        return IntStream.range(0, r2.length).anyMatch(source -> r2[source] > goal[source]);
    }

    /** For each source; zero for one that is solved exactly. */
    private static double[] ratio(double[] above, double[] below) {
        return IntStream.range(0, above.length)
                .mapToDouble(s -> below[s] == 0 ? 0 : above[s] / below[s])
                .toArray();
    }
}
