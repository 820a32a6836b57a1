package org.fugacity.thermodynamics.zeromu;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Placed;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.lattice.Lattice;
import org.fugacity.lines.Line;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;

/**
 * An ensemble's b_00 less that of its partner: -Nt^4 times the difference of their mean action slopes a site.
 *
 * @param ratio Nt over the partner's extent, which is the partner's temperature over the ensemble's; 0 if b_00 is final
 */
record Subtraction(ZeroMu.Point point, Estimate value, double ratio) implements Placed {
    /** The origin of what b_00 lacks for want of the correction. A run that corrects it later drops that again. */
    private static final String UNCORRECTED = "uncorrected zero-temperature partners";

    static Subtraction of(ZeroMu.Point point, Optional<Integer> partnerNtOfTables) {
        if (point.actionSlope().isPresent() && point.partner().isPresent()) {
            ZeroMu.Partner partner = point.partner().get();
            double factor = Math.pow(point.lattice().orElseThrow().nt(), 4);
            return new Subtraction(
                    point,
                    Estimate.sum(List.of(point.actionSlope().get(), partner.actionSlope()), -factor, factor),
                    ratio(point, partner.lattice().nt()));
        }
        Estimate given = point.interaction()
                .filter(Estimate::isKnown)
                .orElseThrow(
                        () -> new InputException(
                                point.name() + ": the integral method has nothing to make b_00 of.",
                                "Give the ensemble slopes and a zero-temperature partner, both with gauge loops; or give its table a row b,0,0."));
        return partnerNtOfTables
                .map(nt -> new Subtraction(
                        point, given.only(origin -> !origin.name().contains(UNCORRECTED)), ratio(point, nt)))
                .orElseGet(() -> new Subtraction(point, given, 0));
    }

    @Override
    public String name() {
        return point.name();
    }

    @Override
    public Parameters parameters() {
        return point.parameters();
    }

    @Override
    public Optional<Lattice> lattice() {
        return point.lattice();
    }

    @Override
    public Lineage lineage() {
        return point.lineage();
    }

    double partnerTemperature() {
        return ratio * temperature().orElseThrow();
    }

    double logT() {
        return Math.log(temperature().orElseThrow());
    }

    Estimate partnerLogT() {
        return Line.logTemperature(this).plus(Estimate.exact(Math.log(ratio)));
    }

    /** b_00, given the partner's own. */
    Estimate plusPartner(Estimate own) {
        return value.plus(own.times(Math.pow(ratio, 4)));
    }

    /** The value as it is, with its distance from the corrected one as an error. */
    Estimate uncorrected(double corrected) {
        return value.shifted(new Origin(ErrorKind.MODEL, UNCORRECTED), corrected - value.value());
    }

    /** What this subtraction would give if b_00 were that function of ln T. */
    double subtracted(DoubleUnaryOperator interaction) {
        return interaction.applyAsDouble(logT())
                - (ratio == 0 ? 0 : Math.pow(ratio, 4) * interaction.applyAsDouble(logT() + Math.log(ratio)));
    }

    private static double ratio(ZeroMu.Point point, int partnerNt) {
        int nt = point.lattice()
                .orElseThrow(() -> new InputException(
                        point.name() + ": partner-nt needs the ensemble's own Nt.",
                        "Give its table source the setting 'dims'."))
                .nt();
        if (partnerNt <= nt) {
            throw new InputException(
                    point.name() + ": its zero-temperature partner has Nt = " + partnerNt + ", and so is no colder.",
                    "Give the partner an Nt of " + 2 * nt + " or more.");
        }
        return (double) nt / partnerNt;
    }
}
