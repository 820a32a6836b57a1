package org.fugacity.lines;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fugacity.api.ensemble.ChiralMoments;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.ScaledChiral;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;

/** From bare condensates in lattice units to quantities that compare across temperatures. */
public final class ChiralScaling {
    private static final double KAON_MEV = 156.1 / Math.sqrt(2);

    private ChiralScaling() {}

    /** Those that the ensemble carries, as one of the continuum does, or else those of its moments, masses and scale. */
    public static Optional<ScaledChiral> of(EnsembleResult ensemble) {
        OptionalDouble aFk = ensemble.lineage().scale().aFk();
        OptionalDouble scale = aFk.isPresent() ? aFk : fromTemperature(ensemble);
        if (ensemble.scaledChiral().isPresent()
                || ensemble.chiral().isEmpty()
                || ensemble.parameters().masses().isEmpty()
                || scale.isEmpty()) {
            return ensemble.scaledChiral();
        }
        ChiralMoments moments = ensemble.chiral().get();
        Masses masses = ensemble.parameters().masses().get();
        double unit = Math.pow(scale.getAsDouble(), -4);
        List<Estimate> second = List.of(Powers.of(2, 0), Powers.of(1, 1), Powers.of(0, 2)).stream()
                .flatMap(powers -> subtracted(moments, masses, powers).stream())
                .toList();
        return subtracted(moments, masses, Powers.of(0, 0))
                .map(atZero -> new ScaledChiral(
                        Estimate.sum(List.of(atZero), unit),
                        // mu_l = mu_h = mu_B/3.
                        second.size() < 3
                                ? Optional.empty()
                                : Optional.of(Estimate.sum(second, unit / 9, unit / 9, unit / 9)),
                        moments.disconnected()
                                .map(chi -> Estimate.sum(List.of(chi), masses.heavy() * masses.heavy() * unit)),
                        aFk.isPresent()));
    }

    /** A term of 2 (am_h Sigma_l - am_l Sigma_h). */
    public static Optional<Estimate> subtracted(ChiralMoments moments, Masses masses, Powers powers) {
        Estimate light = moments.light().get(powers);
        Estimate heavy = moments.heavy().get(powers);
        return light == null || heavy == null || !light.isKnown() || !heavy.isKnown()
                ? Optional.empty()
                : Optional.of(Estimate.sum(List.of(light, heavy), 2 * masses.heavy(), -2 * masses.light()));
    }

    /** a f_K, with a = 1/(T Nt). */
    private static OptionalDouble fromTemperature(EnsembleResult ensemble) {
        return ensemble.lattice().stream()
                .flatMapToDouble(lattice ->
                        ensemble.parameters().temperature().stream().map(mev -> KAON_MEV / (mev * lattice.nt())))
                .findAny();
    }
}
