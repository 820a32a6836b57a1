package org.fugacity.solver.deflated;

import java.util.Optional;
import org.fugacity.api.SettingException;
import org.fugacity.api.quark.Cost;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Eigensolver;
import org.fugacity.api.quark.Footprint;
import org.fugacity.api.quark.HalfField;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.LowModes;
import org.fugacity.api.quark.Solver;
import org.fugacity.api.quark.SolverCost;
import org.fugacity.api.quark.Spectrum;
import org.fugacity.api.quark.Workload;
import org.fugacity.krylov.ConjugateGradient;
import org.fugacity.krylov.ReliableInverter;
import org.fugacity.lattice.Team;

/** Chooses and finds a configuration's low modes. Where none would pay, it is plain conjugate gradients. */
record DeflatedSolver(Eigensolver eigensolver, DeflatedSettings settings) implements Solver {
    /** The eigenvalue that the survey resolves: the least that is usually worth deflating. */
    private static final int SURVEYED_MODES = 128;

    @Override
    public double residual() {
        return settings.residual();
    }

    @Override
    public Footprint footprint(Workload workload) {
        return new Footprint(
                eigensolver.memory(workload.lattice(), mostModes(workload)),
                ConjugateGradient.memory(workload.lattice()));
    }

    @Override
    public Inverter prepare(Dirac dirac, Workload workload, Optional<LowModes> given, Team team) {
        return choose(dirac, workload, given, team)
                .<Inverter>map(modes -> new DeflatedInverter(modes, settings))
                .orElseGet(() -> new ReliableInverter(settings.residual(), settings.maxIterations()));
    }

    private Optional<LowModes> choose(Dirac dirac, Workload workload, Optional<LowModes> given, Team team) {
        int most = mostModes(workload);
        if (most == 0) {
            return settings.modes().isAuto() ? given : Optional.empty();
        }
        Spectrum spectrum = given.map(LowModes::spectrum)
                .orElseGet(() -> eigensolver.survey(dirac, Math.min(most, SURVEYED_MODES), team));
        int atHand = given.map(LowModes::size).orElse(0);
        int modes = modes(workload, spectrum, atHand);
        if (modes == 0) {
            return Optional.empty();
        }
        return modes == atHand ? given : Optional.of(eigensolver.lowModes(dirac, spectrum, modes, team));
    }

    private int modes(Workload workload, Spectrum spectrum, int atHand) {
        int most = mostModes(workload);
        return settings.modes().isAuto()
                ? new DeflationCost(eigensolver, spectrum, workload, settings.residual()).cheapest(most, atHand)
                : most;
    }

    @Override
    public SolverCost cost(Workload workload, Spectrum spectrum) {
        int modes = modes(workload, spectrum, workload.lowModes());
        return new SolverCost(
                modes == workload.lowModes() ? Cost.NONE : eigensolver.cost(workload.lattice(), spectrum, modes),
                mass -> SolverCost.conjugateGradients(spectrum, modes, mass, residual())
                        .plus(new Cost(0, 2.0 * modes / HalfField.SOURCES)
                                .times(DeflatedInverter.corrections(residual() * Math.min(1, mass)))));
    }

    private int mostModes(Workload workload) {
        int possible = eigensolver.mostModes(workload.lattice());
        if (settings.modes().isAuto()) {
            return DeflationCost.affordable(eigensolver, workload, possible);
        }
        int asked = settings.modes().fixed().orElseThrow();
        if (asked > possible) {
            throw new SettingException(
                    "modes",
                    "is " + asked + ", more than can be found on " + workload.lattice(),
                    "Give at most " + possible + ", or auto.");
        }
        return (asked + HalfField.SOURCES - 1) / HalfField.SOURCES * HalfField.SOURCES;
    }
}
