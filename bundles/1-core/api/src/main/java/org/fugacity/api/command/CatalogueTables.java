package org.fugacity.api.command;

import java.util.Arrays;
import java.util.List;
import org.fugacity.api.Cell;
import org.fugacity.api.Table;
import org.fugacity.api.run.Catalogue;

/** The catalogue as every front end shows it. */
public final class CatalogueTables {
    private CatalogueTables() {}

    /** A row for each plug-in. */
    public static Table overview(List<Catalogue.Entry> plugins) {
        return new Table(
                List.of("slot", "name", "version", "description"),
                plugins.stream()
                        .map(plugin -> row(
                                plugin.slot().toString(),
                                plugin.name(),
                                plugin.version(),
                                plugin.description() + (plugin.isDefault() ? " (default)" : "")))
                        .toList());
    }

    /** A row for each of a plug-in's settings. */
    public static Table settings(Catalogue.Entry plugin) {
        return new Table(
                List.of("setting", "type", "default", "description"),
                plugin.settings().stream()
                        .map(key -> row(
                                key.name(),
                                key.type(),
                                key.orElse().orElse(key.required() ? "(required)" : "(optional)"),
                                key.description()))
                        .toList());
    }

    private static List<Cell> row(String... texts) {
        return Arrays.stream(texts).map(Cell::of).toList();
    }
}
