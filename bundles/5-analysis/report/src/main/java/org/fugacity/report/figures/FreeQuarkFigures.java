package org.fugacity.report.figures;

import java.util.ArrayList;
import java.util.List;
import org.fugacity.api.Cell;
import org.fugacity.report.chart.Figure;
import org.fugacity.report.chart.Panel;
import org.fugacity.report.chart.Quantity;
import org.fugacity.report.chart.Style;
import org.fugacity.report.data.Results;

/** The cut-off effects of free quarks. */
final class FreeQuarkFigures {
    private FreeQuarkFigures() {}

    static List<Figure> of(Results results) {
        return results.sheets("free-quarks").stream()
                .map(FreeQuarkFigures::cutOffEffects)
                .toList();
    }

    private static Figure cutOffEffects(Results.Sheet sheet) {
        var curves = new Curves(
                sheet.rows().stream()
                        .map(row -> row.with(Results.LATTICE, Cell.empty()))
                        .toList(),
                Quantity.counting("nt", "*N*_{*t*}"),
                Curves.Key.named("action", row -> row.text("action").replace("naik", "Naik (asqtad, HISQ)")),
                Style.Form.POINTS);
        var panels = new ArrayList<Panel>();
        for (int n = 0; n <= 4; n += 2) {
            String symbol = "*c*_{" + n + "0}";
            var ratio = Quantity.of("c" + n + "0_over_sb", symbol + " / " + symbol + "^{SB}");
            panels.add(curves.panel(ratio, ratio.column(), List.of(Panel.Guide.stefanBoltzmann(1))));
        }
        panels.add(curves.panel(Quantities.coefficient("c", 6, 0), "c60", List.of(Panel.Guide.stefanBoltzmann(0))));
        return new Figure(
                sheet.file(),
                "Taylor coefficients of the pressure of two flavours of free massless quarks in infinite volume, against the time extent.",
                2,
                panels);
    }
}
