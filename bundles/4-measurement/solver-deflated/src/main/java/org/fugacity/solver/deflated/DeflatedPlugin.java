package org.fugacity.solver.deflated;

import org.fugacity.api.Plugin;
import org.fugacity.api.quark.Eigensolver;
import org.fugacity.api.quark.Solver;
import org.fugacity.api.quark.SolverPlugin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The default solver. */
@Component(service = SolverPlugin.class, property = Plugin.NAME + "=deflated")
public final class DeflatedPlugin implements SolverPlugin<DeflatedSettings> {
    private final Eigensolver eigensolver;

    @Activate
    public DeflatedPlugin(@Reference Eigensolver eigensolver) {
        this.eigensolver = eigensolver;
    }

    @Override
    public String description() {
        return "Conjugate gradients with the low modes solved directly, found once for each configuration";
    }

    @Override
    public Class<DeflatedSettings> settingsType() {
        return DeflatedSettings.class;
    }

    @Override
    public Solver create(DeflatedSettings settings) {
        return new DeflatedSolver(eigensolver, settings);
    }
}
