package org.fugacity.thermodynamics.analyses;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.thermodynamics.pressure.Jet;
import org.fugacity.thermodynamics.pressure.Matter;
import org.fugacity.thermodynamics.pressure.Pressure;
import org.fugacity.thermodynamics.state.Conditions;
import org.fugacity.thermodynamics.state.State;
import org.fugacity.thermodynamics.state.StateSolver;
import org.fugacity.thermodynamics.state.Target;
import org.fugacity.thermodynamics.state.Trust;

/** Pressures that are known at every mu. The first five shaped the truncation error; the last two did not. */
enum Model {
    /** Baryons that repel each other, so that the higher cumulants alternate. */
    REPULSION {
        @Override
        DerivativeStructure pressure(DerivativeStructure[] mu, DerivativeStructure t) {
            DerivativeStructure volume = t.divide(155).pow(3).multiply(1.2);
            return mesons(mu, t)
                    .add(baryons(mu, t, 1)
                            .multiply(volume)
                            .log1p()
                            .add(baryons(mu, t, -1).multiply(volume).log1p())
                            .divide(volume));
        }
    },

    /** Quarks of one energy beside a Polyakov loop, which has singularities at imaginary mu. */
    POLYAKOV {
        @Override
        DerivativeStructure pressure(DerivativeStructure[] mu, DerivativeStructure t) {
            DerivativeStructure loop = step(t.subtract(175).divide(18)).multiply(3);
            DerivativeStructure sum = step(t.subtract(190).divide(40)).multiply(2);
            double[] energies = {330, 330, 460};
            for (int f = 0; f < energies.length; f++) {
                for (int sign : new int[] {1, -1}) {
                    DerivativeStructure y = quark(mu, f)
                            .multiply(sign)
                            .subtract(t.reciprocal().multiply(energies[f]))
                            .exp();
                    sum = sum.add(
                            y.add(y.pow(2)).multiply(loop).add(y.pow(3)).log1p().multiply(0.75));
                }
            }
            return sum;
        }
    },

    /** Every quark's susceptibility is a step that moves with its own density. */
    MOVING_STEP {
        @Override
        DerivativeStructure pressure(DerivativeStructure[] mu, DerivativeStructure t) {
            DerivativeStructure sum = step(t.subtract(185).divide(35)).multiply(3);
            for (int f = 0; f < 3; f++) {
                DerivativeStructure square = quark(mu, f).pow(2);
                // The integral over mu of mu times a step in T (1 + 0.11 mu^2).
                DerivativeStructure start = t.subtract(f < 2 ? 152 : 172).divide(f < 2 ? 17 : 23);
                DerivativeStructure rate = t.multiply(0.11 / (f < 2 ? 17 : 23));
                DerivativeStructure rise = start.add(rate.multiply(square))
                        .exp()
                        .log1p()
                        .subtract(start.exp().log1p());
                sum = sum.add(rise.divide(rate).multiply(0.45))
                        .add(square.pow(2).multiply(step(start)).multiply(0.02));
            }
            return sum;
        }
    },

    /** Hadrons switched to quarks by a function of T and mu, after Albright, Kapusta and Young (arXiv:1404.7540). */
    SWITCH {
        @Override
        DerivativeStructure pressure(DerivativeStructure[] mu, DerivativeStructure t) {
            DerivativeStructure squares = t.createConstant(0);
            DerivativeStructure quarks = t.createConstant(4.2);
            for (int f = 0; f < 3; f++) {
                DerivativeStructure square = quark(mu, f).pow(2);
                squares = squares.add(square);
                quarks = quarks.add(square.multiply(0.44)).add(square.pow(2).multiply(0.025));
            }
            DerivativeStructure share = t.divide(172)
                    .pow(2)
                    .multiply(squares.multiply(0.05).add(1))
                    .pow(-2.5)
                    .negate()
                    .exp();
            DerivativeStructure hadrons = mesons(mu, t).add(baryons(mu, t, 1)).add(baryons(mu, t, -1));
            return share.multiply(quarks.subtract(hadrons)).add(hadrons);
        }
    },

