package org.fugacity.thermodynamics.analyses;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.Analysis.Outlook;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Line;
import org.fugacity.lines.Names;
import org.fugacity.thermodynamics.pressure.Expansion;

/**
 * What an analysis needs of an ensemble, and of how many.
 *
 * @param temperatures how many of one Nt; 0 if each ensemble is taken alone
 */
record Requirement(int order, boolean interaction, boolean zeroMu, int temperatures) {
    static final Requirement PRESSURE = new Requirement(2, false, false, 0);
    static final Requirement TWO_ORDERS = new Requirement(4, false, false, 0);
    static final Requirement TOTALS = new Requirement(2, true, true, 0);

    /** The same in an expansion. T' needs the fourth order, and curves in T. */
    Requirement in(Expansion expansion) {
        return expansion == Expansion.TAYLOR ? this : new Requirement(4, interaction, zeroMu, 3);
    }

    /** The analysis with this need that does this work. */
    Analysis analysis(Consumer<AnalysisContext> work) {
        return new Needing(this, true, line -> Optional.empty(), work);
    }

    /** The same for one that runs only when it is listed, and may have an objection to a line. */
    Analysis whenListed(Function<Line<?>, Optional<String>> objection, Consumer<AnalysisContext> work) {
        return new Needing(this, false, objection, work);
    }

    private record Needing(
            Requirement required,
            boolean byDefault,
            Function<Line<?>, Optional<String>> objection,
            Consumer<AnalysisContext> work)
            implements Analysis {
        @Override
        public Optional<String> obstacle(List<Outlook> ensembles) {
            return required.obstacleAmong(ensembles)
                    .or(() -> Line.of(ensembles).stream()
                            .flatMap(line -> objection.apply(line).stream())
                            .findFirst());
        }

        @Override
        public void run(AnalysisContext context) {
            work.accept(context);
        }
    }

    boolean isMetBy(EnsembleResult ensemble) {
        return lack(Outlook.of(ensemble)).isEmpty();
    }

    /** Those that meet the need. The user is told of the others. */
    List<EnsembleResult> ensembles(AnalysisContext context) {
        var left = new LinkedHashMap<String, List<String>>();
        context.ensembles()
                .forEach(ensemble -> lack(Outlook.of(ensemble))
                        .ifPresent(lack -> left.computeIfAbsent(lack, unused -> new ArrayList<>())
                                .add(ensemble.name())));
        left.forEach((lack, names) ->
                context.notices().note(context.name() + " leaves out " + Names.list(names) + ": it needs " + lack));
        return context.ensembles().stream().filter(this::isMetBy).toList();
    }

    /** The lines that are long enough, likewise. */
    List<Line<EnsembleResult>> lines(AnalysisContext context) {
        var lines = new ArrayList<Line<EnsembleResult>>();
        for (Line<EnsembleResult> line : Line.of(ensembles(context), context.notices())) {
            if (line.size() < temperatures) {
                context.notices()
                        .note(context.name() + " leaves out " + Names.of(line.members()) + ": it needs " + tooFew());
            } else {
                lines.add(line);
            }
        }
        return lines;
    }

    /** The same before the run. */
    List<Line<Outlook>> linesAmong(List<Outlook> ensembles) {
        return Line.of(ensembles.stream().filter(each -> lack(each).isEmpty()).toList()).stream()
                .filter(line -> line.size() >= temperatures)
                .toList();
    }

    Optional<String> obstacleAmong(List<Outlook> ensembles) {
        List<Outlook> fit =
                ensembles.stream().filter(ensemble -> lack(ensemble).isEmpty()).toList();
        if (fit.isEmpty()) {
            return Optional.of("it needs "
                    + ensembles.stream().findFirst().flatMap(this::lack).orElse("an ensemble. Add one."));
        }
        boolean enough = temperatures == 0 || !linesAmong(fit).isEmpty();
        return enough ? Optional.empty() : Optional.of("it needs " + tooFew());
    }

    private String tooFew() {
        return temperatures + " temperatures on one line, of one Nt, volume and physics. Add ensembles.";
    }

    private Optional<String> lack(Outlook ensemble) {
        if (ensemble.order() < order) {
            return Optional.of("coefficients of order " + order + ". Raise the order.");
        }
        if (interaction && !ensemble.interaction()) {
            return Optional.of("the b_nm. Give slopes or a trajectory, or a table with b rows.");
        }
        if (zeroMu && !ensemble.zeroMu()) {
            return Optional.of("c_00 and b_00. Give zero-mu, such as {use: hotqcd}.");
        }
        if (temperatures > 0 && ensemble.temperature().isEmpty()) {
            return Optional.of("temperatures. Give each ensemble's, or a trajectory.");
        }
        return Optional.empty();
    }
}
