package org.fugacity.api.run;

import java.nio.file.Path;
import org.fugacity.api.InputException;

/**
 * The part of a pipeline that one process does. A shard or a list of tasks makes it a worker, which computes in its own
 * process whatever the executor, takes no lease, adds to the store and writes no table.
 */
public sealed interface Share {
    Share ALL = new All();

    /** Plans, has the executor do the work, and writes the tables. */
    record All() implements Share {}

    /** {@code --partial}: does no work, and writes tables of what is measured so far to the subfolder partial. */
    record Partial() implements Share {}

    /** {@code --shard I/N}: a fixed share of the streams and units, with I from 1. */
    record Shard(int index, int count) implements Share {
        public Shard {
            if (index < 1 || index > count) {
                throw new InputException(
                        "there is no shard " + index + " of " + count, "Give I/N with I from 1 to N, such as 2/8.");
            }
        }
    }

    /** {@code --tasks FILE}: the tasks whose {@link Round.Task#id} the file lists, one a line. */
    record Tasks(Path list) implements Share {}
}
