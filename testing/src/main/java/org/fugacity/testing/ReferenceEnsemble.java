package org.fugacity.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Slopes;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Estimate;

/** An ensemble of test-data/reference with its exact traces, so that what follows the solver can be tested without one. */
public record ReferenceEnsemble(String folder, String name, Lattice lattice, Parameters parameters) {
    public static final int ORDER = 6;

    private static final Parameters WARM =
            parameters(6.175, new Masses(0.0139, 0.1388), 0.8374, 183.4, -0.5991, 0.01642, 0.1635, -0.04268);
    private static final Parameters HOT =
            parameters(6.6, new Masses(0.0065, 0.065), 0.8616, 339.5, -0.7993, 0.00848, 0.0850, -0.03383);

    public static final ReferenceEnsemble SMALL_WARM =
            new ReferenceEnsemble("small", "b6175", new Lattice(4, 4, 4, 4), WARM);
    public static final ReferenceEnsemble SMALL_HOT =
            new ReferenceEnsemble("small", "b6600", new Lattice(4, 4, 4, 4), HOT);
    public static final ReferenceEnsemble UNEVEN =
            new ReferenceEnsemble("uneven", "uneven", new Lattice(4, 6, 8, 4), WARM);

    /** Some of the warm configurations, measured at theta_B = 1.5 to order 4. */
    public static final ReferenceEnsemble IMAGINARY =
            new ReferenceEnsemble("imaginary", "b6175", new Lattice(4, 4, 4, 4), WARM.with(new ImaginaryMu(1.5, 0)));

    /** This ensemble's rows of a reference table. */
    public List<Map<String, String>> rows(String table) {
        return TestData.csv(TestData.file("reference/" + folder + "/" + table + ".csv")).stream()
                .filter(row -> name.equals(row.get("ensemble")))
                .toList();
    }

    public List<Measurement> measurements() {
        var traces = new HashMap<String, double[]>();
        for (Map<String, String> row : rows("traces")) {
            Observable observable = Observable.valueOf(text(row, "observable").toUpperCase(Locale.ROOT));
            traces.computeIfAbsent(
                                    text(row, "configuration") + text(row, "flavour"),
                                    unused -> new double[Observable.count(ORDER)])[
                            observable.index((int) number(row, "order"))] =
                    number(row, "value");
        }
        Function<String, Traces> exact = key -> new Traces(ORDER, Objects.requireNonNull(traces.get(key)), List.of());
        var measurements = new ArrayList<Measurement>();
        for (Map<String, String> row : (equals(IMAGINARY) ? SMALL_WARM : this).rows("gauge")) {
            String configuration = text(row, "configuration");
            if (!traces.containsKey(configuration + Flavour.LIGHT)) {
                continue;
            }
            var loops = new GaugeLoops(
                    number(row, "plaquette"),
                    number(row, "rectangle"),
                    number(row, "parallelogram"),
                    number(row, "polyakov_real"),
                    number(row, "polyakov_imag"));
            measurements.add(new Measurement(
                    configuration,
                    name,
                    Optional.of(loops),
                    exact.apply(configuration + Flavour.LIGHT),
                    exact.apply(configuration + Flavour.HEAVY)));
        }
        return measurements;
    }

    public static double number(Map<String, String> row, String column) {
        return Double.parseDouble(text(row, column));
    }

    private static String text(Map<String, String> row, String column) {
        return Objects.requireNonNull(row.get(column), column);
    }

    private static Parameters parameters(double beta, Masses masses, double u0, double temperature, double... slopes) {
        return new Parameters(
                OptionalDouble.of(beta),
                Optional.of(masses),
                OptionalDouble.of(u0),
                false,
                OptionalDouble.of(temperature),
                OptionalDouble.empty(),
                Optional.of(new Slopes(
                        Estimate.exact(slopes[0]),
                        Estimate.exact(slopes[1]),
                        Estimate.exact(slopes[2]),
                        Optional.of(Estimate.exact(slopes[3])))));
    }
}
