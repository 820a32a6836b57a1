package org.fugacity.thermodynamics.state;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealVector;
import org.fugacity.thermodynamics.pressure.Jet;
import org.fugacity.thermodynamics.pressure.Pressure;

/**
 * Finds T, mu_B, mu_Q and mu_S from the energy and baryon densities, at n_S = 0 and a given n_Q/n_B, by Newton's method.
 * Everything is in powers of MeV.
 */
public final class Inversion {
    private static final int MAX_STEPS = 100;
    private static final double LAST_STEP = 1e-10;
    /** Densities are exponential in a cold gas, so a step is cut to this in ln T, and to ten times as much in mu/T. */
    private static final double LONGEST_STEP = 0.05;

    private final DoubleFunction<Pressure> atLogT;
    private final Conditions conditions;

    /** A state with its temperature. */
    public record Solution(double temperature, State state) {
        public double pressure() {
            return state.pressure.value() * Math.pow(temperature, 4);
        }

        public double energy() {
            return state.energy() * Math.pow(temperature, 4);
        }

        public double baryons() {
            return state.baryons() * Math.pow(temperature, 3);
        }

        /** mu_B, mu_Q or mu_S. */
        public double potential(int index) {
            return state.mu[index] * temperature;
        }

        public double soundSquared() {
            return Quantity.CS2.of(state);
        }

        public boolean isStable() {
            return state.isStable();
        }
    }

    /** The matter at each ln T is in mu_B, mu_Q and mu_S, and has its curvature. */
    public Inversion(DoubleFunction<Pressure> atLogT, double chargePerBaryon) {
        this.atLogT = atLogT;
        conditions = Conditions.collision(chargePerBaryon);
    }

    public Solution atZeroDensity(double temperature) {
        return at(temperature, new double[Jet.POTENTIALS]);
    }

    /** Empty if no solution is found from the one nearby. */
    public Optional<Solution> atDensity(double energy, double baryons, Solution near) {
        return solve(energy, baryons, 0, near);
    }

    /** The same for a given n_B/s. */
    public Optional<Solution> onIsentrope(double energy, double baryonsPerEntropy, Solution near) {
        return solve(energy, 0, baryonsPerEntropy, near);
    }

    /** Solves n_B = baryons + perEntropy s, and the other three conditions, for ln T and the three mu/T. */
    private Optional<Solution> solve(double energy, double baryons, double perEntropy, Solution near) {
        Solution here = near;
        for (int n = 0; n < MAX_STEPS; n++) {
            State state = here.state;
            Jet p = state.pressure;
            double[] densitySlopes = p.gradient(Jet.LOG_T);
            double wanted = baryons / Math.pow(here.temperature, 3);
            double[] entropyGradient = state.entropyGradient();
            double entropySlope = state.entropySlope();
            double energySlope = entropySlope - state.interaction() + Jet.dot(state.mu, densitySlopes);
            double[] excess = {
                Math.log(here.energy() / energy),
                p.derivative(0) - wanted - perEntropy * state.entropy(),
                conditions.chargeExcess(p.gradient()),
                conditions.strangeExcess(p.gradient())
            };
            // One row for each unknown: the derivatives of the four excesses by it.
            double[][] slopes = new double[4][];
            slopes[0] = new double[] {
                4 + energySlope / state.energy(),
                densitySlopes[0] + 3 * wanted - perEntropy * entropySlope,
                conditions.chargeExcess(densitySlopes),
                conditions.strangeExcess(densitySlopes)
            };
            for (int k = 0; k < Jet.POTENTIALS; k++) {
                slopes[k + 1] = new double[] {
                    (3 * p.derivative(k) + densitySlopes[k]) / state.energy(),
                    p.derivative(k, 0) - perEntropy * entropyGradient[k],
                    conditions.chargeExcess(p.gradient(k)),
                    conditions.strangeExcess(p.gradient(k))
                };
            }
            DecompositionSolver solver =
                    new LUDecomposition(new Array2DRowRealMatrix(slopes).transpose(), Double.MIN_NORMAL).getSolver();
            if (!solver.isNonSingular()) {
                break;
            }
            RealVector step = solver.solve(new ArrayRealVector(excess));
            double length = Math.max(Math.abs(step.getEntry(0)), step.getLInfNorm() / 10);
            if (length < LAST_STEP) {
                return Optional.of(here);
            }
            if (!Double.isFinite(length)) {
                break;
            }
            double share = Math.min(1, LONGEST_STEP / length);
            double[] mu = new double[Jet.POTENTIALS];
            Arrays.setAll(mu, k -> state.mu[k] - share * step.getEntry(k + 1));
            here = at(here.temperature * Math.exp(-share * step.getEntry(0)), mu);
        }
        return Optional.empty();
    }

    private Solution at(double temperature, double[] mu) {
        return new Solution(temperature, new State(atLogT.apply(Math.log(temperature)), conditions, mu));
    }
}
