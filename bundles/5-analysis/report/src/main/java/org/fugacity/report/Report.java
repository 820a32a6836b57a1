package org.fugacity.report;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fugacity.api.Notices;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.RunRecord;
import org.fugacity.api.ensemble.HadronGas;
import org.fugacity.api.figure.Exhibit;
import org.fugacity.api.figure.Figure;
import org.fugacity.api.figure.Headline;
import org.fugacity.api.figure.Landmark;
import org.fugacity.api.source.CurveReader;
import org.fugacity.report.chart.BudgetChart;
import org.fugacity.report.chart.Chart;
import org.fugacity.report.chart.Drawing;
import org.fugacity.report.figures.Charts;
import org.fugacity.report.figures.CoefficientFigures;
import org.fugacity.report.figures.HadronGasCurves;
import org.fugacity.report.figures.HistoryFigures;
import org.fugacity.report.figures.Lattices;
import org.fugacity.report.figures.Merging;
import org.fugacity.report.figures.Overlays;
import org.fugacity.report.page.FigureFiles;
import org.fugacity.report.page.MainResults;
import org.fugacity.report.page.MainTable;
import org.fugacity.report.page.Page;

/** Publishes the page, and each figure as SVG and PDF beside its CSV. A Java runtime that cannot draw gets the page and the CSV. */
final class Report implements Analysis {
    /** Coefficients of higher order are drawn without the hadron gas. */
    private static final int GAS_ORDER = 8;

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
        comparisons(Notices.UNHEARD);
        return Optional.empty();
    }

    @Override
    public boolean presents() {
        return true;
    }

    @Override
    public void run(AnalysisContext context) {
        RunRecord run = context.run();
        var exhibits = new ArrayList<Exhibit>(CoefficientFigures.of(context));
        exhibits.addAll(run.exhibits());
        exhibits.addAll(HistoryFigures.of(context.ensembles(), run.table("gauge"), run.table("history")));
        var lattices = new Lattices(context.ensembles());
        var overlays = new Overlays(comparisons(context.notices()), hadronGas(lattices));
        var charts =
                new Charts(lattices, overlays, all(Landmark.class, exhibits).toList());
        var files = new FigureFiles(context);
        var shown = new ArrayList<Figure>();
        for (Figure figure : Merging.of(all(Figure.class, exhibits)).stream()
                .sorted(Comparator.comparingInt(one -> one.chapter().place()))
                .toList()) {
            Chart chart = charts.of(figure);
            if (!chart.panes().isEmpty()) {
                files.publish(chart.name(), chart.table(), () -> Drawing.of(chart));
                shown.add(figure);
            }
        }
        var results = new MainResults(all(Headline.class, exhibits).toList(), lattices);
        BudgetChart budget = results.budget();
        if (!budget.bars().isEmpty()) {
            files.publish(BudgetChart.NAME, budget.table(), () -> Drawing.of(budget));
            context.publishTable("main-results", MainTable.of(budget.bars()));
        }
        for (String table : overlays.unused()) {
            context.notices()
                    .warn(
                            context.name() + ": " + table
                                    + " is in no figure, since none shows its quantities at its temperatures. List the analysis that gives them, or name its columns.");
        }
        context.publishFile(
                context.name() + ".html",
                Page.of(context, results, shown, files).getBytes(StandardCharsets.UTF_8));
    }

    private static <T extends Exhibit> Stream<T> all(Class<T> kind, List<Exhibit> exhibits) {
        return exhibits.stream().filter(kind::isInstance).map(kind::cast);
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
    private HadronGasCurves hadronGas(Lattices lattices) {
        return new HadronGasCurves(hadronGas
                .get()
                .filter(gas -> settings.hadronGas() && !lattices.hasHadronGas())
                .map(gas -> temperature -> gas.coefficients(temperature, GAS_ORDER)));
    }
}
