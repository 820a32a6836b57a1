package org.fugacity.thermodynamics.analyses;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Line;
import org.fugacity.lines.Status;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.thermodynamics.pressure.LinePressure;
import org.fugacity.thermodynamics.pressure.Matter;
import org.fugacity.thermodynamics.pressure.Terms;
import org.fugacity.thermodynamics.state.Conditions;
import org.fugacity.thermodynamics.state.Outcome;
import org.fugacity.thermodynamics.state.Quantity;
import org.fugacity.thermodynamics.state.State;
import org.fugacity.thermodynamics.state.StateSolver;
import org.fugacity.thermodynamics.state.Target;
import org.fugacity.thermodynamics.state.Trust;

/** The states of a line at one temperature in MeV. Beyond its ensembles there are none. */
final class Isotherm {
    private final Line<EnsembleResult> line;
    private final LinePressure pressure;
    private final double temperature;
    private final Trust trust;
    private final Optional<Terms> terms;
    private final Optional<Matter> matter;
    private final Map<Conditions, StateSolver> solvers = new HashMap<>();

    Isotherm(Line<EnsembleResult> line, LinePressure pressure, double temperature, Trust trust) {
        this.line = line;
        this.pressure = pressure;
        this.temperature = temperature;
        this.trust = trust;
        terms = Optional.of(temperature).filter(line::covers).map(pressure::terms);
        matter = terms.map(known -> pressure.of(known, temperature));
    }

    Line<EnsembleResult> line() {
        return line;
    }

    double temperature() {
        return temperature;
    }

    int order() {
        return pressure.order();
    }

    Outcome solve(Conditions conditions, Target target, List<Quantity> quantities) {
        return matter.map(known -> solvers.computeIfAbsent(
                                conditions, unused -> new StateSolver(known, conditions, trust))
                        .solve(target, quantities))
                .orElse(Outcome.failed(Status.OUTSIDE));
    }

    /** The share of n_B that comes from the highest order; zero at zero density. */
    double lastShare(Outcome outcome) {
        return outcome.state()
                .map(state -> state.get(Quantity.N_BARYON) == 0
                        ? 0
                        : Math.abs(terms.orElseThrow()
                                        .central()
                                        .order(order(), state.mu())
                                        .derivative(0)
                                / state.get(Quantity.N_BARYON)))
                .orElse(Double.NaN);
    }

    /** By how much the Taylor series' c_s^2 changes at a state's potentials, if cubics replace the quintics. */
    double soundSpread(Conditions conditions, Outcome outcome) {
        if (!outcome.get(Quantity.CS2).isKnown()) {
            return Double.NaN;
        }
        double[] mu = outcome.state().orElseThrow().mu();
        return Math.abs(new State(pressure.byCubics(temperature).central(), conditions, mu).get(Quantity.CS2)
                - new State(terms.orElseThrow().central(), conditions, mu).get(Quantity.CS2));
    }

    Consumer<TableBuilder> column() {
        return row -> row.number("temperature", temperature);
    }
}
