package org.fugacity.thermodynamics.analyses;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.Plugin;
import org.fugacity.api.Setting;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Status;
import org.fugacity.numerics.Estimate;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.fugacity.thermodynamics.matter.Conditions;
import org.fugacity.thermodynamics.matter.Expansion;
import org.fugacity.thermodynamics.matter.Outcome;
import org.fugacity.thermodynamics.matter.Quantity;
import org.fugacity.thermodynamics.matter.StateSolver;
import org.fugacity.thermodynamics.matter.Target;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code convergence}: results with the series cut at each order, and the share of that order in them. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=convergence")
public final class Convergence extends DescribedPlugin<Convergence.Settings>
        implements AnalysisPlugin<Convergence.Settings> {
    /** The share of the last order in the change of the pressure above which the user is warned. */
    private static final double LARGE_SHARE = 0.1;

    private static final List<Quantity> CHANGES =
            List.of(Quantity.DELTA_PRESSURE, Quantity.DELTA_INTERACTION, Quantity.DELTA_ENERGY);

    /** The points, as for eos, collision-eos and isentropes. */
    public record Settings(
            @Setting(value = "the values of mu_l/T, with n_s = 0", orElse = "[0.2, 0.6, 1.0]")
            List<Double> muLight,

            @Setting(value = "the values of mu_B/T in a collision", orElse = "[1.0, 2.0, 2.5]")
            List<Double> muBaryon,

            @Setting(value = WantedConditions.CHARGE_HELP, orElse = WantedConditions.CHARGE_DEFAULT)
            double chargePerBaryon,

            @Setting(value = "s/n_B of each isentrope", orElse = EntropyPerBaryon.DEFAULT)
            List<EntropyPerBaryon> entropyPerBaryon,

            @Setting(value = "the largest mu_l/T at which one is sought", orElse = "2")
            double maxMuLight) {
        public Settings {
            muLight = SettingChecks.potentials("mu-light", muLight);
            muBaryon = SettingChecks.potentials("mu-baryon", muBaryon);
            WantedConditions.checkCharge(chargePerBaryon);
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
            var warnings = new StatusWarnings(context);
            byOrder(context, light, ensembles, warnings).publish("");
            byOrder(context, baryon, ensembles, warnings).publish("-collision");
            byOrder(context, isentropes, ensembles, warnings).publish("-isentropes");
            baryon.wanted().tell(ensembles, context);
            warnings.tell();
        });
    }

    private static List<Quantity> changesAnd(Quantity... more) {
        return Stream.concat(CHANGES.stream(), Stream.of(more)).toList();
    }

    private static TableBuilder byOrder(
            AnalysisContext context, EnsembleScan scan, List<EnsembleResult> ensembles, StatusWarnings warnings) {
        var rows = new TableBuilder(context);
        for (EnsembleResult ensemble :
                ensembles.stream().filter(scan.required()::isMetBy).toList()) {
            Expansion expansion = scan.wanted().expansion(ensemble);
            Conditions conditions = scan.wanted().conditions(List.of(ensemble));
            List<StateSolver> solvers = IntStream.rangeClosed(1, expansion.order() / 2)
                    .mapToObj(k -> expansion.truncated(2 * k).under(conditions))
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
                                .conditions(conditions)
                                .number(scan.column(), target.label())
                                .text("quantity", quantity.toString())
                                .whole("order", 2 * k + 2)
                                .status(outcomes.get(k).status())
                                .estimate(
                                        "value", "value_error", outcomes.get(k).get(quantity))
                                .estimate("last_share", share(outcomes, k, quantity));
                    }
                }
                Status last = outcomes.get(outcomes.size() - 1).status();
                if (last == Status.UNSTABLE || last == Status.MISSING_TERMS) {
                    warnings.add(last, ensemble.name());
                }
                double share = share(outcomes, outcomes.size() - 1, Quantity.DELTA_PRESSURE)
                        .value();
                if (share > LARGE_SHARE) {
                    warnings.add(
                            Status.NOT_CONVERGED,
                            String.format(
                                    Locale.ROOT,
                                    "%s with %s = %s (the last order is %.0f%% of delta_pressure)",
                                    ensemble.name(),
                                    scan.column(),
                                    Cell.of(target.label()),
                                    100 * share));
                }
            }
        }
        return rows;
    }

    /** |1 - previous/this|, with the sign of the full sample on every replica so that the error is not folded. */
    private static Estimate share(List<Outcome> outcomes, int k, Quantity quantity) {
        Estimate value = outcomes.get(k).get(quantity);
        if (k == 0 || value.value() == 0) {
            return Expansion.UNKNOWN;
        }
        Estimate previous = outcomes.get(k - 1).get(quantity);
        double sign = Math.copySign(1, 1 - previous.value() / value.value());
        return Estimate.combine(List.of(previous, value), pair -> sign * (1 - pair[0] / pair[1]));
    }
}
