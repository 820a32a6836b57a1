package org.fugacity.chiral;

import java.util.ArrayList;
import java.util.List;
import org.fugacity.api.Cell;
import org.fugacity.api.Column;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.figure.Chapter;
import org.fugacity.api.figure.Figure;
import org.fugacity.api.figure.Headline;
import org.fugacity.api.figure.Layer.Form;
import org.fugacity.api.figure.Markup;
import org.fugacity.api.figure.Panel;
import org.fugacity.lines.Constraint;
import org.fugacity.lines.table.Captions;
import org.fugacity.lines.table.Columns;
import org.fugacity.lines.table.Headlines;
import org.fugacity.lines.table.Plot;

/** The order parameters, and the crossover that they locate. */
final class ChiralFigures {
    private static final Chapter CHAPTER = new Chapter(80, "Chiral crossover");

    private ChiralFigures() {}

    static void show(
            AnalysisContext context, Table overview, Table condensates, Table crossover, ChiralSettings settings) {
        context.show(Figure.of(
                        context.name(),
                        CHAPTER,
                        "The subtracted condensate *M* and the susceptibility (from traces, its disconnected part) in units of *f*_{*K*}, which compare across lattices, and the bare Polyakov loop with its susceptibility, which do not.",
                        Plot.of(overview)
                                .panels("scaled_condensate", "scaled_susceptibility", "polyakov", "chi_polyakov"))
                .leading());
        context.show(condensates(context.nameFor("condensates"), Plot.of(condensates)));
        context.show(crossover(context.nameFor("crossover"), crossover, settings));
        for (String column : List.of("t_pc", "kappa_2")) {
            Headlines.foremost(context, crossover, column, "", 0)
                    .ifPresent(row -> context.show(new Headline(context.nameFor("crossover"), row, column)));
        }
    }

    private static Figure condensates(String name, Plot plot) {
        var panels = new ArrayList<Panel>();
        for (String flavour : List.of("light", "heavy")) {
            for (String term : List.of("00", "20", "02")) {
                panels.add(plot.where("flavour", flavour)
                        .where(row -> term.equals(row.text("n") + row.text("m")))
                        .panel(
                                "value",
                                Column.of(flavour + term, "*Σ*_{*" + flavour.charAt(0) + "*}^{(" + term + ")}")));
            }
        }
        return Figure.of(
                name,
                CHAPTER,
                "The bare condensates in lattice units, and their coefficients of (*μ*_{*l*}/*T*)^{2} and (*μ*_{*h*}/*T*)^{2}.",
                panels);
    }

    private static Figure crossover(String name, Table table, ChiralSettings settings) {
        Column x = Columns.of("inverse_nt2");
        Column kind = Column.named("kind");
        Plot plot = Plot.of(table.with(x, row -> Cell.of(Math.pow(row.number("nt"), -2)))
                        .with(
                                kind,
                                row -> Cell.of(row.text("definition")
                                        + (row.text("line").isEmpty() ? "" : ", " + row.text("line")))))
                .against(x)
                .by(kind.name(), row -> "from the " + Markup.plain(row.text(kind.name())))
                .acrossLines()
                .as(Form.MARKERS);
        return Figure.of(
                name,
                CHAPTER,
                "The temperature and the curvature of the crossover, from the peak of the susceptibility and from the inflection of *M*. The curvature is at "
                        + (settings.conditions() == Constraint.COLLISION
                                ? "*n*_{*S*} = 0 and *n*_{*Q*}/*n*_{*B*} = "
                                        + Captions.number(settings.chargePerBaryon())
                                : "*μ*_{*Q*} = *μ*_{*S*} = 0")
                        + ".",
                plot.panels("t_pc", "kappa_2").stream()
                        .map(panel -> panel.scaled(Panel.Scale.TIGHT))
                        .toList());
    }
}
