package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.fugacity.api.Plugin;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.lines.Status;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.Estimate;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.fugacity.thermodynamics.figures.ConvergenceFigures;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code radius}: ratio estimates of the radius of convergence in mu_B/T, from neighbouring orders. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=radius")
public final class Radius extends DescribedPlugin<BaryonLine> implements AnalysisPlugin<BaryonLine> {
    public Radius() {
        super("Ratio estimates of the radius of convergence in mu_B/T", BaryonLine.class);
    }

    @Override
    public Analysis create(BaryonLine settings) {
        return Requirement.TWO_ORDERS.analysis(context -> {
            var rows = new TableBuilder(context);
            settings.forEach(context, each -> {
                add(rows, each, "pressure", n -> 1);
                add(rows, each, "susceptibility", n -> n * (n - 1.0));
            });
            ConvergenceFigures.radius(context, rows.publish(""));
        });
    }

    /** The square root of |a_n/a_(n+2)|, where a_n is the pressure's coefficient of order n times a weight. */
    private static void add(TableBuilder rows, BaryonLine.Of each, String name, IntToDoubleFunction weight) {
        List<Estimate> series = each.series().pressure();
        for (int k = 0; k + 1 < series.size(); k++) {
            int n = 2 * k + 2;
            Estimate lower = series.get(k);
            Estimate higher = series.get(k + 1);
            boolean ends = higher.value() == 0 && higher.origins().isEmpty();
            boolean determined = each.series().determined()
                    && lower.isAwayFromZero(BaryonSeries.DETERMINED)
                    && (ends || higher.isAwayFromZero(BaryonSeries.DETERMINED));
            double factor = weight.applyAsDouble(n) / weight.applyAsDouble(n + 2);
            Status status = Status.of(
                    lower.isKnown() && higher.isKnown(),
                    determined,
                    !(series.get(0).value() < 0));
            each.next(rows)
                    .text("series", name)
                    .whole("order", n)
                    .text("same_sign", !determined || ends ? "" : lower.value() * higher.value() > 0 ? "yes" : "no")
                    .status(status)
                    .estimate(
                            "radius",
                            status.keep(Estimate.combine(
                                    List.of(lower, higher), a -> Math.sqrt(factor * Math.abs(a[0] / a[1])))))
                    .errors(List.of(each.ensemble()), n + 2);
        }
    }
}
