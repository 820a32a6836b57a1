package org.fugacity.thermodynamics.analyses;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.thermodynamics.pressure.Matter;
import org.fugacity.thermodynamics.pressure.Terms;
import org.fugacity.thermodynamics.state.Conditions;
import org.fugacity.thermodynamics.state.Quantity;
import org.fugacity.thermodynamics.state.State;
import org.fugacity.thermodynamics.state.StateSolver;

/**
 * The change of p/T^4 as a series in mu_B/T alone, where mu_Q and mu_S are zero or follow a collision's conditions.
 *
 * @param pressure the coefficients of orders 2, 4 and so on
 * @param charge those of r mu_Q/T, of orders 1, 3 and so on, with r = n_Q/n_B; none if it vanishes
 * @param determined whether the susceptibility that fixes mu_S stands clear of zero
 */
record BaryonSeries(List<Estimate> pressure, List<Estimate> charge, boolean determined) {
    /** A coefficient or a pole means something if it lies this many errors from zero. */
    static final double DETERMINED = 2;

    static final List<Quantity> QUANTITIES = List.of(Quantity.DELTA_PRESSURE, Quantity.N_BARYON);

    /** A coefficient below this share of the second order's, both in the quarks' mu/T, is what rounding leaves of zero. */
    private static final double ROUNDING = 1e-11;

    private static final Powers STRANGE = Powers.of(0, 0, 2);

    static BaryonSeries of(Terms terms, Conditions conditions) {
        Series series = terms.pressure();
        int count = series.order() / 2;
        if (conditions.chargeRatio().isEmpty()) {
            return new BaryonSeries(
                    rounded(IntStream.rangeClosed(1, count)
                            .mapToObj(k -> series.term(Powers.of(2 * k, 0, 0)))
                            .toList()),
                    List.of(),
                    true);
        }
        boolean tuned = conditions.chargePerBaryon().isPresent();
        Series used = series.only(powers -> powers.order() > 0 && (tuned || powers.get(1) == 0));
        List<Powers> powers = List.copyOf(used.keySet());
        double ratio = conditions.chargeRatio().getAsDouble();
        List<Estimate> found =
                Estimate.derive(List.copyOf(used.values()), c -> neutral(powers, c, ratio, tuned, count));
        return new BaryonSeries(
                rounded(found.subList(0, count)),
                tuned ? found.subList(count, 2 * count) : List.of(),
                !series.term(STRANGE).isKnown() || series.term(STRANGE).isAboveZero(StateSolver.DETERMINED));
    }

    /** The truncation errors of the {@link #QUANTITIES} at mu_Q = mu_S = 0, as estimates of the value zero. */
    static List<Estimate> remainder(Matter omitted, double x) {
        return omitted
                .derive(pressure -> {
                    var state = new State(pressure, Conditions.BARYON_ONLY, new double[] {x, 0, 0});
                    return QUANTITIES.stream().mapToDouble(state::get).toArray();
                })
                .stream()
                .map(each -> each.minus(Estimate.exact(each.value())))
                .toList();
    }

    /** Both lists in one, for {@link Estimate#derive}. */
    List<Estimate> inputs() {
        return Stream.concat(pressure.stream(), charge.stream()).toList();
    }

    /** dp/dx over n_B, which is 1 + r dmu_Q/dmu_B, on one replica of the {@link #inputs}. */
    double work(double[] values, double x) {
        return 1
                + IntStream.range(0, charge.size())
                        .mapToDouble(k -> (2 * k + 1) * values[pressure.size() + k] * Math.pow(x, 2 * k))
                        .sum();
    }

    /** Each step with the Jacobian at zero density makes two more orders of mu_Q and mu_S right. */
    private static double[] neutral(List<Powers> powers, double[] c, double ratio, boolean tuned, int count) {
        var x = new DerivativeStructure(1, 2 * count, 0, 0);
        DerivativeStructure[] mu = {x, x.createConstant(0), x.createConstant(0)};
        double[] chi = Powers.even(3, 2).stream()
                .mapToDouble(term -> powers.contains(term) ? c[powers.indexOf(term)] * term.factorial() : 0)
                .toArray();
        // chi holds the constant, SS, QS, QQ, BS, BQ and BB.
        double chargeByCharge = tuned ? chi[3] - ratio * chi[5] : 1;
        double chargeByStrange = tuned ? chi[2] - ratio * chi[4] : 0;
        double determinant = chargeByCharge * chi[1] - chargeByStrange * chi[2];
        for (int step = 0; step < count; step++) {
            DerivativeStructure charge =
                    tuned ? sum(powers, c, mu, 1).subtract(sum(powers, c, mu, 0).multiply(ratio)) : mu[1];
            DerivativeStructure strange = sum(powers, c, mu, 2);
            mu[1] = mu[1].subtract(x.linearCombination(chi[1], charge, -chargeByStrange, strange)
                    .divide(determinant));
            mu[2] = mu[2].subtract(x.linearCombination(chargeByCharge, strange, -chi[2], charge)
                    .divide(determinant));
        }
        DerivativeStructure p = sum(powers, c, mu, -1);
        return DoubleStream.concat(
                        IntStream.rangeClosed(1, count).mapToDouble(k -> coefficient(p, 2 * k)),
                        IntStream.rangeClosed(1, count).mapToDouble(k -> ratio * coefficient(mu[1], 2 * k - 1)))
                .toArray();
    }

    /** The pressure, or its derivative by one of the potentials. */
    private static DerivativeStructure sum(List<Powers> powers, double[] c, DerivativeStructure[] mu, int by) {
        int order = mu[0].getOrder();
        List<List<DerivativeStructure>> raised = Arrays.stream(mu)
                .map(each -> Stream.iterate(each.createConstant(1), each::multiply)
                        .limit(order + 1)
                        .toList())
                .toList();
        DerivativeStructure sum = mu[0].createConstant(0);
        for (int k = 0; k < c.length; k++) {
            Powers term = powers.get(k);
            if (by < 0 || term.get(by) > 0) {
                DerivativeStructure product = sum.createConstant(by < 0 ? c[k] : c[k] * term.get(by));
                for (int i = 0; i < mu.length; i++) {
                    product = product.multiply(raised.get(i).get(term.get(i) - (i == by ? 1 : 0)));
                }
                sum = sum.add(product);
            }
        }
        return sum;
    }

    private static double coefficient(DerivativeStructure series, int order) {
        return series.getPartialDerivative(order) / Powers.of(order).factorial();
    }

    private static List<Estimate> rounded(List<Estimate> series) {
        return IntStream.range(0, series.size())
                .mapToObj(k -> {
                    Estimate term = series.get(k);
                    double floor = ROUNDING * Math.abs(series.get(0).value()) * Math.pow(9, -k);
                    return k > 0 && Math.abs(term.value()) + term.error().orElse(0) <= floor ? Estimate.exact(0) : term;
                })
                .toList();
    }
}
