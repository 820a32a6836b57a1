package org.fugacity.thermodynamics.figures;

import java.util.List;
import java.util.stream.Stream;
import org.fugacity.api.Column;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.figure.Chapter;
import org.fugacity.api.figure.Figure;
import org.fugacity.api.figure.Figure.Overlay;
import org.fugacity.api.figure.Panel;
import org.fugacity.lines.table.Columns;
import org.fugacity.lines.table.Plot;
import org.fugacity.numerics.Powers;

/** The cumulants of baryon number, charge and strangeness. */
public final class CumulantFigures {
    private static final List<Powers> SHOWN = Stream.of(
                    "200", "020", "002", "110", "101", "011", "400", "040", "004", "600", "060", "006")
            .map(digits ->
                    Powers.of(digits.chars().map(Character::getNumericValue).toArray()))
            .toList();

    private CumulantFigures() {}

    /** Each row of the ratios bears the name of one of the kinds. */
    public static void show(AnalysisContext context, Table cumulants, Table ratios, List<Column> kinds) {
        Plot plot = Plot.of(cumulants);
        List<Panel> panels = SHOWN.stream()
                .map(powers -> plot.where(row -> row.number("b") == powers.get(0)
                                && row.number("q") == powers.get(1)
                                && row.number("s") == powers.get(2))
                        .panel("value", Columns.cumulant(powers)))
                .toList();
        context.show(Figure.of(
                        context.name(),
                        Chapter.CHARGES,
                        "Cumulants of baryon number, electric charge and strangeness at *μ* = 0.",
                        panels)
                .under(Overlay.ZERO_POTENTIAL));
        context.show(Figure.of(
                        context.name() + "-ratios",
                        Chapter.CHARGES,
                        "Ratios of cumulants, in which the volume cancels.",
                        kinds.stream()
                                .map(ratio -> Plot.of(ratios)
                                        .where("ratio", ratio.name())
                                        .panel("value", ratio))
                                .toList())
                .under(Overlay.ZERO_POTENTIAL));
    }
}
