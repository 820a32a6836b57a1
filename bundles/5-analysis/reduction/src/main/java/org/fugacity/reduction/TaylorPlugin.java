package org.fugacity.reduction;

import java.util.List;
import org.fugacity.api.Count;
import org.fugacity.api.Notices;
import org.fugacity.api.Plugin;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.ReductionPlugin;
import org.fugacity.api.ensemble.StreamHistory;
import org.fugacity.text.Scratch;
import org.osgi.service.component.annotations.Component;

/** The reduction {@code taylor}: c_nm from ln <e^X> and b_nm from <O e^X>/<e^X>, as truncated power series. */
@Component(service = ReductionPlugin.class, property = Plugin.NAME + "=taylor")
public final class TaylorPlugin implements ReductionPlugin<TaylorPlugin.Settings> {
    /** How errors are made. */
    public record Settings(
            @Setting(
                    value =
                            "configurations in a jackknife block; auto is 4 autocorrelation times, or what makes 200 blocks",
                    orElse = "auto")
            Count block) {
        public Settings {
            block.fixed().ifPresent(length -> Require.atLeast("block", length, 1));
        }
    }

    @Override
    public String description() {
        return "Taylor coefficients by truncated series, with unbiased products and a blocked jackknife";
    }

    @Override
    public Class<Settings> settingsType() {
        return Settings.class;
    }

    @Override
    public Reduction create(Settings settings) {
        return new Taylor(settings.block());
    }

    private record Taylor(Count block) implements Reduction {
        @Override
        public Reduced reduce(
                Subject subject, Iterable<Measurement> measurements, List<StreamHistory> histories, Notices notices) {
            try (var scratch = new Scratch()) {
                var reduction = new EnsembleReduction(this, subject, notices, scratch);
                measurements.forEach(reduction::add);
                return reduction.finish(block, histories, measurements);
            }
        }
    }
}
