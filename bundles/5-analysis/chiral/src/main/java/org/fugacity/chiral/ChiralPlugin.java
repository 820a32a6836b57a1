package org.fugacity.chiral;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.NoSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.lines.table.TableBuilder;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code chiral}. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=chiral")
public final class ChiralPlugin implements AnalysisPlugin<NoSettings> {
    @Override
    public String description() {
        return "Chiral condensates, their susceptibility and the Polyakov loop; across temperatures, T_pc and kappa_2";
    }

    @Override
    public Class<NoSettings> settingsType() {
        return NoSettings.class;
    }

    @Override
    public Analysis create(NoSettings settings) {
        return new Chiral();
    }

    private static final class Chiral implements Analysis {
        @Override
        public Optional<String> obstacle(List<Outlook> ensembles) {
            return Optional.empty();
        }

        @Override
        public void run(AnalysisContext context) {
            List<ChiralEnsemble> ensembles = context.ensembles().stream()
                    .map(ChiralEnsemble::of)
                    .filter(ChiralEnsemble::hasAny)
                    .toList();
            if (ensembles.isEmpty()) {
                context.notices()
                        .note("Leaving out the analysis " + context.name()
                                + ": no ensemble has the trace trinv, or a chiral-moments.csv beside its table.");
                return;
            }
            Table overview = ChiralTables.overview(new TableBuilder(context), ensembles);
            Table condensates = ChiralTables.condensates(new TableBuilder(context), ensembles);
            Table crossover = Crossover.table(new TableBuilder(context), ensembles);
            context.publish("", overview);
            context.publishTable("condensates", condensates);
            context.publishTable("crossover", crossover);
            context.publishReplicas("chiral-moments.csv", ChiralTables.moments(ensembles));
            ChiralFigures.show(context, overview, condensates, crossover);
        }
    }
}
