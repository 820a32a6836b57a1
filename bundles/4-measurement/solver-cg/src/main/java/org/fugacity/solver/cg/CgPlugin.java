package org.fugacity.solver.cg;

import java.util.Optional;
import org.fugacity.api.Plugin;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Footprint;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.LowModes;
import org.fugacity.api.quark.Solver;
import org.fugacity.api.quark.SolverPlugin;
import org.fugacity.api.quark.Workload;
import org.fugacity.krylov.ConjugateGradient;
import org.fugacity.krylov.ReliableInverter;
import org.fugacity.lattice.Team;
import org.osgi.service.component.annotations.Component;

/** Conjugate gradients, which prepare nothing. */
@Component(service = SolverPlugin.class, property = Plugin.NAME + "=cg")
public final class CgPlugin implements SolverPlugin<CgSettings> {
    @Override
    public String description() {
        return "Even-odd conjugate gradients in mixed precision, on 16 sources at once";
    }

    @Override
    public Class<CgSettings> settingsType() {
        return CgSettings.class;
    }

    @Override
    public Solver create(CgSettings settings) {
        return new Cg(settings.residual(), settings.maxIterations());
    }

    private record Cg(double residual, int maxIterations) implements Solver {
        @Override
        public Footprint footprint(Workload workload) {
            return new Footprint(0, ConjugateGradient.memory(workload.lattice()));
        }

        @Override
        public Inverter prepare(Dirac dirac, Workload workload, Optional<LowModes> lowModes, Team team) {
            return new ReliableInverter(residual, maxIterations);
        }
    }
}
