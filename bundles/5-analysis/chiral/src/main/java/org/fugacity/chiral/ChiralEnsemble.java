package org.fugacity.chiral;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fugacity.api.Cell;
import org.fugacity.api.ensemble.ChiralMoments;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.ScaledChiral;
import org.fugacity.lines.ChiralScaling;
import org.fugacity.lines.Line;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;

/**
 * What the analysis has of one ensemble.
 *
 * @param nt names the line of ensembles that it belongs to
 */
record ChiralEnsemble(
        String name,
        OptionalDouble temperature,
        Cell nt,
        Optional<ChiralMoments> moments,
        Optional<Estimate> subtracted,
        Optional<ScaledChiral> scaled) {
    static ChiralEnsemble of(EnsembleResult result) {
        return new ChiralEnsemble(
                result.name(),
                result.parameters().temperature(),
                Line.ntOf(result),
                result.chiral(),
                result.chiral()
                        .flatMap(moments -> result.parameters()
                                .masses()
                                .flatMap(masses -> ChiralScaling.subtracted(moments, masses, Powers.of(0, 0)))),
                ChiralScaling.of(result));
    }

    boolean hasAny() {
        return scaled.isPresent()
                || moments.filter(own -> !own.light().isEmpty()
                                || !own.heavy().isEmpty()
                                || own.polyakov().isPresent())
                        .isPresent();
    }
}
