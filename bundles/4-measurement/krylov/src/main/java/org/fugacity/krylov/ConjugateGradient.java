package org.fugacity.krylov;

import static org.fugacity.api.quark.HalfField.SOURCES;
import static org.fugacity.api.quark.HalfField.all;

import java.util.Arrays;
import java.util.List;
import org.fugacity.api.quark.CgIterations;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.EvenOdd;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.lattice.ComplexMatrix;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;

/**
 * Conjugate gradients for K x = r in single precision, on 16 sources at once, with K = m^2 - D_eo D_oe/4. Each source is
 * scaled to a unit residual on the way in, so that floats neither overflow nor underflow.
 */
public final class ConjugateGradient implements AutoCloseable {
    private final Dirac dirac;
    private final double massSquared;
    private final HalfField x;
    private final HalfField r;
    private final HalfField p;
    private final HalfField odd;
    private double[] scales = all(0);
    private double[] rr = all(0);

    public ConjugateGradient(QuarkMatrix matrix) {
        this.dirac = matrix.dirac();
        this.massSquared = matrix.mass() * matrix.mass();
        this.x = matrix.workspace().take(Precision.SINGLE);
        this.r = matrix.workspace().take(Precision.SINGLE);
        this.p = matrix.workspace().take(Precision.SINGLE);
        this.odd = matrix.workspace().take(Precision.SINGLE);
    }

    /** The memory of one solve. */
    public static long memory(Lattice lattice) {
        return EvenOdd.memory(lattice) + 4 * Precision.SINGLE.halfFieldBytes(lattice);
    }

    /** Starts afresh from x = 0. The right-hand side is used up. */
    public void start(HalfField rightHandSide, double[] norms) {
        load(rightHandSide, norms);
        p.set(all(1), r);
    }

    /** Starts from x = V inverse V^+ r, which solves the low modes V if inverse is (V^+ K V)^-1. */
    public void startDeflated(HalfField rightHandSide, double[] norms, List<HalfField> basis, ComplexMatrix inverse) {
        load(rightHandSide, norms);
        x.addProduct(basis, inverse.times(r.overlaps(basis)));
        dirac.hop(Parity.ODD, odd, 1, x, 0, odd);
        rr = dirac.hop(Parity.EVEN, r, all(1), odd, all(-massSquared), x, all(1));
        p.set(all(1), r);
    }

    /**
     * Goes on from the true residual of the last {@link #iterate}, keeping the search direction and so the convergence
     * that it has built up (a reliable update). A source whose residual had drifted from the true one starts afresh.
     */
    public void resume(HalfField rightHandSide, double[] norms) {
        double[] keep = new double[SOURCES];
        for (int source = 0; source < SOURCES; source++) {
            boolean faithful = rr[source] > CgIterations.EXHAUSTED
                    && norms[source] > 0
                    && norms[source] < 2 * scales[source] * Math.sqrt(rr[source]);
            keep[source] = faithful ? scales[source] / norms[source] : 0;
        }
        load(rightHandSide, norms);
        // The step length takes p^+ r for r^+ r, so the part of p along r is set to r itself.
        double[] along = r.dot(p).real();
        Arrays.setAll(along, source -> 1 - keep[source] * along[source]);
        p.combine(along, r, keep);
    }

    private void load(HalfField rightHandSide, double[] norms) {
        scales = norms.clone();
        rightHandSide.set(
                Arrays.stream(norms).map(norm -> norm > 0 ? 1 / norm : 0).toArray(), rightHandSide);
        r.set(all(1), rightHandSide);
        rr = Arrays.stream(norms).map(norm -> norm > 0 ? 1 : 0).toArray();
        x.clear();
    }

    /**
     * Iterates until each source has reached its goal or has fallen by the reduction, and writes the solution.
     *
     * @return the iterations, at most the budget
     */
    public int iterate(HalfField solution, double[] goals, double reduction, int budget) {
        double[] enough = new double[SOURCES];
        Arrays.setAll(
                enough,
                source -> scales[source] > 0 ? Math.pow(Math.max(goals[source] / scales[source], reduction), 2) : 0);
        int iterations = 0;
        if (budget > 0 && HostIterations.anyAbove(rr, enough)) {
            iterations = dirac.cgIterations()
                    .orElseGet(() -> new HostIterations(dirac))
                    .run(new CgIterations.Vectors(x, r, p, odd), massSquared, rr, enough, budget);
        }
        solution.set(all(1), x);
        solution.set(scales, solution);
        return iterations;
    }

    @Override
    public void close() {
        odd.close();
        p.close();
        r.close();
        x.close();
    }
}
