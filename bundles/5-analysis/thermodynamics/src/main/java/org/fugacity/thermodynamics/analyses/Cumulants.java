package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fugacity.api.NoSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Status;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.fugacity.thermodynamics.matter.Expansion;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code cumulants}: every derivative of p/T^4 at zero mu, in (B, Q, S) and (u, d, s), and their ratios. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=cumulants")
public final class Cumulants extends DescribedPlugin<NoSettings> implements AnalysisPlugin<NoSettings> {
    private static final List<String> CHARGES = List.of("b", "q", "s");
    private static final List<String> QUARKS = List.of("u", "d", "s");
    /** A denominator must lie this many errors above zero. */
    private static final double DETERMINED = 3;

    private static final List<Ratio> RATIOS = List.of(
            new Ratio("chi4B/chi2B", Powers.of(4, 0, 0), Powers.of(2, 0, 0)),
            new Ratio("chi6B/chi2B", Powers.of(6, 0, 0), Powers.of(2, 0, 0)),
            new Ratio("chi8B/chi2B", Powers.of(8, 0, 0), Powers.of(2, 0, 0)),
            new Ratio("chi11BS/chi2S", Powers.of(1, 0, 1), Powers.of(0, 0, 2)),
            new Ratio("chi11BQ/chi2B", Powers.of(1, 1, 0), Powers.of(2, 0, 0)),
            new Ratio("chi4Q/chi2Q", Powers.of(0, 4, 0), Powers.of(0, 2, 0)),
            new Ratio("chi4S/chi2S", Powers.of(0, 0, 4), Powers.of(0, 0, 2)));

    private record Ratio(String name, Powers numerator, Powers denominator) {}

    public Cumulants() {
        super(
                "The cumulants of baryon number, charge and strangeness, and the ratios that experiments measure",
                NoSettings.class);
    }

    @Override
    public Analysis create(NoSettings settings) {
        return Requirement.PRESSURE.analysis(Cumulants::run);
    }

    private static void run(AnalysisContext context) {
        var charges = new TableBuilder(context);
        var quarks = new TableBuilder(context);
        var ratios = new TableBuilder(context);
        var replicas = new TableBuilder(context);
        List<EnsembleResult> ensembles = Requirement.PRESSURE.ensembles(context);
        for (EnsembleResult ensemble : ensembles) {
            Expansion expansion = Expansion.charges(ensemble.coefficients());
            addCumulants(charges, ensemble, CHARGES, expansion);
            addCumulants(quarks, ensemble, QUARKS, Expansion.flavours(ensemble.coefficients()));
            boolean stable = expansion.isStableAtZeroMu();
            RATIOS.stream()
                    .filter(ratio -> expansion.pressure().containsKey(ratio.numerator()))
                    .forEach(ratio -> addRatio(ratios, ensemble, ratio, expansion, stable));
            expansion.pressure().keySet().forEach(powers -> addReplicas(replicas, ensemble, powers, expansion));
        }
        charges.publish("");
        quarks.publish("-uds");
        ratios.publish("-ratios");
        replicas.publish("-replicas");
        List<EnsembleResult> partial = ensembles.stream()
                .filter(ensemble -> ensemble.coefficients().flavourPressure().isEmpty())
                .toList();
        if (!partial.isEmpty()) {
            context.notices()
                    .note(context.name() + " leaves out q > 1 and the u, d, s cumulants for "
                            + Requirement.names(partial) + ": coefficients in mu_l and mu_h do not tell u from d.");
        }
    }

    private static void addCumulants(
            TableBuilder rows, EnsembleResult ensemble, List<String> names, Expansion expansion) {
        expansion.pressure().forEach((powers, c) -> {
            if (c.isKnown() || expansion.interaction(powers).isKnown()) {
                powers(rows.next(ensemble), names, powers)
                        .estimate("value", cumulant(c, powers))
                        .estimate("t_derivative", cumulant(expansion.interaction(powers), powers));
            }
        });
    }

    private static void addRatio(
            TableBuilder rows, EnsembleResult ensemble, Ratio ratio, Expansion expansion, boolean stable) {
        Estimate above = cumulant(expansion.pressure(ratio.numerator()), ratio.numerator());
        Estimate below = cumulant(expansion.pressure(ratio.denominator()), ratio.denominator());
        Status status = Status.of(
                above.isKnown() && below.isKnown(), below.isAwayFromZero(DETERMINED), stable && below.value() > 0);
        rows.next(ensemble)
                .text("ratio", ratio.name())
                .status(status)
                .estimate("value", status.keep(Estimate.combine(List.of(above, below), pair -> pair[0] / pair[1])));
    }

    /** With these beside it, the table gives the same errors as the run when it is used as a source. */
    private static void addReplicas(TableBuilder rows, EnsembleResult ensemble, Powers powers, Expansion expansion) {
        Estimate value = cumulant(expansion.pressure(powers), powers);
        Estimate derivative = cumulant(expansion.interaction(powers), powers);
        var origins = new TreeSet<>(value.origins());
        origins.addAll(derivative.origins());
        for (Origin origin : origins) {
            double[] values = value.origins().contains(origin) ? value.replicas(origin) : new double[0];
            double[] derivatives = derivative.origins().contains(origin) ? derivative.replicas(origin) : new double[0];
            for (int b = 0; b < Math.max(values.length, derivatives.length); b++) {
                powers(rows.next().text("ensemble", ensemble.name()).whole("replica", b), CHARGES, powers)
                        .number("value", b < values.length ? values[b] : value.value())
                        .number("t_derivative", b < derivatives.length ? derivatives[b] : derivative.value())
                        .text("origin", origin.name().equals(ensemble.name()) ? "" : origin.name());
            }
        }
    }

    private static TableBuilder powers(TableBuilder row, List<String> names, Powers powers) {
        IntStream.range(0, names.size()).forEach(i -> row.whole(names.get(i), powers.get(i)));
        return row;
    }

    private static Estimate cumulant(Estimate coefficient, Powers powers) {
        return Estimate.sum(List.of(coefficient), powers.factorial());
    }
}
