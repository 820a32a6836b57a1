package org.fugacity.thermodynamics.pressure;

import java.util.stream.DoubleStream;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;

/**
 * How large the cumulants beyond a series' order may be. The last known one is no guide, since chi_6^B crosses zero in
 * the crossover just where chi_8^B is largest. In a gas of hadrons all are as large as chi_2^B. In the crossover they are
 * as large as the known ones, and they die out as the matter nears the ideal gas of quarks, where they vanish.
 *
 * @param baryons that of chi_n^B
 * @param kaons the chi_2^S of a hadron gas whose strange mesons would give as much
 * @param pions the same in chi_2^Q for the other mesons
 * @param quarks the share of the ideal gas's fourth order that a series of order 2 lacks
 */
record NaturalSize(double baryons, double kaons, double pions, double quarks) {
    private static final double IDEAL_BARYONS = 1.0 / 3;
    private static final double IDEAL_KURTOSIS = 2 / (3 * Math.PI * Math.PI);

    /** chi_4^B over T dchi_2^B/dT in the crossover, which is 6 kappa_2. */
    private static final double FOURTH_PER_SLOPE = 6 * RayPressure.NATURAL_KAPPA;

    /** For an input without them: chi_2^S over chi_2^B, and chi_2^Q, as they are near the crossover. */
    private static final double STRANGE_PER_BARYON = 3;

    private static final double CHARGE = 0.4;

    /** chi_8 over chi_6, with a singularity at |mu_B/T| near 3.7. */
    private static final double GROWTH = 3;

    static NaturalSize of(Series pressure, Series interaction) {
        double second =
                Math.max(Double.MIN_NORMAL, Math.abs(known(baryons(pressure, 2).value(), IDEAL_BARYONS / 2)));
        double largest = 0;
        for (int n = 4; n <= pressure.order(); n += 2) {
            Estimate cumulant = baryons(pressure, n);
            // Quarks alone have a chi_4^B between that of the ideal gas and its share of their chi_2^B.
            double ideal = n > 4
                    ? 0
                    : IDEAL_KURTOSIS * Math.max(second, Math.min(IDEAL_BARYONS, cumulant.value() / IDEAL_KURTOSIS));
            largest = Math.max(largest, beyondNoise(cumulant.minus(Estimate.exact(ideal))));
        }
        double hadronic = DoubleStream.of(
                        2 * largest,
                        distance(second, IDEAL_BARYONS),
                        FOURTH_PER_SLOPE * beyondNoise(baryons(interaction, 2)))
                .max()
                .orElseThrow();
        double share = Math.min(1, hadronic / second);
        Series charges = pressure.truncated(2).in(Basis.CHARGES);
        double strange = Math.abs(known(charges.cumulant(Powers.of(0, 0, 2)).value(), STRANGE_PER_BARYON * second));
        return new NaturalSize(
                // Cumulants that have outgrown chi_2^B are near a singularity, and go on growing.
                Math.max(largest * Math.max(1, Math.min(GROWTH, largest / second)), share * second),
                Math.min(strange, Math.max(share * strange, distance(strange, 1))),
                share * Math.abs(known(charges.cumulant(Powers.of(0, 2, 0)).value(), CHARGE)),
                pressure.order() == 2 ? second / IDEAL_BARYONS : 0);
    }

    /** chi_n^B, or else what the light quarks alone suggest of it. */
    private static Estimate baryons(Series series, int order) {
        Estimate own =
                series.only(powers -> powers.order() == order).in(Basis.BARYON).cumulant(Powers.of(order));
        return own.isKnown() || series.basis() != Basis.LIGHT_HEAVY
                ? own
                : series.cumulant(Powers.of(order, 0)).times(1.5 / Math.pow(3, order));
    }

    /** From the ideal gas. It equals the value at half the limit, and falls as a cube, as the lattice's chi_6^B does. */
    private static double distance(double value, double limit) {
        return 4 * Math.pow(Math.abs(value - limit), 3) / (limit * limit);
    }

    /** A cumulant that is all noise says nothing of the next. */
    private static double beyondNoise(Estimate cumulant) {
        double error = cumulant.noise().error().orElse(0);
        return known(Math.sqrt(Math.max(0, cumulant.value() * cumulant.value() - error * error)), 0);
    }

    private static double known(double value, double otherwise) {
        return Double.isNaN(value) ? otherwise : value;
    }
}
