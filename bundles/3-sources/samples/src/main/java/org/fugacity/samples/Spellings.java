package org.fugacity.samples;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Refuses two names that differ only in letter case or blanks: most likely they are one, and its parts would count twice. */
final class Spellings {
    private final String things;
    private final Map<String, String> firsts = new HashMap<>();

    Spellings(String things) {
        this.things = things;
    }

    void add(String name, Place place) {
        String first = firsts.putIfAbsent(name.toLowerCase(Locale.ROOT).replaceAll("\\h", ""), name);
        if (first != null && !first.equals(name)) {
            throw place.problem(
                    "the " + things + " '" + first + "' and '" + name + "' differ only in letter case or blanks.",
                    "Spell them alike if they are one, and else give them clearly different names.");
        }
    }
}
