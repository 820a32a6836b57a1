package org.fugacity.thermodynamics.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lines.Grid;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Origin;
import org.fugacity.numerics.Powers;
import org.fugacity.numerics.Series;
import org.fugacity.numerics.Uncertain;
import org.fugacity.thermodynamics.analyses.Run.Found;
import org.fugacity.thermodynamics.state.Trust;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model that obeys the T' form exactly, with kappas that depend on T. Only its cumulants of B are given. */
class TPrimeTest {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(40, 0, 1);
    private static final BiFunction<String, Double, Estimate> EXACT = (name, value) -> Estimate.exact(value);

    @ParameterizedTest
    @CsvSource({"4, 0", "6, 0.0003"})
    void theModelIsRecovered(int order, double kappa4) {
        double worst = 0;
        List<Found> rows = run(model(order, kappa4, 120, 5, 37, EXACT), List.of(0.0, 1.0, -2.5, 3.5), Optional.empty());
        for (Found row :
                rows.stream().filter(row -> row.get("temperature") <= 220).toList()) {
            assertTrue(List.of("ok", "not-converged").contains(row.text("status")), row::toString);
            double x = row.get("mu_baryon");
            var logT = new DerivativeStructure(1, 1, 0, Math.log(row.get("temperature")));
            DerivativeStructure p = pressure(logT);
            for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
                p = p.add(baryons(logT, logT.createConstant(x * RULE.getPoint(i)), kappa4)
                        .multiply(x * RULE.getWeight(i)));
            }
            double n = baryons(logT, logT.createConstant(x), kappa4).getValue();
            double e = 3 * p.getValue() + p.getPartialDerivative(1);
            for (double ratio : new double[] {
                row.get("kappa_2") / kappa2(logT).getValue(),
                x == 0 ? 1 + row.get("n_baryon") : row.get("n_baryon") / n,
                row.get("pressure") / p.getValue(),
                row.get("energy") / e,
                row.get("entropy") / (e + p.getValue() - x * n)
            }) {
                assertEquals(1, ratio, 1e-4, row::toString);
                worst = Math.max(worst, Math.abs(ratio - 1));
            }
        }
        System.out.printf(Locale.ROOT, "T' model of order %d is off by %.1e at most%n", order, worst);
        Found hottest = rows.get(rows.size() - 1);
        assertEquals("outside", hottest.text("status") + hottest.text("n_baryon"));
    }

    @Test
    void resultsScatterAsTheirErrorsSay() {
        var random = new Random(1);
        Optional<Grid> at = Optional.of(new Grid(Optional.of(155.0), Optional.of(155.0), Optional.empty()));
        double n = run(model(4, 0, 140, 10, 7, EXACT), List.of(3.0), at).get(0).get("n_baryon");
        double squares = 0;
        for (int trial = 0; trial < 100; trial++) {
            Found row = run(
                            model(4, 0, 140, 10, 7, (name, value) -> {
                                double error = Math.abs(value) * (name.startsWith("b") ? 0.05 : 0.01);
                                return Estimate.given(
                                        new Uncertain(value + error * random.nextGaussian(), error),
                                        Origin.input(name));
                            }),
                            List.of(3.0),
                            at)
                    .get(0);
            squares += Math.pow((row.get("n_baryon") - n) / row.get("n_baryon_error"), 2);
        }
        // The mean of 100 squared pulls is known to 0.14.
        assertEquals(1, squares / 100, 0.4);
    }

    @Test
    void withoutSlopesASplineGivesThemAndAFlatSusceptibilityDeterminesNothing() {
        List<Double> mu = List.of(0.0, 2.0);
        Found exact = run(model(4, 0, 120, 5, 25, EXACT), mu, Optional.empty()).get(17);
        Found splined = run(
                        model(
                                4,
                                0,
                                120,
                                5,
                                25,
                                (name, value) -> name.startsWith("b") ? Estimate.unknown() : Estimate.exact(value)),
                        mu,
                        Optional.empty())
                .get(17);
        assertEquals(1, splined.get("n_baryon") / exact.get("n_baryon"), 1e-3);
        List<Found> noisy = run(
                model(
                        4,
                        0,
                        380,
                        10,
                        4,
                        (name, value) -> Estimate.given(new Uncertain(value, 0.01), Origin.input(name))),
                mu,
                Optional.empty());
        assertTrue(noisy.get(0).get("pressure") > 0);
        assertEquals(
                "not-determined", noisy.get(1).text("status") + noisy.get(1).text("kappa_2"));
    }

    private static List<Found> run(List<EnsembleResult> ensembles, List<Double> mu, Optional<Grid> temperatures) {
        return Run.of(new TPrime(), new TPrime.Settings(mu, temperatures, true, true, Trust.USUAL), ensembles)
                .rows();
    }

    private static List<EnsembleResult> model(
            int order, double kappa4, int first, int step, int count, BiFunction<String, Double, Estimate> measure) {
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    double t = first + step * i;
                    var logT = new DerivativeStructure(2, order, 0, Math.log(t));
                    DerivativeStructure density = baryons(logT, new DerivativeStructure(2, order, 1, 0), kappa4);
                    var c = new TreeMap<Powers, Estimate>();
                    var b = new TreeMap<Powers, Estimate>();
                    for (Powers term : Powers.even(3, order)) {
                        int n = term.order();
                        for (int k = 0; k < 2; k++) {
                            double value = n == 0
                                    ? pressure(logT).getPartialDerivative(k, 0)
                                    : density.getPartialDerivative(k, n - 1) / term.factorial();
                            String name = (k == 0 ? "c" : "b") + n + " at " + t;
                            (k == 0 ? c : b)
                                    .put(term, term.get(0) == n ? measure.apply(name, value) : Estimate.unknown());
                        }
                    }
                    return Run.ensemble(
                            t,
                            new Series(Basis.CHARGES, c).in(Basis.LIGHT_HEAVY),
                            new Series(Basis.CHARGES, b).in(Basis.LIGHT_HEAVY));
                })
                .toList();
    }

    private static DerivativeStructure baryons(DerivativeStructure logT, DerivativeStructure x, double kappa4) {
        DerivativeStructure t = logT.exp();
        DerivativeStructure ratio = kappa2(logT)
                .multiply(x.pow(2))
                .add(t.multiply(kappa4 / 160).multiply(x.pow(4)))
                .add(1);
        return t.multiply(ratio)
                .subtract(165)
                .divide(45)
                .tanh()
                .add(1)
                .multiply(0.16)
                .multiply(x);
    }

    private static DerivativeStructure kappa2(DerivativeStructure logT) {
        return logT.subtract(Math.log(160)).multiply(0.005).add(0.014);
    }

    private static DerivativeStructure pressure(DerivativeStructure logT) {
        return logT.subtract(Math.log(220)).multiply(2).tanh().add(1).multiply(2);
    }
}
