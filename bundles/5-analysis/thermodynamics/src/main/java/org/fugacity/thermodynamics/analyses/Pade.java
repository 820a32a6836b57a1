package org.fugacity.thermodynamics.analyses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.fugacity.api.InlineSettings;
import org.fugacity.api.Plugin;
import org.fugacity.api.Setting;
import org.fugacity.api.Table;
import org.fugacity.api.analysis.Analysis;
import org.fugacity.api.analysis.AnalysisPlugin;
import org.fugacity.lines.Constraint;
import org.fugacity.lines.Status;
import org.fugacity.lines.table.TableBuilder;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.thermodynamics.DescribedPlugin;
import org.fugacity.thermodynamics.figures.ConvergenceFigures;
import org.fugacity.thermodynamics.figures.DensityFigure;
import org.fugacity.thermodynamics.pressure.Matter;
import org.fugacity.thermodynamics.state.Quantity;
import org.fugacity.thermodynamics.state.State;
import org.fugacity.thermodynamics.state.StateSolver;
import org.fugacity.thermodynamics.state.Target;
import org.fugacity.thermodynamics.state.Trust;
import org.osgi.service.component.annotations.Component;

/** The analysis {@code pade}: the pressure in mu_B/T resummed as a ratio of polynomials, and its poles. */
@Component(service = AnalysisPlugin.class, property = Plugin.NAME + "=pade")
public final class Pade extends DescribedPlugin<Pade.Settings> implements AnalysisPlugin<Pade.Settings> {
    /** Where the approximants are evaluated. */
    public record Settings(
            @Setting(value = "the values of mu_B/T", orElse = "[0, 0.5, 1.0, 1.5, 2.0, 2.5, 3.0]")
            List<Double> muBaryon,

            @InlineSettings BaryonLine line,
            @InlineSettings Trust trust) {
        public Settings {
            muBaryon = SettingChecks.potentials("mu-baryon", muBaryon);
        }
    }

    public Pade() {
        super("Pade approximants of the pressure in mu_B/T, and their poles", Settings.class);
    }

    @Override
    public Analysis create(Settings settings) {
        return Requirement.TWO_ORDERS.analysis(context -> {
            var values = new TableBuilder(context);
            var poles = new TableBuilder(context);
            var highest = new HashMap<String, String>();
            settings.line().forEach(context, each -> {
                for (Degrees degrees : Degrees.nearDiagonal(each.terms().order())) {
                    Matter omitted = each.terms()
                            .truncated(degrees.order())
                            .taylor(each.ensemble().name())
                            .truncationOnly();
                    settings.muBaryon().forEach(x -> addValue(values, each, degrees, x, omitted, settings.trust()));
                    addPoles(poles, each, degrees);
                    if (degrees.above() >= degrees.below()) {
                        highest.put(each.ensemble().name(), degrees.toString());
                    }
                }
            });
            Table table = values.publish("");
            ConvergenceFigures.pade(context, table, poles.publish("-poles"));
            if (settings.line().conditions() == Constraint.BARYON_ONLY) {
                DensityFigure.pade(
                        context, table.where(row -> row.text("approximant").equals(highest.get(row.text("ensemble")))));
            }
        });
    }

    /** An approximant has the series' truncation error, and as a further one all that it adds to the series. */
    private static void addValue(
            TableBuilder rows, BaryonLine.Of each, Degrees degrees, double x, Matter omitted, Trust trust) {
        BaryonSeries series = each.series();
        List<Estimate> resummed = evaluate(series, degrees, x);
        List<Estimate> taylor = evaluate(series, new Degrees(degrees.order(), 0), x);
        List<Estimate> remainder = remainder(each, degrees, x, omitted, taylor);
        var origin = new Origin(ErrorKind.TRUNCATION, each.ensemble().name() + ": resummation by " + degrees);
        IntFunction<Estimate> cut = k -> taylor.get(k).plus(remainder.get(k));
        IntFunction<Estimate> whole = k -> resummed.get(k)
                .plus(remainder.get(k))
                .shifted(origin, resummed.get(k).value() - taylor.get(k).value());
        Optional<Approximant> central = degrees.of(centre(series.pressure()));
        boolean stable = central.isPresent() && central.get().isConvex(x);
        Status status = central.isPresent() && central.get().hasRealPoleWithin(x)
                ? Status.BEYOND_POLE
                : Status.of(
                        taylor.get(0).isKnown(),
                        series.determined() && resummed.get(0).isFinite(),
                        stable);
        Status given = series.determined() ? Status.OK : Status.NOT_DETERMINED;
        each.next(rows)
                .text("approximant", degrees.toString())
                .number("mu_baryon", x)
                .status(status == Status.OK && trust.doubts(whole.apply(1)) ? Status.NOT_CONVERGED : status)
                .estimate("delta_pressure", status.keep(whole.apply(0)))
                .estimate("n_baryon", status.keep(whole.apply(1)))
                .estimate("taylor_delta_pressure", given.keep(cut.apply(0)))
                .estimate("taylor_n_baryon", given.keep(cut.apply(1)));
    }

