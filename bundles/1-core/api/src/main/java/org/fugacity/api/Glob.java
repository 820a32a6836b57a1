package org.fugacity.api;

import java.nio.file.Path;

/**
 * A file name that may hold the wildcards *, ?, [...] and {...}, as the user typed it but with ~ expanded.
 *
 * @param folder what a relative pattern is relative to; never itself taken as a pattern
 */
public record Glob(Path folder, String pattern) {
    @Override
    public String toString() {
        return pattern;
    }
}
