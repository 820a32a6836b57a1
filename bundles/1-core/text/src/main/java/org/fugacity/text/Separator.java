package org.fugacity.text;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** What stands between the cells of a line. Cells may be quoted as in CSV. */
public enum Separator {
    COMMA(','),
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|'),
    BLANKS(' ');

    private static final CsvFactory CSV = new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES);
    private static final Pattern QUOTED_OR_BLANKS = Pattern.compile("(\"[^\"]*+\")|\\s+");

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    public boolean occursIn(String line) {
        return this == BLANKS || line.indexOf(mark) >= 0;
    }

    /** The cells without their padding; empty if a quotation does not end where its cell does. */
    public Optional<List<String>> split(String line) {
        return line.indexOf('"') < 0 ? Optional.of(splitPlain(line)) : splitQuoted(line);
    }

    /** Tables of millions of rows cannot afford a parser for each. */
    private List<String> splitPlain(String line) {
        var cells = new ArrayList<String>();
        for (int start = 0, end; start <= line.length() && !line.isEmpty(); start = end + 1) {
            end = start;
            while (end < line.length() && !separates(line.charAt(end))) {
                end++;
            }
            if (this != BLANKS || end > start) {
                cells.add(line.substring(start, end).strip());
            }
        }
        return cells;
    }

    private boolean separates(char character) {
        return this == BLANKS ? Character.isWhitespace(character) : character == mark;
    }

    private Optional<List<String>> splitQuoted(String line) {
        try (CsvParser parser = CSV.createParser(this == BLANKS ? withSingleBlanks(line) : line)) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(mark));
            var cells = new ArrayList<String>();
            parser.nextToken();
            while (parser.nextToken() == JsonToken.VALUE_STRING) {
                cells.add(parser.getText().strip());
            }
            return Optional.of(cells);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static String withSingleBlanks(String line) {
        return QUOTED_OR_BLANKS.matcher(line.strip()).replaceAll(found -> found.group(1) == null ? " " : "$1");
    }
}
