package org.fugacity.samples;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.samples.SampleColumns.Column;
import org.fugacity.text.LineReader;
import org.jspecify.annotations.Nullable;

/** Reads a table of samples row by row. Comments, empty rows and a title are passed over, and a header may repeat. */
final class SampleTable {
    private static final int MOST_LINES_ABOVE_HEADER = 1000;

    private final Path file;
    private final Notices notices;
    private @Nullable SampleColumns columns;
    /** Of the lines above the header, the one that is most like one. */
    private SampleColumns nearest = SampleColumns.of("");

    private long nearestLine = 1;

    SampleTable(Path file, Notices notices) {
        this.file = file;
        this.notices = notices;
    }

    void forEachRow(Consumer<SampleRow> action) {
        try (var lines = LineReader.open(file)) {
            for (LineReader.Line line = lines.next(); line != null; line = lines.next()) {
                var place = new Place(file, line.number());
                if (line.tooLong() || line.text().indexOf('\0') >= 0) {
                    throw place.problem("is not a line of a text table.", "Give a CSV file, gzipped or not.");
                }
                if (columns == null || isComment(line.text())) {
                    takeIfHeader(line.text(), place);
                } else {
                    read(columns, line, place, action);
                }
            }
        }
        if (columns == null) {
            throw noHeader();
        }
    }

    private static boolean isComment(String text) {
        String start = text.stripLeading();
        return start.startsWith("%") || (start.startsWith("#") && !start.matches("#(N/A|[A-Z/0]+[!?]|#+[,;]).*"));
    }

    private boolean takeIfHeader(String text, Place place) {
        SampleColumns reading = SampleColumns.of(text);
        if (reading.missing().size() < nearest.missing().size()) {
            nearest = reading;
            nearestLine = place.line();
        }
        if (!reading.missing().isEmpty()) {
            if (columns == null && place.line() > MOST_LINES_ABOVE_HEADER && !isComment(text)) {
                throw noHeader();
            }
            return false;
        }
        if (!reading.repeated().isEmpty()) {
            throw place.problem(
                    "the column " + reading.repeated().get(0) + " is there twice.", "Remove or rename one of them.");
        }
        if (!reading.ignored().isEmpty()) {
            notices.note(file + ": leaving out the columns " + String.join(", ", reading.ignored()) + ".");
        }
        columns = reading;
        return true;
    }

    private void read(SampleColumns header, LineReader.Line line, Place place, Consumer<SampleRow> action) {
        List<String> cells = header.separator()
                .split(withoutComment(line.text()))
                .orElseThrow(() -> place.problem(
                        "a quotation mark is never closed, or not at its cell's end.",
                        "Close it there, or remove it."));
        int filled = cells.size();
        while (filled > 0 && cells.get(filled - 1).isEmpty()) {
            filled--;
        }
        boolean fits = filled <= header.width() && cells.size() >= header.width();
        boolean hasValue = fits && !startsWithLetter(header.cell(cells, Column.VALUE));
        if (filled == 0 || (!hasValue && takeIfHeader(line.text(), place))) {
            return;
        }
        if (!fits) {
            throw place.problem(
                    "has " + cells.size() + " cells, but the header has " + header.width() + ".",
                    line.ended()
                            ? "Give one cell a column. With decimal commas, separate the cells by semicolons."
                            : "The file ends within this line: copy it again, or remove the last configuration.");
        }
        action.accept(new SampleRow(header, cells, place));
        if (!line.ended()) {
            notices.warn(
                    place + ": the file ends without a line end. If it was cut short, this row's number is wrong.");
        }
    }

    private static String withoutComment(String text) {
        int comment = text.indexOf(" #");
        return comment < 0 || text.indexOf('"', comment) >= 0 ? text : text.substring(0, comment);
    }

    private static boolean startsWithLetter(String cell) {
        return !cell.isEmpty() && Character.isLetter(cell.charAt(0));
    }

    private InputException noHeader() {
        List<String> missing = nearest.missing();
        String remedy =
                "Begin the table with a line that has the columns " + String.join(", ", SampleColumns.REQUIRED) + ".";
        if (missing.equals(List.of(Column.SOURCE.toString()))) {
            remedy = "Give a row for each source. Means over sources, as in traces.csv, would make biased products;"
                    + " the analysis write-samples writes a run's own samples.";
        }
        return new InputException(
                file,
                nearestLine,
                missing.equals(SampleColumns.REQUIRED)
                        ? "has no header that names its columns."
                        : "has no column " + String.join(", ", missing) + ".",
                remedy);
    }
}
