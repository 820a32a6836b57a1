package org.fugacity.thermodynamics.analyses;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Grid;
import org.fugacity.lines.Line;
import org.fugacity.lines.Status;
import org.fugacity.thermodynamics.line.Interpolation;
import org.fugacity.thermodynamics.matter.Conditions;
import org.fugacity.thermodynamics.matter.Expansion;
import org.fugacity.thermodynamics.matter.Outcome;
import org.fugacity.thermodynamics.matter.Quantity;
import org.fugacity.thermodynamics.matter.StateSolver;
import org.fugacity.thermodynamics.matter.Target;

/** A table over a grid of temperatures, from the interpolated pressure of each Nt. */
record TemperatureScan(WantedConditions wanted, Optional<Grid> temperatures, boolean reconcile) {
    static final String GRID_HELP = "{from, to, step} in MeV; by default round values across the ensembles";
    static final String RECONCILE_HELP =
            "whether c and b are first made to agree within their errors, which smooths the curves";

    private static final Requirement REQUIRED = new Requirement(2, true, true, 2);
    private static final int DEFAULT_STEPS = 50;

    /** One temperature of the grid. It has no solver beyond the ensembles. */
    record GridPoint(
            Line<EnsembleResult> line,
            double temperature,
            Conditions conditions,
            Optional<StateSolver> solver,
            Optional<StateSolver> byCubics,
            StatusWarnings warnings) {
        Outcome solve(Target target, List<Quantity> quantities) {
            return solver.map(present -> present.solve(target, quantities)).orElse(Outcome.failed(Status.OUTSIDE));
        }

        /** By how much c_s^2 changes with a cruder interpolation. */
        double soundSpread(Target target, Outcome outcome) {
            return byCubics.map(present -> Math.abs(present.solve(target, List.of(Quantity.CS2))
                                    .get(Quantity.CS2)
                                    .value()
                            - outcome.get(Quantity.CS2).value()))
                    .orElse(Double.NaN);
        }

        TableBuilder begin(TableBuilder rows, Status status) {
            warnings.add(status, temperature);
            return rows.next(line).number("temperature", temperature);
        }
    }

    Analysis analysis(BiConsumer<GridPoint, TableBuilder> addRows) {
        return REQUIRED.analysis(context -> {
            var rows = new TableBuilder(context);
            var warnings = new StatusWarnings(context);
            for (Line<EnsembleResult> line : REQUIRED.lines(context)) {
                List<Expansion> expansions =
                        line.members().stream().map(wanted::expansion).toList();
                var interpolation = new Interpolation(
                        line.temperatures().stream().mapToDouble(Math::log).toArray(), expansions, reconcile);
                IntSummaryStatistics orders =
                        expansions.stream().mapToInt(Expansion::order).summaryStatistics();
                if (orders.getMin() < orders.getMax()) {
                    context.notices()
                            .note(context.name() + " cuts " + Requirement.names(line.members()) + " at order "
                                    + orders.getMin() + ", the highest that all of them have.");
                }
                Conditions conditions = wanted.conditions(line.members());
                for (double temperature :
                        temperatures.orElse(Grid.AUTOMATIC).values(line.coldest(), line.hottest(), DEFAULT_STEPS)) {
                    Optional<Double> within = Optional.of(temperature).filter(line::covers);
                    addRows.accept(
                            new GridPoint(
                                    line,
                                    temperature,
                                    conditions,
                                    within.map(t -> interpolation.at(t, conditions)),
                                    within.map(t -> interpolation.byCubicsAt(t, conditions)),
                                    warnings),
                            rows);
                }
                wanted.tell(line.members(), context);
            }
            rows.publish("");
            warnings.tell();
        });
    }
}
