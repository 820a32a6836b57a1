package org.fugacity.report.page;

import static org.fugacity.report.page.Html.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.analysis.AnalysisContext.Provenance;
import org.fugacity.api.ensemble.Powers;
import org.fugacity.report.chart.Figure;
import org.fugacity.report.data.Digits;
import org.fugacity.report.data.Results;
import org.fugacity.report.data.Row;
import org.fugacity.report.figures.Chapter;

/** The report as one page, which runs no script and loads nothing. */
public final class Page {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            """;

    /** A longer list of ensembles or warnings starts folded, so that the figures can be found. */
    private static final int MOST_UNFOLDED = 20;

    private final Results results;
    private final Provenance provenance;
    private final FigureFiles files;
    private final Html html = new Html();
    private final List<String> headings = new ArrayList<>();
    private int figures;

    /**
     * The figures' files.
     *
     * @param folder where they are, from the page
     * @param drawings the SVG of each figure that could be drawn, by name
     */
    public record FigureFiles(String folder, Map<String, String> drawings) {}

    private Page(Results results, Provenance provenance, FigureFiles files) {
        this.results = results;
        this.provenance = provenance;
        this.files = files;
    }

    public static String of(
            Results results, Provenance provenance, List<Chapter> chapters, Chapter histories, FigureFiles files) {
        var page = new Page(results, provenance, files);
        page.whatWasRun();
        page.whatToDistrust();
        chapters.forEach(page::chapter);
        page.chapter(histories);
        page.work();
        page.sources();
        return page.whole();
    }

    private String whole() {
        String contents = headings.stream()
                .map(title -> "<a href=\"#" + Html.anchor(title) + "\">" + escape(title) + "</a>")
                .collect(Collectors.joining("\n", "<nav>\n", "\n</nav>\n"));
        return new Html()
                .raw(HEAD)
                .element("title", provenance.name() + " – Fugacity")
                .raw("<style>\n" + styleSheet() + "</style>\n</head>\n<body>\n")
                .element("h1", provenance.name())
                .raw(contents + html + "</body>\n</html>\n")
                .toString();
    }

    private void heading(String title) {
        headings.add(title);
        html.heading(title);
    }

    private void whatWasRun() {
        heading("What was run");
        if (results.ensembles().isEmpty()) {
            html.element("p", "The pipeline has no ensembles.");
            return;
        }
        int order = results.ensembles().stream()
                .flatMap(ensemble -> ensemble.coefficients().pressure().keySet().stream())
                .mapToInt(Powers::order)
                .max()
                .orElse(0);
        html.element(
                "p",
                "The Taylor expansion of the QCD equation of state in the quark chemical potentials, to order " + order
                        + ", on " + Digits.count(results.ensembles().size(), "ensemble")
                        + ". Error bars and bands are one standard error, "
                        + "and leave out the effects of volume, of truncation and, but for a continuum limit, of the lattice spacing. "
                        + "Lines between points guide the eye, and an arrow stands for a point beyond the frame.");
        boolean folded = results.ensembles().size() > MOST_UNFOLDED;
        html.raw(folded ? "<details><summary>The ensembles</summary>\n" : "");
        Summaries.ensembles(html, results);
        html.raw(folded ? "</details>\n" : "");
        if (results.ensembles().size() == 1) { // figures of one point each say less than the numbers
            Summaries.coefficients(html, results.ensembles().get(0).coefficients());
        }
    }

    private void whatToDistrust() {
        heading("What to distrust");
        List<Doubt> doubts = Doubts.about(results, provenance);
        for (Doubt doubt : doubts) {
            html.raw("<div class=\"doubt\">\n")
                    .raw("<p><b>" + escape(doubt.title()) + ".</b> " + escape(doubt.advice()) + "</p>\n")
                    .raw("<p class=\"cases\">" + escape(doubt.where()) + "</p>\n</div>\n");
        }
        if (doubts.isEmpty() && provenance.warnings().isEmpty()) {
            html.element("p", "None of the report's checks found anything, and the run gave no warning.");
        }
        messages(provenance.warnings(), "warning", provenance.warnings().size() <= MOST_UNFOLDED);
        messages(provenance.notes(), "note", false);
    }

    private void messages(List<String> messages, String noun, boolean open) {
        if (!messages.isEmpty()) {
            html.raw(open ? "<details open>" : "<details>")
                    .element("summary", "The run gave " + Digits.count(messages.size(), noun))
                    .list(messages)
                    .raw("</details>\n");
        }
    }

    private void chapter(Chapter chapter) {
        if (chapter.figures().isEmpty()) {
            return;
        }
        heading(chapter.title());
        for (Figure figure : chapter.figures()) {
            String drawing = files.drawings().getOrDefault(figure.name(), "");
            String links = (drawing.isEmpty() ? Stream.of("csv") : Stream.of("pdf", "svg", "csv"))
                    .map(type ->
                            Html.link(files.folder() + "/" + figure.name() + "." + type, type.toUpperCase(Locale.ROOT)))
                    .collect(Collectors.joining(" "));
            html.raw("<figure id=\"figure-" + escape(figure.name()) + "\">\n" + drawing)
                    .raw("<figcaption><b>Figure " + ++figures + ".</b> " + Html.of(figure.caption()))
                    .raw(" <span class=\"files\">" + escape(figure.name()) + ": " + links
                            + "</span></figcaption>\n</figure>\n");
        }
    }

    private void work() {
        List<Row> work = results.rows("work");
        if (!work.isEmpty()) {
            heading("Solver statistics");
            Summaries.work(html, work);
        }
    }

    private void sources() {
        heading("Pipeline and versions");
        html.raw(results.tables().stream()
                .map(table -> Html.link(table.file() + ".csv", table.file() + ".csv"))
                .collect(Collectors.joining(" ", "<p class=\"files\">Tables: ", "</p>\n")));
        html.element("pre", provenance.pipeline());
        html.table(
                List.of("component", "version"),
                provenance.versions().entrySet().stream()
                        .map(entry -> List.of(entry.getKey(), entry.getValue()))
                        .toList());
        html.element("p", "The method is that of C. Bernard et al., arXiv:0710.1330.");
    }

    private static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
