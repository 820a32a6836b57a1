package org.fugacity.report.figures;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.fugacity.api.figure.Figure.Overlay;
import org.fugacity.api.source.CurveReader;
import org.fugacity.lines.table.Captions;
import org.fugacity.lines.table.Columns;
import org.fugacity.numerics.Powers;
import org.fugacity.report.chart.Label;
import org.fugacity.report.chart.Pane;
import org.fugacity.report.chart.Point;
import org.fugacity.report.chart.Series;
import org.fugacity.report.chart.Style;

/** What is drawn with a run's results for comparison: the tables that the user names, and the hadron gas. */
public final class Overlays {
    /** An overlay is cut off this far beyond the run's temperatures, as a share of their range. */
    private static final double MARGIN = 0.1;

    private static final Pattern CUMULANT = Pattern.compile("chi_BQS_(\\d)(\\d)(\\d)");

    private final List<Comparison> tables;
    private final HadronGasCurves hadronGas;
    private final Set<Comparison> drawn = new HashSet<>();

    /** A table to compare with, under its name in the legend. */
    public record Comparison(String name, List<CurveReader.Curve> curves) {
        /** Along an isentrope, mu_B/T changes from row to row. */
        boolean isIsentrope() {
            return curves.stream().anyMatch(curve -> curve.quantity().equals("mu_baryon"));
        }
    }

    public Overlays(List<Comparison> tables, HadronGasCurves hadronGas) {
        this.tables = List.copyOf(tables);
        this.hadronGas = hadronGas;
    }

    /** The tables that no figure so far had a place for. */
    public List<String> unused() {
        return tables.stream()
                .filter(table -> !drawn.contains(table))
                .map(Comparison::name)
                .toList();
    }

    Pane over(Pane panel, Overlay wanted) {
        if (wanted == Overlay.NONE || !panel.x().column().equals("temperature")) {
            return panel;
        }
        var compared = new ArrayList<Series>();
        for (int k = 0; k < tables.size(); k++) {
            Comparison table = tables.get(k);
            int number = 0;
            for (CurveReader.Curve curve : table.curves()) {
                boolean atZero = curve.muBaryon().orElse(0) == 0;
                if ((wanted == Overlay.ISENTROPES || !table.isIsentrope())
                        && (atZero || wanted == Overlay.FIXED_POTENTIAL)
                        && column(curve).equals(panel.y().column())) {
                    Series series = series(table, curve, Style.ofComparison(k, number++), panel.abscissae());
                    if (!series.points().isEmpty()) {
                        compared.add(series);
                        drawn.add(table);
                    }
                }
            }
        }
        var all = new ArrayList<Series>();
        hadronGas.under(panel).ifPresent(all::add);
        for (Series own : panel.series()) {
            Optional<Label> legend =
                    own.legend().or(() -> Optional.of(Label.plain("this run")).filter(label -> !compared.isEmpty()));
            all.add(new Series(own.name(), legend, own.style(), own.points()));
        }
        all.addAll(compared);
        return panel.with(all);
    }

    private static Series series(
            Comparison table, CurveReader.Curve curve, Style style, DoubleSummaryStatistics range) {
        double margin = Math.max(MARGIN * (range.getMax() - range.getMin()), 10);
        List<Point> points = curve.points().stream()
                .filter(point -> point.temperature() >= range.getMin() - margin
                        && point.temperature() <= range.getMax() + margin)
                .map(point -> new Point(
                        "", point.temperature(), point.value(), point.error().orElse(Double.NaN)))
                .toList();
        Label legend = Label.plain(table.name());
        if (curve.muBaryon().isPresent()) {
            legend = legend.then(Label.of(",  "
                    + Captions.of(Columns.of("mu_baryon"), curve.muBaryon().getAsDouble())));
        }
        boolean measured = points.stream().anyMatch(point -> point.error() > 0);
        return new Series(legend.text(), legend, measured ? style : style.asBand(), points);
    }

    /** The name that the figures have for a curve's quantity: chi2B for chi_BQS_200, and c20 for c_20. */
    private static String column(CurveReader.Curve curve) {
        return CUMULANT.matcher(curve.quantity().replaceAll("^([bc])_", "$1"))
                .replaceAll(found -> Columns.cumulant(Powers.of(
                                Integer.parseInt(found.group(1)),
                                Integer.parseInt(found.group(2)),
                                Integer.parseInt(found.group(3))))
                        .name());
    }
}
