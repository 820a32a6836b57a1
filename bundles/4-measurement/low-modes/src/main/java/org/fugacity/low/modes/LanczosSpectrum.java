package org.fugacity.low.modes;

import static org.fugacity.api.quark.HalfField.all;

import java.util.Arrays;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.Spectrum;
import org.fugacity.api.quark.Workspace;
import org.fugacity.lattice.Parity;

/**
 * The eigenvalues of A = -D_eo D_oe/4 by stochastic Lanczos quadrature. A random block, taken as one long vector, weighs
 * all eigenvectors about alike; so the nodes and weights of its Gauss quadrature trace out how many lie below a value.
 */
final class LanczosSpectrum implements Spectrum {
    private static final int FIRST_STEPS = 40;
    private static final int MOST_STEPS = 400;

    /** The nodes wanted below the eigenvalue in question. */
    private static final int RESOLUTION = 4;

    /** The largest node approaches the largest eigenvalue from below. */
    private static final double SAFETY = 1.03;

    /** Ascending. */
    private final double[] nodes;

    /** About how many eigenvalues lie below each node. */
    private final double[] counts;

    private LanczosSpectrum(double[] diagonal, double[] offDiagonal, int steps, double dimension) {
        nodes = new double[steps];
        counts = new double[steps];
        var quadrature = new EigenDecomposition(Arrays.copyOf(diagonal, steps), Arrays.copyOf(offDiagonal, steps - 1));
        double below = 0;
        for (int node = 0; node < steps; node++) {
            int descending = steps - 1 - node;
            double weight =
                    dimension * Math.pow(quadrature.getEigenvector(descending).getEntry(0), 2);
            nodes[node] = Math.max(0, quadrature.getRealEigenvalue(descending));
            counts[node] = below + weight / 2;
            below += weight;
        }
    }

    static LanczosSpectrum survey(Dirac dirac, int modes, Workspace workspace) {
        double dimension = 3.0 * dirac.lattice().halfVolume();
        double[] diagonal = new double[MOST_STEPS];
        double[] offDiagonal = new double[MOST_STEPS];
        try (HalfField first = RandomBlocks.take(workspace, -1);
                HalfField second = workspace.take(Precision.SINGLE);
                HalfField odd = workspace.take(Precision.SINGLE)) {
            // The vectors are stored unnormalised, each with its norm beside it.
            double norm = Math.sqrt(total(first.norm2()));
            double previousNorm = Double.POSITIVE_INFINITY;
            int nextLook = FIRST_STEPS;
            for (int step = 0; ; step++) {
                HalfField current = step % 2 == 0 ? first : second;
                HalfField previous = step % 2 == 0 ? second : first;
                diagonal[step] = total(dirac.hop(Parity.ODD, odd, all(1 / norm), current, all(0), odd, all(0)));
                offDiagonal[step] = Math.sqrt(total(dirac.hop(
                        Parity.EVEN,
                        previous,
                        all(-1),
                        odd,
                        all(-diagonal[step] / norm),
                        current,
                        all(-norm / previousNorm))));
                previousNorm = norm;
                norm = offDiagonal[step];
                boolean last = step + 1 == MOST_STEPS
                        || !(norm > 1e-4 * diagonal[0]); // free fields have few distinct eigenvalues
                if (last || step + 1 == nextLook) {
                    var spectrum = new LanczosSpectrum(diagonal, offDiagonal, step + 1, dimension);
                    if (last || spectrum.counts[RESOLUTION - 1] <= modes) {
                        return spectrum;
                    }
                    nextLook += nextLook / 2;
                }
            }
        }
    }

    private static double total(double[] values) {
        return Arrays.stream(values).sum();
    }

    @Override
    public double largest() {
        return SAFETY * nodes[nodes.length - 1];
    }

    /** Linear in the square root, the eigenvalue of D/2, whose density is flat near zero (Banks and Casher). */
    @Override
    public double quantile(int modes) {
        int above = 0;
        while (above < nodes.length - 1 && counts[above] < modes) {
            above++;
        }
        double lowRoot = above == 0 ? 0 : Math.sqrt(nodes[above - 1]);
        double lowCount = above == 0 ? 0 : counts[above - 1];
        double share = Math.min(1, (modes - lowCount) / (counts[above] - lowCount));
        return Math.pow(lowRoot + share * (Math.sqrt(nodes[above]) - lowRoot), 2);
    }
}
