package org.fugacity.tables;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.text.table.Header;
import org.fugacity.text.table.Heading;
import org.fugacity.text.table.Row;
import org.fugacity.text.table.TableKind;
import org.fugacity.text.table.TableReader;

/** One file of coefficients, cumulants or other quantities, long or wide. Its numbers are parsed when they are asked for. */
final class TableFile {
    static final int MAX_ROWS = 500_000;

    private final Path path;
    private final Header asTyped;
    private final Keys keys;
    private final boolean ofRun;
    private final List<String> above;
    private final RowFormat format;
    private final List<Row> rows = new ArrayList<>();

    TableFile(Path path, Renaming renaming) {
        this.path = path;
        TableReader table = TableReader.open(TableReader.small(path), new LongOrWide(path, renaming));
        asTyped = table.header();
        above = List.copyOf(table.linesAbove());
        Header header = renaming.apply(asTyped, path);
        BiFunction<String, String, InputException> refusal =
                (problem, remedy) -> new InputException(path, table.headerLine(), problem, remedy);
        keys = new Keys(header, refusal);
        format = LongRows.KIND.isHeader(header)
                ? new LongRows(header, LongRows.KIND.names(header, path, table.headerLine()), refusal)
                : new WideRows(asTyped, header, keys, refusal);
        ofRun = format instanceof LongRows
                && (format.columns().contains("noise_share") || Files.exists(path.resolveSibling(RunRecord.FILE)));
        table.forEachRow(row -> {
            if (rows.size() == MAX_ROWS) {
                throw row.problem("the table has more than " + MAX_ROWS + " rows.", "Split it by ensemble.");
            }
            rows.add(row.under(format.columns()));
        });
        if (rows.isEmpty()) {
            throw new InputException(path, "has no rows below its header.", "Check that the file is whole.");
        }
        if (format instanceof WideRows && rows.size() > 1 && !Keys.placesRows(header)) {
            throw noTemperature(path, table.headerLine(), header);
        }
        refuseTemperaturesNotInMev();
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
                        files.get(0).path,
                        "has no column " + key + ", which the setting 'columns' names, only "
                                + files.get(0).asTyped.shown() + ".",
                        "Spell the heading as the table does, or give its position from 1.");
            }
        }
        return files;
    }

    static boolean understands(Heading heading) {
        return WideRows.understands(heading) || LongRows.KIND.reads(heading);
    }

    Path path() {
        return path;
    }

    /** Whether a run wrote it, whose numbers may be those of one noisy configuration or of a hot hadron gas. */
    boolean isOfRun() {
        return ofRun;
    }

    Keys keys() {
        return keys;
    }

    RowFormat format() {
        return format;
    }

    List<Row> rows() {
        return rows;
    }

    /** In MeV. */
    double temperature(Row row) {
        return keys.temperature(row);
    }

    /** Whether a row is at an imaginary potential that a joint fit can take. */
    boolean hasScans() {
        return rows.stream()
                .anyMatch(row -> !keys.imaginaryMu(row).isZero()
                        && keys.otherPotential(row).isEmpty());
    }

    /** Those at zero or imaginary mu_B and mu_S, and no other potential. */
    List<Row> rowsOfScans(Notices notices) {
        List<Row> taken =
                rows.stream().filter(row -> keys.otherPotential(row).isEmpty()).toList();
        if (taken.size() < rows.size()) {
            notices.note(path + ": only the " + taken.size() + " rows at zero or imaginary mu_B and mu_S are read.");
        }
        return taken;
    }

    /** Those at which every chemical potential is zero. There must be one. */
    List<Row> rowsAtZeroMu(Notices notices) {
        List<Row> atZero = rows.stream()
                .filter(row -> keys.nonzeroPotential(row).isEmpty())
                .toList();
        String remedy = "Give a table at zero chemical potential. The report can show this one as a comparison."
                + " For a joint fit, head a column of Im mu_B/T " + Keys.IMAGINARY_BARYON
                + "; the setting 'columns' can do so.";
        for (int i = 0; i < above.size(); i++) {
            Optional<String> stated = keys.statedPotential(above.get(i));
            if (stated.isPresent()) {
                throw new InputException(
                        path,
                        i + 1,
                        "says that the rows are at " + stated.get() + ".",
                        remedy + " If they are at zero, remove this line.");
            }
        }
        if (atZero.isEmpty()) {
            Heading potential = keys.nonzeroPotential(rows.get(0)).orElseThrow();
            throw rows.get(0)
                    .problem(
                            "no row is at zero chemical potential: this one has " + potential + " = "
                                    + rows.get(0).text(potential.typed()) + ".",
                            remedy);
        }
        if (atZero.size() < rows.size()) {
            notices.note(path + ": only the " + atZero.size() + " rows at zero chemical potential are read.");
        }
        if (format instanceof WideRows) {
            Plausibility.refuseDensities(format.read(atZero), remedy);
            Plausibility.refuseHiddenLines(this, atZero);
        }
        return atZero;
    }

    /** Names the columns that are left out, and says how two-sided errors are taken. */
    void tell(Predicate<Quantity> taken, Notices notices) {
        List<String> leftOut = leftOut(taken);
        if (!leftOut.isEmpty()) {
            notices.note(path + ": columns not read: " + String.join(", ", leftOut) + ".");
        }
        if (rows.stream().flatMap(row -> row.cells().stream()).anyMatch(cell -> cell.contains("(-"))) {
            notices.note(path + ": of the errors below and above a value, the mean is taken.");
        }
    }

    List<String> leftOut(Predicate<Quantity> taken) {
        return format.leftOut(taken).stream()
                .filter(heading -> !heading.equals(Renaming.IGNORE))
                .toList();
    }

    private void refuseTemperaturesNotInMev() {
        List<Row> placed =
                rows.stream().filter(row -> !row.isBlank(Keys.TEMPERATURE)).toList();
        if (!placed.isEmpty()
                && !keys.hasTemperatureUnit()
                && placed.stream().allMatch(row -> row.number(Keys.TEMPERATURE) < Keys.MEV_OR_GEV)) {
            throw placed.get(0)
                    .bad(
                            Keys.TEMPERATURE,
                            "and all others are too low for MeV, and may be GeV or T/Tc",
                            "If they are GeV, head the column T[GeV], or say so as in 'columns: {T: \"T[GeV]\"}'.");
        }
    }

    private static InputException noTemperature(Path file, long line, Header header) {
        return new InputException(
                file,
                line,
                "has no column of the temperature among " + header.shown() + ".",
                "It must be in MeV or GeV. If it is there, name it with the setting 'columns', as in {Temp/MeV: T}.");
    }

    /** Either shape of table once it is renamed, with the true cause when a file has neither. */
    private record LongOrWide(Path path, Renaming renaming) implements TableKind {
        @Override
        public boolean isHeader(Header typed) {
            Header header = renaming.apply(typed, path);
            return LongRows.KIND.isHeader(header) || (WideRows.isHeader(header) && !looksLong(header));
        }

        @Override
        public long recognised(Header typed) {
            return renaming.apply(typed, path).headings().stream()
                    .filter(TableFile::understands)
                    .count();
        }

        @Override
        public List<String> names(Header typed, Path file, long line) {
            return renaming.apply(typed, path).headings().stream()
                    .map(LongRows.KIND::name)
                    .toList();
        }

        @Override
        public int lastPosition() {
            return renaming.lastPosition(path);
        }

        @Override
        public InputException noHeader(Path file, long line, Header typed) {
            Header nearest = renaming.apply(typed, path);
            if (looksLong(nearest)) {
                return LongRows.KIND.noHeader(file, line, nearest);
            }
            if (nearest.headings().stream()
                    .anyMatch(heading -> Quantity.of(heading).isPresent())) {
                return noTemperature(file, line, nearest);
            }
            if (nearest.width() > 0) {
                return new InputException(
                        file,
                        line,
                        "has no column whose heading is known, among " + nearest.shown() + ".",
                        "Say what they hold with the setting 'columns', as in {Chi4: chi4B}. Known are chi2B, chi11BS, chi2u, p/T^4 and their like.");
            }
            return new InputException(
                    file,
                    line,
                    "has no header that names its columns.",
                    "Begin it with a line such as 'T chi2B error', or name the columns by position with the setting 'columns', as in {1: T, 2: chi2B, 3: error}.");
        }

        /** Its column s is then a power, not the entropy. */
        private static boolean looksLong(Header header) {
            return header.headings().stream()
                            .map(Heading::stem)
                            .filter(Set.of("coefficient", "value", "n", "m", "b", "q", "u", "d")::contains)
                            .count()
                    > 1;
        }
    }
}
