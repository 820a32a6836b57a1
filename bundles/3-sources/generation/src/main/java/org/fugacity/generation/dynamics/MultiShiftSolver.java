package org.fugacity.generation.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.fugacity.api.RunException;
import org.fugacity.links.Fields;
import org.fugacity.links.Hopping;
import org.fugacity.links.kernels.LaneArray;
import org.fugacity.links.kernels.SiteKernels;

/**
 * Solves (Q + shift) x = b for several shifts in one Krylov space (Jegerlehner, hep-lat/9612014), dropping each shift as
 * it converges. It always starts from zero, which keeps the molecular dynamics reversible.
 */
final class MultiShiftSolver {
    private final Fields fields;
    private final Hopping hopping;
    private final int maxIterations;
    private final LaneArray r;
    private final LaneArray q;
    private final List<LaneArray> directions = new ArrayList<>();

    MultiShiftSolver(Fields fields, Hopping hopping, int maxIterations) {
        this.fields = fields;
        this.hopping = hopping;
        this.maxIterations = maxIterations;
        r = fields.quark();
        q = fields.quark();
    }

    /**
     * The solutions for rising shifts, each to its own relative residual.
     *
     * @param ceiling a number that Q must have no eigenvalue above, as far as the Krylov space shows
     * @throws RunException if it has one, or the iterations run out
     */
    List<LaneArray> solve(LaneArray b, double[] shifts, List<Double> residuals, double ceiling) {
        SiteKernels kernels = fields.kernels;
        var systems = new ArrayList<Shifted>();
        for (int i = 0; i < shifts.length; i++) {
            if (directions.size() == i) {
                directions.add(fields.quark());
            }
            fields.combine(directions.get(i), 0, 1, b);
            systems.add(new Shifted(shifts[i] - shifts[0], residuals.get(i), fields.quark(), directions.get(i)));
        }
        List<LaneArray> solutions = systems.stream().map(system -> system.x).toList();
        LaneArray p = directions.get(0);
        fields.combine(r, 0, 1, b);
        double start = fields.dot(b, b);
        double norm = start;
        double lastAlpha = 1;
        double lastBeta = 0;
        double pivot = -1;
        for (int iteration = 0; !systems.isEmpty(); iteration++) {
            if (iteration == maxIterations || !Double.isFinite(norm)) {
                throw stalled(shifts[0], iteration, Math.sqrt(norm / start), residuals.get(0));
            }
            hopping.applySquare(q, shifts[0], p);
            double alpha = norm / fields.dot(p, q);
            double next = fields.sumQuarks((from, to) -> {
                kernels.combine(r, from, 1, -alpha, q, from, to - from);
                return kernels.dot(r, r, from, to);
            });
            double beta = next / norm;
            for (Shifted system : systems) {
                system.follow(alpha, beta, lastAlpha, lastBeta);
            }
            fields.forQuarks((from, to) -> {
                for (Shifted system : systems) {
                    kernels.advance(system.x, system.p, r, system.alpha, system.beta, system.zeta, from, to);
                }
            });
            // Sturm's test: the Lanczos matrix less the ceiling is negative definite while its pivots are negative.
            pivot = 1 / alpha + lastBeta / lastAlpha - shifts[0] - ceiling - lastBeta / (lastAlpha * lastAlpha * pivot);
            if (pivot >= 0) {
                throw new RunException(
                        String.format(
                                Locale.ROOT,
                                "-D^2/4 has an eigenvalue above %.3g, where the rational approximations end",
                                ceiling),
                        "Check u0, and that the links to start from are a gauge field.");
            }
            // The lowest shift drives the iteration, so it stays as long as any other.
            Predicate<Shifted> done = system -> system.zeta * Math.sqrt(next / start) <= system.residual;
            systems.subList(1, systems.size()).removeIf(done);
            if (systems.size() == 1) {
                systems.removeIf(done);
            }
            norm = next;
            lastAlpha = alpha;
            lastBeta = beta;
        }
        return solutions;
    }

    /** Checks the true residual of a solution, which rounding parts from the one that the iteration carries along. */
    void verify(LaneArray x, LaneArray b, double shift, double residual) {
        hopping.applySquare(q, shift, x);
        fields.combine(q, -1, 1, b);
        double reached = Math.sqrt(fields.dot(q, q) / fields.dot(b, b));
        if (!(reached <= 2 * residual)) {
            throw new RunException(
                    String.format(
                            Locale.ROOT,
                            "rounding keeps the solve at mass %.4g at a residual of %.2e, not %.2e",
                            Math.sqrt(shift),
                            reached,
                            residual),
                    "Ask for a larger residual.");
        }
    }

    private static RunException stalled(double shift, int iterations, double reached, double residual) {
        return new RunException(
                String.format(
                        Locale.ROOT,
                        "the solve at mass %.4g reached a residual of %.2e, not %.2e, in %d iterations",
                        Math.sqrt(shift),
                        reached,
                        residual,
                        iterations),
                Double.isFinite(reached)
                        ? "Raise the source's max-iterations and run again."
                        : "The molecular dynamics has diverged: take smaller steps.");
    }

    /** A system whose residual is zeta times that of the lowest shift. */
    private static final class Shifted {
        private final double offset;
        private final double residual;
        private final LaneArray x;
        private final LaneArray p;
        private double zeta = 1;
        private double ratio = 1;
        private double alpha;
        private double beta;

        Shifted(double offset, double residual, LaneArray x, LaneArray p) {
            this.offset = offset;
            this.residual = residual;
            this.x = x;
            this.p = p;
        }

        void follow(double baseAlpha, double baseBeta, double lastAlpha, double lastBeta) {
            ratio = 1 / (1 + offset * baseAlpha + baseAlpha * lastBeta / lastAlpha * (1 - ratio));
            zeta *= ratio;
            alpha = baseAlpha * ratio;
            beta = baseBeta * ratio * ratio;
        }
    }
}
