package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.fugacity.numerics.Powers;

/** Pions, kaons, nucleons, lambdas and sigmas as a Boltzmann gas, computed directly, without any series. */
record HadronGas(double temperature, double baryon, double charge, double strange) {
    private record Hadron(double mass, int states, int b, int q, int s) {
        /** (m/T)^2 K_2(m/T)/(2 pi^2), to the second term of K_2 at large m/T. */
        double pressure(double t) {
            return states * Math.pow(mass / t / (2 * Math.PI), 1.5) * Math.exp(-mass / t) * (1 + 15 * t / (8 * mass));
        }

        double interaction(double t) {
            return pressure(t) * (mass / t - 1.5 + 15 * t / (8 * mass + 15 * t));
        }
    }

    private static final List<Hadron> HADRONS = Stream.concat(
                    Stream.of(new Hadron(138, 1, 0, 0, 0)),
                    Stream.of(
                                    new Hadron(138, 1, 0, 1, 0),
                                    new Hadron(496, 1, 0, 1, 1),
                                    new Hadron(496, 1, 0, 0, 1),
                                    new Hadron(939, 2, 1, 1, 0),
                                    new Hadron(939, 2, 1, 0, 0),
                                    new Hadron(1116, 2, 1, 0, -1),
                                    new Hadron(1193, 2, 1, 1, -1),
                                    new Hadron(1193, 2, 1, 0, -1),
                                    new Hadron(1193, 2, 1, -1, -1))
                            .flatMap(h -> Stream.of(h, new Hadron(h.mass, h.states, -h.b, -h.q, -h.s))))
            .toList();

    /** As cumulants.csv, without errors. */
    static String table(List<Integer> temperatures, int order) {
        var text = new StringBuilder("ensemble,temperature,b,q,s,value,t_derivative\n");
        for (int t : temperatures) {
            for (Powers term : Powers.even(3, order)) {
                ToDoubleFunction<Hadron> charges =
                        h -> Math.pow(h.b, term.get(0)) * Math.pow(h.q, term.get(1)) * Math.pow(h.s, term.get(2));
                text.append("t%s,%s,%s,%s,%s,%s,%s%n"
                        .formatted(
                                t,
                                t,
                                term.get(0),
                                term.get(1),
                                term.get(2),
                                HADRONS.stream()
                                        .mapToDouble(h -> charges.applyAsDouble(h) * h.pressure(t))
                                        .sum(),
                                HADRONS.stream()
                                        .mapToDouble(h -> charges.applyAsDouble(h) * h.interaction(t))
                                        .sum()));
            }
        }
        return text.toString();
    }

    /** With n_S = 0 and n_Q = 0.4 n_B. */
    static HadronGas collision(double t, double baryon) {
        DoubleFunction<HadronGas> neutral =
                q -> new HadronGas(t, baryon, q, root(s -> new HadronGas(t, baryon, q, s).sum(Hadron::s), -3, 3));
        return neutral.apply(root(q -> neutral.apply(q).sum(h -> h.q - 0.4 * h.b), -1, 1));
    }

    static HadronGas isentrope(double t, double entropyPerBaryon) {
        return collision(
                t,
                Double.isInfinite(entropyPerBaryon)
                        ? 0
                        : root(
                                x -> {
                                    HadronGas gas = collision(t, x);
                                    return gas.entropy() - entropyPerBaryon * gas.baryons();
                                },
                                0,
                                4));
    }

    /** dp/de between two neighbouring points of the isentrope. */
    static double soundSquared(double t, double entropyPerBaryon) {
        HadronGas hot = isentrope(t * 1.0001, entropyPerBaryon);
        HadronGas cold = isentrope(t / 1.0001, entropyPerBaryon);
        double scale = Math.pow(1.0001, 8);
        return (scale * hot.pressure() - cold.pressure()) / (scale * hot.energy() - cold.energy());
    }

    double pressure() {
        return sum(h -> 1);
    }

    double energy() {
        return sum(h -> 3 + h.interaction(temperature) / h.pressure(temperature));
    }

    double entropy() {
        return energy() + pressure() - sum(this::potential);
    }

    double baryons() {
        return sum(Hadron::b);
    }

    private double potential(Hadron h) {
        return h.b * baryon + h.q * charge + h.s * strange;
    }

    private double sum(ToDoubleFunction<Hadron> weight) {
        double sum = 0;
        for (Hadron h : HADRONS) {
            sum += weight.applyAsDouble(h) * h.pressure(temperature) * Math.exp(potential(h));
        }
        return sum;
    }

    private static double root(UnivariateFunction function, double low, double high) {
        return new BrentSolver(1e-14, 1e-14, 0).solve(200, function, low, high);
    }
}
