package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.Optional;
import org.fugacity.api.InlineSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.Setting;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Grid;
import org.fugacity.lines.Line;
import org.fugacity.lines.Names;
import org.fugacity.lines.Status;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.curve.Curve;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.fugacity.thermodynamics.figures.DenseMatterFigures;
import org.fugacity.thermodynamics.figures.DensityFigure;
import org.fugacity.thermodynamics.pressure.Expansion;
import org.fugacity.thermodynamics.pressure.LinePressure;
import org.fugacity.thermodynamics.pressure.Matter;
import org.fugacity.thermodynamics.pressure.ShiftedPressure;
import org.fugacity.thermodynamics.state.Conditions;
import org.fugacity.thermodynamics.state.Outcome;
import org.fugacity.thermodynamics.state.Quantity;
import org.fugacity.thermodynamics.state.StateSolver;
import org.fugacity.thermodynamics.state.Target;
import org.fugacity.thermodynamics.state.Trust;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code t-prime}: the equation of state at mu_Q = mu_S = 0, from a {@link ShiftedPressure}. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=t-prime")
public final class TPrime extends DescribedPlugin<TPrime.Settings> implements AnalysisPlugin<TPrime.Settings> {
    private static final Requirement REQUIRED = new Requirement(4, false, false, 3);
    /** Ensembles that have only chi_2^B still carry its curve to where T' goes. */
    private static final Requirement CURVE = new Requirement(2, false, false, 3);

    private static final List<Quantity> QUANTITIES =
            List.of(Quantity.N_BARYON, Quantity.PRESSURE, Quantity.ENTROPY, Quantity.ENERGY);
    /** The slope of chi_2^B must lie this many errors above zero for the kappas to mean something. */
    private static final double DETERMINED = 3;

    /** A line with more ensembles than this gets round temperatures instead of its own. */
    private static final int MAX_TEMPERATURES = 100;

    /** The points, and the order of T'. */
    public record Settings(
            @Setting(value = "the values of mu_B/T", orElse = "[0, 0.5, 1.0, 1.5, 2.0, 2.5, 3.0, 3.5]")
            List<Double> muBaryon,

            @Setting("{from, to, step} in MeV; by default the ensembles' temperatures")
            Optional<Grid> temperature,

            @Setting(value = "whether T' has its term kappa_4 where chi_6^B is known", orElse = "true")
            boolean sixthOrder,

            @Setting(value = LineScan.RECONCILE_HELP, orElse = "true")
            boolean reconcile,

            @InlineSettings Trust trust) {
        public Settings {
            muBaryon = SettingChecks.potentials("mu-baryon", muBaryon);
        }
    }

    public TPrime() {
        super("The equation of state to mu_B/T = 3.5, by the expansion in a shifted temperature", Settings.class);
    }

    @Override
    public Analysis create(Settings settings) {
        return REQUIRED.analysis(context -> {
            var rows = new StateRows(context);
            List<Line<EnsembleResult>> lines = CURVE.lines(context);
            lines.forEach(line -> addLine(line, settings, rows, context));
            Table table = rows.publish();
            DenseMatterFigures.tPrime(context, table);
            DensityFigure.tPrime(context, table, lines);
        });
    }

    private static void addLine(Line<EnsembleResult> line, Settings settings, StateRows rows, AnalysisContext context) {
        var pressure = new LinePressure(line, Expansion.T_PRIME, settings.reconcile());
        Optional<Curve> fourth = pressure.curve(Powers.of(4, 0, 0));
        if (fourth.isEmpty() || pressure.curve(Powers.of(2, 0, 0)).isEmpty()) {
            context.notices()
                    .note(context.name() + " leaves out " + Names.of(line.members())
                            + ": it needs chi_2^B and chi_4^B at two temperatures or more.");
            return;
        }
        List<Double> own = line.temperatures().stream()
                .filter(t -> fourth.get().covers(Math.log(t)))
                .toList();
        List<Double> temperatures = settings.temperature().isEmpty() && own.size() <= MAX_TEMPERATURES
                ? own
                : settings.temperature()
                        .orElse(Grid.AUTOMATIC)
                        .values(own.get(0), own.get(own.size() - 1), MAX_TEMPERATURES);
        temperatures.forEach(temperature -> addTemperature(
                line, temperature, pressure.shifted(temperature, settings.sixthOrder()), settings, rows));
    }

    private static void addTemperature(
            Line<?> line, double temperature, Matter matter, Settings settings, StateRows rows) {
        List<Estimate> shift = matter.derive(replica -> ((ShiftedPressure) replica).coefficients());
        Status kappas = line.covers(temperature)
                ? Status.of(shift.get(1).isKnown(), shift.get(0).isAboveZero(DETERMINED), true)
                : Status.OUTSIDE;
        var centre = (ShiftedPressure) matter.central();
        var solver = new StateSolver(matter, Conditions.BARYON_ONLY, settings.trust());
        for (double x : settings.muBaryon()) {
            Outcome outcome = x != 0 && kappas != Status.OK
                    ? Outcome.failed(kappas)
                    : centre.staysWithinData(x)
                            ? solver.solve(Target.potential(x), QUANTITIES)
                            : Outcome.failed(Status.OUTSIDE);
            rows.next(line, temperature, outcome.status())
                    .number("temperature", temperature)
                    .number("mu_baryon", x)
                    .status(outcome.status())
                    .estimate("kappa_2", kappas.keep(shift.get(1)))
                    .with(StateRows.columns(QUANTITIES, outcome))
                    .estimate("kappa_4", kappas.keep(shift.get(2)));
        }
    }
}
