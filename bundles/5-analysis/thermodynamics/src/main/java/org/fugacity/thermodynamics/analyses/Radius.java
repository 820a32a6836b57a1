package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.fugacity.api.NoSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Status;
import org.fugacity.numerics.Estimate;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code radius}: ratio estimates of the radius of convergence in mu_B/T, from neighbouring orders. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=radius")
public final class Radius extends DescribedPlugin<NoSettings> implements AnalysisPlugin<NoSettings> {
    public Radius() {
        super("Ratio estimates of the radius of convergence in mu_B/T", NoSettings.class);
    }

    @Override
    public Analysis create(NoSettings settings) {
        return Requirement.TWO_ORDERS.analysis(context -> {
            var rows = new TableBuilder(context);
            for (EnsembleResult ensemble : Requirement.TWO_ORDERS.ensembles(context)) {
                List<Estimate> series = BaryonSeries.of(ensemble);
                add(rows, ensemble, "pressure", series, n -> 1);
                add(rows, ensemble, "susceptibility", series, n -> n * (n - 1.0));
            }
            rows.publish("");
        });
    }

    /** The square root of |a_n/a_(n+2)|, where a_n is the pressure's coefficient of order n times a weight. */
    private static void add(
            TableBuilder rows,
            EnsembleResult ensemble,
            String name,
            List<Estimate> series,
            IntToDoubleFunction weight) {
        for (int k = 0; k + 1 < series.size(); k++) {
            int n = 2 * k + 2;
            Estimate lower = series.get(k);
            Estimate higher = series.get(k + 1);
            boolean ends = higher.value() == 0 && higher.origins().isEmpty();
            boolean determined = lower.isAwayFromZero(BaryonSeries.DETERMINED)
                    && (ends || higher.isAwayFromZero(BaryonSeries.DETERMINED));
            double factor = weight.applyAsDouble(n) / weight.applyAsDouble(n + 2);
            Status status = Status.of(
                    lower.isKnown() && higher.isKnown(),
                    determined,
                    !(series.get(0).value() < 0));
            rows.next(ensemble)
                    .text("series", name)
                    .whole("order", n)
                    .text("same_sign", !determined || ends ? "" : lower.value() * higher.value() > 0 ? "yes" : "no")
                    .status(status)
                    .estimate(
                            "radius",
                            status.keep(Estimate.combine(
                                    List.of(lower, higher), a -> Math.sqrt(factor * Math.abs(a[0] / a[1])))));
        }
    }
}
