package org.fugacity.thermodynamics.hadrons;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.lattice.Team;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;

/**
 * The ideal gas of hadrons and resonances, with quantum statistics: p/T^4 is the sum over hadrons and l >= 1 of {@link
 * Hadron#pressure} times exp(l (B mu_B + Q mu_Q + S mu_S)/T). Each result is an array of the value and its first two
 * derivatives by ln T.
 */
public final class Gas {
    /** A term below e^-40 of its hadron's first is rounding. */
    private static final double NEGLIGIBLE = 40;

    /** The pions' term l falls as exp(-l (M - mu)/T), so this many serve to mu_Q near half their mass. */
    public static final int LONGEST_STATISTICS = 60;

    private final List<Hadron> hadrons;

    private Gas(List<Hadron> hadrons) {
        this.hadrons = hadrons;
    }

    /** Of a list in any {@link ListLayout}, or else of the one that is shipped. */
    public static Gas of(Optional<Path> list) {
        return new Gas(list.map(HadronList::read).orElseGet(HadronList::shipped));
    }

    /** The sum of the terms l of the hadrons up to this mass, for each set of charges. */
    public Map<Charges, double[]> partialPressures(double temperature, int l, double heaviest) {
        Team.stopIfInterrupted();
        var sums = new LinkedHashMap<Charges, double[]>();
        hadrons.stream()
                .filter(hadron -> hadron.mass() <= heaviest)
                .forEach(hadron -> add(
                        sums.computeIfAbsent(hadron.charges(), unused -> new double[3]),
                        1,
                        hadron.pressure(temperature, l)));
        return sums;
    }

    /** The mass up to which the term l matters to the cumulants of this order. */
    public static double heaviest(double temperature, int l, int order) {
        return temperature * (NEGLIGIBLE + order * Math.log(l)) / (l - 1);
    }

    /** The Taylor coefficients of p/T^4 in (mu_B, mu_Q, mu_S)/T, order zero included. */
    public Map<Powers, double[]> inCharges(double temperature, int order) {
        return series(temperature, order, Charges::conserved);
    }

    public Coefficients coefficients(double temperature, int order) {
        var pressure = new TreeMap<Powers, Estimate>();
        var interaction = new TreeMap<Powers, Estimate>();
        series(temperature, order, Charges::quarks).forEach((powers, term) -> {
            pressure.put(powers, Estimate.exact(term[0]));
            interaction.put(powers, Estimate.exact(term[1]));
        });
        return Coefficients.of(new Series(Basis.FLAVOURS, pressure), new Series(Basis.FLAVOURS, interaction));
    }

    private Map<Powers, double[]> series(double temperature, int order, Function<Charges, double[]> basis) {
        // For each set of charges and each order n, the sum over l of l^n times the partial pressure.
        var moments = new LinkedHashMap<Charges, double[][]>();
        for (int l = 1; ; l++) {

            Map<Charges, double[]> terms = partialPressures(temperature, l, heaviest(temperature, l, order));
            if (terms.isEmpty()) {
                break;
            }
            for (Map.Entry<Charges, double[]> term : terms.entrySet()) {
                double[][] sums = moments.computeIfAbsent(term.getKey(), unused -> new double[order + 1][3]);
                for (int n = 0; n <= order; n += 2) {
                    add(sums[n], Math.pow(l, n), term.getValue());
                }
            }
        }
        var series = new TreeMap<Powers, double[]>();
        for (Powers powers : Powers.even(3, order)) {
            double[] sum = new double[3];
            moments.forEach((charges, sums) -> {
                double[] q = basis.apply(charges);
                double monomial =
                        Math.pow(q[0], powers.get(0)) * Math.pow(q[1], powers.get(1)) * Math.pow(q[2], powers.get(2));
                add(sum, monomial / powers.factorial(), sums[powers.order()]);
            });
            series.put(powers, sum);
        }
        return series;
    }

    private static void add(double[] sum, double weight, double[] term) {
        Arrays.setAll(sum, k -> sum[k] + weight * term[k]);
    }
}
