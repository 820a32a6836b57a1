package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;

/** How a process ended. */
record Outcome(int status, String out, String err) {
    Outcome exits(int expected) {
        assertEquals(expected, status, this::toString);
        assertFalse(err.contains("\tat "), () -> "a stack trace in " + this);
        return this;
    }

    Outcome succeeds() {
        return exits(0);
    }

    /** On standard error, in any case. */
    Outcome says(String... parts) {
        for (String part : parts) {
            assertTrue(
                    err.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT)),
                    () -> "no '" + part + "' in " + this);
        }
        return this;
    }

    /** On standard output. */
    Outcome prints(String... parts) {
        for (String part : parts) {
            assertTrue(out.contains(part), () -> "no '" + part + "' in " + this);
        }
        return this;
    }
}
