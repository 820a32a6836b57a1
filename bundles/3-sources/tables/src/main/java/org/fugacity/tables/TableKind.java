package org.fugacity.tables;

import java.nio.file.Path;
import org.fugacity.api.InputException;

/** What the header of one kind of table looks like. */
interface TableKind {
    boolean isHeader(Header header);

    /** How many of the headings mean something in this kind of table. */
    long recognised(Header header);

    /** Says what keeps the line that comes nearest to a header from being one. */
    InputException noHeader(Path file, long line, Header nearest);
}
