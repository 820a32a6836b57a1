package org.fugacity.tables;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.fugacity.api.Plugin;
import org.fugacity.api.Setting;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.api.ensemble.ZeroMuPlugin;
import org.osgi.service.component.annotations.Component;

/** The zero-mu plug-in {@code table}: p/T^4 and I/T^4 from a published curve. */
@Component(service = ZeroMuPlugin.class, property = Plugin.NAME + "=table")
public final class ZeroMuTablePlugin implements ZeroMuPlugin<ZeroMuTablePlugin.Settings> {
    /** Which table. */
    public record Settings(
            @Setting("a file with a row for each temperature, of p/T^4 and, if it has one, I/T^4, e/T^4 or s/T^3")
            Path path,

            @Setting(
                    "what the columns hold whose headings do not tell, by heading or position, as {2: p/T^4, 3: error}")
            Optional<Map<String, String>> columns) {
        public Settings {
            columns.map(Renaming::new).ifPresent(Renaming::check);
        }
    }

    @Override
    public String description() {
        return "a published equation of state at zero mu with its errors, interpolated but never extrapolated";
    }

    @Override
    public Class<Settings> settingsType() {
        return Settings.class;
    }

    @Override
    public ZeroMu create(Settings settings) {
        return new ZeroMuTable(settings.path(), settings.columns().orElse(Map.of()));
    }
}
