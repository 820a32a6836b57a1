package org.fugacity.report.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.figure.Chapter;
import org.fugacity.api.figure.Exhibit;
import org.fugacity.api.figure.Figure;
import org.fugacity.api.figure.Figure.Overlay;
import org.fugacity.api.figure.Headline;
import org.fugacity.api.figure.Panel;
import org.fugacity.lines.table.Columns;
import org.fugacity.lines.table.Headlines;
import org.fugacity.lines.table.ZeroMuPanels;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;

/** What every run with ensembles has to show, whichever analyses it lists: c_nm, b_nm and the baryon cumulants. */
public final class CoefficientFigures {
    /** Mixed coefficients above this order get a figure for each order, so that every figure fits a page. */
    private static final int SHARED_ORDER = 6;

    private CoefficientFigures() {}

    public static List<Exhibit> of(AnalysisContext context) {
        var panels = new ZeroMuPanels(context, context.ensembles());
        var shown = new ArrayList<Exhibit>();
        shown.addAll(figures("c", "pressure *p*/*T*^{4}", terms(context, Coefficients::pressure), panels::pressure));
        shown.addAll(figures(
                "b",
                "interaction measure *I*/*T*^{4}",
                terms(context, Coefficients::interaction),
                panels::interaction));
        List<Panel> baryon = List.of(
                panels.baryon(2), panels.baryon(4), panels.baryon(6), panels.baryonRatio(4), panels.baryonRatio(6));
        shown.add(Figure.of(
                        "baryon-cumulants",
                        Chapter.CHARGES,
                        "The cumulants of baryon number at *μ* = 0, and their ratios.",
                        baryon)
                .under(Overlay.ZERO_POTENTIAL));
        for (Panel panel : baryon.subList(0, 2)) {
            Headlines.foremost(context, panel.layers().get(0).rows(), panel.y().name(), "", 0)
                    .ifPresent(row -> shown.add(
                            new Headline("coefficients", row, panel.y().name())));
        }
        return shown;
    }

    private static List<Powers> terms(AnalysisContext context, Function<Coefficients, Series> series) {
        return context.ensembles().stream()
                .flatMap(ensemble -> series.apply(ensemble.coefficients()).keySet().stream())
                .filter(powers -> powers.order() > 0)
                .distinct()
                .sorted(Columns.READING_ORDER)
                .toList();
    }

    private static List<Figure> figures(
            String letter, String expanded, List<Powers> terms, Function<Powers, Panel> panel) {
        var figures = new ArrayList<Figure>();
        String symbol = "*" + letter + "*";
        String of = " of the " + expanded + ".";
        Stream<Powers> unmixed = Stream.concat(
                terms.stream().filter(p -> p.get(1) == 0), terms.stream().filter(p -> p.get(0) == 0));
        figures.add(figure(letter + "-unmixed", symbol + "_{*n*0} and " + symbol + "_{0*m*}" + of, unmixed.map(panel)));
        terms.stream()
                .filter(powers -> powers.get(0) > 0 && powers.get(1) > 0)
                .collect(Collectors.groupingBy(
                        powers -> Math.max(SHARED_ORDER, powers.order()), TreeMap::new, Collectors.toList()))
                .forEach((order, mixed) -> figures.add(figure(
                        letter + (order == SHARED_ORDER ? "-mixed" : "-mixed-" + order),
                        symbol + "_{*nm*} with *n*, *m* ≠ 0"
                                + (order == SHARED_ORDER ? "" : " and *n* + *m* = " + order) + of,
                        mixed.stream().map(panel))));
        return figures;
    }

    private static Figure figure(String name, String which, Stream<Panel> panels) {
        return Figure.of(name, Chapter.COEFFICIENTS, "Taylor coefficients " + which, panels.toList())
                .under(Overlay.ZERO_POTENTIAL);
    }
}
