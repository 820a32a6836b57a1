package org.fugacity.api.ensemble;

import java.util.Optional;
import java.util.OptionalInt;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.scan.JointFit;

/**
 * One ensemble as analyses see it. What its source does not give is empty.
 *
 * @param coefficients at zero mu; none for an ensemble at imaginary mu, which has no chiral moments either
 * @param chiral its condensates and Polyakov loop
 * @param scaledChiral given only where there are no bare moments to make them from, as in the continuum
 * @param imaginary what an ensemble at imaginary mu has in their place
 * @param jointFit that of a scan in imaginary mu, if the coefficients come from one
 */
public record EnsembleResult(
        String name,
        Parameters parameters,
        Optional<Lattice> lattice,
        Lineage lineage,
        Coefficients coefficients,
        Optional<ChiralMoments> chiral,
        Optional<ScaledChiral> scaledChiral,
        Optional<Statistics> statistics,
        Caveats caveats,
        Optional<ImaginaryCumulants> imaginary,
        Optional<JointFit> jointFit)
        implements Placed {
    /** With nothing but coefficients. */
    public static EnsembleResult of(
            String name, Parameters parameters, Optional<Lattice> lattice, Coefficients coefficients) {
        return new EnsembleResult(
                name,
                parameters,
                lattice,
                Lineage.UNKNOWN,
                coefficients,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Caveats.NONE,
                Optional.empty(),
                Optional.empty());
    }

    /** The same results under the name, parameters, lattice and lineage of another. */
    public EnsembleResult at(Placed place) {
        return new EnsembleResult(
                place.name(),
                place.parameters(),
                place.lattice(),
                place.lineage(),
                coefficients,
                chiral,
                scaledChiral,
                statistics,
                caveats,
                imaginary,
                jointFit);
    }

    public EnsembleResult with(Lineage value) {
        return new EnsembleResult(
                name,
                parameters,
                lattice,
                value,
                coefficients,
                chiral,
                scaledChiral,
                statistics,
                caveats,
                imaginary,
                jointFit);
    }

    public EnsembleResult with(Coefficients value) {
        return new EnsembleResult(
                name,
                parameters,
                lattice,
                lineage,
                value,
                chiral,
                scaledChiral,
                statistics,
                caveats,
                imaginary,
                jointFit);
    }

    public EnsembleResult with(ChiralMoments value) {
        return new EnsembleResult(
                name,
                parameters,
                lattice,
                lineage,
                coefficients,
                Optional.of(value),
                scaledChiral,
                statistics,
                caveats,
                imaginary,
                jointFit);
    }

    public EnsembleResult with(ScaledChiral value) {
        return new EnsembleResult(
                name,
                parameters,
                lattice,
                lineage,
                coefficients,
                chiral,
                Optional.of(value),
                statistics,
                caveats,
                imaginary,
                jointFit);
    }

    /** Its errors are then as sound as these statistics imply. */
    public EnsembleResult with(Statistics value) {
        return new EnsembleResult(
                name,
                parameters,
                lattice,
                lineage,
                coefficients,
                chiral,
                scaledChiral,
                Optional.of(value),
                new Caveats(OptionalInt.of(value.soundOrder()), caveats.missingIsZero(), caveats.roughPartner()),
                imaginary,
                jointFit);
    }

    public EnsembleResult with(ImaginaryCumulants value) {
        return new EnsembleResult(
                name,
                parameters,
                lattice,
                lineage,
                coefficients,
                chiral,
                scaledChiral,
                statistics,
                caveats,
                Optional.of(value),
                jointFit);
    }

    public EnsembleResult with(JointFit value) {
        return new EnsembleResult(
                name,
                parameters,
                lattice,
                lineage,
                coefficients,
                chiral,
                scaledChiral,
                statistics,
                caveats,
                imaginary,
                Optional.of(value));
    }

    public EnsembleResult with(Caveats value) {
        return new EnsembleResult(
                name,
                parameters,
                lattice,
                lineage,
                coefficients,
                chiral,
                scaledChiral,
                statistics,
                value,
                imaginary,
                jointFit);
    }
}
