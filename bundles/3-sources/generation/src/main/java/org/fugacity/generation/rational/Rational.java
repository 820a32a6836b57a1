package org.fugacity.generation.rational;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** r(x) = scale times the product of (x + zero)/(x + pole) over equally many zeros and poles, all positive. */
public record Rational(double scale, List<Double> zeros, List<Double> poles) {
    public Rational {
        zeros = List.copyOf(zeros);
        poles = List.copyOf(poles);
    }

    public double at(double x) {
        double value = scale;
        for (int i = 0; i < poles.size(); i++) {
            value *= (x + zeros.get(i)) / (x + poles.get(i));
        }
        return value;
    }

    public Rational inverse() {
        return new Rational(1 / scale, poles, zeros);
    }

    /** r((x + a)/b). */
    public Rational ofShifted(double a, double b) {
        return new Rational(scale, map(zeros, c -> a + c * b), map(poles, c -> a + c * b));
    }

    /** r((x + a)/(x + b)). */
    public Rational ofRatio(double a, double b) {
        DoubleUnaryOperator image = c -> (a + c * b) / (1 + c);
        return new Rational(at(1), map(zeros, image), map(poles, image));
    }

    public PartialFractions partialFractions() {
        var terms = new ArrayList<PartialFractions.Pole>();
        for (int i = 0; i < poles.size(); i++) {
            double pole = poles.get(i);
            double residue = scale;
            for (int j = 0; j < poles.size(); j++) {
                residue *= (zeros.get(j) - pole) / (j == i ? 1 : poles.get(j) - pole);
            }
            terms.add(new PartialFractions.Pole(residue, pole));
        }
        return new PartialFractions(scale, terms);
    }

    private static List<Double> map(List<Double> roots, DoubleUnaryOperator image) {
        return roots.stream().map(image::applyAsDouble).toList();
    }
}
