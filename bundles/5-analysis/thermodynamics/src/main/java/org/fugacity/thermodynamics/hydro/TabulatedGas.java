package org.fugacity.thermodynamics.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.fugacity.numerics.curve.Spline;
import org.fugacity.thermodynamics.hadrons.Charges;
import org.fugacity.thermodynamics.hadrons.Gas;
import org.fugacity.thermodynamics.pressure.GasPressure;
import org.fugacity.thermodynamics.pressure.Jet;

/** The hadron gas at any mu, unexpanded. The logarithms of its partial pressures are interpolated in ln T, for speed. */
final class TabulatedGas {
    private static final double COLDEST = 20;
    private static final int NODES = 45;
    /** The term l > 1 of the quantum statistics is kept where l M is below this many MeV. */
    private static final double HEAVIEST = 3000;

    private record Term(Charges charges, int l, Spline logarithm) {}

    private final List<Term> terms = new ArrayList<>();

    TabulatedGas(Gas gas, double hottest) {
        double[] nodes = IntStream.range(0, NODES)
                .mapToDouble(i -> Math.log(COLDEST) + i * Math.log(hottest / COLDEST) / (NODES - 1))
                .toArray();
        int l = 1;
        while (addTerms(gas, nodes, l)) {
            l++;
        }
    }

    /** The gas's terms, each times a factor that comes with its first two derivatives by ln T. */
    List<GasPressure.Term> times(double[] factor, double logT) {
        return terms.stream()
                .map(term -> {
                    double[] log = term.logarithm().at(logT);
                    double f = term.charges().sign(term.l()) * Math.exp(log[0]);
                    double[] weight = {
                        f * factor[0],
                        f * (factor[1] + factor[0] * log[1]),
                        f * (factor[2] + 2 * factor[1] * log[1] + factor[0] * (log[2] + log[1] * log[1]))
                    };
                    return new GasPressure.Term(
                            Arrays.stream(term.charges().conserved())
                                    .map(q -> q * term.l())
                                    .toArray(),
                            Jet.ofLogT(weight[0], weight[1], weight[2]));
                })
                .toList();
    }

    /** Whether there were any. */
    private boolean addTerms(Gas gas, double[] nodes, int l) {
        var logarithms = new LinkedHashMap<Charges, double[]>();
        for (int i = 0; i < nodes.length; i++) {
            int offset = 3 * i;
            gas.partialPressures(Math.exp(nodes[i]), l, l == 1 ? Double.POSITIVE_INFINITY : HEAVIEST / l)
                    .forEach((charges, f) -> {
                        double[] data = logarithms.computeIfAbsent(charges, unused -> new double[3 * nodes.length]);
                        data[offset] = Math.log(Math.abs(f[0]));
                        data[offset + 1] = f[1] / f[0];
                        data[offset + 2] = f[2] / f[0] - Math.pow(f[1] / f[0], 2);
                    });
        }
        logarithms.forEach((charges, data) -> terms.add(new Term(charges, l, new Spline(nodes, data))));
        return !logarithms.isEmpty();
    }
}
