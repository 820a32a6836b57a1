package org.fugacity.thermodynamics.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.fugacity.api.Cell;
import org.fugacity.api.Column;
import org.fugacity.api.Row;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.figure.Chapter;
import org.fugacity.api.figure.Figure;
import org.fugacity.api.figure.Layer;
import org.fugacity.api.figure.Layer.Form;
import org.fugacity.api.figure.Panel;
import org.fugacity.lines.Line;
import org.fugacity.lines.table.Captions;
import org.fugacity.lines.table.Columns;
import org.fugacity.lines.table.Plot;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.Basis;
import org.fugacity.thermodynamics.pressure.Terms;
import org.fugacity.thermodynamics.state.Conditions;
import org.fugacity.thermodynamics.state.Outcome;
import org.fugacity.thermodynamics.state.Quantity;
import org.fugacity.thermodynamics.state.StateSolver;
import org.fugacity.thermodynamics.state.Target;
import org.fugacity.thermodynamics.state.Trust;

/**
 * n_B against mu_B/T by all methods. Each analysis shows the figure with its own points over the Taylor series and the
 * joint fit, and the report lays these over each other.
 */
public final class DensityFigure {
    private static final int MOST_PANELS = 12;
    private static final double STEP = 0.25;
    private static final double USUAL_REACH = 3;

    private enum Method {
        TAYLOR("Taylor series", Form.BAND),
        JOINT_FIT("joint fit at imaginary *μ*", Form.BAND),
        PADE("Padé", Form.MARKERS),
        T_PRIME("*T*′ expansion", Form.MARKERS),
        RESUMMATION("resummation", Form.MARKERS);

        private final String legend;
        private final Form form;

        Method(String legend, Form form) {
            this.legend = legend;
            this.form = form;
        }

        Layer layer(Table rows) {
            Cell key = Cell.of(name().toLowerCase(Locale.ROOT).replace('_', '-'));
            Plot plot = Plot.of(rows.with(Column.named("method"), row -> key))
                    .against("mu_baryon")
                    .acrossLines()
                    .as(form);
            return (this == TAYLOR ? plot.named(legend, Layer.Key.BLACK) : plot.by("method", row -> legend))
                    .layer("n_baryon");
        }
    }

    private DensityFigure() {}

    /** The table has one approximant of each ensemble. */
    public static void pade(AnalysisContext context, Table table) {
        show(
                context,
                Method.PADE,
                table,
                (row, ensemble) -> row.text("ensemble").equals(ensemble.name()));
    }

    public static void tPrime(AnalysisContext context, Table table, List<Line<EnsembleResult>> lines) {
        show(
                context,
                Method.T_PRIME,
                table,
                (row, ensemble) -> Math.abs(row.number("temperature")
                                                / ensemble.temperature().orElse(Double.NaN)
                                        - 1)
                                < Line.SAME
                        && lines.stream()
                                .anyMatch(line -> line.nt().equals(row.cell("nt"))
                                        && line.apart().equals(row.text("line"))
                                        && line.all().contains(ensemble)));
    }

    public static void resummation(AnalysisContext context, Table table) {
        show(
                context,
                Method.RESUMMATION,
                table,
                (row, ensemble) -> direct(context, ensemble)
                        .filter(own -> own.name().equals(row.text("ensemble")))
                        .isPresent());
    }

    /** With no other method, if the run has a joint fit. */
    public static void jointFits(AnalysisContext context) {
        if (context.ensembles().stream()
                .anyMatch(ensemble -> ensemble.jointFit().isPresent())) {
            show(context, Method.TAYLOR, new TableBuilder().table(), (row, ensemble) -> false);
        }
    }

    private static void show(
            AnalysisContext context, Method method, Table table, BiPredicate<Row, EnsembleResult> belongs) {
        double reach = table.read().stream()
                .mapToDouble(row -> row.number("mu_baryon"))
                .max()
                .orElse(USUAL_REACH);
        var panels = new ArrayList<Panel>();
        for (EnsembleResult ensemble : places(context)) {
            var layers = new ArrayList<Layer>();
            direct(context, ensemble).ifPresent(own -> layers.add(Method.TAYLOR.layer(series(context, own, reach))));
            if (ensemble.jointFit().isPresent()) {
                layers.add(Method.JOINT_FIT.layer(series(context, ensemble, reach)));
            }
            Table own = table.where(row -> row.number("mu_baryon") > 0 && belongs.test(row, ensemble));
            if (!own.rows().isEmpty()) {
                layers.add(method.layer(own));
            }
            panels.add(Panel.of(Columns.of("n_baryon"), layers.toArray(Layer[]::new))
                    .titled(Captions.ensemble(
                            new TableBuilder().next(ensemble).table().read().get(0))));
        }
        context.show(Figure.of(
                "baryon-density",
                Chapter.HIGHER_DENSITY,
                "The baryon density at *μ*_{*Q*} = *μ*_{*S*} = 0, by each method that the run has. Where there is a joint fit, Padé and *T*′ start from its coefficients.",
                panels));
    }

    /** Those that can have the most methods. */
    private static List<EnsembleResult> places(AnalysisContext context) {
        List<EnsembleResult> all = context.ensembles().stream()
                .filter(ensemble -> ensemble.coefficients().pressure().order() > 0)
                .toList();
        List<EnsembleResult> best = all.stream()
                .filter(ensemble -> ensemble.jointFit().isPresent()
                        || context.reweighting(ensemble.name()).isPresent())
                .toList();
        return Plot.few(best.isEmpty() ? all : best, MOST_PANELS);
    }

    /** The ensemble itself, or for a joint fit its member at zero mu. */
    private static Optional<EnsembleResult> direct(AnalysisContext context, EnsembleResult ensemble) {
        return ensemble.jointFit().isPresent()
                ? context.imaginary().stream()
                        .filter(member -> member.lineage().scan().equals(Optional.of(ensemble.name()))
                                && member.isAtZeroMu()
                                && member.coefficients().pressure().order() > 0)
                        .findFirst()
                : Optional.of(ensemble);
    }

    private static Table series(AnalysisContext context, EnsembleResult ensemble, double reach) {
        var solver = new StateSolver(
                Terms.of(ensemble.coefficients(), Basis.CHARGES).taylor(ensemble.name()),
                Conditions.BARYON_ONLY,
                Trust.USUAL);
        var rows = new TableBuilder(context);
        for (double x = 0; x < reach + STEP; x += STEP) {
            Outcome outcome = solver.solve(Target.potential(x), List.of(Quantity.N_BARYON));
            rows.next(ensemble)
                    .number("mu_baryon", x)
                    .status(outcome.status())
                    .estimate("n_baryon", outcome.get(Quantity.N_BARYON));
        }
        return rows.table();
    }
}
