package org.fugacity.thermodynamics.analyses;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.fugacity.api.InlineSettings;
import org.fugacity.api.InputException;
import org.fugacity.api.Plugin;
import org.fugacity.api.Require;
import org.fugacity.api.Setting;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisContext;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Placed;
import org.fugacity.lines.Line;
import org.fugacity.lines.Names;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.fugacity.thermodynamics.hadrons.Gas;
import org.fugacity.thermodynamics.hadrons.HadronGasPlugin;
import org.fugacity.thermodynamics.hydro.ContinuedSeries;
import org.fugacity.thermodynamics.hydro.Join;
import org.fugacity.thermodynamics.hydro.Neos4dGrid;
import org.fugacity.thermodynamics.hydro.Regions;
import org.fugacity.thermodynamics.hydro.TabulatedGas;
import org.fugacity.thermodynamics.hydro.Truncation;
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
    /** And up to here, for their continuation to be right. */
    private static final double LOWEST_END = 150;

    /** By default the gas reaches the first temperature, or the energy density of freeze-out if it has that by the second. */
    private static final double GAS_AT_LEAST = 150;

    private static final double GAS_AT_MOST = 165;
    private static final double FREEZE_OUT = 0.26;
    private static final double COLDEST_JOIN = 100;

    private static final String CHARGE =
            "the cumulants of electric charge. Give a table of cumulants with chi_2^Q; c_nm do not tell u from d.";

    /** The layout of the files. */
    public enum Format {
        NEOS_BQS,
        NEOS_4D
    }

    /** The files, the data that they are made from, and how far those are trusted. */
    public record Settings(
            @Setting(
                    value =
                            "neos-bqs, in e and n_B, for MUSIC and CLVisc; or neos-4d, in e and all three densities, for MUSIC",
                    orElse = "neos-bqs")
            Format format,

            @InlineSettings LineChoice choice,
            @Setting(HadronGasPlugin.LIST_HELP) Optional<Path> list,

            @Setting(
                    "the temperature in MeV up to which the table is the list's gas; by default 150, or more if the gas has not 0.26 GeV/fm^3 there")
            Optional<Double> gasUpTo,

            @Setting(value = "the cells of neos-4d", orElse = "{}")
            Neos4dGrid grid,

            @Setting(LineScan.RANGE_HELP) Optional<Double> trustedMuBaryon,
            @InlineSettings LineScan scan) {
        public Settings {
            gasUpTo.ifPresent(value -> Require.within("gas-up-to", value, COLDEST_JOIN, TabulatedGas.HOTTEST));
            trustedMuBaryon.ifPresent(value -> SettingChecks.upperLimit("trusted-mu-baryon", value));
        }
    }

    public HydroTable() {
        super("The equation of state as the NEOS-BQS or NEOS-4D files that hydro codes read", Settings.class);
    }

    @Override
    public Analysis create(Settings settings) {
        return new Export(settings, REQUIRED.in(settings.scan().expansion()));
    }

    /** The pressure that a line gives, with the statuses of its states. */
    static Regions regions(Settings settings, Line<EnsembleResult> line, AnalysisContext context) {
        LineScan scan = settings.scan();
        var curves = new LinePressure(line, scan.expansion(), scan.reconcile());
        int order = completeOrder(line, curves.order(), scan.expansion() == Expansion.TAYLOR ? 2 : 4, context);
        List<Powers> terms = Powers.even(3, order);
        var gas = new TabulatedGas(Gas.of(settings.list()));
        double start = settings.gasUpTo().orElseGet(() -> gas.temperatureAt(FREEZE_OUT, GAS_AT_LEAST, GAS_AT_MOST));
        var data = new ContinuedSeries(
                terms,
                terms.stream()
                        .map(term -> curves.curve(term).orElseThrow().central())
                        .toList(),
                start);
        var truncation = new Truncation(
                t -> curves.of(curves.terms(t).truncated(order), t),
                Math.min(line.hottest(), Math.max(line.coldest(), start)),
                line.hottest(),
                scan.trust());
        return new Regions(
                Join.of(gas, data, scan.expansion(), start), truncation, scan.range(settings.trustedMuBaryon()));
    }

    private record Export(Settings settings, Requirement required) implements Analysis {
        @Override
        public boolean byDefault() {
            return false;
        }

        @Override
        public Optional<String> obstacle(List<Outlook> ensembles) {
            Gas.of(settings.list());
            List<Outlook> withCharge =
                    ensembles.stream().filter(Outlook::flavours).toList();
            return required.obstacleAmong(ensembles)
                    .or(() -> withCharge.isEmpty()
                            ? Optional.of("it needs " + CHARGE)
                            : required.obstacleAmong(withCharge))
                    .or(() -> obstacleAmong(required.linesAmong(ensembles)));
        }

        @Override
        public void run(AnalysisContext context) {
            List<Line<EnsembleResult>> lines = required.lines(context);
            obstacleAmong(lines).ifPresent(lack -> {
                throw refusal(lack);
            });
            Line<EnsembleResult> line = settings.choice().among(lines);
            var export = new NeosExport(regions(settings, line, context), line, context);
            switch (settings.format()) {
                case NEOS_BQS -> export.neosBqs();
                case NEOS_4D -> export.neos4d(settings.grid());
            }
        }

        private <T extends Placed> Optional<String> obstacleAmong(List<Line<T>> lines) {
            return settings.choice()
                    .obstacle(lines)
                    .or(() -> lackOfRange(settings.choice().among(lines)));
        }
    }

    private static Optional<String> lackOfRange(Line<?> line) {
        if (line.coldest() <= HIGHEST_START * (1 + Line.SAME) && line.hottest() >= LOWEST_END * (1 - Line.SAME)) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "the data of %s lie from %.0f to %.0f MeV. They must reach down to %.0f MeV to join the hadron gas, and up to %.0f MeV to be continued. Add ensembles.",
                line.name(),
                line.coldest(),
                line.hottest(),
                HIGHEST_START,
                LOWEST_END));
    }

    /** The order, from the least to the highest, up to which every ensemble knows every term and its slope. */
    private static int completeOrder(Line<EnsembleResult> line, int highest, int least, AnalysisContext context) {
        List<Terms> expansions = line.members().stream()
                .map(ensemble -> Terms.of(ensemble.coefficients(), Basis.CHARGES))
                .toList();
        List<Powers> lacking = Powers.even(3, highest).stream()
                .filter(term -> !expansions.stream()
                        .flatMap(each -> Stream.of(
                                each.pressure().term(term), each.interaction().term(term)))
                        .allMatch(Estimate::isKnown))
                .toList();
        int first = lacking.stream().mapToInt(Powers::order).min().orElse(highest + 2);
        String names = Names.list(lacking.stream()
                .filter(term -> term.order() == first)
                .map(term -> "chi_BQS_" + term.get(0) + term.get(1) + term.get(2))
                .toList());
        if (first <= least) {
            throw refusal("it needs " + names + " with the derivative in T, at every temperature.");
        }
        if (first <= highest) {
            context.notices()
                    .warn(
                            context.name() + " is cut at order " + (first - 2) + ", for lack of " + names
                                    + " or the derivative in T at some temperature. Cells that need more are marked not-converged.");
        }
        return first - 2;
    }

    private static InputException refusal(String lack) {
        return new InputException(lack, "Mend that, or take it off the list of analyses.");
    }
}
