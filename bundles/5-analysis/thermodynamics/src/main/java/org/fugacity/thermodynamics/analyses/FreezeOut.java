package org.fugacity.thermodynamics.analyses;

import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.InlineSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Constraint;
import org.fugacity.lines.Line;
import org.fugacity.lines.Status;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.fugacity.thermodynamics.figures.FreezeOutFigures;
import org.fugacity.thermodynamics.hadrons.Gas;
import org.fugacity.thermodynamics.pressure.GasPressure;
import org.fugacity.thermodynamics.pressure.LinePressure;
import org.fugacity.thermodynamics.pressure.Matter;
import org.fugacity.thermodynamics.state.Conditions;
import org.fugacity.thermodynamics.state.Outcome;
import org.fugacity.thermodynamics.state.Quantity;
import org.fugacity.thermodynamics.state.StateSolver;
import org.fugacity.thermodynamics.state.Target;
import org.fugacity.thermodynamics.state.Trust;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code freeze-out}: the cumulants of baryon number where collisions freeze out, and their ratios. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=freeze-out")
public final class FreezeOut extends DescribedPlugin<FreezeOut.Settings> implements AnalysisPlugin<FreezeOut.Settings> {
    private static final Requirement REQUIRED = new Requirement(2, false, false, 1);
    private static final List<Double> BEAM_ENERGY_SCAN = List.of(200.0, 62.4, 39.0, 27.0, 19.6);
    private static final List<Quantity> COLUMNS = List.of(
            Quantity.CHI1, Quantity.CHI2, Quantity.CHI3, Quantity.CHI4, Quantity.R12, Quantity.R31, Quantity.R42);
    private static final List<Quantity> OF_FOURTH_ORDER =
            List.of(Quantity.CHI3, Quantity.CHI4, Quantity.R31, Quantity.R42);
    private static final List<Quantity> QUANTITIES = Stream.concat(
                    Stream.of(Quantity.MU_CHARGE, Quantity.MU_STRANGENESS), COLUMNS.stream())
            .toList();

    /** A ratio's denominator must lie this many errors above zero. */
    private static final double DETERMINED = 3;

    /** R_31 is 0/0 at zero density, and at this mu_B/T its limit to six digits. */
    private static final double NEAR_ZERO = 1e-3;

    /** In MeV. */
    public record Point(
            @Setting("in MeV") double temperature,
            @Setting("mu_B in MeV") double muBaryonMev) {
        public Point {
            Require.within("temperature", temperature, 30, 1000);
            Require.within("mu-baryon-mev", muBaryonMev, 0, SettingChecks.MAX_POTENTIAL * temperature);
        }

        /** The line of Andronic et al., Nature 561, 321, at sqrt(s_NN) in GeV. */
        static Point at(double energy) {
            return new Point(158.4 / (1 + Math.exp(2.60 - Math.log(energy) / 0.45)), 1307.5 / (1 + 0.288 * energy));
        }

        Target target() {
            return Target.potential(muBaryonMev / temperature);
        }
    }

    /** The collisions, and their nuclei. */
    public record Settings(
            @Setting(value = "sqrt(s_NN) in GeV; without these and points, 200, 62.4, 39, 27 and 19.6", orElse = "[]")
            List<Double> energies,

            @Setting(value = "further points, each {temperature, mu-baryon-mev}", orElse = "[]")
            List<Point> points,

            @Setting(value = Constraint.CHARGE_HELP, orElse = Constraint.CHARGE_DEFAULT)
            double chargePerBaryon,

            @InlineSettings LineScan scan) {
        public Settings {
            energies = energies.isEmpty() && points.isEmpty() ? BEAM_ENERGY_SCAN : List.copyOf(energies);
            points = List.copyOf(points);
            energies.forEach(energy -> Require.within("energies", energy, 2.4, 1e5));
            SettingChecks.list(
                    "points", Stream.concat(energies.stream(), points.stream()).toList());
            Constraint.checkCharge(chargePerBaryon);
        }
    }

