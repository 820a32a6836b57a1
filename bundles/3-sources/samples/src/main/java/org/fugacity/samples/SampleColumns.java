package org.fugacity.samples;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.fugacity.text.Separator;

/** The header of a table of samples: its separator, and where each column is. */
final class SampleColumns {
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

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static final List<String> KNOWN =
            Stream.of(Column.values()).map(Column::toString).toList();
    static final List<String> REQUIRED = KNOWN.subList(0, Column.STREAM.ordinal());

    private final Separator separator;
    private final List<String> names;
    private final int[] positions;

    private SampleColumns(String line, Separator separator) {
        this.separator = separator;
        names = separator.split(line.replaceFirst("^\\s*[#%]+\\s*", "")).orElse(List.of()).stream()
                .map(name -> name.toLowerCase(Locale.ROOT).replace("flavor", "flavour"))
                .toList();
        positions = KNOWN.stream().mapToInt(names::indexOf).toArray();
    }

    /** The way of splitting a line, which may be a comment, that gives the most required columns. */
    static SampleColumns of(String line) {
        return Stream.of(Separator.values())
                .map(separator -> new SampleColumns(line, separator))
                .min(Comparator.comparingInt(
                                (SampleColumns columns) -> columns.missing().size())
                        .thenComparing(columns -> columns.names.contains("") && columns.separator == Separator.TAB))
                .orElseThrow();
    }

    Separator separator() {
        return separator;
    }

    /** Without the empty ones that a spreadsheet leaves at the end. */
    int width() {
        int width = names.size();
        while (width > 0 && names.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    List<String> missing() {
        return REQUIRED.stream().filter(name -> !names.contains(name)).toList();
    }

    List<String> ignored() {
        return names.stream()
                .filter(name -> !name.isEmpty() && !KNOWN.contains(name))
                .toList();
    }

    List<String> repeated() {
        return KNOWN.stream()
                .filter(name -> names.indexOf(name) != names.lastIndexOf(name))
                .toList();
    }

    boolean has(Column column) {
        return positions[column.ordinal()] >= 0;
    }

    /** Empty if there is no such column. */
    String cell(List<String> cells, Column column) {
        return has(column) ? cells.get(positions[column.ordinal()]) : "";
    }
}
