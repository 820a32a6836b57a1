package org.fugacity.thermodynamics.analyses;

import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Line;
import org.fugacity.lines.Names;
import org.fugacity.lines.Status;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.text.NumberText;
import org.fugacity.thermodynamics.state.Outcome;
import org.fugacity.thermodynamics.state.Quantity;

/** A table with a state in each row. It tells the user once of each reason for which rows are empty or not to be trusted. */
final class StateRows {
    private static final Map<Status, String> WARNINGS = new EnumMap<>(
            Map.of(
                    Status.NOT_DETERMINED,
                    "some points are not determined at %s: a susceptibility is too near zero for its error, or a replica has no root. More statistics may help.",
                    Status.NO_ROOT,
                    "some points have no root at %s: n_s = 0 or s/n_B is not reached within the range of mu.",
                    Status.UNSTABLE,
                    "some states are unstable at %s: no matter has such a pressure. A smaller mu, more statistics or closer temperatures may help.",
                    Status.MISSING_TERMS,
                    "some points at %s need terms that the input lacks. Add those, lower the order, or give the table 'missing: zero' if they vanish."));

    private static final Map<Status, String> NOTES = new EnumMap<>(Map.of(
            Status.OUTSIDE,
            "there are no values at %s, beyond the ensembles: nothing is extrapolated.",
            Status.NOT_CONVERGED,
            "some points are not converged at %s. Their errors include that; a higher order would shrink them."));

    private final AnalysisContext context;
    private final TableBuilder rows;
    private final Map<Status, Set<String>> ensembles = new EnumMap<>(Status.class);
    private final Map<Status, NavigableSet<Double>> temperatures = new EnumMap<>(Status.class);

    StateRows(AnalysisContext context) {
        this.context = context;
        rows = new TableBuilder(context);
    }

    /** Begins a row that will have this status. */
    TableBuilder next(EnsembleResult ensemble, Status status) {
        ensembles.computeIfAbsent(status, unused -> new LinkedHashSet<>()).add(ensemble.name());
        return rows.next(ensemble);
    }

    /** The same along a line. The caller adds the temperature where it belongs. */
    TableBuilder next(Line<?> line, double temperature, Status status) {
        temperatures.computeIfAbsent(status, unused -> new TreeSet<>()).add(temperature);
        return rows.next(line);
    }

    static Consumer<TableBuilder> columns(List<Quantity> quantities, Outcome outcome) {
        return row -> quantities.forEach(quantity -> row.estimate(quantity.toString(), outcome.get(quantity)));
    }

    /** mu_Q and mu_S in MeV. */
    static Consumer<TableBuilder> tunedPotentials(Outcome outcome, double temperature) {
        return row -> Stream.of(Quantity.MU_CHARGE, Quantity.MU_STRANGENESS)
                .forEach(mu -> row.estimate(mu + "_mev", outcome.get(mu).times(temperature)));
    }

    Table publish() {
        ensembles.forEach((status, all) -> tell(status, Names.list(all)));
        temperatures.forEach((status, all) -> tell(
                status,
                (all.size() == 1 ? "" : all.size() + " temperatures from " + NumberText.plain(all.first(), 4) + " to ")
                        + NumberText.plain(all.last(), 4) + " MeV"));
        return rows.publish("");
    }

    private void tell(Status status, String where) {
        if (WARNINGS.containsKey(status)) {
            context.notices().warn(context.name() + ": " + WARNINGS.get(status).formatted(where));
        } else if (NOTES.containsKey(status)) {
            context.notices().note(context.name() + ": " + NOTES.get(status).formatted(where));
        }
    }
}
