package org.fugacity.chiral;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Constraint;
import org.fugacity.lines.Line;
import org.fugacity.lines.Status;
import org.fugacity.lines.table.TableBuilder;

/** The order parameters of each ensemble, and the crossover of each line. */
record Chiral(ChiralSettings settings) implements Analysis {
    @Override
    public Optional<String> obstacle(List<Outlook> ensembles) {
        return Optional.empty();
    }

    @Override
    public void run(AnalysisContext context) {
        List<EnsembleResult> ensembles =
                context.ensembles().stream().filter(Chiral::hasAny).toList();
        if (ensembles.isEmpty()) {
            context.notices()
                    .note(
                            "Leaving out the analysis " + context.name()
                                    + ": no ensemble has the trace trinv, a column order_parameter, or a chiral-moments.csv beside its table.");
            return;
        }
        // The moments depend on no setting, and tables find them by their name. So only the first entry writes them.
        if (context.run().tables().values().stream()
                .noneMatch(table -> table.columns().contains("scaled_condensate"))) {
            context.publishReplicas("chiral-moments.csv", ChiralTables.moments(ensembles));
        }
        Table overview = ChiralTables.overview(new TableBuilder(context), ensembles);
        Table condensates = ChiralTables.condensates(new TableBuilder(context), ensembles);
        Table crossover = crossover(context, ensembles);
        context.publish("", overview);
        context.publishTable("condensates", condensates);
        context.publishTable("crossover", crossover);
        ChiralFigures.show(context, overview, condensates, crossover, settings);
    }

    private Table crossover(AnalysisContext context, List<EnsembleResult> ensembles) {
        var rows = new TableBuilder(context);
        List<Line<EnsembleResult>> lines = Line.of(ensembles);
        Line.tellApart(lines, context.notices());
        for (Line<EnsembleResult> line : lines) {
            var crossover = new Crossover(line, settings);
            for (Definition definition : Definition.values()) {
                add(rows.next(line), definition, crossover.find(definition)).errors(line.all(), 2);
            }
            if (crossover.lacksDirection()) {
                context.notices()
                        .warn(context.name() + ": " + line.name()
                                + " has no kappa_2 in a collision. That needs all six cumulants"
                                + " of second order in B, Q and S, with chi_2^Q and chi_2^S three errors above zero. With 'charge-per-baryon: 0.5',"
                                + " c_20, c_11 and c_02 suffice.");
            }
        }
        // Ensembles without a temperature are in no line.
        ensembles.stream()
                .map(Line::ntOf)
                .distinct()
                .filter(nt -> lines.stream().noneMatch(line -> line.nt().equals(nt)))
                .forEach(nt -> List.of(Definition.values())
                        .forEach(definition -> add(
                                rows.next().cell("nt", nt).text("line", ""),
                                definition,
                                new Crossover.Outcome(Status.TOO_FEW_TEMPERATURES))));
        return rows.table();
    }

    private TableBuilder add(TableBuilder row, Definition definition, Crossover.Outcome outcome) {
        return row.text("definition", definition.toString())
                .number(
                        "charge_per_baryon",
                        settings.conditions() == Constraint.COLLISION ? settings.chargePerBaryon() : Double.NaN)
                .status(outcome.status())
                .estimate("t_pc", outcome.temperature())
                .estimate("kappa_2", outcome.curvature());
    }

    private static boolean hasAny(EnsembleResult ensemble) {
        return ensemble.scaledChiral().isPresent()
                || ensemble.chiral()
                        .filter(own -> !own.light().isEmpty()
                                || !own.heavy().isEmpty()
                                || own.polyakov().isPresent())
                        .isPresent();
    }
}
