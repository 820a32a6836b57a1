package org.fugacity.thermodynamics.pressure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.FastMath;
import org.fugacity.thermodynamics.hadrons.Gas;

/** An ideal gas, unexpanded: the sum of weights times exp(charges times mu/T). */
public record GasPressure(List<Term> terms) implements Pressure {
    /**
     * The hadrons of one set of charges, or one term l of their quantum statistics, whose charges are l times theirs.
     *
     * @param weight their pressure at zero mu
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Term(double[] charges, Jet weight) {}

    /** In (mu_B, mu_Q, mu_S), at a temperature in MeV. */
    public static GasPressure of(Gas gas, double temperature) {
        var terms = new ArrayList<Term>();
        for (int l = 1; l <= Gas.LONGEST_STATISTICS; l++) {
            int times = l;
            gas.partialPressures(temperature, l, Gas.heaviest(temperature, l, 4))
                    .forEach((charges, f) -> terms.add(new Term(
                            Arrays.stream(charges.conserved())
                                    .map(q -> q * times)
                                    .toArray(),
                            Jet.ofLogT(f[0], f[1], f[2]))));
        }
        return new GasPressure(terms);
    }

    @Override
    public Jet atZeroMu() {
        double value = 0;
        double slope = 0;
        double curvature = 0;
        for (Term term : terms) {
            value += term.weight.value();
            slope += term.weight.derivative(Jet.LOG_T);
            curvature += term.weight.derivative(Jet.LOG_T, Jet.LOG_T);
        }
        return Jet.ofLogT(value, slope, curvature);
    }

    @Override
    public Jet change(double[] mu) {
        // Summed in place, since a table for hydrodynamics asks millions of times.
        var sum = new Jet();
        for (Term term : terms) {
            double[] q = term.charges;
            double excess = FastMath.expm1(Jet.dot(q, mu));
            double value = term.weight.value();
            double slope = term.weight.derivative(Jet.LOG_T);
            sum.value += value * excess;
            sum.gradient[Jet.LOG_T] += slope * excess;
            sum.hessian[Jet.SIZE * Jet.SIZE - 1] += term.weight.derivative(Jet.LOG_T, Jet.LOG_T) * excess;
            for (int i = 0; i < Jet.POTENTIALS; i++) {
                double factor = q[i] * (1 + excess);
                sum.gradient[i] += factor * value;
                sum.hessian[Jet.SIZE * i + Jet.LOG_T] += factor * slope;
                for (int j = i; j < Jet.POTENTIALS; j++) {
                    sum.hessian[Jet.SIZE * i + j] += factor * value * q[j];
                }
            }
        }
        return sum;
    }
}
