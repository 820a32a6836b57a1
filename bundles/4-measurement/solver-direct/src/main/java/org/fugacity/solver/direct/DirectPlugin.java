package org.fugacity.solver.direct;

import org.fugacity.api.Plugin;
import org.fugacity.api.quark.Solver;
import org.fugacity.api.quark.SolverPlugin;
import org.osgi.service.component.annotations.Component;

/** The solver {@code direct}. */
@Component(service = SolverPlugin.class, property = Plugin.NAME + "=direct")
public final class DirectPlugin implements SolverPlugin<DirectSettings> {
    @Override
    public String description() {
        return "Dense Cholesky factorisation, for lattices of up to " + DirectSolver.MOST_SITES + " sites";
    }

    @Override
    public Class<DirectSettings> settingsType() {
        return DirectSettings.class;
    }

    @Override
    public Solver create(DirectSettings settings) {
        return new DirectSolver(settings.residual());
    }
}
