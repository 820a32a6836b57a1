package org.fugacity.imaginary;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.DoubleStream;
import org.fugacity.api.Cell;
import org.fugacity.api.Column;
import org.fugacity.api.Plugin;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.figure.Figure;
import org.fugacity.api.figure.Layer;
import org.fugacity.lines.Names;
import org.fugacity.lines.Status;
import org.fugacity.lines.table.Captions;
import org.fugacity.lines.table.Plot;
import org.fugacity.lines.table.TableBuilder;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code lee-yang}: the nearest singularity of each joint fit's data. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=lee-yang")
public final class LeeYang extends FitAnalysis {
    private static final Column REAL = Column.of("real", "Re *μ*_{*B*}/*T*");
    private static final Column IMAGINARY = Column.of("imaginary", "Im *μ*_{*B*}/*T*");

    @Override
    public String description() {
        return "The nearest Lee-Yang singularity in mu_B/T, by multi-point Pade through a scan in imaginary mu";
    }

    @Override
    public void run(AnalysisContext context) {
        var rows = new TableBuilder(context);
        var without = new LinkedHashMap<String, List<String>>();
        List<EnsembleResult> fits = fits(context);
        int done = 0;
        for (EnsembleResult ensemble : fits) {
            MultiPointPade.Result found = MultiPointPade.of(ensemble.jointFit().orElseThrow(), ensemble.name());
            rows.next(ensemble)
                    .text("method", "multi-point-pade")
                    .status(found.status())
                    .estimate(REAL, found.real())
                    .estimate(IMAGINARY, found.imaginary());
            if (found.status() != Status.OK) {
                without.computeIfAbsent(found.reason(), unused -> new ArrayList<>())
                        .add(ensemble.name());
            }
            context.progress((double) ++done / fits.size());
        }
        without.forEach((reason, names) -> context.notices()
                .note(context.name() + " gives no singularity for " + Names.list(names) + ", since " + reason + "."));
        show(context, rows.publish("").where(row -> row.text("status").equals(Status.OK.toString())));
    }

    private static void show(AnalysisContext context, Table table) {
        Plot plane = Plot.of(table)
                .against(REAL.name())
                .by("ensemble", Captions::ensemble)
                .acrossLines()
                .as(Layer.Form.MARKERS);
        context.show(Figure.of(
                context.name(),
                CHAPTER,
                "The nearest singularity of the baryon density in the complex plane of *μ*_{*B*}/*T*. Its images under a change of sign, conjugation and a shift by 2*πi* are singularities too. It would reach the real axis at a critical point.",
                List.of(plane.panel(IMAGINARY.name()).and(transition(table)))));
    }

    /** The line Im mu_B/T = pi, which also takes the frame to the origin. It has no rows if there is nothing else to draw. */
    private static Layer transition(Table singularities) {
        var line = new TableBuilder();
        singularities.read().stream()
                .mapToDouble(row -> row.number(REAL.name()) + 2 * row.error(REAL.name()))
                .max()
                .ifPresent(end -> DoubleStream.of(0, end)
                        .forEach(real -> line.next().cell(REAL, Cell.of(real)).cell(IMAGINARY, Cell.of(Math.PI))));
        return Plot.of(line.table())
                .against(REAL)
                .acrossLines()
                .named("Roberge–Weiss line", Layer.Key.BLACK)
                .as(Layer.Form.BAND)
                .layer(IMAGINARY.name());
    }
}
