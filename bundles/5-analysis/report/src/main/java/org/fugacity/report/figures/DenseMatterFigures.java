package org.fugacity.report.figures;

import java.util.ArrayList;
import java.util.List;
import org.fugacity.report.chart.Figure;
import org.fugacity.report.chart.Label;
import org.fugacity.report.chart.Panel;
import org.fugacity.report.chart.Point;
import org.fugacity.report.chart.Quantity;
import org.fugacity.report.chart.Series;
import org.fugacity.report.chart.Style;
import org.fugacity.report.data.Results;
import org.fugacity.report.data.Row;

/** What reaches beyond the Taylor series: the T' expansion, and the table for hydrodynamics. */
final class DenseMatterFigures {
    private static final int MOST_POTENTIALS = 8;

    private static final List<Region> REGIONS = List.of(
            new Region("hadron-gas", "from the hadron gas"),
            new Region("ok", "from the data"),
            new Region("extrapolated", "from the approach to the ideal gas"));

    private record Region(String status, String legend) {}

    private DenseMatterFigures() {}

    static List<Figure> of(Results results, Overlays overlays) {
        var figures = new ArrayList<Figure>();
        for (Results.Sheet sheet : results.sheets("t-prime")) {
            List<Row> rows = Curves.fewOf(sheet.rows(), "mu_baryon", MOST_POTENTIALS);
            Curves all = Curves.scan(rows, "mu_baryon");
            var panels = new ArrayList<>(all.withoutZero("mu_baryon").panels("n_baryon"));
            panels.addAll(all.panels("pressure", "energy", "entropy"));
            figures.add(overlays.atFixedPotential(new Figure(
                    sheet.file(),
                    "The expansion in the shifted temperature *T*′, at *μ*_{*Q*} = *μ*_{*S*} = 0. A curve ends where *T*′ leaves the data.",
                    2,
                    panels)));
            List<Row> first = Results.grouped(rows, "mu_baryon").values().stream()
                    .findFirst()
                    .orElse(List.of());
            figures.add(new Figure(
                    sheet.file() + "-kappa",
                    "The coefficient of the shift *T*′ = *T* (1 + *κ*_{2} (*μ*_{*B*}/*T*)^{2} + …).",
                    1,
                    Curves.acrossEnsembles(first, Curves.Key.NONE).panels("kappa_2")));
        }
        for (Results.Sheet sheet : results.sheets("hydro-table")) {
            figures.add(new Figure(
                    sheet.file(),
                    "Where the table for hydrodynamics can be trusted, in its own variables and in *T* and *μ*_{*B*}. The cells above are filled so that a code stays stable, and are no prediction.",
                    2,
                    List.of(
                            trusted(
                                    sheet,
                                    logarithmic("energy", "*ε* [GeV/fm^{3}]"),
                                    logarithmic("n_baryon", "*n*_{*B*} [fm^{−3}]")),
                            trusted(sheet, Quantities.TEMPERATURE, Quantities.of("mu_baryon_mev")))));
        }
        return figures;
    }

    private static Quantity logarithmic(String column, String markup) {
        return new Quantity(column, Label.of(markup), Quantity.Spread.BY_FACTORS);
    }

    /** The table has the densest trusted cell of each energy density, and that cell's status gives the colour. */
    private static Panel trusted(Results.Sheet border, Quantity x, Quantity y) {
        var regions = new ArrayList<Series>();
        for (Region region : REGIONS) {
            List<Point> points = border.rows().stream()
                    .filter(row ->
                            row.number("n_baryon") > 0 && row.text("status").equals(region.status))
                    .map(row -> new Point("", row.number(x.column()), row.number(y.column()), 0))
                    .toList();
            regions.add(new Series(
                    region.status, Label.plain(region.legend), Style.of(Style.Form.REGION, regions.size(), 0), points));
        }
        return new Panel(
                x, y, regions, y.spread() == Quantity.Spread.BY_FACTORS ? List.of() : List.of(Panel.Guide.ZERO));
    }
}
