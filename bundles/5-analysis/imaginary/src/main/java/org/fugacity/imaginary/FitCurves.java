package org.fugacity.imaginary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.fugacity.api.Cell;
import org.fugacity.api.Column;
import org.fugacity.api.Plugin;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.figure.Figure;
import org.fugacity.api.figure.Layer;
import org.fugacity.api.figure.Panel;
import org.fugacity.lines.table.Captions;
import org.fugacity.lines.table.Plot;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.scan.Datum;
import org.fugacity.numerics.scan.JointFit;
import org.fugacity.numerics.scan.Site;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code joint-fit}: the range and quality of each joint fit, and its figure among the measured cumulants. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=joint-fit")
public final class FitCurves extends FitAnalysis {
    private static final Column THETA =
            Column.of("imaginary_baryon", "Im *μ*_{*B*}/*T*").as(Column.Role.KEY);
    private static final int STEPS = 40;
    private static final int MOST_DRAWN = 5;
    private static final int HIGHEST_DRAWN = 6;

    @Override
    public String description() {
        return "The range of each joint fit of a scan in imaginary mu, and its figure among the measured cumulants";
    }

    @Override
    public void run(AnalysisContext context) {
        var rows = new TableBuilder(context);
        for (EnsembleResult ensemble : fits(context)) {
            JointFit fit = ensemble.jointFit().orElseThrow();
            rows.next(ensemble)
                    .whole("order", fit.series().order())
                    .whole("potentials", potentials(fit, site -> true))
                    .whole("potentials_fitted", potentials(fit, fit::takes))
                    .number("reach", fit.reach())
                    .number("scatter", fit.scatter())
                    .text("roberge_weiss", fit.seesRobergeWeiss() ? "seen" : "not-seen");
        }
        rows.publish("");
        List<EnsembleResult> drawn = Plot.few(fits(context), MOST_DRAWN);
        context.show(Figure.of(
                context.name(),
                CHAPTER,
                "The baryon cumulants at imaginary *μ*_{*B*}, and the joint fit with its error as far as it reaches."
                        + (drawn.size() < fits(context).size() ? " Only some of the scans are drawn." : ""),
                IntStream.rangeClosed(1, HIGHEST_DRAWN)
                        .mapToObj(order -> panel(context, drawn, order))
                        .toList()));
    }

    private static long potentials(JointFit fit, Predicate<Site> counted) {
        return fit.data().stream()
                .filter(datum -> counted.test(datum.site()))
                .map(Datum::ensemble)
                .distinct()
                .count();
    }

    private static Panel panel(AnalysisContext context, List<EnsembleResult> fits, int order) {
        var measured = new TableBuilder(context);
        var fitted = new TableBuilder(context);
        for (EnsembleResult ensemble : fits) {
            JointFit fit = ensemble.jointFit().orElseThrow();
            List<Datum> data = fit.data().stream()
                    .filter(datum -> datum.site().powers().equals(Powers.of(order, 0, 0)))
                    .sorted(Comparator.comparingDouble(datum -> datum.site().baryon()))
                    .toList();
            data.forEach(datum -> measured.next(ensemble)
                    .cell(THETA, Cell.of(datum.site().baryon()))
                    .estimate("value", datum.value()));
            path(data.stream().map(Datum::site).toList())
                    .forEach(site -> fitted.next(ensemble)
                            .cell(THETA, Cell.of(site.baryon()))
                            .estimate("value", fit.at(site)));
        }
        return Panel.of(
                Column.of("imaginary_chi" + order, (order % 2 == 0 ? "" : "Im ") + "*χ*_{" + order + "}^{*B*}"),
                layer(fitted, Layer.Form.BAND),
                layer(measured, Layer.Form.MARKERS));
    }

    /** Straight lines through the sites, which begin at zero if they can. */
    private static List<Site> path(List<Site> sites) {
        var corners = new ArrayList<>(sites);
        if (!sites.isEmpty() && sites.get(0).baryon() > 0) {
            corners.add(0, Site.atZero(sites.get(0).powers()));
        }
        var path = new ArrayList<>(corners.subList(0, Math.min(1, corners.size())));
        int steps = 1 + STEPS / Math.max(1, corners.size());
        for (int i = 1; i < corners.size(); i++) {
            Site from = corners.get(i - 1);
            Site to = corners.get(i);
            for (int k = steps - 1; k >= 0; k--) {
                path.add(new Site(
                        to.baryon() + (from.baryon() - to.baryon()) * k / steps,
                        to.strangeness() + (from.strangeness() - to.strangeness()) * k / steps,
                        to.powers()));
            }
        }
        return path;
    }

    private static Layer layer(TableBuilder rows, Layer.Form form) {
        return Plot.of(rows.table())
                .against(THETA)
                .by("ensemble", row -> form == Layer.Form.BAND ? "" : Captions.ensemble(row))
                .acrossLines()
                .as(form)
                .layer("value");
    }
}
