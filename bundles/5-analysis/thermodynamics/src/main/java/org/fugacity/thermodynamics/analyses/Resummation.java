package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fugacity.api.InlineSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.Setting;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Reweighting;
import org.fugacity.api.ensemble.Statistics;
import org.fugacity.lines.Names;
import org.fugacity.lines.Status;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.text.NumberText;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.fugacity.thermodynamics.figures.DenseMatterFigures;
import org.fugacity.thermodynamics.figures.DensityFigure;
import org.fugacity.thermodynamics.pressure.Matter;
import org.fugacity.thermodynamics.pressure.Terms;
import org.fugacity.thermodynamics.state.Trust;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code resummation}: it judges the points of each ensemble's {@link Reweighting}, and writes them. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=resummation")
public final class Resummation extends DescribedPlugin<Resummation.Settings>
        implements AnalysisPlugin<Resummation.Settings> {
    /** The phase factor and the mean weight must lie this many errors above zero. */
    private static final double DETERMINED = 3;

    /** If this share of the configurations carries the weight, that is enough however few they are. */
    private static final double AMPLE_SHARE = 0.75;

    /** Where the weights are summed. */
    public record Settings(
            @Setting(value = "the values of mu_B/T", orElse = "[0, 0.5, 1.0, 1.5, 2.0, 2.5, 3.0]")
            List<Double> muBaryon,

            @InlineSettings Trust trust) {
        public Settings {
            muBaryon = SettingChecks.potentials("mu-baryon", muBaryon);
        }
    }

    public Resummation() {
        super("The pressure and n_B by exponential resummation of the traces, with the phase factor", Settings.class);
    }

    @Override
    public Analysis create(Settings settings) {
        return new Analysis() {
            @Override
            public Optional<String> obstacle(List<Outlook> ensembles) {
                return ensembles.stream().anyMatch(Outlook::traces)
                        ? Optional.empty()
                        : Optional.of("it needs the traces of single configurations at zero mu, which no table has."
                                + " Add an ensemble from gauge files, a stream, logs or samples.");
            }

            @Override
            public boolean byDefault() {
                return false;
            }

            @Override
            public void run(AnalysisContext context) {
                resum(context, settings);
            }
        };
    }

    private static void resum(AnalysisContext context, Settings settings) {
        List<EnsembleResult> ensembles = Stream.concat(context.ensembles().stream(), context.imaginary().stream())
                .filter(ensemble -> context.reweighting(ensemble.name())
                        .filter(reweighting -> reweighting.order() > 0)
                        .isPresent())
                .toList();
        List<EnsembleResult> others = context.ensembles().stream()
                .filter(ensemble -> ensembles.stream()
                        .noneMatch(
                                own -> own.lineage().scan().orElse(own.name()).equals(ensemble.name())))
                .toList();
        if (!others.isEmpty()) {
            context.notices()
                    .note(context.name() + " leaves out " + Names.of(others)
                            + ": it needs lndet[1] and lndet[2] of both flavours on every configuration, at zero mu.");
        }
        var rows = new TableBuilder(context);
        for (int k = 0; k < ensembles.size(); k++) {
            addEnsemble(rows, ensembles.get(k), context, settings);
            context.progress((k + 1.0) / ensembles.size());
        }
        Table table = rows.publish("");
        DenseMatterFigures.resummation(context, table);
        DensityFigure.resummation(context, table);
    }

    private static void addEnsemble(
            TableBuilder rows, EnsembleResult ensemble, AnalysisContext context, Settings settings) {
        Reweighting reweighting = context.reweighting(ensemble.name()).orElseThrow();
        List<Double> potentials = settings.muBaryon();
        List<Reweighting.Point> points = reweighting.at(potentials);
        // What passes beyond a point that failed does so by chance.
        double end = Double.POSITIVE_INFINITY;
        Optional<String> why = Optional.empty();
        for (int k = 0; k < points.size(); k++) {
            double x = Math.abs(potentials.get(k));
            Optional<String> fault = fault(points.get(k), ensemble.statistics().orElseThrow());
            if (x > 0 && x < end && fault.isPresent()) {
                end = x;
                why = fault;
            }
        }
        if (why.isPresent()) {
            context.notices()
                    .note(context.name() + ": " + ensemble.name() + " has no result from mu_B/T = "
                            + NumberText.plain(end, 4) + " on: " + why.get() + ".");
        }
        Matter omitted = Terms.of(ensemble.coefficients(), Basis.CHARGES)
                .truncated(reweighting.order())
                .taylor(ensemble.name())
                .truncationOnly();
        for (int k = 0; k < points.size(); k++) {
            double x = potentials.get(k);
            Reweighting.Point point = points.get(k);
            List<Estimate> remainder = BaryonSeries.remainder(omitted, x);
            Estimate pressure = point.deltaPressure().plus(remainder.get(0));
            Estimate density = point.density().plus(remainder.get(1));
            Status status = Status.of(true, Math.abs(x) < end, pressure.value() >= 0 && x * density.value() >= 0);
            // A cosine with an error of 1 says nothing.
            Optional<Estimate> phase = Optional.of(point.phaseFactor())
                    .filter(cosine -> cosine.isFinite() && cosine.error().orElse(0) < 1);
            rows.next(ensemble)
                    .number("mu_baryon", x)
                    .status(status == Status.OK && settings.trust().doubts(density) ? Status.NOT_CONVERGED : status)
                    .estimate("delta_pressure", status.keep(pressure))
                    .estimate("n_baryon", status.keep(density))
                    .estimate("phase_factor", phase)
                    .whole("order", reweighting.order())
                    .number("effective_configurations", point.carriers())
                    .errors(List.of(ensemble), reweighting.order());
        }
    }

    /** Why a point is not determined, and what would help. */
    private static Optional<String> fault(Reweighting.Point point, Statistics statistics) {
        if (statistics.blocks() < 2) {
            return Optional.of("without errors, nothing tells the phase factor from zero. Add configurations");
        }
        if (!point.phaseFactor().isAboveZero(DETERMINED)) {
            return Optional.of(
                    "the phase factor is compatible with zero. More configurations or sources reach further");
        }
        // The skewness of a mean of n log-normal weights is near 1/sqrt(n share^3), and errors fail beyond a third.
        double share =
                Math.min(AMPLE_SHARE, 2 / Math.cbrt(statistics.independent().orElse(1)));
        if (!(point.carriers() >= share * statistics.configurations())) {
            return Optional.of("too few configurations carry the weight. More configurations or sources reach further");
        }
        return point.weight().isAboveZero(DETERMINED)
                        && point.deltaPressure().isFinite()
                        && point.density().isFinite()
                ? Optional.empty()
                : Optional.of("the mean weight is compatible with zero. More configurations or sources reach further");
    }
}
