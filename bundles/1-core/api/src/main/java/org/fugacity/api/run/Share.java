package org.fugacity.api.run;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugacity.api.InputException;

/**
 * The part of a pipeline that one process does. Any but {@link #ALL} makes it a worker, which computes in its own
 * process whatever the executor, takes no lease, adds to the store and writes no table.
 */
public sealed interface Share {
    Share ALL = new All();

    /** Plans, has the executor do the work, and writes the tables. */
    record All() implements Share {}

    /** {@code --shard I/N}: a fixed share of the units, with I from 1. */
    record Shard(int index, int count) implements Share {
        private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");
        private static final String REMEDY = "Give I/N with I from 1 to N, such as 2/8.";

        public Shard {
            if (index < 1 || index > count) {
                throw new InputException("there is no shard " + index + " of " + count, REMEDY);
            }
        }

        public static Shard parse(String text) {
            Matcher parts = FORM.matcher(text.strip());
            if (!parts.matches()) {
                throw new InputException("'" + text + "' is not a shard", REMEDY);
            }
            return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
        }
    }

    /** {@code --tasks FILE}: the tasks whose {@link Round.Task#id} the file lists, one a line. */
    record Tasks(Path list) implements Share {}
}
