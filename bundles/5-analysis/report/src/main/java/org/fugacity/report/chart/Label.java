package org.fugacity.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fugacity.api.figure.Markup;

/**
 * A line of text with italics, subscripts and superscripts.
 *
 * @param markup as {@link Markup} describes it
 */
public record Label(String markup) {
    private static final Pattern TOKEN = Pattern.compile("\\*|[_^]\\{|}|(?:\\\\.|[^*_^}\\\\]++)++");

    public static Label of(String markup) {
        return new Label(markup);
    }

    public static Label plain(String text) {
        return new Label(Markup.plain(text));
    }

    public Label then(Label next) {
        return new Label(markup + next.markup);
    }

    /** The characters alone. */
    public String text() {
        return runs().stream().map(Run::text).collect(Collectors.joining());
    }

    public List<Run> runs() {
        var runs = new ArrayList<Run>();
        boolean italic = false;
        Script script = Script.NONE;
        Matcher tokens = TOKEN.matcher(markup);
        while (tokens.find()) {
            switch (tokens.group()) {
                case "*" -> italic = !italic;
                case "_{" -> script = Script.SUB;
                case "^{" -> script = Script.SUPER;
                case "}" -> script = Script.NONE;
                default -> runs.add(new Run(tokens.group().replaceAll("\\\\(.)", "$1"), italic, script));
            }
        }
        return runs;
    }

    /** Characters in one style. */
    public record Run(String text, boolean italic, Script script) {}

    /** Where a run sits. */
    public enum Script {
        NONE,
        SUB,
        SUPER
    }
}