    private record Collision(double energy, Point point) {
        Consumer<TableBuilder> columns(Conditions conditions, Outcome outcome) {
            return row -> row.cell(FreezeOutFigures.ENERGY, Cell.of(energy))
                    .number("temperature", point.temperature)
                    .number("mu_baryon_mev", point.muBaryonMev)
                    .with(WantedConditions.column(conditions))
                    .status(outcome.status())
                    .with(StateRows.tunedPotentials(outcome, point.temperature))
                    .with(StateRows.columns(COLUMNS, outcome));
        }
    }

    public FreezeOut() {
        super(
                "The cumulants of baryon number and their ratios at freeze-out, against the collision energy",
                Settings.class);
    }

    @Override
    public Analysis create(Settings settings) {
        List<Collision> collisions = Stream.concat(
                        settings.energies().stream().map(energy -> new Collision(energy, Point.at(energy))),
                        settings.points().stream().map(point -> new Collision(Double.NaN, point)))
                .toList();
        var wanted = WantedConditions.of(Constraint.COLLISION, settings.chargePerBaryon());
        LineScan scan = settings.scan();
        return REQUIRED.in(scan.expansion()).whenListed(line -> Optional.empty(), context -> {
            var rows = new StateRows(context);
            for (Line<EnsembleResult> line : REQUIRED.in(scan.expansion()).lines(context)) {
                var pressure = new LinePressure(line, scan.expansion(), scan.reconcile());
                Conditions conditions = wanted.conditions(line.members());
                for (Collision collision : collisions) {
                    double temperature = collision.point.temperature;
                    Outcome outcome = judged(
                            new Isotherm(line, pressure, temperature, scan.trust()),
                            conditions,
                            collision.point,
                            scan.trust());
                    rows.next(line, temperature, outcome.status()).with(collision.columns(conditions, outcome));
                }
                wanted.tell(line.members(), context);
                if (pressure.order() < 4) {
                    context.notices()
                            .note(context.name() + ": chi3, chi4, r31 and r42 need the fourth order, which "
                                    + line.name() + " lacks.");
                }
            }
            FreezeOutFigures.show(context, rows.publish(), hadronGas(context, collisions, wanted.asked()));
        });
    }

    /** A row has converged only if its ratios have, which take more orders than the density. */
    private static Outcome judged(Isotherm isotherm, Conditions conditions, Point point, Trust trust) {
        Outcome found = isotherm.solve(conditions, point.target(), QUANTITIES);
        if (found.state().isEmpty()) {
            return found;
        }
        if (!found.get(Quantity.CHI2).isAwayFromZero(DETERMINED)) {
            return Outcome.failed(Status.NOT_DETERMINED);
        }
        var values = new EnumMap<>(found.values());
        if (point.muBaryonMev == 0) {
            values.put(
                    Quantity.R31,
                    isotherm.solve(conditions, Target.potential(NEAR_ZERO), QUANTITIES)
                            .get(Quantity.R31));
        }
        if (isotherm.order() < 4) {
            values.keySet().removeAll(OF_FOURTH_ORDER);
        }
        // Both ratios are 1 in a gas, and may cross zero, so their error is judged against 1.
        boolean doubted = isotherm.order() < 4
                || Stream.of(Quantity.R31, Quantity.R42).anyMatch(ratio -> trust.doubts(found.get(ratio), 1));
        return new Outcome(
                doubted && found.status() == Status.OK ? Status.NOT_CONVERGED : found.status(), values, found.state());
    }

    /** The gas of the shipped list at the same points, summed directly. */
    private static Table hadronGas(AnalysisContext context, List<Collision> collisions, Conditions conditions) {
        Gas gas = Gas.of(Optional.empty());
        var rows = new TableBuilder(context);
        for (Collision collision : collisions) {
            var solver = new StateSolver(
                    Matter.exact(GasPressure.of(gas, collision.point.temperature)), conditions, Trust.USUAL);
            rows.next().with(collision.columns(conditions, solver.solve(collision.point.target(), QUANTITIES)));
        }
        return rows.publish("-hadron-gas");
    }
}
