package org.fugacity.chiral;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.fugacity.api.Row;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.ScaledChiral;
import org.fugacity.lattice.Lattice;
import org.fugacity.lines.Constraint;
import org.fugacity.lines.Line;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.testing.RecordedAnalysis;

/** Lines of ensembles with M(T, mu_B) = M_0(T (1 + kappa (mu_B/T)^2)) and a susceptibility, of known shapes. */
final class Lines {
    static final double KAPPA = 0.012;
    static final double T_PC = 156.5;
    static final ChiralSettings DEFAULTS = new ChiralSettings(Constraint.BARYON_ONLY, 0.4);

    enum Shape {
        TANH,
        /** Like HotQCD's. */
        SKEWED,
        /** Like the paper's ensembles, whose M also falls toward the cold end. */
        HUMPED,
        GOMPERTZ,
        ARCTAN,
        /** Near a phase transition: a third as wide, on a sloping ground. */
        SHARP;

        double condensate(double t) {
            double u = (t - T_PC) / 14;
            return switch (this) {
                case TANH -> 13 - 10 * Math.tanh(u);
                case SKEWED -> 22 / (1 + Math.pow(t / 163, 14)) * (1 - 0.0006 * (t - 120));
                case HUMPED ->
                    (35 - 6 * Math.exp(-Math.pow((t - 125) / 18, 2))) * (0.12 + 0.88 / (1 + Math.exp((t - 195) / 11)));
                case GOMPERTZ -> 2 + 20 * Math.exp(-Math.exp((t - 158) / 16));
                case ARCTAN -> (13 - 8 * Math.atan(u)) * Math.pow(T_PC / t, 0.7);
                case SHARP -> 13 - 6 * Math.tanh(3 * u) - u;
            };
        }

        double susceptibility(double t) {
            double u = (t - T_PC) / 14;
            return switch (this) {
                case TANH -> 10 + 150 / Math.pow(Math.cosh(u), 2);
                case SKEWED -> 20 + 150 * Math.exp(-0.5 * Math.pow((t - 162) / (14 + 0.12 * (t - 162)), 2));
                case HUMPED -> 8 + 80 / (1 + Math.pow((t - 189) / 24, 2));
                case GOMPERTZ -> 10 + 400 * Math.exp((t - 158) / 16 - Math.exp((t - 158) / 16));
                case ARCTAN -> (30 + 150 / (1 + u * u)) * Math.pow(T_PC / t, 3);
                case SHARP -> 40 - 4 * u + 300 / Math.cosh(3 * u);
            };
        }

        double slope(double t) {
            return (condensate(t + 1e-3) - condensate(t - 1e-3)) / 2e-3;
        }

        /** By a plain search. */
        double crossover(Definition definition) {
            DoubleUnaryOperator height = t -> definition == Definition.INFLECTION ? -slope(t) : susceptibility(t);
            return DoubleStream.iterate(140, t -> t < 210, t -> t + 0.002)
                    .reduce((a, b) -> height.applyAsDouble(b) > height.applyAsDouble(a) ? b : a)
                    .orElseThrow();
        }
    }

    private final Random random = new Random(1);

    static DoubleStream steps(double from, double to, double step) {
        return DoubleStream.iterate(from, t -> t <= to, t -> t + step);
    }

    /** The steps begin anywhere within the first. */
    DoubleStream shiftedSteps(double from, double to, double step) {
        return steps(from + step * random.nextDouble(), to, step);
    }

    /**
     * On 32^3 x 8.
     *
     * @param error that of M; those of M_2 and of the susceptibility go with it
     * @param scatter the noise in units of the stated errors
     */
    List<EnsembleResult> ensembles(Shape shape, DoubleStream temperatures, double error, double scatter) {
        return temperatures
                .mapToObj(t -> at(
                        t,
                        32,
                        new ScaledChiral(
                                noisy(shape.condensate(t), error, scatter, "M " + t),
                                Optional.of(new Series(
                                        Basis.CHARGES,
                                        Map.of(
                                                Powers.of(2, 0, 0),
                                                noisy(KAPPA * t * shape.slope(t), error / 3, scatter, "M_2 " + t)))),
                                Optional.of(noisy(
                                        shape.susceptibility(t),
                                        error * (0.1 * shape.susceptibility(t) + 2),
                                        scatter,
                                        "chi " + t)),
                                true)))
                .toList();
    }

    static EnsembleResult at(double temperature, int ns, ScaledChiral chiral) {
        return EnsembleResult.of(
                        ns + " at " + temperature,
                        Parameters.at(temperature),
                        Optional.of(new Lattice(ns, ns, ns, 8)),
                        Coefficients.NONE)
                .with(chiral);
    }

    static Crossover.Outcome find(List<EnsembleResult> line, Definition definition) {
        return new Crossover(Line.of(line).get(0), DEFAULTS).find(definition);
    }

    static List<Row> crossover(List<EnsembleResult> ensembles, ChiralSettings settings) {
        return RecordedAnalysis.of(new Chiral(settings), ensembles)
                .table("crossover")
                .read();
    }

    static double pull(Estimate estimate, double truth) {
        return Math.abs(estimate.value() - truth) / estimate.error().orElseThrow();
    }

    private Estimate noisy(double truth, double error, double scatter, String name) {
        return Estimate.exact(truth + scatter * error * random.nextGaussian()).shifted(Origin.input(name), error);
    }
}
