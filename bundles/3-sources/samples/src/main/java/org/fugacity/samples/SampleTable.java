package org.fugacity.samples;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.text.table.NamedColumns;
import org.fugacity.text.table.TableReader;

/** A table with a row for each sample. */
final class SampleTable {
    /** The first six are required. */
    enum Column {
        CONFIGURATION,
        FLAVOUR,
        OBSERVABLE,
        ORDER,
        SOURCE,
        VALUE,
        STREAM,
        GROUP,
        ENSEMBLE;

        private final String heading = name().toLowerCase(Locale.ROOT);

        @Override
        public String toString() {
            return heading;
        }
    }

    private static final List<String> KNOWN =
            Stream.of(Column.values()).map(Column::toString).toList();
    private static final List<String> REQUIRED = KNOWN.subList(0, Column.STREAM.ordinal());
    private static final NamedColumns COLUMNS = new NamedColumns(List.of(REQUIRED), KNOWN, Map.of("flavor", "flavour"));
    private static final NamedColumns OF_MEANS =
            new NamedColumns(List.of("configuration", "observable", "order"), KNOWN);

    private final Path file;
    private final Notices notices;

    SampleTable(Path file, Notices notices) {
        this.file = file;
        this.notices = notices;
    }

    void forEachRow(Consumer<SampleRow> action) {
        TableReader table = TableReader.find(file, COLUMNS).orElseGet(this::refuse);
        List<Conditions.Column> conditions = COLUMNS.leftOut(table.header()).stream()
                .flatMap(name -> Conditions.Column.of(name).stream())
                .toList();
        List<String> leftOut = COLUMNS.leftOut(table.header()).stream()
                .filter(name -> Conditions.Column.of(name).isEmpty())
                .toList();
        if (!leftOut.isEmpty()) {
            notices.note(file + ": leaving out the columns " + String.join(", ", leftOut) + ".");
        }
        table.forEachRow(row -> action.accept(new SampleRow(row, conditions)));
    }

    private TableReader refuse() {
        Optional<TableReader> means = TableReader.find(file, OF_MEANS)
                .filter(table -> !table.columns().contains("source"));
        if (means.isPresent()) {
            throw new InputException(
                    file,
                    means.get().headerLine(),
                    "has no column source.",
                    "Give a row for each source. Means over sources, as in traces.csv, would make biased products;"
                            + " the analysis write-samples writes a run's own samples.");
        }
        return TableReader.open(file, COLUMNS);
    }
}
