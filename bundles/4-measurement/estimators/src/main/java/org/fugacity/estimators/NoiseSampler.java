package org.fugacity.estimators;

import static org.fugacity.api.quark.HalfField.all;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.LowModes;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.QuarkField;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.api.quark.Sampler;
import org.fugacity.api.quark.Workspace;
import org.fugacity.lattice.ComplexMatrix;
import org.fugacity.lattice.Seed;

/**
 * Estimates each trace tr A by eta^+ A eta.
 *
 * <p>With low modes V and Q = 1 - V V^+, the samples are (Q eta)^+ A (Q eta), whose mean is tr A Q^2. The rest is tr A (1 -
 * Q^2) = sum_i v_i^+ A (1 + Q) v_i, which batch 0 computes exactly. That holds for any V, so poor modes add noise, never bias.
 */
record NoiseSampler(NoiseSources sources, Optional<LowModes> lowModes, int order, Seed seed) implements Sampler {
    @Override
    public Traces measure(QuarkMatrix matrix, String part, int batch, Inverter inverter) {
        var derivatives = new MuDerivatives(matrix, inverter, order);
        Workspace workspace = matrix.workspace();
        List<double[]> samples = MuDerivatives.emptyTraces(order);
        List<double[]> known = MuDerivatives.emptyTraces(order);
        try (QuarkField eta = workspace.takeQuarkField()) {
            for (int piece = 0; piece < sources.pieces(workspace.lattice()); piece++) {
                sources.fill(eta, workspace, seed, batch, piece);
                lowModes.ifPresent(modes -> subtractLowPart(eta.even(), modes, workspace));
                derivatives.add(samples, sources.support(), eta, eta);
            }
        }
        if (batch == 0) {
            lowModes.ifPresent(modes -> addLowPart(known, derivatives, modes, workspace));
        }
        return new Traces(order, MuDerivatives.total(known), samples);
    }

    private static void addLowPart(
            List<double[]> known, MuDerivatives derivatives, LowModes modes, Workspace workspace) {
        try (QuarkField bra = workspace.takeQuarkField();
                QuarkField ket = workspace.takeQuarkField()) {
            ket.clear();
            for (HalfField block : modes.blocks()) {
                bra.even().set(all(1), block);
                ket.even().set(all(1), block);
                subtractLowPart(ket.even(), modes, workspace);
                ket.even().combine(all(1), bra.even(), all(1));
                derivatives.add(known, Support.EVEN_SITES, bra, ket);
            }
        }
    }

    /** field = Q field. */
    private static void subtractLowPart(HalfField field, LowModes modes, Workspace workspace) {
        try (HalfField single = workspace.take(Precision.SINGLE)) {
            single.set(all(1), field);
            ComplexMatrix overlaps = single.overlaps(modes.blocks());
            single.clear();
            single.addProduct(modes.blocks(), overlaps);
            field.combine(all(-1), single, all(1));
        }
    }
}
