package org.fugacity.free.quarks;

import org.fugacity.api.Row;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.figure.Chapter;
import org.fugacity.api.figure.Figure;
import org.fugacity.api.figure.Landmark;
import org.fugacity.lattice.Lattice;
import org.fugacity.lines.table.Captions;
import org.fugacity.lines.table.Plot;

/** The cut-off effects of free quarks. */
final class FreeQuarkFigures {
    private static final Chapter CHAPTER = new Chapter(100, "Free quarks");

    private FreeQuarkFigures() {}

    static void cutOffEffects(AnalysisContext context, Table table) {
        Plot plot = Plot.of(table)
                .against("nt")
                .by("action", row -> row.text("action").replace("naik", "Naik (asqtad, HISQ)"))
                .acrossLines();
        context.show(Figure.of(
                context.name(),
                CHAPTER,
                "Taylor coefficients of the pressure of two flavours of free massless quarks in infinite volume, against the time extent.",
                plot.panels("c00_over_sb", "c20_over_sb", "c40_over_sb", "c60")));
    }

    /** One strange flavour gives half of what two light ones do. Higher orders swing with the box, and get no line. */
    static void boxes(AnalysisContext context, Table table) {
        for (Row box : table.where(row -> row.text("action").equals(Action.NAIK.label()))
                .read()) {
            String legend = "free Naik quarks, "
                    + Captions.shape(
                            new Lattice((int) box.number("nx"), (int) box.number("ny"), (int) box.number("nz"), (int)
                                    box.number("nt")));
            context.show(new Landmark("c20", box.number("c20"), legend));
            context.show(new Landmark("c02", box.number("c20") / 2, legend));
        }
    }
}
