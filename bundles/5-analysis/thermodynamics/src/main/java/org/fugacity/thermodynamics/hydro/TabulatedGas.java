package org.fugacity.thermodynamics.hydro;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.fugacity.numerics.curve.Spline;
import org.fugacity.thermodynamics.hadrons.Charges;
import org.fugacity.thermodynamics.hadrons.Gas;
import org.fugacity.thermodynamics.pressure.GasPressure;
import org.fugacity.thermodynamics.pressure.Jet;

/** The hadron gas at any mu, unexpanded. The logarithms of its partial pressures are interpolated in ln T, for speed. */
public final class TabulatedGas {
    /** In MeV. */
    public static final double HOTTEST = 180;

    private static final double COLDEST = 20;
    private static final int NODES = 45;
    /** The term l > 1 of the quantum statistics is kept where l M is below this many MeV. */
    private static final double HEAVIEST = 3000;
    /** The terms that are kept suffice while a hadron's potential is below this share of its mass. */
    private static final double MOST_OF_MASS = 0.85;

    /** @param charges l times those of the hadrons */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Term(double[] charges, int sign, Spline logarithm) {}

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Lightest(double[] charges, double mass) {}

    private final List<Term> terms = new ArrayList<>();
    private final List<Lightest> lightest = new ArrayList<>();

    public TabulatedGas(Gas gas) {
        double[] nodes = IntStream.range(0, NODES)
                .mapToDouble(i -> Math.log(COLDEST) + i * Math.log(HOTTEST / COLDEST) / (NODES - 1))
                .toArray();
        int l = 1;
        while (addTerms(gas, nodes, l)) {
            l++;
        }
    }

    /** The temperature in MeV at which it has this many GeV/fm^3 at zero mu, or else the nearer end of this range. */
    public double temperatureAt(double energy, double lowest, double highest) {
        if (energy(lowest) >= energy) {
            return lowest;
        }
        return energy(highest) <= energy
                ? highest
                : new BrentSolver().solve(100, t -> energy(t) - energy, lowest, highest);
    }

    GasPressure at(double logT) {
        var weighted = new ArrayList<GasPressure.Term>(terms.size());
        for (Term term : terms) {
            double[] log = term.logarithm.at(logT);
            double f = term.sign * Math.exp(log[0]);
            weighted.add(new GasPressure.Term(term.charges, Jet.ofLogT(f, f * log[1], f * (log[2] + log[1] * log[1]))));
        }
        return new GasPressure(weighted);
    }

    /** Whether these potentials over T keep the mesons clear of condensing, and the baryons of a Fermi sea. */
    boolean isDilute(double temperature, double[] mu) {
        return lightest.stream().allMatch(each -> temperature * Jet.dot(each.charges, mu) < MOST_OF_MASS * each.mass);
    }

    private double energy(double temperature) {
        Jet p = at(Math.log(temperature)).atZeroMu();
        return (3 * p.value() + p.derivative(Jet.LOG_T)) * Math.pow(temperature, 4) / HydroCell.ENERGY_UNIT;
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
        logarithms.forEach((charges, data) -> {
            double[] multiple =
                    Arrays.stream(charges.conserved()).map(q -> q * l).toArray();
            terms.add(new Term(multiple, charges.sign(l), new Spline(nodes, data)));
            if (l == 1) {
                // In the cold, the slope of the logarithm is M/T - 3/2.
                lightest.add(new Lightest(multiple, COLDEST * (data[1] + 1.5)));
            }
        });
        return !logarithms.isEmpty();
    }
}
