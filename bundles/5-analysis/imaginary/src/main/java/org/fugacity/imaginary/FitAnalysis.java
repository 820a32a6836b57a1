package org.fugacity.imaginary;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.NoSettings;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.Analysis.Outlook;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.figure.Chapter;

/** An analysis of every joint fit, which has no settings. */
public abstract class FitAnalysis implements AnalysisPlugin<NoSettings>, Analysis {
    static final Chapter CHAPTER = new Chapter(75, "Imaginary chemical potential");

    @Override
    public Class<NoSettings> settingsType() {
        return NoSettings.class;
    }

    @Override
    public Analysis create(NoSettings settings) {
        return this;
    }

    @Override
    public Optional<String> obstacle(List<Outlook> ensembles) {
        return ensembles.stream().anyMatch(Outlook::jointFit)
                ? Optional.empty()
                : Optional.of("it needs a scan. Give imaginary-mu a list, or a table the column imaginary_baryon.");
    }

    static List<EnsembleResult> fits(AnalysisContext context) {
        return context.ensembles().stream()
                .filter(ensemble -> ensemble.jointFit().isPresent())
                .toList();
    }
}
