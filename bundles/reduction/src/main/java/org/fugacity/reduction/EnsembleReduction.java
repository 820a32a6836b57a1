package org.fugacity.reduction;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.fugacity.api.Count;
import org.fugacity.api.InputException;
import org.fugacity.api.Notices;
import org.fugacity.api.RunException;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.Estimate;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Powers;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.Slopes;
import org.fugacity.api.ensemble.Statistics;
import org.jspecify.annotations.Nullable;

/** The reduction of one ensemble. It keeps a few series of each configuration, and none of its samples. */
final class EnsembleReduction {
    private final Reduction.Subject subject;
    private final Notices notices;
    private final SeriesAlgebra algebra;
    private final List<ActionSlope> operators;
    private final TraceSeries series;
    private final NoiseShares noise;
    private final Histories histories = new Histories();
    private final List<Terms> products = new ArrayList<>();
    /** The first configuration's even terms. They grow with the volume, so their powers would cost digits. */
    private @Nullable Terms reference;

    private int sources = Integer.MAX_VALUE;
    private boolean interaction;

    EnsembleReduction(Reduction.Subject subject, Notices notices) {
        this.subject = subject;
        this.notices = notices;
        algebra = new SeriesAlgebra(subject.order());
        operators = ActionSlope.of(subject.parameters(), subject.gaugeAction());
        series = new TraceSeries(algebra, operators, subject.lattice().volume());
        noise = new NoiseShares(algebra);
        interaction = !operators.isEmpty();
    }

    void add(Measurement measurement) {
        List<Terms> samples = series.samples(measurement);
        check(measurement, samples.size());
        Terms known = series.known(measurement);
        if (reference == null) {
            reference = (samples.isEmpty() ? known : known.plus(1, Terms.mean(samples))).map(algebra::even);
        }
        known = known.plus(-1, reference);
        // Odd orders vanish on average, by charge conjugation.
        Terms product = UnbiasedProducts.exponentiate(algebra, known, samples).map(algebra::even);
        products.add(product);
        noise.add(product, known, samples);
        histories.add(measurement);
        sources = Math.min(sources, samples.size());
    }

    Reduction.Reduced finish(Count setting) {
        if (reference == null) {
            throw new InputException(
                    subject.name() + ": there is no configuration to reduce.", "Check the ensemble's source.");
        }
        OptionalDouble time = histories.time();
        int block = histories.block(setting, time, this::warn);
        List<Integer> blocks = histories.blocks(block);
        var jackknife = new Jackknife(algebra, products, blocks, reference);

        Function<Powers, Estimate> c = powers -> estimate(jackknife, terms -> pressure(terms, powers), Map.of());
        Function<Powers, Estimate> b =
                powers -> withSlopeErrors(jackknife, o -> terms -> interaction(terms, o, powers));
        var coefficients = new Coefficients(
                all(2, c),
                interaction ? all(2, b) : new TreeMap<>(),
                all(3, c),
                interaction ? all(3, b) : new TreeMap<>());
        Optional<Estimate> actionSlope = interaction
                ? Optional.of(withSlopeErrors(
                        jackknife,
                        o -> terms -> terms.operator(o)[0] / subject.lattice().volume()))
                : Optional.empty();
        var statistics = new Statistics(
                histories.streams(),
                products.size(),
                sources,
                time,
                block,
                blocks.size(),
                noise.of(coefficients.pressure(), subject.name(), this::pressure),
                noise.of(coefficients.interaction(), subject.name(), (terms, powers) -> interaction(terms, 0, powers)));
        return new Reduction.Reduced(coefficients, actionSlope, statistics);
    }

    private void check(Measurement measurement, int samples) {
        String where = subject.name() + ", " + measurement.configuration() + ": ";
        if (samples > 0 && samples <= subject.order()) {
            throw new InputException(
                    where + samples + " sources are too few for unbiased products of order " + subject.order() + ".",
                    "Give " + (subject.order() + 1) + " sources or more, or lower the order.");
        }
        if (!measurement.light().isFinite() || !measurement.heavy().isFinite()) {
            throw new RunException(
                    where + "a trace is not a finite number.", "Measure this configuration again, or leave it out.");
        }
        if (interaction && measurement.loops().isEmpty()) {
            interaction = false;
            warn(measurement.configuration() + " has no gauge loops, so there are no b_nm.");
        }
        if (interaction && subject.parameters().slopes().flatMap(Slopes::u0).isEmpty() && dependsOnU0(measurement)) {
            interaction = false;
            warn("the action depends on u0 but its slope is not given, so there are no b_nm. Add u0 to the slopes.");
        }
    }

    private boolean dependsOnU0(Measurement measurement) {
        return subject.gaugeAction().orElseThrow().dependsOnU0()
                || measurement.light().value(Observable.TRINV_DU0, 0) != 0;
    }

    private SortedMap<Powers, Estimate> all(int variables, Function<Powers, Estimate> coefficient) {
        var all = new TreeMap<Powers, Estimate>();
        Powers.even(variables, subject.order()).stream()
                .filter(powers -> powers.order() > 0)
                .forEach(powers -> all.put(powers, coefficient.apply(powers)));
        return all;
    }

    private Estimate estimate(
            Jackknife jackknife, ToDoubleFunction<Terms> reading, Map<String, double[]> otherOrigins) {
        var replicas = new TreeMap<>(otherOrigins);
        replicas.put(subject.name(), jackknife.replicas(reading));
        return new Estimate(jackknife.value(reading), replicas);
    }

    private Estimate withSlopeErrors(Jackknife jackknife, IntFunction<ToDoubleFunction<Terms>> readingOfOperator) {
        double value = jackknife.value(readingOfOperator.apply(0));
        var origins = new TreeMap<String, double[]>();
        for (int o = 1; o < operators.size(); o++) {
            double shift = jackknife.value(readingOfOperator.apply(o));
            origins.put(
                    subject.physics() + " slope of " + operators.get(o).name(),
                    new double[] {value - shift, value + shift});
        }
        return estimate(jackknife, readingOfOperator.apply(0), origins);
    }

    private double pressure(Terms averages, Powers powers) {
        return coefficient(averages.weight(), powers);
    }

    private double interaction(Terms averages, int operator, Powers powers) {
        return -coefficient(averages.operator(operator), powers);
    }

    /** (Nt^3/Ns^3) Nt^-order times the coefficient of these powers of mu: of (u, d, s), or of (l, h) at mu_u = mu_d. */
    private double coefficient(double[] inNu, Powers powers) {
        double sum = 0;
        if (powers.exponents().size() == SeriesAlgebra.QUARKS) {
            sum = inNu[algebra.index(powers)];
        } else {
            for (int u = 0; u <= powers.get(0); u++) {
                sum += inNu[algebra.index(Powers.of(u, powers.get(0) - u, powers.get(1)))];
            }
        }
        int order = powers.order();
        return (order % 4 == 0 ? sum : -sum)
                * Math.pow(subject.lattice().nt(), 3 - order)
                / subject.lattice().spatialVolume();
    }

    private void warn(String message) {
        notices.warn(subject.name() + ": " + message);
    }
}
