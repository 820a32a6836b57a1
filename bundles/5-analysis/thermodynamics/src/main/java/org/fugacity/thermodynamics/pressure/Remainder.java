package org.fugacity.thermodynamics.pressure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.thermodynamics.hadrons.Gas;

/**
 * The orders that a Taylor series leaves out, as an error. For baryons, kaons and pions each, they have the shape that
 * they have in a hadron gas, a {@link NaturalSize}, and one unknown sign. The baryons may also differ from the gas's in strangeness and isospin, which leaves mu_S and mu_Q in doubt. The first and second derivatives in T are
 * unknown by themselves. All this is a list of parameters of the value zero, so that it passes through every root.
 */
final class Remainder {
    /** A gas would else lie at exactly one error. */
    private static final double WIDENING = 1.5;

    /** Where the hadron gas gives the shares of the charges, in MeV. */
    private static final double TEMPERATURE = 150;

    /** Beyond this term of the pions' statistics a series in mu_Q has long diverged. */
    private static final int LONGEST_STATISTICS = 5;

    private enum Family {
        BARYONS(0, 8, 100),
        HYPERONS(0, 8, 100),
        ISOSPIN(0, 8, 100),
        KAONS(2, 4, 16),
        PIONS(1, 4, 16),
        QUARKS(0, 1, 4);

        /** The charge whose chi_2 in the gas is its unit. */
        final int charge;

        /** The natural sizes of the derivatives by ln T, over that of the value: about M/T, and more in the crossover. */
        final double slope;

        final double curvature;

        Family(int charge, double slope, double curvature) {
            this.charge = charge;
            this.slope = slope;
            this.curvature = curvature;
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Hadrons(Family family, double[] charges, double weight) {}

    static final int PARAMETERS = 3 * Family.values().length;

    private static final List<Hadrons> GAS = gas();

    private final boolean lightHeavy;
    private final int order;
    private final List<Estimate> parameters = new ArrayList<>();

    /** The name says whose it is. */
    Remainder(Series pressure, Series interaction, String name) {
        lightHeavy = pressure.basis() == Basis.LIGHT_HEAVY;
        order = pressure.order();
        var size = NaturalSize.of(pressure, interaction);
        double[] sizes = {size.baryons(), size.baryons(), size.baryons(), size.kaons(), size.pions(), size.quarks()};
        for (Family family : Family.values()) {
            double[] factors = {1, family.slope, family.curvature};
            for (int k = 0; k < factors.length; k++) {
                var origin = new Origin(
                        ErrorKind.TRUNCATION,
                        name + ": " + family.name().toLowerCase(Locale.ROOT) + " beyond order " + order
                                + List.of("", ", slope", ", curvature").get(k));
                parameters.add(Estimate.exact(0).shifted(origin, WIDENING * sizes[family.ordinal()] * factors[k]));
            }
        }
    }

    List<Estimate> parameters() {
        return parameters;
    }

    /** One omitted Taylor coefficient in B, Q and S or in B and S, or a derivative of it by ln T. */
    Estimate term(Powers powers, int derivative) {
        int last = powers.exponents().size() - 1;
        int charge = last == 2 ? powers.get(1) : 0;
        double[] weights = new double[PARAMETERS];
        for (Hadrons hadrons : GAS) {
            if (hadrons.family != Family.QUARKS || powers.order() == 4) {
                double[] q = hadrons.charges;
                weights[3 * hadrons.family.ordinal() + derivative] += hadrons.weight
                        * Math.pow(q[0], powers.get(0))
                        * Math.pow(q[1], charge)
                        * Math.pow(q[2], powers.get(last))
                        / powers.factorial();
            }
        }
        return Estimate.sum(parameters, weights);
    }

    /** On one replica of the parameters, which begin at the offset, and with only a share of the baryons' part. */
    Pressure addedTo(Pressure series, double[] values, int offset, ToDoubleFunction<double[]> baryonShare) {
        if (Arrays.stream(values, offset, offset + PARAMETERS).allMatch(value -> value == 0)) {
            return series;
        }
        return new Pressure() {
            @Override
            public Jet atZeroMu() {
                return series.atZeroMu();
            }

            @Override
            public Jet change(double[] mu) {
                Jet sum = series.change(mu);
                for (Family family : Family.values()) {
                    int k = offset + 3 * family.ordinal();
                    if (values[k] != 0 || values[k + 1] != 0 || values[k + 2] != 0) {
                        sum = sum.plus(
                                family.compareTo(Family.KAONS) < 0 ? baryonShare.applyAsDouble(mu) : 1,
                                Jet.ofLogT(values[k], values[k + 1], values[k + 2])
                                        .times(shape(family, mu)));
                    }
                }
                return sum;
            }
        };
    }

    private Jet shape(Family family, double[] mu) {
        Jet sum = Jet.constant(0);
        for (Hadrons hadrons : GAS) {
            if (hadrons.family == family) {
                double[] q = hadrons.charges;
                // mu_B = 3 mu_l and mu_S = mu_l - mu_h.
                Jet x = Jet.linear(lightHeavy ? new double[] {3 * q[0] + q[2], 0, -q[2]} : q, mu);
                int last = family == Family.QUARKS ? 4 : Integer.MAX_VALUE;
                sum = sum.plus(
                        hadrons.weight,
                        x.through(tail(x.value(), 0, last), tail(x.value(), 1, last), tail(x.value(), 2, last)));
            }
        }
        return sum;
    }

    /** A derivative of the terms of cosh x beyond the series' order, up to the last. */
    private double tail(double x, int derivative, int last) {
        int n = order + 2 - derivative;
        double term = Math.pow(x, n) / CombinatoricsUtils.factorialDouble(n);
        double sum = 0;
        for (; n + derivative <= last && Math.abs(term) > 1e-16 * Math.abs(sum); n += 2) {
            sum += term;
            term *= x * x / ((n + 1.0) * (n + 2));
        }
        return sum;
    }

    private static List<Hadrons> gas() {
        Gas gas = Gas.of(Optional.empty());
        Jet whole = GasPressure.of(gas, TEMPERATURE).change(new double[Jet.POTENTIALS]);
        var all = new ArrayList<Hadrons>();
        for (int l = 1; l <= LONGEST_STATISTICS; l++) {
            int times = l;
            gas.partialPressures(TEMPERATURE, l, l == 1 ? Double.POSITIVE_INFINITY : 1000.0 / l)
                    .forEach((charges, pressure) -> {
                        Family family = charges.baryon() != 0
                                ? Family.BARYONS
                                : charges.strangeness() != 0 ? Family.KAONS : Family.PIONS;
                        double[] q = Arrays.stream(charges.conserved())
                                .map(each -> each * times)
                                .toArray();
                        double weight = pressure[0] / whole.derivative(family.charge, family.charge);
                        all.add(new Hadrons(family, q, weight));
                        if (family == Family.BARYONS) {
                            int hypercharge = charges.baryon() + charges.strangeness();
                            all.add(new Hadrons(Family.HYPERONS, q, charges.strangeness() == 0 ? 0 : weight));
                            all.add(new Hadrons(
                                    Family.ISOSPIN,
                                    q,
                                    weight * charges.baryon() * (charges.electric() - hypercharge / 2.0)));
                        }
                    });
        }
        // Each quark of the ideal gas has chi_4 = 6/pi^2.
        Arrays.stream(Basis.CHARGES.quarks())
                .forEach(quark -> all.add(new Hadrons(Family.QUARKS, quark, 6 / (Math.PI * Math.PI))));
        all.removeIf(hadrons -> hadrons.weight == 0);
        return all;
    }
}
