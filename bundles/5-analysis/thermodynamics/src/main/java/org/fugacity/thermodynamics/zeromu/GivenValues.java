package org.fugacity.thermodynamics.zeromu;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.fugacity.api.Notices;
import org.fugacity.api.Plugin;
import org.fugacity.api.Setting;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.api.ensemble.ZeroMuPlugin;
import org.fugacity.lines.Line;
import org.fugacity.lines.Names;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Uncertain;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.osgi.service.component.annotations.Component;

/** The zero-mu plug-in {@code values}: c_00 and b_00 as the user states them. */
@Component(service = ZeroMuPlugin.class, property = Plugin.NAME + "=values")
public final class GivenValues extends DescribedPlugin<GivenValues.Settings>
        implements ZeroMuPlugin<GivenValues.Settings> {
    /** In ln T. Within it the interaction measure changes by its own size. */
    private static final double CROSSOVER_WIDTH = 0.25;

    /** The two values, whose errors are taken as independent. */
    public record Settings(
            @Setting("c_00 = p/T^4, perhaps with an error: 0.9(1)")
            Uncertain pressure,

            @Setting("b_00 = I/T^4, likewise") Uncertain interaction) {}

    public GivenValues() {
        super("The pressure and interaction measure at zero mu, as given", Settings.class);
    }

    @Override
    public ZeroMu create(Settings settings) {
        return new Given(settings);
    }

    private record Given(Settings settings) implements ZeroMu {
        @Override
        public void check(String ensemble, Parameters parameters) {
            // Stated values need nothing of the ensemble.
        }

        @Override
        public List<Values> evaluate(List<Point> points, Notices notices) {
            String names = Names.of(points);
            if (settings.pressure().error() > 0 || settings.interaction().error() > 0) {
                notices.note(
                        names
                                + ": correlations of the given c_00 and b_00 are unknown, so their errors are taken as independent.");
            }
            DoubleSummaryStatistics logT = points.stream()
                    .flatMapToDouble(point -> point.temperature().stream())
                    .map(Math::log)
                    .summaryStatistics();
            double span = logT.getMax() - logT.getMin() > Line.SAME ? logT.getMax() - logT.getMin() : 0;
            double interaction = Math.abs(settings.interaction().value());
            if (span * interaction > 0) {
                notices.warn(
                        names
                                + " have the same zero-mu values at different temperatures, so their errors are widened by what these may change between them. Give each ensemble its own.");
            }
            return points.stream()
                    .map(point -> new Values(
                            given(settings.pressure(), point.name() + " c_00", interaction * span),
                            given(
                                    settings.interaction(),
                                    point.name() + " b_00",
                                    interaction * Math.min(1, span / CROSSOVER_WIDTH))))
                    .toList();
        }

        private static Estimate given(Uncertain value, String name, double change) {
            return Estimate.given(value, Origin.input(name)).shifted(new Origin(ErrorKind.MODEL, name), change);
        }
    }
}
