package org.fugacity.pipeline.spec;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fugacity.api.Cell;
import org.fugacity.api.InputException;
import org.fugacity.api.Table;
import org.fugacity.api.run.Catalogue;
import org.fugacity.api.run.Slot;
import org.fugacity.pipeline.plugins.Choice;
import org.fugacity.pipeline.plugins.Registry;
import org.fugacity.pipeline.settings.RecordShape;
import org.fugacity.pipeline.settings.Spelling;

/** Describes the plug-ins of a registry. */
public record PluginCatalogue(Registry registry) implements Catalogue {
    @Override
    public List<Entry> plugins() {
        return Arrays.stream(Slot.values())
                .flatMap(slot -> registry.names(slot).stream().flatMap(name -> entry(slot, name).stream()))
                .toList();
    }

    @Override
    public List<Entry> named(String name) {
        List<Entry> found = Arrays.stream(Slot.values())
                .flatMap(slot -> entry(slot, name).stream())
                .toList();
        if (found.isEmpty()) {
            List<String> names = Arrays.stream(Slot.values())
                    .flatMap(slot -> registry.names(slot).stream())
                    .distinct()
                    .sorted()
                    .toList();
            throw new InputException(
                    "no plug-in named '" + name + "' is installed", Spelling.suggest(name, names, "installed ones"));
        }
        return found;
    }

    @Override
    public Table overview() {
        return new Table(
                List.of("slot", "name", "version", "description"),
                plugins().stream()
                        .map(plugin -> row(
                                plugin.slot().toString(),
                                plugin.name(),
                                plugin.version(),
                                plugin.description() + (plugin.isDefault() ? " (default)" : "")))
                        .toList());
    }

    @Override
    public Table settings(List<Entry> plugins) {
        return new Table(
                List.of("setting", "type", "default", "description"),
                plugins.stream()
                        .flatMap(plugin -> plugin.settings().stream())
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

    @Override
    public String schema() {
        return PipelineSchema.of(registry);
    }

    private Optional<Entry> entry(Slot slot, String name) {
        return registry.find(slot.service(), name)
                .flatMap(installed -> installed
                        .plugin()
                        .map(plugin -> new Entry(
                                slot,
                                name,
                                installed.origin().bundle(),
                                installed.version(),
                                plugin.description(),
                                Choice.defaultName(slot).equals(Optional.of(name)),
                                RecordShape.of(plugin.settingsType()).describe())));
    }
}