    /** A pair of Lee-Yang zeros for nucleons and one for hyperons, which near the imaginary axis as T rises. */
    LEE_YANG {
        @Override
        DerivativeStructure pressure(DerivativeStructure[] mu, DerivativeStructure t) {
            DerivativeStructure real = t.negate().add(225).divide(35);
            DerivativeStructure sum = mesons(mu, t);
            for (DerivativeStructure x : List.of(mu[0].add(mu[1]), mu[0], mu[0].subtract(mu[2]))) {
                // |cosh x - cosh x_c|^2, with Im x_c = 2.7.
                DerivativeStructure distance = x.cosh()
                        .subtract(real.cosh().multiply(Math.cos(2.7)))
                        .pow(2)
                        .add(real.sinh().multiply(Math.sin(2.7)).pow(2));
                sum = sum.add(distance.log().multiply(0.06))
                        .add(x.pow(2).multiply(step(t.subtract(175).divide(20))).multiply(0.02));
            }
            return sum;
        }
    },

    /** The cluster expansion of Vovchenko et al. (arXiv:1711.01261), for each quark of a baryon, with made-up b_1 and b_2. */
    CLUSTERS {
        @Override
        DerivativeStructure pressure(DerivativeStructure[] mu, DerivativeStructure t) {
            DerivativeStructure first = step(t.subtract(168).divide(17)).multiply(0.42);
            DerivativeStructure ratio = step(t.subtract(185).divide(16)).multiply(-0.03);
            DerivativeStructure sum = mesons(mu, t);
            for (DerivativeStructure x : List.of(mu[0].add(mu[1]), mu[0], mu[0].subtract(mu[2]))) {
                // The geometric series of cosh(k x)/k.
                DerivativeStructure series = x.cosh()
                        .multiply(ratio)
                        .multiply(-2)
                        .add(ratio.pow(2))
                        .log1p()
                        .multiply(-0.5);
                sum = sum.add(series.divide(ratio).multiply(first).divide(3));
            }
            return sum;
        }
    },

    /** Quarks whose thermal mass grows towards the crossover and with the density, in the first terms of their statistics. */
    QUASIPARTICLES {
        @Override
        DerivativeStructure pressure(DerivativeStructure[] mu, DerivativeStructure t) {
            DerivativeStructure density = IntStream.range(0, 3)
                    .mapToObj(f -> quark(mu, f).pow(2))
                    .reduce(t.createConstant(0), DerivativeStructure::add);
            DerivativeStructure mass = t.multiply(density.multiply(0.03).add(1))
                    .divide(150)
                    .pow(-3.5)
                    .multiply(1.6)
                    .add(0.25);
            DerivativeStructure sum = mass.negate().exp().multiply(2);
            for (int f = 0; f < 3; f++) {
                DerivativeStructure own = f < 2 ? mass : mass.add(t.reciprocal().multiply(70));
                sum = sum.add(Stream.of(quark(mu, f), quark(mu, f).negate())
                        .map(x -> x.subtract(own).exp().log1p())
                        .reduce(DerivativeStructure::add)
                        .orElseThrow()
                        .multiply(1.5));
            }
            return sum;
        }
    };

    private static final int HIGHEST = 6;

    private final Map<Double, DerivativeStructure> atZeroMu = new HashMap<>();

    /** The potentials are mu_B, mu_Q and mu_S over T, and t is in MeV. */
    abstract DerivativeStructure pressure(DerivativeStructure[] mu, DerivativeStructure t);

    /** To this order, with errors of 1, 3 and 10% at the orders 2, 4 and 6, by which the values scatter if there is a generator. */
    EnsembleResult ensemble(double temperature, int order, Optional<Random> noise) {
        DerivativeStructure p = atZeroMu.computeIfAbsent(temperature, t -> expanded(HIGHEST + 1, new double[3], t));
        List<Map<Powers, Estimate>> series = List.of(new TreeMap<>(), new TreeMap<>());
        for (Powers term : Powers.even(3, order)) {
            for (int k = 0; k < 2; k++) {
                double value = p.getPartialDerivative(term.get(0), term.get(1), term.get(2), k) / term.factorial();
                double error = noise.isEmpty()
                        ? 0
                        : Math.abs(value) * new double[] {0.01, 0.01, 0.03, 0.1}[term.order() / 2] * (1 + 2 * k);
                series.get(k)
                        .put(
                                term,
                                Estimate.exact(value
                                                + error
                                                        * noise.map(Random::nextGaussian)
                                                                .orElse(0.0))
                                        .shifted(Origin.input(temperature + " " + term + " " + k), error));
            }
        }
        return Run.ensemble(
                "t" + temperature,
                temperature,
                Optional.empty(),
                Coefficients.of(new Series(Basis.CHARGES, series.get(0)), new Series(Basis.CHARGES, series.get(1))));
    }

