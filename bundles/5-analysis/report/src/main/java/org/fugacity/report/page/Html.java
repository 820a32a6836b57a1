package org.fugacity.report.page;

import static j2html.TagCreator.a;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.i;
import static j2html.TagCreator.sub;
import static j2html.TagCreator.sup;
import static j2html.TagCreator.table;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.th;
import static j2html.TagCreator.tr;

import j2html.tags.DomContent;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.fugacity.api.Cell;
import org.fugacity.lines.table.Captions;
import org.fugacity.report.chart.Label;
import org.fugacity.text.NumberText;

/** Pieces of the page. j2html escapes all text. */
final class Html {
    private Html() {}

    /** The headings are {@link Label}'s markup. A column that is empty throughout is left out. */
    static DomContent tableOf(List<String> headings, List<List<String>> rows) {
        List<Integer> shown = IntStream.range(0, headings.size())
                .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
                .boxed()
                .toList();
        DomContent header = tr(each(shown, column -> th(of(headings.get(column)))));
        return div(table(header, each(rows, row -> tr(each(shown, column -> td(row.get(column)))))))
                .withClass("scroll");
    }

    static DomContent of(String markup) {
        return of(Label.of(markup));
    }

    static DomContent of(Label label) {
        return each(label.runs(), run -> {
            DomContent characters = run.italic() ? i(run.text()) : text(run.text());
            return switch (run.script()) {
                case NONE -> characters;
                case SUB -> sub(characters);
                case SUPER -> sup(characters);
            };
        });
    }

    /** A value with its error, and the minus sign of print. */
    static String digits(Cell cell) {
        if (cell instanceof Cell.Estimated known && Double.isFinite(known.value())) {
            double error = known.errors().total();
            return Double.isNaN(error)
                    ? Captions.number(known.value(), 4) + "(?)"
                    : NumberText.withError(known.value(), error).replace('-', '−');
        }
        return Captions.number(cell.number().orElse(Double.NaN));
    }

    /** Such as "1 ensemble" and "13 ensembles". */
    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** The first so many, and how many more there are. */
    static String few(List<String> names, int most) {
        int named = Math.min(most, names.size());
        return String.join(", ", names.subList(0, named))
                + (named < names.size() ? " and " + (names.size() - named) + " more" : "");
    }

    /** A link to a file beside the page, with a blank after it. */
    static DomContent linkTo(String path, String label) {
        String encoded = URLEncoder.encode(path, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("%2F", "/");
        return each(a(label).withHref(encoded), text(" "));
    }
}
