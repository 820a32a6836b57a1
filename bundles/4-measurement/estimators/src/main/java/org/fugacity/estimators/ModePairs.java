package org.fugacity.estimators;

import static org.fugacity.api.quark.HalfField.SOURCES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.LowModes;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.Workspace;
import org.fugacity.lattice.Parity;

/**
 * The low modes on both parities, ascending: unit vectors v_e on the even sites and v_o on the odd, with (D/2) v_e =
 * lambda v_o. On an exact pair M is the matrix [[m, -lambda], [lambda, m]]. Shared by threads, so a block may be an
 * operand but never the field whose method is called: that would use the scratch of one workspace.
 */
final class ModePairs {
    /**
     * The modes found are trusted to be complete up to this share of the eigenvalue of A that they were meant to reach.
     * The last of them are mixed with the first that were left out.
     */
    static final double COMPLETE = 0.8;

    private final LowModes even;
    private final List<HalfField> odd = new ArrayList<>();
    private final double[] lambdas;

    ModePairs(Dirac dirac, LowModes eigenvectors, Workspace workspace) {
        even = eigenvectors;
        lambdas = new double[even.size()];
        for (HalfField block : even.blocks()) {
            HalfField image = workspace.take(Precision.SINGLE);
            dirac.hop(Parity.ODD, image, 1, block, 0, image);
            double[] norms = Arrays.stream(image.norm2()).map(Math::sqrt).toArray();
            image.set(Arrays.stream(norms).map(norm -> norm > 0 ? 1 / norm : 0).toArray(), image);
            System.arraycopy(norms, 0, lambdas, SOURCES * odd.size(), SOURCES);
            odd.add(image);
        }
    }

    LowModes lowModes() {
        return even;
    }

    /** The blocks of the lowest so many modes, a multiple of 16. */
    List<HalfField> blocks(Parity parity, int modes) {
        return (parity == Parity.EVEN ? even.blocks() : odd).subList(0, modes / SOURCES);
    }

    double lambda(int mode) {
        return lambdas[mode];
    }

    /** An eigenvalue of A below which there is little but these lowest modes. */
    double gapAbove(int modes) {
        if (lambdas.length == 0) {
            return 0;
        }
        double next = Math.pow(lambdas[Math.min(modes, lambdas.length - 1)], 2);
        return COMPLETE * Math.min(next, even.spectrum().quantile(lambdas.length));
    }
}
