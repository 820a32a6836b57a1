package org.fugacity.report.page;

import static j2html.TagCreator.a;
import static j2html.TagCreator.b;
import static j2html.TagCreator.body;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.figcaption;
import static j2html.TagCreator.figure;
import static j2html.TagCreator.h1;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.head;
import static j2html.TagCreator.html;
import static j2html.TagCreator.li;
import static j2html.TagCreator.nav;
import static j2html.TagCreator.p;
import static j2html.TagCreator.pre;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.span;
import static j2html.TagCreator.style;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.text;
import static j2html.TagCreator.title;
import static j2html.TagCreator.ul;

import j2html.tags.DomContent;
import j2html.tags.specialized.NavTag;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.fugacity.api.analysis.AnalysisContext.Provenance;
import org.fugacity.numerics.Powers;
import org.fugacity.report.chart.Figure;
import org.fugacity.report.data.Digits;
import org.fugacity.report.data.Results;
import org.fugacity.report.data.Row;
import org.fugacity.report.figures.Chapter;

/** The report as one page, which runs no script and loads nothing. */
public final class Page {
    private static final String HEAD = """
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
    private final NavTag contents = nav();
    private final List<DomContent> parts = new ArrayList<>();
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
        return "<!DOCTYPE html>\n"
                + html(
                                head(
                                        rawHtml(HEAD),
                                        title(provenance.name() + " – Fugacity"),
                                        style(rawHtml(styleSheet()))),
                                body(h1(provenance.name()), contents, each(parts.stream())))
                        .withLang("en")
                        .render()
                + "\n";
    }

    private void heading(String heading) {
        String anchor = heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        contents.with(a(heading).withHref("#" + anchor));
        parts.add(h2(heading).withId(anchor));
    }

    private void whatWasRun() {
        heading("What was run");
        if (results.ensembles().isEmpty()) {
            parts.add(p("The pipeline has no ensembles."));
            return;
        }
        int order = results.ensembles().stream()
                .flatMap(ensemble -> ensemble.coefficients().pressure().keySet().stream())
                .mapToInt(Powers::order)
                .max()
                .orElse(0);
        parts.add(p(
                "The Taylor expansion of the QCD equation of state in the quark chemical potentials, to order " + order
                        + ", on " + Digits.count(results.ensembles().size(), "ensemble")
                        + ". Error bars and bands are one standard error, "
                        + "and leave out the effects of volume, of truncation and, but for a continuum limit, of the lattice spacing. "
                        + "Lines between points guide the eye, and an arrow stands for a point beyond the frame."));
        DomContent ensembles = Summaries.ensembles(results);
        parts.add(
                results.ensembles().size() > MOST_UNFOLDED ? details(summary("The ensembles"), ensembles) : ensembles);
        if (results.ensembles().size() == 1) { // figures of one point each say less than the numbers
            parts.add(Summaries.coefficients(results.ensembles().get(0).coefficients()));
        }
    }

    private void whatToDistrust() {
        heading("What to distrust");
        List<Doubt> doubts = Doubts.about(results, provenance);
        for (Doubt doubt : doubts) {
            parts.add(div(
                            p(b(doubt.title() + "."), text(" " + doubt.advice())),
                            p(doubt.where()).withClass("cases"))
                    .withClass("doubt"));
        }
        if (doubts.isEmpty() && provenance.warnings().isEmpty()) {
            parts.add(p("None of the report's checks found anything, and the run gave no warning."));
        }
        messages(provenance.warnings(), "warning", provenance.warnings().size() <= MOST_UNFOLDED);
        messages(provenance.notes(), "note", false);
    }

    private void messages(List<String> messages, String noun, boolean open) {
        if (!messages.isEmpty()) {
            parts.add(details(
                            summary("The run gave " + Digits.count(messages.size(), noun)),
                            ul(each(messages, message -> li(message))))
                    .withCondOpen(open));
        }
    }

    private void chapter(Chapter chapter) {
        if (!chapter.figures().isEmpty()) {
            heading(chapter.title());
            chapter.figures().forEach(this::show);
        }
    }

    private void show(Figure shown) {
        String drawing = files.drawings().getOrDefault(shown.name(), "");
        DomContent links = each(
                drawing.isEmpty() ? List.of("csv") : List.of("pdf", "svg", "csv"),
                type -> Html.linkTo(files.folder() + "/" + shown.name() + "." + type, type.toUpperCase(Locale.ROOT)));
        DomContent caption = figcaption(
                b("Figure " + ++figures + ". "),
                Html.of(shown.caption()),
                text(" "),
                span(text(shown.name() + ": "), links).withClass("files"));
        parts.add(figure(rawHtml("\n" + drawing), caption).withId("figure-" + shown.name()));
    }

    private void work() {
        List<Row> work = results.rows("work");
        if (!work.isEmpty()) {
            heading("Solver statistics");
            parts.add(Summaries.work(work));
        }
    }

    private void sources() {
        heading("Pipeline and versions");
        DomContent links = each(results.tables(), one -> Html.linkTo(one.file() + ".csv", one.file() + ".csv"));
        parts.add(p(text("Tables: "), links).withClass("files"));
        parts.add(pre(provenance.pipeline()));
        parts.add(Html.tableOf(
                List.of("component", "version"),
                provenance.versions().entrySet().stream()
                        .map(entry -> List.of(entry.getKey(), entry.getValue()))
                        .toList()));
        parts.add(p("The method is that of C. Bernard et al., arXiv:0710.1330."));
    }

    private static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
