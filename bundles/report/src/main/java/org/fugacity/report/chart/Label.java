package org.fugacity.report.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A line of text with italics, subscripts and superscripts. */
public record Label(List<Run> runs) {
    private static final Pattern TOKEN = Pattern.compile("\\*|[_^]\\{|}|[^*_^}]+");

    public Label {
        runs = List.copyOf(runs);
    }

    /** Text from a user, in which nothing is markup. */
    public static Label plain(String text) {
        return new Label(List.of(new Run(text, false, Script.NONE)));
    }

    /** Reads markup such as {@code *χ*_{*uu*}/*T*^{2}}. */
    public static Label of(String markup) {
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
                default -> runs.add(new Run(tokens.group(), italic, script));
            }
        }
        return new Label(runs);
    }

    public Label then(Label next) {
        return new Label(Stream.concat(runs.stream(), next.runs.stream()).toList());
    }

    /** The characters alone. */
    public String text() {
        return runs.stream().map(Run::text).collect(Collectors.joining());
    }

    public String html() {
        var html = new StringBuilder();
        for (Run run : runs) {
            String text = run.italic ? "<i>" + Markup.escape(run.text) + "</i>" : Markup.escape(run.text);
            html.append(
                    switch (run.script) {
                        case NONE -> text;
                        case SUB -> "<sub>" + text + "</sub>";
                        case SUPER -> "<sup>" + text + "</sup>";
                    });
        }
        return html.toString();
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
