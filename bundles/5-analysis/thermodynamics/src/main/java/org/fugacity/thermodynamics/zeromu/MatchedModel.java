package org.fugacity.thermodynamics.zeromu;

import java.util.ArrayList;
import java.util.List;
import org.fugacity.lattice.Team;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;

/**
 * A line's equation of state where it has no ensembles: the {@link ContinuumPressure}, moved in ln T, steepened and
 * scaled in height to match the line's own b_00. A coarse lattice has its crossover higher up, and often steeper.
 * Results are the mean and the spread over all such shapes, weighted by how well they match.
 */
final class MatchedModel {
    /** The spreads that are expected before the line is seen: in ln T, in the steepness's logarithm, and in height. */
    private static final double MOVE = 0.15;

    private static final double STEEPNESS = 0.25;
    private static final double HEIGHT = 0.15;
    /** It is steepened about the peak of the interaction measure. */
    private static final double PEAK = Math.log(200);
    /** Ensembles within this distance in ln T are matched. */
    private static final double REACH = 0.5;
    /** The share by which a line may differ from the best of these shapes. */
    private static final double MISFIT = 0.1;
    /** Heavy lattice pions lose much of p/T^4 and I/T^4, but no more than about what the pions have. */
    private static final double[] PIONS = {0.17, 0.3};

    private static final double LOST = 0.7;

    private record Shape(double move, double steepness) {
        double derivative(int k, double x) {
            return Math.pow(steepness, k) * ContinuumPressure.at(PEAK + steepness * (x - move - PEAK))[k];
        }
    }

    /** A shape with its best height and the variance of that. The score is -2 ln of its weight. */
    private record Match(Shape shape, double height, double variance, double score) {}

    private final List<Match> matches = new ArrayList<>();
    private final String name;

    /** Matched to the ensembles around a temperature in MeV. The name goes into its origins. */
    MatchedModel(List<Subtraction> line, double temperature, String name) {
        this.name = name;
        List<Subtraction> near = line.stream()
                .filter(each -> Math.abs(each.logT() - Math.log(temperature)) <= REACH)
                .toList();
        // A misfit is common to neighbours, so many of them count for no more than three.
        double[] variances = near.stream()
                .map(Subtraction::value)
                .mapToDouble(b -> Math.pow(b.measured().error().orElse(0), 2)
                        + Math.max(1, near.size() / 3.0) * Math.pow(MISFIT * Math.hypot(b.value(), 1), 2))
                .toArray();
        // Both in units of their spreads.
        for (double move = -4; move <= 4; move += 0.125) {
            Team.stopIfInterrupted();
            for (double steepness = -3; steepness <= 3; steepness += 0.25) {
                var shape = new Shape(move * MOVE, Math.exp(steepness * STEEPNESS));
                matches.add(match(shape, move * move + steepness * steepness, near, variances));
            }
        }
    }

    Estimate pressure(double logT) {
        return derivative(0, logT, "c_00");
    }

    Estimate interaction(double logT) {
        return derivative(1, logT, "b_00");
    }

    private Estimate derivative(int k, double logT, String quantity) {
        double best = matches.stream().mapToDouble(Match::score).min().orElseThrow();
        double total = 0;
        double sum = 0;
        double squares = 0;
        for (Match match : matches) {
            double weight = Math.exp((best - match.score) / 2);
            double value = match.shape.derivative(k, logT);
            total += weight;
            sum += weight * match.height * value;
            squares += weight * (match.height * match.height + match.variance) * value * value;
        }
        double mean = sum / total;
        double variance = Math.max(0, squares / total - mean * mean)
                + Math.pow(MISFIT * mean, 2)
                + Math.pow(Math.min(LOST * mean, PIONS[k]), 2);
        return Estimate.exact(mean)
                .shifted(new Origin(ErrorKind.MODEL, "model of " + quantity + " of " + name), Math.sqrt(variance));
    }

    /** The height is linear, so it is fitted and integrated out; its expected value 1 is one more datum. */
    private static Match match(Shape shape, double prior, List<Subtraction> near, double[] variances) {
        double precision = 1 / (HEIGHT * HEIGHT);
        double overlap = precision;
        for (int i = 0; i < variances.length; i++) {
            double model = near.get(i).subtracted(x -> shape.derivative(1, x));
            precision += model * model / variances[i];
            overlap += model * near.get(i).value().value() / variances[i];
        }
        double height = overlap / precision;
        return new Match(shape, height, 1 / precision, prior - height * overlap + Math.log(precision));
    }
}
