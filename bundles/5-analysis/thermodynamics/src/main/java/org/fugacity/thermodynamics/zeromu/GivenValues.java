package org.fugacity.thermodynamics.zeromu;

import java.util.List;
import java.util.stream.Collectors;
import org.fugacity.api.Notices;
import org.fugacity.api.Plugin;
import org.fugacity.api.Setting;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.api.ensemble.ZeroMuPlugin;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Uncertain;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.osgi.service.component.annotations.Component;

/** The zero-mu plug-in {@code values}: c_00 and b_00 as the user states them. */
@Component(service = ZeroMuPlugin.class, property = Plugin.NAME + "=values")
public final class GivenValues extends DescribedPlugin<GivenValues.Settings>
        implements ZeroMuPlugin<GivenValues.Settings> {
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
            String names = points.stream().map(Point::name).collect(Collectors.joining(", "));
            if (settings.pressure().error() > 0 || settings.interaction().error() > 0) {
                notices.note(
                        names
                                + ": correlations of the given c_00 and b_00 are unknown, so their errors are taken as independent.");
            }
            if (points.stream()
                            .map(point -> point.parameters().temperature())
                            .distinct()
                            .count()
                    > 1) {
                notices.warn(
                        names + " have the same zero-mu values at different temperatures. Give each ensemble its own.");
            }
            return points.stream()
                    .map(point -> new Values(
                            Estimate.given(settings.pressure(), Origin.input(point.name() + " c_00")),
                            Estimate.given(settings.interaction(), Origin.input(point.name() + " b_00"))))
                    .toList();
        }
    }
}
