package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fugacity.api.Column;
import org.fugacity.api.NoSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Names;
import org.fugacity.lines.Status;
import org.fugacity.lines.table.Columns;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.fugacity.thermodynamics.figures.CumulantFigures;
import org.fugacity.thermodynamics.figures.DensityFigure;
import org.fugacity.thermodynamics.pressure.Jet;
import org.fugacity.thermodynamics.pressure.Terms;
import org.fugacity.thermodynamics.state.Conditions;
import org.fugacity.thermodynamics.state.State;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code cumulants}: every derivative of p/T^4 at zero mu, in (B, Q, S) and (u, d, s), and their ratios. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=cumulants")
public final class Cumulants extends DescribedPlugin<NoSettings> implements AnalysisPlugin<NoSettings> {
    private static final List<String> CHARGES = List.of("b", "q", "s");
    private static final List<String> QUARKS = List.of("u", "d", "s");
    /** A denominator must lie this many errors above zero. */
    private static final double DETERMINED = 3;

    private static final List<Ratio> RATIOS = List.of(
            new Ratio(Powers.of(4, 0, 0), Powers.of(2, 0, 0)),
            new Ratio(Powers.of(6, 0, 0), Powers.of(2, 0, 0)),
            new Ratio(Powers.of(8, 0, 0), Powers.of(2, 0, 0)),
            new Ratio(Powers.of(1, 0, 1), Powers.of(0, 0, 2)),
            new Ratio(Powers.of(1, 1, 0), Powers.of(2, 0, 0)),
            new Ratio(Powers.of(0, 4, 0), Powers.of(0, 2, 0)),
            new Ratio(Powers.of(0, 0, 4), Powers.of(0, 0, 2)));

    private record Ratio(Powers numerator, Powers denominator) {
        Column column() {
            return Columns.ratio(Columns.cumulant(numerator), Columns.cumulant(denominator));
        }
    }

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
        var replicas = new TableBuilder();
        List<EnsembleResult> ensembles = Requirement.PRESSURE.ensembles(context);
        for (EnsembleResult ensemble : ensembles) {
            Terms terms = Terms.of(ensemble.coefficients(), Basis.CHARGES);
            ObjIntConsumer<TableBuilder> judged = (row, order) -> row.errors(List.of(ensemble), order);
            addCumulants(() -> charges.next(ensemble), CHARGES, terms, judged);
            addCumulants(
                    () -> quarks.next(ensemble), QUARKS, Terms.of(ensemble.coefficients(), Basis.FLAVOURS), judged);
            addCumulants(() -> replicas.next().text("ensemble", ensemble.name()), CHARGES, terms, (row, order) -> {});
            boolean stable = isStable(terms);
            RATIOS.stream()
                    .filter(ratio -> ratio.numerator().order() <= terms.order()
                            && (ratio.numerator().get(1) <= 1
                                    || ensemble.coefficients().hasFlavours()))
                    .forEach(ratio -> addRatio(ratios, ensemble, ratio, terms.pressure(), stable));
        }
        Table all = charges.publish("");
        quarks.publish("-uds");
        CumulantFigures.show(
                context,
                all,
                ratios.publish("-ratios"),
                RATIOS.stream().map(Ratio::column).toList());
        DensityFigure.jointFits(context);
        // With these beside it, the table gives the same errors as the run when it is used as a source.
        context.publishReplicas(context.name() + "-replicas.csv", replicas.table());
        List<EnsembleResult> partial = ensembles.stream()
                .filter(ensemble -> !ensemble.coefficients().hasFlavours())
                .toList();
        if (!partial.isEmpty()) {
            context.notices()
                    .note(context.name() + " leaves out q > 1 and the u, d, s cumulants for " + Names.of(partial)
                            + ": coefficients in mu_l and mu_h do not tell u from d.");
        }
    }

    private static void addCumulants(
            Supplier<TableBuilder> next, List<String> names, Terms terms, ObjIntConsumer<TableBuilder> ending) {
        terms.pressure().forEach((powers, c) -> {
            if (c.isKnown() || terms.interaction().term(powers).isKnown()) {
                TableBuilder row = next.get();
                IntStream.range(0, names.size()).forEach(i -> row.whole(names.get(i), powers.get(i)));
                row.estimate("value", terms.pressure().cumulant(powers))
                        .estimate("t_derivative", terms.interaction().cumulant(powers));
                ending.accept(row, powers.order());
            }
        });
    }

    private static void addRatio(
            TableBuilder rows, EnsembleResult ensemble, Ratio ratio, Series pressure, boolean stable) {
        Estimate above = pressure.cumulant(ratio.numerator());
        Estimate below = pressure.cumulant(ratio.denominator());
        Status status = Status.of(
                above.isKnown() && below.isKnown(), below.isAwayFromZero(DETERMINED), stable && below.value() > 0);
        rows.next(ensemble)
                .text("ratio", ratio.column().name())
                .status(status)
                .estimate("value", status.keep(Estimate.combine(List.of(above, below), pair -> pair[0] / pair[1])))
                .errors(List.of(ensemble), ratio.numerator().order());
    }

    /** Whether matter can have these terms of second order. */
    private static boolean isStable(Terms terms) {
        return new State(terms.truncated(2).central(), Conditions.at(0, 0), new double[Jet.POTENTIALS]).isStable();
    }
}
