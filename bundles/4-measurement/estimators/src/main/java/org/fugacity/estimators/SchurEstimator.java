package org.fugacity.estimators;

import static org.fugacity.api.quark.HalfField.SOURCES;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.fugacity.api.SettingException;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.quark.Checkpoint;
import org.fugacity.api.quark.Cost;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Eigensolver;
import org.fugacity.api.quark.Estimator;
import org.fugacity.api.quark.Footprint;
import org.fugacity.api.quark.LowModes;
import org.fugacity.api.quark.Precision;
import org.fugacity.api.quark.Sampler;
import org.fugacity.api.quark.Spectrum;
import org.fugacity.lattice.ComplexMatrix;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Su3;
import org.fugacity.lattice.Team;

/** Traces as the sum of the {@link SchurPart}s. */
record SchurEstimator(Eigensolver eigensolver, SchurChoices choices) implements Estimator {
    /** The links a site that only this estimator needs in single precision: the hops in time, and all of dD/du0. */
    private static final int SINGLE_LINKS = 4 + 4 + 16;
    /** The source and the odd field of a rough solve, and the noise. */
    private static final int SOLVE_FIELDS = 4;
    /** The noise, the hops in time and the overlaps, in applications of A. */
    private static final int AROUND_A_ROUGH_SOLVE = 8;

    @Override
    public Estimator fittedTo(Lattice lattice, Masses masses, int order, long memory) {
        return new SchurEstimator(
                eigensolver, SchurChoices.of(choices.settings(), eigensolver, lattice, masses, order, memory));
    }

    @Override
    public String definition() {
        return "schur 1, " + choices.lightModes() + " light and " + choices.heavyModes() + " heavy low modes by "
                + eigensolver.definition() + ", rough error "
                + choices.settings().roughError();
    }

    /** The long units come first. */
    @Override
    public List<Part> parts(int order) {
        return Arrays.stream(SchurPart.values())
                .filter(part -> order > 0 || part != SchurPart.HIGHER_DERIVATIVES)
                .map(part -> new Part(part.toString(), choices.sources(part, order), part.solves(order, choices.nt())))
                .toList();
    }

    @Override
    public int batches(Lattice lattice, Part part, Flavour flavour, int sources) {
        int modes = flavour.pick(choices.lightModes(), choices.heavyModes());
        return StochasticEstimator.blocks(part.sources().isPresent() ? sources : modes);
    }

    /** Only the few batches of the correction call it, so that it is about once for each batch of any part. */
    @Override
    public int blockSolves(Lattice lattice, int order) {
        return 1;
    }

    @Override
    public int lowModes() {
        return choices.lightModes();
    }

    @Override
    public Footprint footprint(Lattice lattice, int order) {
        int possible = eigensolver.mostModes(lattice);
        if (lowModes() > possible) {
            throw new SettingException(
                    "low-modes",
                    "is " + choices.settings().lowModes() + ", more than can be found on " + lattice,
                    "Give at most " + possible + ", or auto.");
        }
        return new Footprint(
                2 * eigensolver.memory(lattice, lowModes())
                        + (long) SINGLE_LINKS * Su3.REALS * Float.BYTES * lattice.volume(),
                MuDerivatives.memory(lattice, order)
                        + (LowModePart.halfFields(order) + SOLVE_FIELDS) * Precision.SINGLE.halfFieldBytes(lattice));
    }

    @Override
    public Sampler prepare(Dirac dirac, int order, Seed seed, Team team, Checkpoint checkpoint) {
        // Without modes only the top of the spectrum is wanted, which the shortest survey gives.
        Spectrum spectrum = eigensolver.survey(dirac, lowModes() == 0 ? Integer.MAX_VALUE : lowModes(), team);
        LowModes modes = lowModes() == 0
                ? new LowModes(List.of(), new ComplexMatrix(0, 0), spectrum)
                : eigensolver.eigenvectors(dirac, spectrum, lowModes(), team, checkpoint);
        return new SchurSampler(new ModePairs(dirac, modes, dirac.workspace(team)), choices, order, seed);
    }

    /** Turning the modes into eigenvectors takes a product for each pair of blocks. */
    @Override
    public Cost preparationCost(Lattice lattice, Spectrum spectrum) {
        double blocks = (double) lowModes() / SOURCES;
        return eigensolver.cost(lattice, spectrum, lowModes()).plus(new Cost(blocks, blocks * blocks));
    }

    /** Counts the solves of {@link SchurSampler}. */
    @Override
    public Cost batchCost(
            Lattice lattice, int order, Spectrum spectrum, double mass, Part part, int batch, Cost solve) {
        int modes = choices.modes(mass);
        double gap = lowModes() == 0 ? 0 : ModePairs.COMPLETE * spectrum.quantile(Math.max(1, modes));
        var residuals = SchurPropagators.Residuals.of(
                mass,
                gap,
                modes == 0 ? 0 : Math.sqrt(spectrum.quantile(1)),
                modes,
                choices.settings().roughError(),
                order);
        DoubleFunction<Cost> rough = residual -> new Cost(
                InversePolynomial.terms(mass, gap, spectrum.largest(), residual) + AROUND_A_ROUGH_SOLVE,
                4.0 * modes / SOURCES);
        Cost fine = rough.apply(residuals.forLowModes());
        Cost higher = rough.apply(residuals.forHigherDerivatives()).times(order + 1);
        Cost first = rough.apply(residuals.forFirstDerivative());
        return switch (SchurPart.named(part.name())) {
            case LOW_MODES -> fine.times(2 * order);
            case CORRECTION ->
                solve.plus(fine.times(modes == 0 ? 0 : 2))
                        .times(order + 1)
                        .plus(higher)
                        .plus(first);
            case HIGHER_DERIVATIVES -> higher;
            case FIRST_DERIVATIVE -> first.times(SchurPart.FIRST_DERIVATIVE.isDilutedInTime(order) ? lattice.nt() : 1);
        };
    }
}
