package org.fugacity.report.page;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fugacity.report.chart.Label;

/** A page as it grows. Whatever is passed as a string is escaped, but for {@link #raw}. */
final class Html {
    private final StringBuilder out = new StringBuilder();

    Html raw(String markup) {
        out.append(markup);
        return this;
    }

    Html element(String tag, String text) {
        return raw("<" + tag + ">" + escape(text) + "</" + tag + ">\n");
    }

    Html heading(String title) {
        return raw("<h2 id=\"" + anchor(title) + "\">" + escape(title) + "</h2>\n");
    }

    Html list(List<String> items) {
        raw("<ul>\n");
        items.forEach(item -> element("li", item));
        return raw("</ul>\n");
    }

    /** The headings are {@link Label}'s markup. A column that is empty throughout is left out. */
    Html table(List<String> headings, List<List<String>> rows) {
        int[] shown = IntStream.range(0, headings.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .toArray();
        raw("<div class=\"scroll\"><table>\n<tr>");
        for (int column : shown) {
            raw("<th>" + of(Label.of(headings.get(column))) + "</th>");
        }
        for (List<String> row : rows) {
            raw("</tr>\n<tr>");
            for (int column : shown) {
                raw("<td>" + escape(row.get(column)) + "</td>");
            }
        }
        return raw("</tr>\n</table></div>\n");
    }

    static String of(Label label) {
        var html = new StringBuilder();
        for (Label.Run run : label.runs()) {
            String text = run.italic() ? "<i>" + escape(run.text()) + "</i>" : escape(run.text());
            html.append(
                    switch (run.script()) {
                        case NONE -> text;
                        case SUB -> "<sub>" + text + "</sub>";
                        case SUPER -> "<sup>" + text + "</sup>";
                    });
        }
        return html.toString();
    }

    /** Keeps text as text, in elements and in quoted attributes. */
    static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** A link to a file beside the page. */
    static String link(String path, String text) {
        String encoded = Arrays.stream(path.split("/"))
                .map(part -> URLEncoder.encode(part, StandardCharsets.UTF_8).replace("+", "%20"))
                .collect(Collectors.joining("/"));
        return "<a href=\"" + encoded + "\">" + escape(text) + "</a>";
    }

    static String anchor(String title) {
        return title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
