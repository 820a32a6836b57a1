package org.fugacity.shell;

import java.io.IOException;
import java.util.concurrent.Callable;

/** Reads commands and executes them. Its result is the exit status. */
interface Dialogue extends Callable<Integer>, AutoCloseable {
    @Override
    void close() throws IOException;
}
