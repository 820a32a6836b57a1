package org.fugacity.continuum;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fugacity.api.Column;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.figure.Chapter;
import org.fugacity.api.figure.Figure;
import org.fugacity.api.figure.Figure.Overlay;
import org.fugacity.api.figure.Layer;
import org.fugacity.api.figure.Layer.Form;
import org.fugacity.api.figure.Markup;
import org.fugacity.api.figure.Panel;
import org.fugacity.lines.table.Captions;
import org.fugacity.lines.table.Plot;
import org.fugacity.lines.table.ZeroMuPanels;
import org.fugacity.numerics.Powers;

/** The continuum limit beside the lattices that it comes from. */
final class ContinuumFigures {
    private static final Chapter CHAPTER = new Chapter(20, "Continuum limit");

    private ContinuumFigures() {}

    /** The column {@code quantity} of the extrapolation names one of the shown quantities. */
    static void show(AnalysisContext context, List<EnsembleResult> limits, Table extrapolation, List<Column> shown) {
        var all = new ZeroMuPanels(
                context,
                Stream.concat(context.ensembles().stream(), limits.stream()).toList());
        context.show(Figure.of(
                        context.name(),
                        CHAPTER,
                        "Each lattice, and the continuum limit.",
                        List.of(
                                all.baryon(2),
                                all.baryon(4),
                                all.pressure(Powers.of(2, 0)),
                                all.pressure(Powers.of(0, 2))))
                .under(Overlay.ZERO_POTENTIAL)
                .leading());
        var panels = new ArrayList<Panel>();
        Plot plot = Plot.of(extrapolation).against("inverse_nt2").acrossLines();
        for (String line : Plot.values(extrapolation, "line")) {
            for (Column quantity : shown) {
                Plot own = plot.where("line", line).where("quantity", quantity.name());
                Plot.values(own.table(), "temperature")
                        .forEach(temperature ->
                                panels.add(approach(own.where("temperature", temperature), quantity, line)));
            }
        }
        context.show(Figure.of(
                context.name() + "-extrapolation",
                CHAPTER,
                "The approach to the continuum. Each lattice is brought to the temperature by a curve of its own, and the band is the central fit to all of them.",
                panels));
    }

    private static Panel approach(Plot plot, Column quantity, String line) {
        return Panel.of(
                        quantity,
                        plot.where("kind", "fit").named("fit", 1).as(Form.BAND).layer("value"),
                        plot.where("kind", "lattice")
                                .named("lattices", 0)
                                .as(Form.MARKERS)
                                .layer("value"),
                        plot.where("kind", "limit")
                                .named("limit", Layer.Key.BLACK)
                                .as(Form.MARKERS)
                                .layer("value"))
                .titled(Captions.of(plot.table().read().get(0), "temperature")
                        + (line.isEmpty() ? "" : ", " + Markup.plain(line)))
                .scaled(Panel.Scale.TIGHT);
    }
}
