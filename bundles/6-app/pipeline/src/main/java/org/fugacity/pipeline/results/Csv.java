package org.fugacity.pipeline.results;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.InputException;
import org.fugacity.api.Table;
import org.fugacity.pipeline.settings.Spelling;
import org.fugacity.pipeline.store.Disk;
import org.fugacity.text.AtomicFile;

/** Result tables as CSV in UTF-8. Text that a spreadsheet would take for a formula is written behind an apostrophe. */
public final class Csv {
    private static final String GUARDED = "=+-@'\t\r";
    private static final Set<String> NAME_COLUMNS =
            Set.of("ensemble", "configuration", "solver_version", "origin", "line", "label");
    private static final CsvFactory FACTORY = CsvFactory.builder()
            .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
            .build();

    private Csv() {}

    static AtomicFile.Content of(Table table) {
        return of(table.columns(), table.rows().stream());
    }

    /** Takes the rows one by one, so that they need not all be in memory. */
    static AtomicFile.Content of(List<String> columns, Stream<List<Cell>> rows) {
        return out -> {
            CsvGenerator csv = FACTORY.createGenerator(out);
            // This makes it quote a name that begins with #, which readers would skip as a comment.
            csv.setSchema(CsvSchema.emptySchema().withComments());
            try {
                writeRow(csv, columns.stream().map(Cell::of).toList());
                // An iterator would gather all the rows of an inner stream first.
                rows.forEachOrdered(row -> writeRow(csv, row));
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
            csv.flush();
        };
    }

    private static void writeRow(CsvGenerator csv, List<Cell> row) {
        try {
            csv.writeStartArray();
            for (Cell cell : row) {
                if (cell instanceof Cell.Text) {
                    csv.writeString(text(cell));
                } else {
                    csv.writeNumber(cell.toString());
                }
            }
            csv.writeEndArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String text(Cell cell) {
        String text = cell.toString();
        return !text.isEmpty() && GUARDED.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }

    /** Reads back a table of an output folder. */
    public static Table read(Path out, String name) {
        List<String> names = Disk.list(out).stream()
                .map(file -> file.getFileName().toString())
                .filter(file -> file.endsWith(".csv"))
                .map(file -> file.substring(0, file.length() - ".csv".length()))
                .toList();
        if (!names.contains(name)) {
            throw new InputException(
                    out + " has no table " + name + ".csv",
                    names.isEmpty()
                            ? "Give the output folder of a finished run."
                            : Spelling.suggest(name, names, "tables"));
        }
        Path file = out.resolve(name + ".csv");
        try (CsvParser csv = FACTORY.createParser(Files.newBufferedReader(file))) {
            List<String> columns = csv.nextToken() == null ? List.of() : readRow(csv);
            var rows = new ArrayList<List<Cell>>();
            while (csv.nextToken() != null) {
                List<String> texts = readRow(csv);
                if (texts.size() != columns.size()) {
                    throw new InputException(
                            file,
                            rows.size() + 2L,
                            "has " + texts.size() + " cells under " + columns.size() + " columns",
                            "Run the pipeline again to write it anew.");
                }
                rows.add(IntStream.range(0, texts.size())
                        .mapToObj(i -> cell(texts.get(i), NAME_COLUMNS.contains(columns.get(i))))
                        .toList());
            }
            return new Table(columns, rows);
        } catch (IOException e) {
            throw new InputException(
                    "cannot read " + file + ": " + Disk.reason(e), "Run the pipeline again to write it anew.", e);
        }
    }

    private static List<String> readRow(CsvParser csv) throws IOException {
        var texts = new ArrayList<String>();
        while (csv.nextToken() == JsonToken.VALUE_STRING) {
            texts.add(csv.getText());
        }
        return texts;
    }

    private static Cell cell(String text, boolean isName) {
        if (text.isEmpty()) {
            return Cell.empty();
        }
        if (!isName && text.matches("-?\\d{1,18}")) {
            return Cell.of(Long.parseLong(text));
        }
        if (!isName && text.matches("-?(inf|\\d+\\.\\d+(E-?\\d+)?)")) {
            return Cell.of(Double.parseDouble(text.replace("inf", "Infinity")));
        }
        return Cell.of(text.startsWith("'") ? text.substring(1) : text);
    }
}
