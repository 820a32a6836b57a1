package org.fugacity.tables;

import java.nio.file.Path;
import org.fugacity.api.Count;
import org.fugacity.api.Plugin;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.ensemble.Trajectory;
import org.fugacity.api.ensemble.TrajectoryPlugin;
import org.osgi.service.component.annotations.Component;

/** The trajectory {@code polynomial}: masses, u0, spacing and slopes from beta alone. */
@Component(service = TrajectoryPlugin.class, property = Plugin.NAME + "=polynomial")
public final class PolynomialPlugin implements TrajectoryPlugin<PolynomialPlugin.Settings> {
    private static final int HIGHEST_DEGREE = 10;

    /** The table and its fit. */
    public record Settings(
            @Setting("a table with the columns beta, light, heavy, u0 (if the action has it) and spacing, in fm")
            Path file,

            @Setting(
                    value = "of the polynomials in ln a; auto is 4, or what fewer than five rows allow",
                    orElse = "auto")
            Count degree) {
        public Settings {
            degree.fixed().ifPresent(fixed -> Require.within("degree", fixed, 1, HIGHEST_DEGREE));
        }
    }

    @Override
    public String description() {
        return "A line of constant physics from a table, with slopes from polynomials in ln a";
    }

    @Override
    public Class<Settings> settingsType() {
        return Settings.class;
    }

    @Override
    public Trajectory create(Settings settings) {
        return new PolynomialTrajectory(settings);
    }
}
