package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fugacity.api.InlineSettings;
import org.fugacity.api.Setting;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Grid;
import org.fugacity.lines.Line;
import org.fugacity.lines.Names;
import org.fugacity.lines.Status;
import org.fugacity.thermodynamics.pressure.Expansion;
import org.fugacity.thermodynamics.pressure.LinePressure;
import org.fugacity.thermodynamics.state.Outcome;
import org.fugacity.thermodynamics.state.Trust;

/** The settings of every analysis that reads states off the curves of each line, and the walk along them. */
public record LineScan(
        @Setting(value = Expansion.HELP, orElse = "taylor") Expansion expansion,
        @Setting(value = RECONCILE_HELP, orElse = "true") boolean reconcile,
        @InlineSettings Trust trust) {
    static final String GRID_HELP = "{from, to, step} in MeV; by default round values across the ensembles";
    static final String RECONCILE_HELP =
            "whether c and b are first made to agree within their errors, which smooths the curves";
    static final String RANGE_HELP =
            "the mu_B/T above which a point is marked beyond-range; by default 2.5, and 3.5 with t-prime";

    /** What c_s^2 and the totals need. */
    static final Requirement TOTALS = new Requirement(2, true, true, 2);

    private static final int DEFAULT_STEPS = 50;

    /** The temperatures of a grid, which by default suits the line. */
    static Function<Line<?>, List<Double>> on(Optional<Grid> grid) {
        return line -> grid.orElse(Grid.AUTOMATIC).values(line.coldest(), line.hottest(), DEFAULT_STEPS);
    }

    /** Every line that meets the need, at each of its temperatures. */
    void forEach(
            AnalysisContext context,
            Requirement required,
            Function<Line<?>, List<Double>> temperatures,
            Consumer<Isotherm> work) {
        for (Line<EnsembleResult> line : required.in(expansion).lines(context)) {
            var pressure = new LinePressure(line, expansion, reconcile);
            if (expansion == Expansion.TAYLOR
                    && line.members().stream()
                            .anyMatch(each -> each.coefficients().pressure().order() > pressure.order())) {
                context.notices()
                        .note(context.name() + " cuts " + Names.of(line.members()) + " at order " + pressure.order()
                                + ", the highest that all of them have.");
            }
            temperatures
                    .apply(line)
                    .forEach(temperature -> work.accept(new Isotherm(line, pressure, temperature, trust)));
        }
    }

    /** The mu_B/T that is trusted. */
    double range(Optional<Double> trusted) {
        return trusted.orElse(expansion == Expansion.TAYLOR ? 2.5 : 3.5);
    }

    /** Marks a state beyond the trusted mu_B/T, unless it has a worse status. */
    Outcome withinRange(Outcome outcome, double muBaryon, Optional<Double> trusted) {
        boolean beyond = Math.abs(muBaryon) > range(trusted);
        return beyond && (outcome.status() == Status.OK || outcome.status() == Status.NOT_CONVERGED)
                ? outcome.as(Status.BEYOND_RANGE)
                : outcome;
    }
}
