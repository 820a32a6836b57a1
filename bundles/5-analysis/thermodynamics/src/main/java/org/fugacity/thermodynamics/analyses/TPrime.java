package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fugacity.api.Plugin;
import org.fugacity.api.Setting;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lattice.Team;
import org.fugacity.lines.Grid;
import org.fugacity.lines.Line;
import org.fugacity.lines.Status;
import org.fugacity.numerics.Estimate;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.fugacity.thermodynamics.line.Curves;
import org.fugacity.thermodynamics.line.Interpolation;
import org.fugacity.thermodynamics.line.Quintic;
import org.fugacity.thermodynamics.matter.Expansion;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code t-prime}: the equation of state at mu_Q = mu_S = 0, expanded in a {@link ShiftedTemperature}. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=t-prime")
public final class TPrime extends DescribedPlugin<TPrime.Settings> implements AnalysisPlugin<TPrime.Settings> {
    private static final Requirement REQUIRED = new Requirement(4, false, false, 3);
    /** Ensembles that have only chi_2^B still carry its curve to where T' goes. */
    private static final Requirement CURVE = new Requirement(2, false, false, 3);

    private static final List<String> QUANTITIES = List.of("n_baryon", "pressure", "entropy", "energy");
    /** The slope of chi_2^B must lie this many errors above zero for the kappas to mean something. */
    private static final double DETERMINED = 3;
    /** One more than a curvature needs, since the entropy takes the third derivative of chi_2^B through kappa_4. */
    private static final int NEIGHBOURS = Interpolation.NEIGHBOURS + 1;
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

            @Setting(value = TemperatureScan.RECONCILE_HELP, orElse = "true")
            boolean reconcile) {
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
            var rows = new TableBuilder(context);
            var warnings = new StatusWarnings(context);
            CURVE.lines(context).forEach(line -> addLine(line, settings, rows, warnings, context));
            rows.publish("");
            warnings.tell();
        });
    }

    private static void addLine(
            Line<EnsembleResult> line,
            Settings settings,
            TableBuilder rows,
            StatusWarnings warnings,
            AnalysisContext context) {
        var curves = new Curves(
                line.temperatures().stream().mapToDouble(Math::log).toArray(),
                line.members().stream()
                        .map(ensemble -> Expansion.charges(ensemble.coefficients()))
                        .toList(),
                ShiftedTemperature.TERMS.subList(0, settings.sixthOrder() ? 4 : 3),
                settings.reconcile(),
                NEIGHBOURS);
        if (curves.central().subList(1, 3).contains(Optional.empty())) {
            context.notices()
                    .note(context.name() + " leaves out " + Requirement.names(line.members())
                            + ": it needs chi_2^B and chi_4^B at two temperatures or more.");
            return;
        }
        Quintic fourth = curves.central().get(2).orElseThrow();
        List<Double> own = line.temperatures().stream()
                .filter(t -> fourth.covers(Math.log(t)))
                .toList();
        List<Double> temperatures = settings.temperature().isEmpty() && own.size() <= MAX_TEMPERATURES
                ? own
                : settings.temperature()
                        .orElse(Grid.AUTOMATIC)
                        .values(own.get(0), own.get(own.size() - 1), MAX_TEMPERATURES);
        for (double temperature : temperatures) {
            var centre = new ShiftedTemperature(curves.central(), temperature);
            List<Estimate> found = Estimate.derive(
                    curves.parameters(),
                    values -> outputs(new ShiftedTemperature(curves.of(values), temperature), settings.muBaryon()));
            Status kappas = line.covers(temperature)
                    ? Status.of(found.get(1).isKnown(), found.get(0).isAboveZero(DETERMINED), true)
                    : Status.OUTSIDE;
            for (int i = 0; i < settings.muBaryon().size(); i++) {
                double x = settings.muBaryon().get(i);
                List<Estimate> point = found.subList(3 + 4 * i, 7 + 4 * i);
                Status status = x == 0 || kappas == Status.OK ? status(centre, x, point) : kappas;
                if (status == Status.UNSTABLE) {
                    warnings.add(status, temperature);
                }
                rows.next(line)
                        .number("temperature", temperature)
                        .number("mu_baryon", x)
                        .status(status)
                        .estimate("kappa_2", kappas.keep(found.get(1)));
                IntStream.range(0, 4).forEach(k -> rows.estimate(QUANTITIES.get(k), status.keep(point.get(k))));
                rows.estimate("kappa_4", kappas.keep(found.get(2)));
            }
        }
    }

    /** The slope of chi_2^B, kappa_2 and kappa_4, and then the quantities at each potential. */
    private static double[] outputs(ShiftedTemperature replica, List<Double> potentials) {
        Team.stopIfInterrupted();
        return DoubleStream.concat(
                        DoubleStream.of(replica.slope(), replica.kappa2(), replica.kappa4()),
                        potentials.stream()
                                .map(replica::at)
                                .flatMapToDouble(
                                        p -> DoubleStream.of(p.baryons(), p.pressure(), p.entropy(), p.energy())))
                .toArray();
    }

    private static Status status(ShiftedTemperature centre, double x, List<Estimate> found) {
        if (!centre.staysWithinData(x)) {
            return Status.OUTSIDE;
        }
        ShiftedTemperature.Point p = centre.at(x);
        boolean stable = DoubleStream.of(x * p.baryons(), p.susceptibility(), p.pressure(), p.entropy(), p.energy())
                .noneMatch(value -> value < 0);
        return Status.of(true, found.get(0).isFinite(), stable);
    }
}
