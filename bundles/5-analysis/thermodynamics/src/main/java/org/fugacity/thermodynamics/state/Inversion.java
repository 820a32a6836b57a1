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
 * Finds T, mu_B, mu_Q and mu_S from the energy density and the three charge densities, by Newton's method. Everything
 * is in powers of MeV. Any number of threads may use it.
 */
public final class Inversion {
    private static final int MAX_STEPS = 100;
    /** Densities are exponential in a cold gas, so a step is cut to this in ln T, and to ten times as much in mu/T. */
    private static final double LONGEST_STEP = 0.05;

    private static final Conditions ALL_CONSERVED = Conditions.at(0, 0);

    private final DoubleFunction<Pressure> atLogT;
    private final double precision;

    /** A state with its temperature. */
    public record Solution(double temperature, State state) {
        public double pressure() {
            return state.pressure.value() * cube() * temperature;
        }

        public double energy() {
            return state.energy() * cube() * temperature;
        }

        public double entropy() {
            return state.entropy() * cube();
        }

        public double baryons() {
            return state.baryons() * cube();
        }

        /** mu_B, mu_Q or mu_S. */
        public double potential(int index) {
            return state.mu[index] * temperature;
        }

        public double soundSquared() {
            return Quantity.CS2.of(state);
        }

        private double cube() {
            return temperature * temperature * temperature;
        }
    }

    /**
     * @param atLogT in mu_B, mu_Q and mu_S, with its curvature
     * @param precision in ln T; that in mu/T is ten times coarser
     */
    public Inversion(DoubleFunction<Pressure> atLogT, double precision) {
        this.atLogT = atLogT;
        this.precision = precision;
    }

    /** At these potentials over T. */
    public Solution at(double temperature, double[] mu) {
        return new Solution(temperature, new State(atLogT.apply(Math.log(temperature)), ALL_CONSERVED, mu));
    }

    /** At these n_B, n_Q and n_S. Empty if no solution is found from the state nearby. */
    public Optional<Solution> atDensities(double energy, double[] densities, Solution near) {
        return solve(energy, densities, new double[Jet.POTENTIALS], near);
    }

    /** The same for given n_B/s, n_Q/s and n_S/s. */
    public Optional<Solution> onIsentrope(double energy, double[] perEntropy, Solution near) {
        return solve(energy, new double[Jet.POTENTIALS], perEntropy, near);
    }

    /** Solves for the energy and n_i = densities_i + perEntropy_i s. The unknowns are ln T and the three mu/T. */
    private Optional<Solution> solve(double energy, double[] densities, double[] perEntropy, Solution near) {
        Solution here = near;
        for (int n = 0; n < MAX_STEPS; n++) {
            State state = here.state;
            Jet p = state.pressure;
            double[] densitySlopes = p.gradient(Jet.LOG_T);
            double[] entropyGradient = state.entropyGradient();
            double entropySlope = state.entropySlope();
            double[] excess = new double[4];
            double[][] slopes = new double[4][4];
            excess[0] = Math.log(here.energy() / energy);
            slopes[0][0] = 4 + (entropySlope - state.interaction() + Jet.dot(state.mu, densitySlopes)) / state.energy();
            for (int i = 0; i < Jet.POTENTIALS; i++) {
                double wanted = densities[i] / here.cube();
                excess[i + 1] = p.derivative(i) - wanted - perEntropy[i] * state.entropy();
                slopes[0][i + 1] = (3 * p.derivative(i) + densitySlopes[i]) / state.energy();
                slopes[i + 1][0] = densitySlopes[i] + 3 * wanted - perEntropy[i] * entropySlope;
                for (int k = 0; k < Jet.POTENTIALS; k++) {
                    slopes[i + 1][k + 1] = p.derivative(i, k) - perEntropy[i] * entropyGradient[k];
                }
            }
            DecompositionSolver solver =
                    new LUDecomposition(new Array2DRowRealMatrix(slopes, false), Double.MIN_NORMAL).getSolver();
            if (!solver.isNonSingular()) {
                break;
            }
            RealVector step = solver.solve(new ArrayRealVector(excess, false));
            double length = Math.max(Math.abs(step.getEntry(0)), step.getLInfNorm() / 10);
            if (length < precision) {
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
}
