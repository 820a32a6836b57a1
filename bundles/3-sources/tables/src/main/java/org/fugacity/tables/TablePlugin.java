package org.fugacity.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fugacity.api.Plugin;
import org.fugacity.api.Setting;
import org.fugacity.api.SettingException;
import org.fugacity.api.source.Source;
import org.fugacity.api.source.SourcePlugin;
import org.fugacity.lattice.Lattice;
import org.osgi.service.component.annotations.Component;

/** The source {@code table}: an ensemble that enters as Taylor coefficients or cumulants. */
@Component(service = SourcePlugin.class, property = Plugin.NAME + "=table")
public final class TablePlugin implements SourcePlugin<TablePlugin.Settings> {
    /** Which table, and which of its rows. */
    public record Settings(
            @Setting(
                    "a file with a column for each cumulant, or shaped like coefficients.csv or cumulants.csv; several are joined by temperature")
            List<Path> path,

            @Setting("the ensemble's name in the table, if it is not the pipeline's")
            Optional<String> ensemble,

            @Setting(
                    value = "whether to take errors from the replicas beside the table, if there are any",
                    orElse = "true")
            boolean replicas,

            @Setting("the lattice, which keeps different Nt apart; by default from an ensembles.csv beside the table")
            Optional<Lattice> dims,

            @Setting(
                    "what the columns hold whose headings do not tell, by heading or position, as {Chi4: chi4B, 3: error}")
            Optional<Map<String, String>> columns,

            @Setting(value = "what a term is that the table lacks and isospin does not fix", orElse = "unknown")
            Missing missing,

            @Setting("of an entry that stands for all of a table's temperatures, the lowest to take, in MeV")
            Optional<Double> from,

            @Setting("likewise the highest") Optional<Double> to,

            @Setting("a label that is shown as the nt of its results; tables with one label make one line")
            Optional<String> line,

            @Setting("of a table with several lattices or lines, the one to take, such as nt8; by default all")
            Optional<String> part) {
        public Settings {
            if (path.isEmpty()) {
                throw new SettingException("path", "is an empty list", "Name at least one file.");
            }
            if (line.filter(label -> !label.matches("\\p{L}[\\p{L}\\p{N}_.-]{0,99}"))
                    .isPresent()) {
                throw new SettingException(
                        "line", "is '" + line.get() + "'", "Give one word that begins with a letter.");
            }
            path = List.copyOf(path);
            columns.map(Renaming::new).ifPresent(Renaming::check);
        }

        Renaming renaming() {
            return columns.map(Renaming::new).orElse(Renaming.NONE);
        }
    }

    @Override
    public String description() {
        return "Taylor coefficients, cumulants or the order parameter from a table, an earlier run's or a published one";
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
