package org.fugacity.lines;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.fugacity.api.ensemble.ChiralMoments;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.ScaledChiral;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;

/** From bare condensates in lattice units to quantities that compare across temperatures. */
public final class ChiralScaling {
    private static final double KAON_MEV = 156.1 / Math.sqrt(2);
    private static final Origin UP_DOWN = new Origin(ErrorKind.MODEL, "the condensate's term in mu_u mu_d");

    private ChiralScaling() {}

    /** Those that the ensemble carries, as one of the continuum does, or else those of its moments, masses and scale. */
    public static Optional<ScaledChiral> of(EnsembleResult ensemble) {
        OptionalDouble aFk = ensemble.lineage().scale().aFk();
        OptionalDouble scale = aFk.isPresent() ? aFk : fromTemperature(ensemble);
        Optional<Estimate> atZero = subtracted(ensemble);
        if (ensemble.scaledChiral().isPresent() || atZero.isEmpty() || scale.isEmpty()) {
            return ensemble.scaledChiral();
        }
        ChiralMoments moments = ensemble.chiral().orElseThrow();
        Masses masses = ensemble.parameters().masses().orElseThrow();
        double unit = Math.pow(scale.getAsDouble(), -4);
        return Optional.of(new ScaledChiral(
                atZero.get().times(unit),
                secondOrder(moments, masses, unit),
                moments.disconnected().map(chi -> chi.times(masses.heavy() * masses.heavy() * unit)),
                aFk.isPresent()));
    }

    /** 2 (am_h Sigma_l - am_l Sigma_h) at zero mu. */
    public static Optional<Estimate> subtracted(EnsembleResult ensemble) {
        return ensemble.chiral()
                .flatMap(moments ->
                        ensemble.parameters().masses().flatMap(masses -> subtracted(moments, masses, Powers.of(0, 0))));
    }

    /** A term of it. */
    public static Optional<Estimate> subtracted(ChiralMoments moments, Masses masses, Powers powers) {
        return Optional.of(subtracted(flavour -> moments.condensate(flavour).term(powers), masses))
                .filter(Estimate::isKnown);
    }

    /**
     * Isospin symmetry gives all terms from M_20, M_11 and M_02, but for how M_20 divides between mu_u^2 + mu_d^2 and
     * mu_u mu_d. Where the latter was not measured it is zero, as for free quarks, with an error as large as M_20.
     */
    private static Optional<Series> secondOrder(ChiralMoments moments, Masses masses, double unit) {
        Function<Powers, Estimate> term =
                powers -> subtracted(flavour -> moments.condensate(flavour).term(powers), masses)
                        .times(unit);
        Estimate light = term.apply(Powers.of(2, 0));
        Estimate mixed = term.apply(Powers.of(1, 1)).times(0.5);
        Estimate heavy = term.apply(Powers.of(0, 2));
        if (!light.isKnown() || !mixed.isKnown() || !heavy.isKnown()) {
            return Optional.empty();
        }
        Estimate measured = subtracted(flavour -> moments.upDown().getOrDefault(flavour, Estimate.unknown()), masses)
                .times(unit);
        Estimate upDown = measured.isKnown() ? measured : Estimate.exact(0).shifted(UP_DOWN, light.value());
        Estimate up = light.minus(upDown).times(0.5);
        return Optional.of(new Series(
                        Basis.FLAVOURS,
                        Map.of(
                                Powers.of(2, 0, 0),
                                up,
                                Powers.of(0, 2, 0),
                                up,
                                Powers.of(1, 1, 0),
                                upDown,
                                Powers.of(1, 0, 1),
                                mixed,
                                Powers.of(0, 1, 1),
                                mixed,
                                Powers.of(0, 0, 2),
                                heavy))
                .in(Basis.CHARGES));
    }

    private static Estimate subtracted(Function<Flavour, Estimate> condensate, Masses masses) {
        return Estimate.sum(
                List.of(condensate.apply(Flavour.LIGHT), condensate.apply(Flavour.HEAVY)),
                2 * masses.heavy(),
                -2 * masses.light());
    }

    /** a f_K, with a = 1/(T Nt). */
    private static OptionalDouble fromTemperature(EnsembleResult ensemble) {
        return ensemble.nt().stream()
                .boxed()
                .flatMapToDouble(nt -> ensemble.temperature().stream().map(mev -> KAON_MEV / (mev * nt)))
                .findAny();
    }
}
