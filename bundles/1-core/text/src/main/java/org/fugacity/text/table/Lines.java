package org.fugacity.text.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the data in a table's lines from comments and rules. */
final class Lines {
    /** Not that of a spreadsheet's #N/A, #DIV/0! or ####, which stand for a value and must not hide its row. */
    private static final String HASH = "#(?!N/A|NV|[A-Z/0]{1,12}[!?]|#{2,}[,;])";

    private static final Pattern COMMENT = Pattern.compile("(?<=\\s)" + HASH);
    private static final Pattern COMMENT_LINE = Pattern.compile("\\s*\"?(%|" + HASH + ")");
    private static final Pattern RULE = Pattern.compile("[-=+:|,;`~\"\\s\u00A0]*+");
    private static final Pattern BLANKS_AT_ERROR =
            Pattern.compile("(?<=[\\d)n])\\s++(?=\\([-+]?[\\d.]++\\)|±|\\+/?-)|(?<=±|\\+-|\\+/-)\\s++");

    private Lines() {}

    static boolean isData(String text) {
        return (!text.isEmpty() && Character.isLetterOrDigit(text.charAt(0)))
                || (!isRule(text) && !COMMENT_LINE.matcher(text).lookingAt());
    }

    /** An empty line is one too. */
    static boolean isRule(String text) {
        return RULE.matcher(text).matches();
    }

    static String withoutComment(String text) {
        if (text.indexOf('#') < 0) {
            return text;
        }
        Matcher comment = COMMENT.matcher(text);
        return comment.find() ? text.substring(0, comment.start()) : text;
    }

    static String withPlainBlanks(String text) {
        return text.replace('\u00A0', ' ').replace('\u2009', ' ').replace('\u202F', ' ');
    }

    /** Without the blanks in 0.50 ± 0.02 or 0.50 (2). */
    static String withErrorsJoined(String text) {
        return BLANKS_AT_ERROR.matcher(text).replaceAll("");
    }
}
