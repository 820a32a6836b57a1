package org.fugacity.samples;

import java.nio.file.Path;
import org.fugacity.api.InputException;

/** A line of an input file. */
record Place(Path file, long line) {
    private static final int SHOWN = 40;

    InputException problem(String problem, String remedy) {
        return new InputException(file, line, problem, remedy);
    }

    /** A cell that cannot be read. */
    InputException bad(String what, String cell, String fault, String remedy) {
        String shown = cell.length() > SHOWN ? cell.substring(0, SHOWN) + "..." : cell;
        return problem("the " + what + " '" + shown.replaceAll("\\p{Cntrl}", "?") + "' " + fault + ".", remedy);
    }

    @Override
    public String toString() {
        return file + ":" + line;
    }
}