    /**
     * The series' truncation errors, as estimates of the value zero. A collision's line cuts mu_Q and mu_S too, which
     * costs as much as the series differs from the solved state; or all that it has, where there is none.
     */
    private static List<Estimate> remainder(
            BaryonLine.Of each, Degrees degrees, double x, Matter omitted, List<Estimate> taylor) {
        List<Quantity> quantities = BaryonSeries.QUANTITIES;
        List<Estimate> beyond = BaryonSeries.remainder(omitted, x);
        Optional<State> solved = new StateSolver(Matter.exact(omitted.central()), each.conditions(), Trust.USUAL)
                .central(Target.potential(x));
        var origin = new Origin(
                ErrorKind.TRUNCATION, each.ensemble().name() + ": potentials cut at order " + degrees.order());
        return IntStream.range(0, quantities.size())
                .mapToObj(k -> beyond.get(k)
                        .shifted(
                                origin,
                                taylor.get(k).value()
                                        - solved.map(state -> state.get(quantities.get(k)))
                                                .orElse(0.0)))
                .toList();
    }

    /** The change of the pressure, and n_B. */
    private static List<Estimate> evaluate(BaryonSeries series, Degrees degrees, double x) {
        return Estimate.derive(
                series.inputs(),
                a -> degrees.of(a)
                        .filter(approximant -> !approximant.hasRealPoleWithin(x))
                        .map(approximant -> approximant.at(x))
                        .map(p -> new double[] {p.getValue(), p.getPartialDerivative(1) / series.work(a, x)})
                        .orElseGet(() -> new double[] {Double.NaN, Double.NaN}));
    }

    /** On each replica, a pole is the one nearest to the full sample's. */
    private static void addPoles(TableBuilder rows, BaryonLine.Of each, Degrees degrees) {
        List<Estimate> series = each.series().pressure();
        Function<double[], List<Complex>> polesOf =
                a -> degrees.of(a).map(Approximant::poles).orElse(List.of());
        List<Complex> poles = polesOf.apply(centre(series));
        for (int i = 0; i < poles.size(); i++) {
            Complex pole = poles.get(i);
            List<Estimate> found = Estimate.derive(series, a -> {
                Complex near = polesOf.apply(a).stream()
                        .min(Comparator.comparingDouble(
                                other -> other.subtract(pole).abs()))
                        .orElse(Complex.NaN);
                // A pole goes through infinity where 1/x^2 goes through zero.
                double nearness = near.pow(-2).multiply(pole.pow(2)).getReal();
                return new double[] {near.getReal(), near.getImaginary(), near.abs(), nearness};
            });
            boolean determined = each.series().determined()
                    && found.stream().allMatch(Estimate::isFinite)
                    && found.get(3).isAboveZero(BaryonSeries.DETERMINED)
                    && found.get(2).isAboveZero(BaryonSeries.DETERMINED);
            Status status = Status.of(true, determined, !(series.get(0).value() < 0));
            each.next(rows)
                    .text("approximant", degrees.toString())
                    .whole("pole", i + 1)
                    .status(status)
                    .estimate("real", status.keep(found.get(0)))
                    .estimate("imaginary", status.keep(found.get(1)))
                    .estimate("modulus", status.keep(found.get(2)));
        }
    }

    private static double[] centre(List<Estimate> series) {
        return series.stream().mapToDouble(Estimate::value).toArray();
    }

    private record Degrees(int above, int below) {
        /** [2/2], then [4/2] and [2/4], then [4/4], as far as the order allows. */
        static List<Degrees> nearDiagonal(int order) {
            var all = new ArrayList<Degrees>();
            for (int total = 4; total <= order; total += 2) {
                int half = total / 2;
                all.addAll(
                        half % 2 == 0
                                ? List.of(new Degrees(half, half))
                                : List.of(new Degrees(half + 1, half - 1), new Degrees(half - 1, half + 1)));
            }
            return all;
        }

        int order() {
            return above + below;
        }

        Optional<Approximant> of(double[] series) {
            return Approximant.of(series, above, below);
        }

        @Override
        public String toString() {
            return "[" + above + "/" + below + "]";
        }
    }
}
