package org.fugacity.gauge.io.format;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugacity.text.Numbers;

/** The XML of a LIME record, searched as text, since real files hold much that a parser rejects. */
record LooseXml(String text) {
    static final LooseXml NONE = new LooseXml("");

    private static final Pattern TAG = Pattern.compile("<[^<>]*+>");

    static String escape(String plain) {
        return plain.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** The trimmed text of the first element of this name, with blanks for any tags within. */
    Optional<String> element(String name) {
        Matcher start =
                Pattern.compile("<(?:\\w++:)?" + name + "(?:\\s[^<>]*+)?>").matcher(text);
        if (!start.find()) {
            return Optional.empty();
        }
        int end = text.indexOf(name + ">", start.end());
        int close = end < 0 ? -1 : text.lastIndexOf('<', end);
        return close < start.end()
                ? Optional.empty()
                : Optional.of(TAG.matcher(text.substring(start.end(), close))
                        .replaceAll(" ")
                        .trim());
    }

    Optional<Long> whole(String name) {
        return element(name)
                .flatMap(text -> Numbers.whole(text).stream().boxed().findAny());
    }

    /** The text between the tags, each piece on a line of its own. */
    String plainText() {
        return TAG.matcher(text)
                .replaceAll("\n")
                .replace("&quot;", "\"")
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
    }
}
