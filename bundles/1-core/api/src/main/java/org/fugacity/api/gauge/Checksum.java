package org.fugacity.api.gauge;

import java.util.Locale;

/** A file's checksum as stored and as computed, in the same notation. Both are empty if none is stored. */
public record Checksum(String stored, String computed) {
    public static final Checksum ABSENT = new Checksum("", "");

    public Status status() {
        if (stored.isEmpty()) {
            return Status.ABSENT;
        }
        return stored.equals(computed) ? Status.OK : Status.WRONG;
    }

    /** The outcome of the comparison. */
    public enum Status {
        OK,
        ABSENT,
        WRONG;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
