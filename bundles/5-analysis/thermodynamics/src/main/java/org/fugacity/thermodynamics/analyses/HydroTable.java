package org.fugacity.thermodynamics.analyses;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.fugacity.api.Cell;
import org.fugacity.api.InputException;
import org.fugacity.api.Plugin;
import org.fugacity.api.Setting;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Lineage;
import org.fugacity.lines.Line;
import org.fugacity.lines.Names;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.curve.Spline;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.fugacity.thermodynamics.hadrons.Gas;
import org.fugacity.thermodynamics.hadrons.HadronGasPlugin;
import org.fugacity.thermodynamics.hydro.JoinedPressure;
import org.fugacity.thermodynamics.pressure.Expansion;
import org.fugacity.thermodynamics.pressure.LinePressure;
import org.fugacity.thermodynamics.pressure.Terms;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code hydro-table}: chooses the data for a {@link NeosExport}, and refuses those that cannot give one. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=hydro-table")
public final class HydroTable extends DescribedPlugin<HydroTable.Settings>
        implements AnalysisPlugin<HydroTable.Settings> {
    private static final Requirement REQUIRED = new Requirement(2, true, true, 3);
    /** The data must reach down to here, in MeV: above it the hadron gas is no guide. */
    private static final double HIGHEST_START = 160;
    /** And up to here, where the ideal gas begins to be one. */
    private static final double LOWEST_END = 150;

    private static final String CHARGE =
            "the cumulants of electric charge, for n_Q = 0.4 n_B. Give a table of cumulants with chi_2^Q; c_nm do not tell u from d.";

    /** The layout of the files. */
    public enum Format {
        NEOS_BQS
    }

    /** The files, the data that they are made from, and how far those are trusted. */
    public record Settings(
            @Setting(value = "neos-bqs, which MUSIC and CLVisc read", orElse = "neos-bqs")
            Format format,

            @Setting("the Nt whose ensembles are used; by default the continuum limit, or else the largest")
            Optional<Integer> nt,

            @Setting(HadronGasPlugin.LIST_HELP) Optional<Path> list,

            @Setting(value = "the mu_B/T above which a cell is marked beyond-range", orElse = "2.5")
            double trustedMuBaryon,

            @Setting(value = LineScan.RECONCILE_HELP, orElse = "true")
            boolean reconcile) {
        public Settings {
            SettingChecks.upperLimit("trusted-mu-baryon", trustedMuBaryon);
        }
    }

    public HydroTable() {
        super("The equation of state as the NEOS-BQS files that MUSIC and CLVisc read", Settings.class);
    }

    @Override
    public Analysis create(Settings settings) {
        return new Export(settings);
    }

    private record Export(Settings settings) implements Analysis {
        @Override
        public boolean byDefault() {
            return false;
        }

        @Override
        public Optional<String> obstacle(List<Outlook> ensembles) {
            Gas.of(settings.list());
            List<Outlook> chosen = ensembles.stream()
                    .filter(each -> settings.nt().isEmpty()
                            || each.nt().equals(OptionalInt.of(settings.nt().get())))
                    .toList();
            if (chosen.isEmpty() && settings.nt().isPresent()) {
                return Optional.of("no ensemble has Nt = " + settings.nt().get() + ".");
            }
            List<Outlook> withCharge = chosen.stream().filter(Outlook::flavours).toList();
            return REQUIRED.obstacleAmong(chosen)
                    .or(() -> withCharge.isEmpty()
                            ? Optional.of("it needs " + CHARGE)
                            : REQUIRED.obstacleAmong(withCharge))
                    .or(() -> lackOfRange(withCharge.stream()
                            .flatMap(each -> each.temperature().stream().boxed())
                            .sorted()
                            .toList()));
        }

        @Override
        public void run(AnalysisContext context) {
            Line<EnsembleResult> line = REQUIRED.lines(context).stream()
                    .filter(each -> settings.nt().isEmpty()
                            || each.nt().equals(Cell.of(settings.nt().get())))
                    .max(Comparator.comparing(
                                    (Line<EnsembleResult> each) -> !each.nt().equals(Cell.of(Lineage.HADRON_GAS)))
                            .thenComparingDouble(each -> each.nt().number().orElse(0)))
                    .orElseThrow(() -> refusal("it needs three temperatures of one Nt."));
            lackOfRange(line.temperatures()).ifPresent(lack -> {
                throw refusal(lack);
            });
            List<Terms> expansions = line.members().stream()
                    .map(ensemble -> Terms.of(ensemble.coefficients(), Basis.CHARGES))
                    .toList();
            List<Powers> terms = Powers.even(3, completeOrder(expansions, context));
            var curves = new LinePressure(line, Expansion.TAYLOR, settings.reconcile());
            List<Spline> data = terms.stream()
                    .map(term -> curves.curve(term).orElseThrow().central())
                    .toList();
            var pressure = new JoinedPressure(terms, data, Gas.of(settings.list()));
            new NeosExport(pressure, settings.trustedMuBaryon()).publish(line, context);
        }
    }

    private static Optional<String> lackOfRange(List<Double> temperatures) {
        double coldest = temperatures.get(0);
        double hottest = temperatures.get(temperatures.size() - 1);
        return Optional.of(String.format(
                        Locale.ROOT,
                        "the data lie from %.0f to %.0f MeV, and must reach %s. Add ensembles.",
                        coldest,
                        hottest,
                        coldest > HIGHEST_START
                                ? "down to 160 MeV to join the hadron gas"
                                : "up to 150 MeV to lead to the ideal gas"))
                .filter(unused -> coldest > HIGHEST_START || hottest < LOWEST_END);
    }

    /** The highest order up to which every ensemble knows every term and its slope. */
    private static int completeOrder(List<Terms> expansions, AnalysisContext context) {
        int highest = expansions.stream().mapToInt(Terms::order).max().orElse(0);
        List<Powers> lacking = Powers.even(3, highest).stream()
                .filter(term -> !expansions.stream()
                        .flatMap(each -> Stream.of(
                                each.pressure().term(term), each.interaction().term(term)))
                        .allMatch(estimate -> estimate.isKnown()))
                .toList();
        int first = lacking.stream().mapToInt(Powers::order).min().orElse(highest + 2);
        String names = Names.list(lacking.stream()
                .filter(term -> term.order() == first)
                .map(term -> "chi_BQS_" + term.get(0) + term.get(1) + term.get(2))
                .toList());
        if (first <= 2) {
            throw refusal("it needs " + names + " with the derivative in T, at every temperature.");
        }
        if (first <= highest) {
            context.notices()
                    .warn(context.name() + " is cut at order " + (first - 2) + ", for lack of " + names
                            + " or the derivative in T at some temperature.");
        }
        return first - 2;
    }

    private static InputException refusal(String lack) {
        return new InputException(lack, "Mend that, or take it off the list of analyses.");
    }
}
