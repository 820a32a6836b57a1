package org.fugacity.api.source;

import java.util.Optional;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Masses;

/**
 * What a source's files record of how their ensemble was made. It fills what the pipeline leaves open, ahead of a
 * trajectory and of the default actions.
 *
 * @param operator a plug-in's name, or the recorded description in quotes if there is no such plug-in
 * @param gaugeAction likewise
 * @param otherSea how the sea differs from the measured quarks, if it does; there are then no b_nm
 * @param imaginaryMu zero if none is recorded
 */
public record Provenance(
        Optional<Double> beta,
        Optional<Masses> masses,
        Optional<Double> u0,
        Optional<String> operator,
        Optional<String> gaugeAction,
        Optional<String> otherSea,
        ImaginaryMu imaginaryMu) {
    public static final Provenance UNKNOWN = new Provenance(
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            ImaginaryMu.ZERO);
}
