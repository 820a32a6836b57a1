package org.fugacity.api.ensemble;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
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
        return changed(draft -> {
            draft.place = place;
            draft.lineage = place.lineage();
        });
    }

    public EnsembleResult with(Lineage value) {
        return changed(draft -> draft.lineage = value);
    }

    public EnsembleResult with(Coefficients value) {
        return changed(draft -> draft.coefficients = value);
    }

    public EnsembleResult with(ChiralMoments value) {
        return changed(draft -> draft.chiral = Optional.of(value));
    }

    public EnsembleResult with(ScaledChiral value) {
        return changed(draft -> draft.scaledChiral = Optional.of(value));
    }

    /** Its errors are then as sound as these statistics imply. */
    public EnsembleResult with(Statistics value) {
        return changed(draft -> {
            draft.statistics = Optional.of(value);
            draft.caveats =
                    new Caveats(OptionalInt.of(value.soundOrder()), caveats.missingIsZero(), caveats.roughPartner());
        });
    }

    public EnsembleResult with(ImaginaryCumulants value) {
        return changed(draft -> draft.imaginary = Optional.of(value));
    }

    public EnsembleResult with(JointFit value) {
        return changed(draft -> draft.jointFit = Optional.of(value));
    }

    public EnsembleResult with(Caveats value) {
        return changed(draft -> draft.caveats = value);
    }

    private EnsembleResult changed(Consumer<Draft> change) {
        var draft = new Draft();
        change.accept(draft);
        return new EnsembleResult(
                draft.place.name(),
                draft.place.parameters(),
                draft.place.lattice(),
                draft.lineage,
                draft.coefficients,
                draft.chiral,
                draft.scaledChiral,
                draft.statistics,
                draft.caveats,
                draft.imaginary,
                draft.jointFit);
    }

    /** A copy that can be changed. */
    private final class Draft {
        Placed place = EnsembleResult.this;
        Lineage lineage = lineage();
        Coefficients coefficients = coefficients();
        Optional<ChiralMoments> chiral = chiral();
        Optional<ScaledChiral> scaledChiral = scaledChiral();
        Optional<Statistics> statistics = statistics();
        Caveats caveats = caveats();
        Optional<ImaginaryCumulants> imaginary = imaginary();
        Optional<JointFit> jointFit = jointFit();
    }
}
