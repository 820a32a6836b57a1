package org.fugacity.thermodynamics.pressure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fugacity.thermodynamics.hadrons.Gas;

/** An ideal gas, unexpanded: the sum of weights times exp(charges times mu/T). */
public record GasPressure(List<Term> terms) implements Pressure {
    /**
     * The hadrons of one set of charges, or one term l of their quantum statistics, whose charges are l times theirs.
     *
     * @param weight their pressure at zero mu
     */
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
        return terms.stream().map(Term::weight).reduce(Jet.constant(0), Jet::plus);
    }

    @Override
    public Jet change(double[] mu) {
        Jet sum = Jet.constant(0);
        for (Term term : terms) {
            Jet x = Jet.linear(term.charges, mu);
            double excess = Math.expm1(x.value());
            sum = sum.plus(term.weight.times(x.through(excess, 1 + excess, 1 + excess)));
        }
        return sum;
    }
}
