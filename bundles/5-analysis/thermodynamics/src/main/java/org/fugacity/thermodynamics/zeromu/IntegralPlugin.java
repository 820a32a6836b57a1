package org.fugacity.thermodynamics.zeromu;

import java.util.Optional;
import org.fugacity.api.Plugin;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.api.ensemble.ZeroMuPlugin;
import org.fugacity.numerics.Uncertain;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.osgi.service.component.annotations.Component;

/** The zero-mu plug-in {@code integral}: b_00 from zero-temperature partners, and c_00 as its integral over ln T. */
@Component(service = ZeroMuPlugin.class, property = Plugin.NAME + "=integral")
public final class IntegralPlugin extends DescribedPlugin<IntegralPlugin.Settings>
        implements ZeroMuPlugin<IntegralPlugin.Settings> {
    /** Where the integral starts, and what is done about partners that are not cold. */
    public record Settings(
            @Setting("c_00 where the integral starts, perhaps with an error: 0.3(1); from the hadron gas if left out")
            Optional<Uncertain> startPressure,

            @Setting("where it starts, in MeV; the coldest ensemble if left out")
            Optional<Double> startTemperature,

            @Setting(value = "whether to add back the partner's own interaction measure", orElse = "true")
            boolean correction,

            @Setting("the partners' Nt, to correct a table's b_00 that was made with correction: false")
            Optional<Integer> partnerNt) {
        public Settings {
            startTemperature.ifPresent(temperature -> Require.positive("start-temperature", temperature));
            partnerNt.ifPresent(nt -> Require.atLeast("partner-nt", nt, 4));
        }
    }

    public IntegralPlugin() {
        super(
                "The integral method: b_00 from zero-temperature partners, c_00 by integration over ln T",
                Settings.class);
    }

    @Override
    public ZeroMu create(Settings settings) {
        return new IntegralMethod(settings);
    }
}
