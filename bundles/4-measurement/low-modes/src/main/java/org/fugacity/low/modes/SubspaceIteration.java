package org.fugacity.low.modes;

import static org.fugacity.api.quark.HalfField.SOURCES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fugacity.api.Plugin;
import org.fugacity.api.RunException;
import org.fugacity.api.quark.Checkpoint;
import org.fugacity.api.quark.Cost;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Eigensolver;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.LowModes;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.Spectrum;
import org.fugacity.api.quark.Workspace;
import org.fugacity.lattice.ComplexMatrix;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Team;
import org.osgi.service.component.annotations.Component;

/**
 * Chebyshev-filtered subspace iteration: blocks of random vectors are filtered and made orthonormal, a few times over.
 * The basis is rotated into eigenvectors only on request, since deflation needs no more than the space that it spans.
 */
@Component(service = Eigensolver.class, property = Plugin.NAME + "=subspace-iteration")
public final class SubspaceIteration implements Eigensolver {
    /** With fewer, the lowest modes are too rough to deflate a correction in single precision, and iterations soar. */
    private static final int ROUNDS = 4;

    /** Added to the normalised Gram matrix, to keep it positive in spite of the rounding of floats. */
    private static final double GRAM_SHIFT = 2e-6;

    private static final int MOST_MODES = 4096;

    @Override
    public String definition() {
        return "subspace-iteration 2";
    }

    @Override
    public int mostModes(Lattice lattice) {
        // Three quarters of the even sites' dimension, beyond which random vectors are nearly dependent.
        return (int) Math.min(MOST_MODES, 9L * lattice.halfVolume() / 4 / SOURCES * SOURCES);
    }

    @Override
    public long memory(Lattice lattice, int modes) {
        long matrices = 4 * 2L * Double.BYTES * modes * modes;
        return modes == 0 ? 0 : (modes / SOURCES + 2) * Precision.SINGLE.halfFieldBytes(lattice) + matrices;
    }

    @Override
    public Spectrum survey(Dirac dirac, int modes, Team team) {
        return LanczosSpectrum.survey(dirac, modes, dirac.workspace(team));
    }

    @Override
    public int applications(Spectrum spectrum, int modes) {
        return ROUNDS * ChebyshevFilter.of(spectrum, modes).degree() + 1;
    }

    /** Each orthonormalisation takes blocks^2 products, and the projection half as many. The survey is like one more block. */
    @Override
    public Cost cost(Lattice lattice, Spectrum spectrum, int modes) {
        double blocks = (double) modes / SOURCES;
        double factorising = 0.01 * modes * modes * modes / lattice.halfVolume();
        return modes == 0
                ? Cost.NONE
                : new Cost(
                        (blocks + 1) * applications(spectrum, modes) + factorising,
                        (ROUNDS + 1.5) * blocks * (blocks + 1));
    }

    @Override
    public LowModes lowModes(Dirac dirac, Spectrum spectrum, int modes, Team team) {
        return span(dirac, spectrum, modes, dirac.workspace(team), Checkpoint.NONE);
    }

    @Override
    public LowModes eigenvectors(Dirac dirac, Spectrum spectrum, int modes, Team team, Checkpoint checkpoint) {
        LowModes span = span(dirac, spectrum, modes, dirac.workspace(team), checkpoint);
        // Not the span's workspace, whose closed fields would stay in memory as long as the result.
        Workspace workspace = dirac.workspace(team);
        var eigensystem = new HermitianEigensystem(span.projected());
        var rotated = new ArrayList<HalfField>();
        var diagonal = new ComplexMatrix(modes, modes);
        for (int first = 0; first < modes; first += SOURCES) {
            HalfField block = workspace.take(Precision.SINGLE);
            block.clear();
            block.addProduct(span.blocks(), eigensystem.vectors(first, SOURCES));
            rotated.add(block);
        }
        span.blocks().forEach(HalfField::close);
        for (int mode = 0; mode < modes; mode++) {
            diagonal.real(mode)[mode] = eigensystem.value(mode);
        }
        return new LowModes(rotated, diagonal, spectrum);
    }

    /** A step filters one block, and the last step of a round also makes the basis orthonormal. */
    private static LowModes span(
            Dirac dirac, Spectrum spectrum, int modes, Workspace workspace, Checkpoint checkpoint) {
        var filter = ChebyshevFilter.of(spectrum, modes);
        Checkpoint.State start = checkpoint
                .load(workspace)
                .orElseGet(() -> new Checkpoint.State(
                        0,
                        IntStream.range(0, modes / SOURCES)
                                .mapToObj(number -> RandomBlocks.take(workspace, number))
                                .toList()));
        var blocks = new ArrayList<>(start.fields());
        for (int step = start.steps(); step < ROUNDS * blocks.size(); step++) {
            int block = step % blocks.size();
            blocks.set(block, filter.apply(dirac, workspace, blocks.get(block)));
            if (block == blocks.size() - 1) {
                orthonormalise(blocks, workspace, GRAM_SHIFT);
            }
            checkpoint.offer(new Checkpoint.State(step + 1, blocks));
        }
        orthonormalise(blocks, workspace, 0);
        return new LowModes(blocks, projection(dirac, blocks, workspace), spectrum);
    }

    /** Cholesky QR: V becomes V W, with W^+ (V^+ V) W = 1. W is triangular, so the last block is replaced first. */
    private static void orthonormalise(List<HalfField> blocks, Workspace workspace, double shift) {
        var gram = new ComplexMatrix(SOURCES * blocks.size(), SOURCES * blocks.size());
        for (int j = 0; j < blocks.size(); j++) {
            gram.setPart(SOURCES * j, blocks.get(j).overlaps(blocks.subList(0, j + 1)));
        }
        ComplexMatrix factor = shiftedFactor(gram, shift);
        for (int j = blocks.size() - 1; j >= 0; j--) {
            HalfField block = workspace.take(Precision.SINGLE);
            block.clear();
            block.addProduct(blocks.subList(0, j + 1), factor.part(SOURCES * (j + 1), SOURCES * j, SOURCES));
            blocks.set(j, block).close();
        }
    }

    /** Raises the diagonal, relatively, until the factorisation succeeds. A later round mends what that spoils. */
    private static ComplexMatrix shiftedFactor(ComplexMatrix gram, double firstShift) {
        for (double shift = firstShift; shift < 1; shift = Math.max(GRAM_SHIFT, 10 * shift)) {
            for (int k = 0; k < gram.rows(); k++) {
                gram.real(k)[k] *= 1 + shift;
            }
            Optional<ComplexMatrix> factor = gram.inverseCholeskyFactor(0);
            if (factor.isPresent()) {
                return factor.get();
            }
        }
        throw new RunException(
                "the eigensolver's vectors became dependent", "Ask for fewer low modes, or use the solver cg.");
    }

    private static ComplexMatrix projection(Dirac dirac, List<HalfField> blocks, Workspace workspace) {
        var projected = new ComplexMatrix(SOURCES * blocks.size(), SOURCES * blocks.size());
        try (HalfField odd = workspace.take(Precision.SINGLE);
                HalfField image = workspace.take(Precision.SINGLE)) {
            for (int j = 0; j < blocks.size(); j++) {
                dirac.hop(Parity.ODD, odd, 1, blocks.get(j), 0, odd);
                dirac.hop(Parity.EVEN, image, -1, odd, 0, image);
                projected.setPart(SOURCES * j, image.overlaps(blocks.subList(0, j + 1)));
            }
        }
        return projected;
    }
}
