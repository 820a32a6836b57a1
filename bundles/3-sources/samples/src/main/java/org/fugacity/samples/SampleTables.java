package org.fugacity.samples;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.fugacity.api.Glob;
import org.fugacity.api.InputException;
import org.fugacity.api.SettingException;
import org.fugacity.api.source.SourceContext;
import org.fugacity.recorded.DataFiles;
import org.fugacity.samples.SampleTable.Column;
import org.fugacity.text.NamedFile;

/** The ensembles in some tables of samples, which are read once however many of them a pipeline takes. */
final class SampleTables {
    /** Rows beyond this order are passed over. No run reaches it. */
    private static final int HIGHEST_ORDER = 100;

    private static final int NAMES_SHOWN = 20;

    private record Key(List<Glob> path) {}

    /** One ensemble, with the first file that has rows of it. */
    record Member(SampledEnsemble samples, Conditions conditions, Path file) {}

    private final Path first;
    private final SampleFile store = new SampleFile();
    private final Spellings spellings = new Spellings("ensembles");
    private final Map<String, Member> ensembles = new LinkedHashMap<>();

    /** The pipeline's ensembles that took the only one here without naming it. */
    private final Set<String> takers = new LinkedHashSet<>();

    private SampleTables(List<Glob> path, SourceContext context) {
        List<NamedFile> files =
                DataFiles.matching(path, said -> context.notices().warn(context.ensemble() + ": " + said));
        first = files.get(0).path();
        files.forEach(file -> new SampleTable(file.path(), context.notices()).forEachRow(this::add));
    }

    static SampleTables of(List<Glob> path, SourceContext context) {
        return context.once(new Key(path), SampleTables.class, () -> new SampleTables(path, context));
    }

    /** A table's only ensemble serves under any name, unless the pipeline also takes it under its own. */
    Member ensemble(Optional<String> setting, String own) {
        if (ensembles.isEmpty()) {
            throw new InputException(first, "has no samples.", "Give a row for each sample below the header.");
        }
        String wanted = setting.orElse(own);
        String only = ensembles.keySet().iterator().next();
        if (setting.isEmpty() && ensembles.size() == 1) {
            takers.add(own);
            wanted = takers.contains(only)
                    ? takers.stream()
                            .filter(name -> !name.equals(only))
                            .findFirst()
                            .orElse(only)
                    : only;
        }
        Member found = ensembles.get(only.isEmpty() ? only : wanted);
        if (found == null) {
            throw new SettingException(
                    "ensemble",
                    "is '" + wanted + "', but " + first + " has "
                            + ensembles.keySet().stream()
                                    .limit(NAMES_SHOWN)
                                    .map(name -> "'" + name + "'")
                                    .collect(Collectors.joining(", ")),
                    "Check that the file is whole, or pick one by the source's setting 'ensemble'.");
        }
        return found;
    }

    private void add(SampleRow row) {
        String name = row.name(Column.ENSEMBLE);
        String configuration = row.configuration();
        row.sample(HIGHEST_ORDER).ifPresent(sample -> {
            Member ensemble = ensembles.computeIfAbsent(name, unused -> {
                spellings.add(name, sample.place());
                return new Member(
                        new SampledEnsemble(store),
                        new Conditions(),
                        sample.place().file());
            });
            if (ensembles.size() > 1 && ensembles.containsKey("")) {
                throw sample.place()
                        .problem(
                                "some rows name their ensemble, and others do not.",
                                "Name it in all rows, or in none.");
            }
            row.conditions()
                    .forEach(column -> ensemble.conditions.add(row.row(), column, Quantity.flavour(sample.quantity())));
            ensemble.samples.add(row.name(Column.STREAM), configuration, sample);
        });
    }
}
