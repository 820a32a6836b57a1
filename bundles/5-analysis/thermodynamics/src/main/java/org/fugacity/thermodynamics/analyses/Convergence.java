package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.Column;
import org.fugacity.api.InlineSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.Setting;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Constraint;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.Estimate;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.fugacity.thermodynamics.figures.ConvergenceFigures;
import org.fugacity.thermodynamics.pressure.Terms;
import org.fugacity.thermodynamics.state.Conditions;
import org.fugacity.thermodynamics.state.Outcome;
import org.fugacity.thermodynamics.state.Quantity;
import org.fugacity.thermodynamics.state.StateSolver;
import org.fugacity.thermodynamics.state.Target;
import org.fugacity.thermodynamics.state.Trust;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code convergence}: results with the series cut at each order, and the share of that order in them. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=convergence")
public final class Convergence extends DescribedPlugin<Convergence.Settings>
        implements AnalysisPlugin<Convergence.Settings> {

    private static final List<Quantity> CHANGES =
            List.of(Quantity.DELTA_PRESSURE, Quantity.DELTA_INTERACTION, Quantity.DELTA_ENERGY);

    /** The points, as for eos, collision-eos and isentropes. */
    public record Settings(
            @Setting(value = "the values of mu_l/T, with n_s = 0", orElse = "[0.2, 0.6, 1.0]")
            List<Double> muLight,

            @Setting(value = "the values of mu_B/T in a collision", orElse = "[1.0, 2.0, 2.5]")
            List<Double> muBaryon,

            @Setting(value = Constraint.CHARGE_HELP, orElse = Constraint.CHARGE_DEFAULT)
            double chargePerBaryon,

            @Setting(value = "s/n_B of each isentrope", orElse = EntropyPerBaryon.DEFAULT)
            List<EntropyPerBaryon> entropyPerBaryon,

            @Setting(value = "the largest mu_l/T at which one is sought", orElse = "2")
            double maxMuLight,

            @InlineSettings Trust trust) {
        public Settings {
            muLight = SettingChecks.potentials("mu-light", muLight);
            muBaryon = SettingChecks.potentials("mu-baryon", muBaryon);
            Constraint.checkCharge(chargePerBaryon);
            entropyPerBaryon = SettingChecks.list("entropy-per-baryon", entropyPerBaryon);
            SettingChecks.upperLimit("max-mu-light", maxMuLight);
        }
    }

    public Convergence() {
        super("Each result order by order, with the last order's share", Settings.class);
    }

    @Override
    public Analysis create(Settings settings) {
        EnsembleScan light = EnsembleScan.alongLight(
                Conditions.NEUTRAL,
                settings.muLight(),
                changesAnd(Quantity.MU_HEAVY, Quantity.N_LIGHT, Quantity.CHI_UU, Quantity.CHI_SS, Quantity.CHI_US));
        EnsembleScan baryon = EnsembleScan.alongBaryon(
                settings.chargePerBaryon(),
                settings.muBaryon(),
                changesAnd(Quantity.MU_CHARGE, Quantity.MU_STRANGENESS, Quantity.N_BARYON));
        EnsembleScan isentropes = EnsembleScan.isentropes(
                Conditions.NEUTRAL,
                settings.entropyPerBaryon(),
                settings.maxMuLight(),
                changesAnd(Quantity.MU_LIGHT, Quantity.MU_HEAVY, Quantity.N_LIGHT));
        return Requirement.TWO_ORDERS.analysis(context -> {
            List<EnsembleResult> ensembles = Requirement.TWO_ORDERS.ensembles(context);
            Map.of("", light, "-collision", baryon, "-isentropes", isentropes).entrySet().stream()
                    .sorted(Map.Entry.comparingByKey())
                    .forEach(entry -> ConvergenceFigures.byOrder(
                            context,
                            entry.getKey(),
                            byOrder(context, entry.getValue(), ensembles, settings.trust())
                                    .publish(entry.getKey()),
                            entry.getValue().column()));
            baryon.wanted().tell(ensembles, context);
        });
    }

    private static List<Quantity> changesAnd(Quantity... more) {
        return Stream.concat(CHANGES.stream(), Stream.of(more)).toList();
    }

    private static TableBuilder byOrder(
            AnalysisContext context, EnsembleScan scan, List<EnsembleResult> ensembles, Trust trust) {
        var rows = new TableBuilder(context);
        for (EnsembleResult ensemble :
                ensembles.stream().filter(scan.required()::isMetBy).toList()) {
            Terms terms = scan.wanted().terms(ensemble);
            Conditions conditions = scan.wanted().conditions(List.of(ensemble));
            List<StateSolver> solvers = IntStream.rangeClosed(1, terms.order() / 2)
                    .mapToObj(k -> new StateSolver(terms.truncated(2 * k).taylor(ensemble.name()), conditions, trust))
                    .toList();
            for (Target target : scan.targets().stream()
                    .filter(each -> Double.isFinite(each.label()))
                    .toList()) {
                List<Outcome> outcomes = solvers.stream()
                        .map(solver -> solver.solve(target, scan.quantities()))
                        .toList();
                for (Quantity quantity : scan.quantities()) {
                    for (int k = 0; k < outcomes.size(); k++) {
                        rows.next(ensemble)
                                .with(WantedConditions.column(conditions))
                                .number(scan.column(), target.label())
                                .text("quantity", quantity.toString())
                                .whole("order", 2 * k + 2)
                                .status(outcomes.get(k).status())
                                .estimate(
                                        Column.named("value").withErrorsIn("value_error"),
                                        outcomes.get(k).get(quantity))
                                .estimate("last_share", share(outcomes, k, quantity))
                                .errors(List.of(ensemble), 2 * k + 2);
                    }
                }
            }
        }
        return rows;
    }

    /** |1 - previous/this|, with the sign of the full sample on every replica so that the error is not folded. */
    private static Estimate share(List<Outcome> outcomes, int k, Quantity quantity) {
        Estimate value = outcomes.get(k).get(quantity);
        if (k == 0 || value.value() == 0) {
            return Estimate.unknown();
        }
        Estimate previous = outcomes.get(k - 1).get(quantity);
        double sign = Math.copySign(1, 1 - previous.value() / value.value());
        return Estimate.combine(List.of(previous.measured(), value.measured()), pair -> sign * (1 - pair[0] / pair[1]));
    }
}
