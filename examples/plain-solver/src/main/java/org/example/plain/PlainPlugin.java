package org.example.plain;

import org.fugacity.api.Plugin;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.quark.Solver;
import org.fugacity.api.quark.SolverPlugin;
import org.osgi.service.component.annotations.Component;

/** Offers {@code solver: {use: plain}}. */
@Component(property = Plugin.NAME + "=plain")
public final class PlainPlugin implements SolverPlugin<PlainPlugin.Settings> {
    /** All that a pipeline may say to this solver. */
    public record Settings(
            @Setting(value = "The true |b - Mx|/|b| to reach", orElse = "1e-6")
            double residual,

            @Setting(value = "Iterations after which a solve fails", orElse = "20000")
            int maxIterations) {
        public Settings {
            Require.within("residual", residual, 1e-13, 0.1);
            Require.positive("max-iterations", maxIterations);
        }
    }

    @Override
    public String description() {
        return "An example: the textbook conjugate gradient, in double precision";
    }

    @Override
    public Class<Settings> settingsType() {
        return Settings.class;
    }

    @Override
    public Solver create(Settings settings) {
        return new PlainSolver(settings.residual(), settings.maxIterations());
    }
}
