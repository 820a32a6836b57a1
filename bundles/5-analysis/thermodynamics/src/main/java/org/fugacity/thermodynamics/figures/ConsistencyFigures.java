package org.fugacity.thermodynamics.figures;

import java.util.List;
import java.util.stream.Collectors;
import org.fugacity.api.Column;
import org.fugacity.api.Row;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.figure.Chapter;
import org.fugacity.api.figure.Figure;
import org.fugacity.api.figure.Layer.Form;
import org.fugacity.api.figure.Panel;
import org.fugacity.lines.table.Captions;
import org.fugacity.lines.table.Columns;
import org.fugacity.lines.table.Plot;
import org.fugacity.numerics.Powers;

/** c_nm as measured, and from the integral of b_nm. */
public final class ConsistencyFigures {
    private static final Powers LEADING = Powers.of(2, 0);
    private static final String METHOD =
            " measured directly, and from the integral of *b*_{*nm*} = *T* d*c*_{*nm*}/d*T*. "
                    + "The *p*-value of their agreement is from the full covariance.";

    private ConsistencyFigures() {}

    public static void show(AnalysisContext context, Table points, Table summary) {
        List<Panel> others = points.read().stream()
                .map(ConsistencyFigures::powers)
                .filter(powers -> powers.order() <= 4 && !powers.equals(LEADING))
                .distinct()
                .sorted(Columns.READING_ORDER)
                .map(powers -> comparison(powers, points, summary))
                .toList();
        context.show(Figure.of(
                context.name(),
                Chapter.COEFFICIENTS,
                "*c*_{20}" + METHOD.replace("*nm*", "20"),
                List.of(comparison(LEADING, points, summary))));
        context.show(Figure.of(
                context.name() + "-others",
                Chapter.COEFFICIENTS,
                "The other *c*_{*nm*} up to fourth order," + METHOD,
                others));
    }

    private static Panel comparison(Powers powers, Table points, Table summary) {
        Plot plot = Plot.of(points).where(row -> powers(row).equals(powers));
        String agreement = summary.read().stream()
                .filter(row -> powers(row).equals(powers) && Double.isFinite(row.number("p_value")))
                .map(row -> "*χ*^{2}/dof = " + Captions.number(row.number("chi2"), 3) + "/" + row.text("dof")
                        + ",  *p* = " + Captions.number(row.number("p_value"), 2))
                .collect(Collectors.joining(";   "));
        Column c = Columns.coefficient("c", powers);
        return Panel.of(
                        Column.of(c.name(), c.symbol()),
                        plot.named("integrated", 1).as(Form.BAND).layer("integrated"),
                        plot.named("direct", 0).layer("direct"))
                .titled(agreement);
    }

    private static Powers powers(Row row) {
        return Powers.of((int) row.number("n"), (int) row.number("m"));
    }
}
