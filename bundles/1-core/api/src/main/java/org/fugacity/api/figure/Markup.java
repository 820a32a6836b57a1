package org.fugacity.api.figure;

/** The text of labels and captions, such as {@code *χ*_{*uu*}/*T*^{2}}. A backslash makes the next character plain. */
public final class Markup {
    private Markup() {}

    /** Text from a user, in which nothing is markup. What a line of XML cannot hold becomes U+FFFD. */
    public static String plain(String text) {
        return text.replaceAll("[*_^}\\\\]", "\\\\$0").replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}]", "\uFFFD");
    }
}