    /** The true state. */
    Optional<State> at(double temperature, Conditions conditions, double muBaryon) {
        Jet p = jet(new double[3], temperature);
        Pressure exact = new Pressure() {
            @Override
            public Jet atZeroMu() {
                return Jet.ofLogT(p.value(), p.derivative(Jet.LOG_T), p.derivative(Jet.LOG_T, Jet.LOG_T));
            }

            @Override
            public Jet change(double[] mu) {
                return jet(mu, temperature).plus(-1, atZeroMu());
            }
        };
        return new StateSolver(Matter.exact(exact), conditions, Trust.USUAL).central(Target.potential(muBaryon));
    }

    private Jet jet(double[] mu, double temperature) {
        DerivativeStructure p = expanded(2, mu, temperature);
        double[] zero = new double[3];
        Jet[] steps = {
            Jet.linear(new double[] {1, 0, 0}, zero),
            Jet.linear(new double[] {0, 1, 0}, zero),
            Jet.linear(new double[] {0, 0, 1}, zero),
            Jet.ofLogT(0, 1, 0)
        };
        Jet sum = Jet.constant(p.getValue());
        for (int i = 0; i < steps.length; i++) {
            int[] orders = new int[steps.length];
            orders[i]++;
            sum = sum.plus(p.getPartialDerivative(orders), steps[i]);
            for (int j = 0; j < steps.length; j++) {
                int[] both = orders.clone();
                both[j]++;
                sum = sum.plus(p.getPartialDerivative(both) / 2, steps[i].times(steps[j]));
            }
        }
        return sum;
    }

    private DerivativeStructure expanded(int order, double[] mu, double temperature) {
        return pressure(
                IntStream.range(0, 3)
                        .mapToObj(i -> new DerivativeStructure(4, order, i, mu[i]))
                        .toArray(DerivativeStructure[]::new),
                new DerivativeStructure(4, order, 3, Math.log(temperature)).exp());
    }

    private static DerivativeStructure step(DerivativeStructure x) {
        return x.negate().exp().add(1).reciprocal();
    }

    private static DerivativeStructure quark(DerivativeStructure[] mu, int flavour) {
        return mu[0].linearCombination(Basis.CHARGES.quarks()[flavour], mu);
    }

    private static DerivativeStructure mesons(DerivativeStructure[] mu, DerivativeStructure t) {
        return boltzmann(t, 330, 9)
                .multiply(mu[1].cosh().multiply(2).add(1))
                .add(boltzmann(t, 640, 7)
                        .multiply(mu[2].cosh().add(mu[2].add(mu[1]).cosh())));
    }

    private static DerivativeStructure baryons(DerivativeStructure[] mu, DerivativeStructure t, int sign) {
        DerivativeStructure charge = mu[1].multiply(sign).exp();
        DerivativeStructure strange = mu[2].multiply(-sign).exp();
        return boltzmann(t, 1100, 16)
                .multiply(charge.add(1))
                .add(boltzmann(t, 1290, 14)
                        .multiply(strange)
                        .multiply(mu[1].cosh().add(1)))
                .add(boltzmann(t, 1420, 9)
                        .multiply(strange.pow(2))
                        .multiply(charge.reciprocal().add(1)))
                .multiply(mu[0].multiply(sign).exp());
    }

    private static DerivativeStructure boltzmann(DerivativeStructure t, double mass, int states) {
        DerivativeStructure z = t.reciprocal().multiply(mass);
        return z.divide(2 * Math.PI).pow(1.5).multiply(z.negate().exp()).multiply(states);
    }
}
