package org.fugacity.thermodynamics.hadrons;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fugacity.api.Cell;
import org.fugacity.api.InputException;
import org.fugacity.api.Plugin;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.source.CoefficientSupply;
import org.fugacity.api.source.Source;
import org.fugacity.api.source.SourceContext;
import org.fugacity.api.source.SourcePlugin;
import org.fugacity.api.source.Supply;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.osgi.service.component.annotations.Component;

/** The source {@code hadron-gas}: the exact coefficients of a {@link Gas}, as one ensemble for each temperature. */
@Component(service = SourcePlugin.class, property = Plugin.NAME + "=hadron-gas")
public final class HadronGasPlugin extends DescribedPlugin<HadronGasPlugin.Settings>
        implements SourcePlugin<HadronGasPlugin.Settings> {
    public static final String LIST_HELP =
            "a list of hadrons as HotQCD, MUSIC, iSS, Thermal-FIST, SMASH or PDG2016+ have it; by default one made from the Particle Data Group's values";

    /** Below this, the baryons' cumulants are lost in the rounding of the pions'. */
    private static final double COLDEST = 30;

    private static final double HOTTEST = 1000;

    /** The temperatures, and the hadrons. */
    public record Settings(
            @Setting(value = "in MeV; needed unless the ensemble has a temperature", orElse = "[]")
            List<Double> temperatures,

            @Setting(LIST_HELP) Optional<Path> list) {
        public Settings {
            temperatures = temperatures.stream().distinct().toList();
            temperatures.forEach(temperature -> Require.within("temperatures", temperature, COLDEST, HOTTEST));
        }
    }

    public HadronGasPlugin() {
        super("The hadron resonance gas: cumulants to any order, with their T derivatives", Settings.class);
    }

    @Override
    public Source create(Settings settings) {
        return new GasSource(settings);
    }

    private record GasSource(Settings settings) implements Source {
        @Override
        public List<Double> temperatures(SourceContext context) {
            return settings.temperatures();
        }

        @Override
        public Supply open(SourceContext context) {
            double temperature = context.parameters()
                    .temperature()
                    .orElseThrow(() -> new InputException(
                            "the hadron gas has no temperature.",
                            "Give its source 'temperatures' in MeV, such as [130, 140, 150]."));
            Require.within("temperature", temperature, COLDEST, HOTTEST);
            if (!settings.temperatures().isEmpty() && !settings.temperatures().contains(temperature)) {
                throw new InputException(
                        "its temperature, " + Cell.of(temperature)
                                + " MeV, is not among the hadron gas's 'temperatures'.",
                        "Give only one of the two.");
            }
            return new CoefficientSupply(EnsembleResult.of(
                            context.ensemble(),
                            Parameters.at(temperature),
                            Optional.empty(),
                            Gas.of(settings.list()).coefficients(temperature, context.order()))
                    .with(Lineage.UNKNOWN.withLabel(Lineage.HADRON_GAS)));
        }
    }
}
