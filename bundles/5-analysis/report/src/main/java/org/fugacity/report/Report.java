package org.fugacity.report;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fugacity.api.Notices;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.HadronGas;
import org.fugacity.api.source.CurveReader;
import org.fugacity.lattice.Team;
import org.fugacity.report.chart.Drawing;
import org.fugacity.report.chart.Figure;
import org.fugacity.report.data.Results;
import org.fugacity.report.figures.Chapter;
import org.fugacity.report.figures.HadronGasCurves;
import org.fugacity.report.figures.Overlays;
import org.fugacity.report.page.Page;

/** Publishes the page, and each figure as SVG and PDF beside its CSV. A Java runtime that cannot draw gets the page and the CSV. */
final class Report implements Analysis {
    /** Coefficients of higher order are drawn without the hadron gas. */
    private static final int GAS_ORDER = 8;

    /** What a table has to say is said when it is read for the figures. */
    private static final Notices SILENT = new Notices() {
        @Override
        public void warn(String message) {}

        @Override
        public void note(String message) {}
    };

    private final ReportSettings settings;
    private final Supplier<Optional<CurveReader>> reader;
    private final Supplier<Optional<HadronGas>> hadronGas;

    /** The services may come and go. */
    Report(ReportSettings settings, Supplier<Optional<CurveReader>> reader, Supplier<Optional<HadronGas>> hadronGas) {
        this.settings = settings;
        this.reader = reader;
        this.hadronGas = hadronGas;
    }

    /** Reads the tables to compare with, so that a fault in one shows before any work. */
    @Override
    public Optional<String> obstacle(List<Outlook> ensembles) {
        if (!settings.compare().isEmpty() && reader.get().isEmpty()) {
            return Optional.of("compare needs the bundle of the source table, which is not installed");
        }
        comparisons(SILENT);
        return Optional.empty();
    }

    @Override
    public boolean presents() {
        return true;
    }

    @Override
    public void run(AnalysisContext context) {
        var results = new Results(context);
        var overlays = new Overlays(comparisons(context.notices()), hadronGas(results));
        List<Chapter> chapters = Chapter.ofResults(results, overlays);
        for (String table : overlays.unused()) {
            context.notices()
                    .warn(
                            context.name() + ": " + table
                                    + " is in no figure, since none shows its quantities at its temperatures. List the analysis that gives them, or name its columns.");
        }
        Chapter histories = Chapter.ofHistories(results);
        List<Figure> figures = Stream.concat(chapters.stream(), Stream.of(histories))
                .flatMap(chapter -> chapter.figures().stream())
                .toList();
        String folder = context.name().equals("report") ? "figures" : context.name() + "-figures";
        for (Figure figure : figures) {
            context.publishFile(folder + "/" + figure.name() + ".csv", figure.table());
        }
        var files = new Page.FigureFiles(folder, draw(figures, folder, context));
        context.publishFile(
                context.name() + ".html", utf8(Page.of(results, context.provenance(), chapters, histories, files)));
    }

    private List<Overlays.Comparison> comparisons(Notices notices) {
        var comparisons = new ArrayList<Overlays.Comparison>();
        for (ReportSettings.Compared table : settings.compare()) {
            List<CurveReader.Curve> curves =
                    reader.get().orElseThrow().read(table.path(), table.columns(), notices).stream()
                            .map(curve -> table.muBaryon()
                                    .filter(mu -> curve.muBaryon().isEmpty())
                                    .map(mu -> new CurveReader.Curve(
                                            curve.quantity(), OptionalDouble.of(mu), curve.points()))
                                    .orElse(curve))
                            .toList();
            comparisons.add(new Overlays.Comparison(
                    table.label().orElse(String.valueOf(table.path().getFileName())), curves));
        }
        return comparisons;
    }

    /** A run that has a hadron gas of its own needs no second. */
    private HadronGasCurves hadronGas(Results results) {
        boolean own = results.ensembles().stream()
                .anyMatch(ensemble ->
                        results.identity(ensemble).text(Results.LATTICE).equals(Results.HADRON_GAS));
        return new HadronGasCurves(hadronGas
                .get()
                .filter(gas -> settings.hadronGas() && !own)
                .map(gas -> temperature -> gas.coefficients(temperature, GAS_ORDER)));
    }

    private static Map<String, String> draw(List<Figure> figures, String folder, AnalysisContext context) {
        var drawings = new HashMap<String, String>();
        try {
            for (Figure figure : figures) {
                Team.stopIfInterrupted();
                String svg;
                byte[] pdf;
                try {
                    var drawing = new Drawing(figure);
                    svg = drawing.svg();
                    pdf = drawing.pdf();
                } catch (RuntimeException e) { // one figure must not cost the page and all the others
                    context.notices()
                            .warn("The figure " + figure.name() + " could not be drawn (" + e + "). Its numbers are in "
                                    + folder + "/" + figure.name() + ".csv.");
                    continue;
                }
                context.publishFile(folder + "/" + figure.name() + ".svg", utf8(svg));
                context.publishFile(folder + "/" + figure.name() + ".pdf", pdf);
                drawings.put(figure.name(), svg);
            }
        } catch (LinkageError e) {
            context.notices()
                    .warn(
                            "The figures were not drawn, because this Java runtime lacks its drawing classes (" + e
                                    + "). All tables are written, and the figures' numbers are in " + folder
                                    + "/. Run the same command on a runtime with the module java.desktop; a headless one will do.");
        }
        return drawings;
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
