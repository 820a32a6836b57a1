package org.fugacity.tables;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;

/** One file of coefficients, cumulants or other quantities, long or wide. Its numbers are parsed when they are asked for. */
final class TableFile {
    static final int MAX_ROWS = 500_000;
    /** No temperature of QCD is below this in MeV, or above it in GeV. */
    static final double MEV_OR_GEV = 10;

    private static final int HEADINGS_SHOWN = 8;

    private final Path path;
    private final Header asTyped;
    private final RowFormat format;
    private final boolean inGev;
    private final List<Row> rows = new ArrayList<>();

    TableFile(Path path, Renaming renaming) {
        this.path = path;
        var table = new TypedTable(path, new LongOrWide(), renaming);
        asTyped = table.headerAsTyped();
        format = LongRows.KIND.isHeader(table.header()) ? new LongRows(table) : new WideRows(table);
        inGev = table.header().unit("temperature").equalsIgnoreCase("GeV");
        table.forEachRow(format.columns(), row -> {
            if (rows.size() == MAX_ROWS) {
                throw row.problem("the table has more than " + MAX_ROWS + " rows.", "Split it by ensemble.");
            }
            rows.add(row);
        });
        if (rows.isEmpty()) {
            throw new InputException(path, "has no rows below its header.", "Check that the file is whole.");
        }
        if (format instanceof WideRows && rows.size() > 1 && !table.has("temperature") && !table.has("ensemble")) {
            throw noTemperature(path, rows.get(0).line() - 1, table.header());
        }
    }

    /** Reads them all, and refuses a key of the renaming that fits none. */
    static List<TableFile> read(List<Path> paths, Renaming renaming) {
        List<TableFile> files = paths.stream()
                .distinct()
                .map(path -> new TableFile(path, renaming))
                .toList();
        for (String key : renaming.columns().keySet()) {
            if (files.stream()
                    .allMatch(file ->
                            Renaming.positions(key, file.asTyped, file.path).count() == 0)) {
                throw new InputException(
                        paths.get(0),
                        "has no column " + key + ", which the setting 'columns' names, only "
                                + shown(files.get(0).asTyped) + ".",
                        "Spell the heading as the table does, or give its position from 1.");
            }
        }
        return files;
    }

    static boolean understands(String heading) {
        return WideRows.understands(heading) || LongRows.KIND.reads(Header.name(heading));
    }

    Path path() {
        return path;
    }

    RowFormat format() {
        return format;
    }

    List<Row> rows() {
        return rows;
    }

    /** In MeV. */
    double temperature(Row row) {
        double number = row.positive("temperature");
        if (inGev && number > MEV_OR_GEV) {
            throw row.bad(
                    "temperature", "is in GeV, says the header, but can only be MeV", "Correct the header's unit.");
        }
        return inGev ? BigDecimal.valueOf(number).movePointRight(3).doubleValue() : number;
    }

    static boolean isAtZeroMu(Row row) {
        return Stream.of("mu_baryon", "mu_baryon_mev")
                .allMatch(column -> !row.columns().contains(column) || row.number(column) == 0);
    }

    /** Names the columns that are left out, and says how two-sided errors are taken. */
    void tell(Predicate<Quantity> taken, Notices notices) {
        List<String> leftOut = format.leftOut(taken).stream()
                .filter(heading -> !heading.equals(Renaming.IGNORE))
                .toList();
        if (!leftOut.isEmpty()) {
            notices.note(path + ": columns not read: " + String.join(", ", leftOut) + ".");
        }
        if (rows.stream().flatMap(row -> row.cells().stream()).anyMatch(NumberCells::hasTwoSides)) {
            notices.note(path + ": of the errors below and above a value, the mean is taken.");
        }
    }

    private static String shown(Header header) {
        return header.headings().stream()
                        .limit(HEADINGS_SHOWN)
                        .map(Row::shortened)
                        .collect(Collectors.joining(", "))
                + (header.headings().size() > HEADINGS_SHOWN ? ", ..." : "");
    }

    private static InputException noTemperature(Path file, long line, Header header) {
        return new InputException(
                file,
                line,
                "has no column of the temperature among " + shown(header) + ".",
                "It must be in MeV or GeV. If it is there, name it with the setting 'columns', as in {Temp/MeV: T}.");
    }

    /** Either shape of table, with the true cause when a file has neither. */
    private static final class LongOrWide implements TableKind {
        @Override
        public boolean isHeader(Header header) {
            return LongRows.KIND.isHeader(header) || (WideRows.isHeader(header) && !looksLong(header));
        }

        @Override
        public long recognised(Header header) {
            return header.headings().stream().filter(TableFile::understands).count();
        }

        @Override
        public InputException noHeader(Path file, long line, Header nearest) {
            if (looksLong(nearest)) {
                return LongRows.KIND.noHeader(file, line, nearest);
            }
            boolean anyQuantity = nearest.headings().stream()
                    .anyMatch(heading -> Quantity.parse(heading).isPresent());
            if (!nearest.headings().isEmpty() && !anyQuantity) {
                return new InputException(
                        file,
                        line,
                        "has no column whose heading is known, among " + shown(nearest) + ".",
                        "Say what they hold with the setting 'columns', as in {Chi4: chi4B}. Known are chi2B, chi11BS, chi2u, p/T^4 and their like.");
            }
            if (anyQuantity) {
                return noTemperature(file, line, nearest);
            }
            return new InputException(
                    file,
                    line,
                    "has no header that names its columns.",
                    "Begin it with a line such as 'T chi2B error', or name the columns by position with the setting 'columns', as in {1: T, 2: chi2B, 3: error}.");
        }

        /** Its column s is then a power, not the entropy. */
        private static boolean looksLong(Header header) {
            return header.names().stream()
                            .filter(Set.of("coefficient", "value", "n", "m", "b", "q", "u", "d")::contains)
                            .count()
                    > 1;
        }
    }
}
