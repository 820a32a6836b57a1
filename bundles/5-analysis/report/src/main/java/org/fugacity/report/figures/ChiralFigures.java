package org.fugacity.report.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.report.chart.Figure;
import org.fugacity.report.chart.Panel;
import org.fugacity.report.chart.Quantity;
import org.fugacity.report.chart.Style;
import org.fugacity.report.data.Results;
import org.fugacity.report.data.Row;

/** The order parameters, and the crossover that they locate. */
final class ChiralFigures {
    private ChiralFigures() {}

    static List<Figure> of(Results results) {
        var figures = new ArrayList<Figure>();
        for (Results.Sheet sheet : results.sheets("chiral")) {
            Curves curves = Curves.acrossEnsembles(sheet.rows(), Curves.Key.NONE);
            figures.add(new Figure(
                    sheet.file(),
                    "The subtracted condensate *M* and the disconnected susceptibility in units of *f*_{*K*}, which compare across lattices, and the bare Polyakov loop with its susceptibility, which do not.",
                    2,
                    curves.panels("scaled_condensate", "scaled_susceptibility", "polyakov", "chi_polyakov")));
        }
        results.sheets("condensates").forEach(sheet -> figures.add(condensates(sheet)));
        results.sheets("crossover").forEach(sheet -> figures.add(crossover(sheet)));
        return figures;
    }

    private static Figure condensates(Results.Sheet sheet) {
        Curves curves = Curves.acrossEnsembles(sheet.rows(), Curves.Key.NONE);
        var panels = new ArrayList<Panel>();
        for (String flavour : List.of("light", "heavy")) {
            for (String term : List.of("00", "20", "02")) {
                var y = Quantity.of(flavour + term, "*Σ*_{*" + flavour.charAt(0) + "*}^{(" + term + ")}");
                panels.add(curves.where(row ->
                                row.text("flavour").equals(flavour) && term.equals(row.text("n") + row.text("m")))
                        .panel(y, "value", List.of(Panel.Guide.ZERO)));
            }
        }
        return new Figure(
                sheet.file(),
                "The bare condensates in lattice units, and their coefficients of (*μ*_{*l*}/*T*)^{2} and (*μ*_{*h*}/*T*)^{2}.",
                3,
                panels);
    }

    private static Figure crossover(Results.Sheet sheet) {
        List<Row> rows = sheet.rows().stream()
                .map(row -> row.with(Results.LATTICE, Cell.empty())
                        .with(
                                Quantities.INVERSE_NT2.column(),
                                Cell.of(row.text("nt").equals(Lineage.CONTINUUM) ? 0 : Math.pow(row.number("nt"), -2))))
                .toList();
        var curves = new Curves(
                rows,
                Quantities.INVERSE_NT2,
                Curves.Key.named("definition", row -> "from the " + row.text("definition")),
                Style.Form.MARKERS);
        return new Figure(
                sheet.file(),
                "The temperature and the curvature of the crossover, from the peak of the susceptibility and from the inflection of *M*.",
                2,
                Stream.of("t_pc", "kappa_2")
                        .map(column -> curves.panel(Quantities.of(column), column, List.of()))
                        .toList());
    }
}
