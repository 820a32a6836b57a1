package org.fugacity.text.table;

import java.nio.file.Path;
import java.util.List;
import org.fugacity.api.InputException;

/** What the header of one kind of table looks like. */
public interface TableKind {
    boolean isHeader(Header header);

    /** How many of the headings mean something in this kind of table. */
    long recognised(Header header);

    /** The names by which rows know their cells. It may refuse a header that cannot be used. */
    List<String> names(Header header, Path file, long line);

    /** Says what keeps the line that comes nearest to a header from being one. */
    InputException noHeader(Path file, long line, Header nearest);

    /** If the user names columns by their position, the highest; the table then needs no header. Otherwise 0. */
    default int lastPosition() {
        return 0;
    }
}
