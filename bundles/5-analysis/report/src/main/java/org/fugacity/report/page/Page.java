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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.Finding;
import org.fugacity.api.Row;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.RunRecord;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.figure.Figure;
import org.fugacity.report.chart.BudgetChart;
import org.fugacity.report.chart.Label;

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

    private static final int MOST_NAMED = 30;

    private final AnalysisContext context;
    private final RunRecord run;
    private final FigureFiles files;
    private final NavTag contents = nav();
    private final List<DomContent> parts = new ArrayList<>();
    private int figures;

    private Page(AnalysisContext context, FigureFiles files) {
        this.context = context;
        this.run = context.run();
        this.files = files;
    }

    /** The figures are in the order of their chapters. The first that leads goes to the top, or else the very first. */
    public static String of(AnalysisContext context, MainResults results, List<Figure> figures, FigureFiles files) {
        var page = new Page(context, files);
        Optional<Figure> main = figures.stream()
                .filter(Figure::leads)
                .findFirst()
                .or(() -> figures.stream().findFirst());
        page.results(results, main);
        page.limits(results);
        page.ensembles();
        figures.stream()
                .filter(figure -> !main.map(Figure::name).equals(Optional.of(figure.name())))
                .collect(Collectors.groupingBy(
                        figure -> figure.chapter().title(), LinkedHashMap::new, Collectors.toList()))
                .forEach(page::chapter);
        page.work();
        page.sources();
        return page.whole();
    }

    private String whole() {
        return "<!DOCTYPE html>\n"
                + html(
                                head(rawHtml(HEAD), title(run.name() + " – Fugacity"), style(rawHtml(styleSheet()))),
                                body(h1(run.name()), contents, each(parts.stream())))
                        .withLang("en")
                        .render()
                + "\n";
    }

    private void heading(String heading) {
        String anchor = heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        contents.with(a(heading).withHref("#" + anchor));
        parts.add(h2(heading).withId(anchor));
    }

    private void results(MainResults results, Optional<Figure> main) {
        heading("Results");
        List<EnsembleResult> ensembles = context.ensembles();
        if (!ensembles.isEmpty()) {
            int order = ensembles.stream()
                    .mapToInt(ensemble -> ensemble.coefficients().pressure().order())
                    .max()
                    .orElse(0);
            parts.add(
                    p(
                            "The Taylor expansion of the QCD equation of state in the chemical potentials, to order "
                                    + order + ", on "
                                    + Html.count(
                                            ensembles.stream()
                                                    .filter(Page::isMeasured)
                                                    .count(),
                                            "ensemble") + ". Errors are one standard deviation"
                                    + (run.systematics()
                                            ? ", statistical and systematic together."
                                            : " of the statistics and the input alone, since the pipeline says systematics: false.")
                                    + " They leave out the effects of the volume and, but for a continuum limit, of the lattice spacing."));
        }
        parts.add(div(results.numbers()).withClass("scroll"));
        main.ifPresent(this::show);
        List<Row> targets = run.table("campaign").read();
        if (!targets.isEmpty()) {
            parts.add(p("The statistical errors that the pipeline asks for, and their cost in core-hours:"));
            parts.add(Summaries.targets(targets));
        }
    }

    private static boolean isMeasured(EnsembleResult ensemble) {
        return !ensemble.lineage().label().equals(Optional.of(Lineage.CONTINUUM));
    }

    private void limits(MainResults results) {
        heading("What limits the results");
        if (!results.budget().bars().isEmpty()) {
            show(BudgetChart.NAME, BudgetChart.CAPTION);
            parts.add(results.advice());
        }
        Map<String, List<Finding>> findings = Stream.concat(
                        run.findings().stream(), Doubts.about(context.ensembles(), run).stream())
                .collect(Collectors.groupingBy(Finding::title, LinkedHashMap::new, Collectors.toList()));
        findings.forEach((title, cases) -> parts.add(div(
                        p(b(title + "."), text(" " + cases.get(0).advice())),
                        p(Html.few(cases.stream().map(Finding::where).toList(), MOST_NAMED))
                                .withClass("cases"))
                .withClass("doubt")));
        if (findings.isEmpty() && run.warnings().isEmpty()) {
            parts.add(p("None of the run's checks found anything, and it gave no warning."));
        }
        messages(run.warnings(), "warning", run.warnings().size() <= MOST_UNFOLDED);
        messages(run.notes(), "note", false);
    }

    private void ensembles() {
        int count = context.ensembles().size();
        if (count > 0) {
            heading("Ensembles");
            DomContent ensembles = Summaries.ensembles(context);
            parts.add(count > MOST_UNFOLDED ? details(summary(Html.count(count, "ensemble")), ensembles) : ensembles);
        }
        List<Row> streams = run.table("streams").read();
        if (!streams.isEmpty()) {
            DomContent health = Summaries.streams(streams);
            parts.add(p("The generated streams, by their trajectories after the warm-up:"));
            parts.add(
                    streams.size() > MOST_UNFOLDED
                            ? details(summary(Html.count(streams.size(), "stream")), health)
                            : health);
        }
        if (count == 1) { // figures of one point each say less than the numbers
            parts.add(Summaries.coefficients(context, context.ensembles().get(0).coefficients()));
        }
    }

    private void messages(List<String> messages, String noun, boolean open) {
        if (!messages.isEmpty()) {
            parts.add(details(
                            summary("The run gave " + Html.count(messages.size(), noun)),
                            ul(each(messages, message -> li(message))))
                    .withCondOpen(open));
        }
    }

    private void chapter(String title, List<Figure> shown) {
        heading(title);
        shown.forEach(this::show);
    }

    private void show(Figure figure) {
        show(figure.name(), Label.of(figure.caption()));
    }

    private void show(String name, Label text) {
        String drawing = files.svg(name);
        DomContent links = each(
                drawing.isEmpty() ? List.of("csv") : List.of("pdf", "svg", "csv"),
                type -> Html.linkTo(files.path(name, type), type.toUpperCase(Locale.ROOT)));
        DomContent caption = figcaption(
                b("Figure " + ++figures + ". "),
                Html.of(text),
                text(" "),
                span(text(name + ": "), links).withClass("files"));
        parts.add(figure(rawHtml("\n" + drawing), caption).withId("figure-" + name));
    }

    private void work() {
        List<Row> work = run.table("work").read();
        if (!work.isEmpty()) {
            heading("Solver statistics");
            parts.add(Summaries.work(work));
        }
    }

    private void sources() {
        heading("Pipeline and versions");
        DomContent links = each(run.tables().keySet(), file -> Html.linkTo(file + ".csv", file + ".csv"));
        parts.add(p(text("Tables: "), links).withClass("files"));
        parts.add(pre(run.pipeline()));
        parts.add(Html.tableOf(
                List.of("component", "version"),
                run.versions().entrySet().stream()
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
