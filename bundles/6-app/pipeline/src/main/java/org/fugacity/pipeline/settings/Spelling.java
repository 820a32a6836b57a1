package org.fugacity.pipeline.settings;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;

/** Helps with a name that is not among the valid ones. */
public final class Spelling {
    private static final int LONGEST = 64;

    private Spelling() {}

    /** A remedy: the nearest valid name if one is near, and all of them. */
    public static String suggest(String typed, Collection<String> valid, String plural) {
        if (valid.isEmpty()) {
            return "There are no " + plural + " here; remove it.";
        }
        String word = Normalizer.normalize(typed.substring(0, Math.min(LONGEST, typed.length())), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT);
        String guess = valid.stream()
                .filter(name -> isNear(word, name))
                .min(Comparator.comparingInt(name -> distance(word, name)))
                .map(name -> "Did you mean '" + name + "'? ")
                .orElse("");
        return guess + "The " + plural + " are: " + String.join(", ", valid) + ".";
    }

    /** maxIterations as max-iterations, and ONE_LOOP as one-loop. */
    static String kebab(String javaName) {
        return javaName.replaceAll("([a-z0-9])([A-Z])", "$1-$2")
                .replace('_', '-')
                .toLowerCase(Locale.ROOT);
    }

    private static boolean isNear(String word, String name) {
        return 2 * distance(word, name) <= Math.max(word.length(), name.length())
                || (word.length() > 2 && (name.contains(word) || word.contains(name)));
    }

    /** The edit distance, with a swap of neighbours as one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int replaced = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
