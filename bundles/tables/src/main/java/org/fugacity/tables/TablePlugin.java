package org.fugacity.tables;

import java.nio.file.Path;
import java.util.Optional;
import org.fugacity.api.Plugin;
import org.fugacity.api.Setting;
import org.fugacity.api.source.Source;
import org.fugacity.api.source.SourcePlugin;
import org.fugacity.lattice.Lattice;
import org.osgi.service.component.annotations.Component;

/** The source {@code table}: an ensemble that enters as Taylor coefficients or cumulants. */
@Component(service = SourcePlugin.class, property = Plugin.NAME + "=table")
public final class TablePlugin implements SourcePlugin<TablePlugin.Settings> {
    /** Which table, and which of its rows. */
    public record Settings(
            @Setting("a file shaped like coefficients.csv, cumulants.csv or cumulants-uds.csv")
            Path path,

            @Setting("the ensemble's name in the table, if it is not the pipeline's")
            Optional<String> ensemble,

            @Setting(
                    value = "whether to take errors from the replicas beside the table, if there are any",
                    orElse = "true")
            boolean replicas,

            @Setting("the lattice, which keeps different Nt apart; by default from an ensembles.csv beside the table")
            Optional<Lattice> dims) {}

    @Override
    public String description() {
        return "Taylor coefficients or cumulants from a table, an earlier run's or a published one";
    }

    @Override
    public Class<Settings> settingsType() {
        return Settings.class;
    }

    @Override
    public Source create(Settings settings) {
        return new TableSource(settings);
    }
}
