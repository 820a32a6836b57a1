package org.fugacity.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What stands between the cells of a line. Cells may be quoted as in CSV. */
enum Separator {
    COMMA(','),
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|'),
    BLANKS(' ');

    private final char mark;

    Separator(char mark) {
        this.mark = mark;
    }

    /** The cells without their padding; empty if a quotation is still open at the end of the line. */
    Optional<List<String>> split(String line) {
        var cells = new ArrayList<String>();
        var cell = new StringBuilder();
        boolean begun = false;
        boolean quoted = false;
        int next = 0;
        while (next < line.length()) {
            char c = line.charAt(next++);
            if (quoted) {
                boolean doubled = c == '"' && line.startsWith("\"", next);
                quoted = c != '"' || doubled;
                next += doubled ? 1 : 0;
                if (quoted) {
                    cell.append(c);
                }
            } else if (this == BLANKS ? Character.isWhitespace(c) : c == mark) {
                if (begun || this != BLANKS) {
                    cells.add(cell.toString().strip());
                }
                cell.setLength(0);
                begun = false;
            } else if (c == '"' && !begun) {
                quoted = true;
                begun = true;
            } else {
                cell.append(c);
                begun |= !Character.isWhitespace(c);
            }
        }
        if (begun || this != BLANKS) {
            cells.add(cell.toString().strip());
        }
        return quoted ? Optional.empty() : Optional.of(cells);
    }
}
