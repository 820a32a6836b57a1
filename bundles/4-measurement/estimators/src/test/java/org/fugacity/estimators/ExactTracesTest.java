package org.fugacity.estimators;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.fugacity.api.ensemble.Observable;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Operator;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Su3;
import org.fugacity.lattice.Team;
import org.fugacity.operator.asqtad.AsqtadOperator;
import org.fugacity.operator.asqtad.NaikOperator;
import org.fugacity.operator.asqtad.StandardOperator;
import org.fugacity.testing.GaugeTransforms;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactTracesTest {
    private static Traces exact(Operator operator, GaugeField gauge, double u0, double mass, int order, String solver) {
        return exact(Measurer.dirac(operator, gauge, u0), mass, order, solver);
    }

    private static Traces exact(Dirac dirac, double mass, int order, String solver) {
        return new Measurer(dirac, Measurer.solver(solver, 1e-10), order, Team.SERIAL).measure(Measurer.EXACT, mass, 0);
    }

    @ParameterizedTest
    @CsvSource({"l44b6175.100, light, 0.0139, deflated", "l44b6175.190, heavy, 0.1388, cg"})
    void tracesAtImaginaryMuMatchTheDenseCalculation(String file, String flavour, double mass, String solver) {
        GaugeField gauge = TestData.gauge(TestData.file("ensembles/" + file));
        Traces traces = exact(Measurer.dirac(new AsqtadOperator(), gauge, 0.8374, 0.5), mass, 4, solver);
        for (ReferenceTrace expected : ReferenceTrace.of("imaginary", file, flavour)) {
            assertEquals(0, TestData.deviation(expected.value(), expected.in(traces)), 1e-5, expected.toString());
        }
    }

    /** Roberge and Weiss: theta_B + 2 pi is undone by turning one slice of time links, and so the Polyakov loop. */
    @Test
    void tracesArePeriodicInImaginaryMu() {
        var lattice = new Lattice(4, 4, 4, 4);
        double third = 2 * Math.PI / 3;
        GaugeField gauge = GaugeField.random(lattice, Seed.of(1), 0.4);
        GaugeField turned = gauge.copy();
        System.arraycopy(
                gauge.withTimePhase(-third).links(Lattice.TIME),
                0,
                turned.links(Lattice.TIME),
                0,
                Su3.REALS * lattice.spatialVolume());
        assertArrayEquals(
                exact(Measurer.dirac(new AsqtadOperator(), gauge, 0.85, 0.3), 0.3, 2, "cg")
                        .known(),
                exact(Measurer.dirac(new AsqtadOperator(), turned, 0.85, 0.3 + third), 0.3, 2, "cg")
                        .known(),
                1e-7);
    }

    @Test
    void freeQuarksAtImaginaryMuMatchTheMomentumSum() {
        var lattice = new Lattice(4, 4, 4, 6);
        double theta = 0.7;
        Traces naik = exact(Measurer.dirac(new NaikOperator(), GaugeField.unit(lattice), 1, theta), 0.2, 6, "cg");
        for (int n = 1; n <= 6; n++) {
            assertEquals(
                    1, naik.value(Observable.LNDET, n) / freeLnDet(lattice, 0.2, 9.0 / 8, -1.0 / 24, theta, n), 1e-7);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "small, l44b6175.60, light, 0.0139, 0.8374, cg",
        "small, l44b6175.70, light, 0.0139, 0.8374, deflated",
        "small, l44b6600.90, heavy, 0.065, 0.8616, deflated",
        "uneven, l4684b6175.11, light, 0.0139, 0.8374, deflated"
    })
    void tracesMatchTheDenseCalculation(
            String reference, String file, String flavour, double mass, double u0, String solver) {
        Traces traces =
                exact(new AsqtadOperator(), TestData.gauge(TestData.file("ensembles/" + file)), u0, mass, 6, solver);
        for (ReferenceTrace expected : ReferenceTrace.of(reference, file, flavour)) {
            assertEquals(0, TestData.deviation(expected.value(), expected.in(traces)), 1e-5, expected.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2})
    void tracesAreGaugeInvariant(long seed) {
        GaugeField gauge = GaugeField.random(new Lattice(4, 4, 4, 4), Seed.of(seed), 0.4);
        double[] before = exact(new AsqtadOperator(), gauge, 0.85, 0.3, 2, "cg").known();
        double[] after = exact(new AsqtadOperator(), GaugeTransforms.random(gauge, Seed.of(-seed)), 0.85, 0.3, 2, "cg")
                .known();
        assertArrayEquals(before, after, 1e-7);
    }

    /** On unit links X is not random, so c_n0 = (Nt^3/Ns^3) Nt^-n lndet[n]/(2 n!). */
    @Test
    void freeAsqtadQuarksHaveTheKnownCoefficients() {
        Traces traces = exact(new AsqtadOperator(), GaugeField.unit(new Lattice(6, 6, 6, 4)), 1, 0.01, 6, "cg");
        Map.of(2, 1.1593294797925, 4, -0.013428593788, 6, 0.003382783003)
                .forEach((n, expected) -> assertEquals(
                        expected,
                        Math.pow(4, 3 - n)
                                / 216
                                * traces.value(Observable.LNDET, n)
                                / (2 * CombinatoricsUtils.factorialDouble(n)),
                        1e-9));
    }

    @Test
    void freeQuarksMatchTheMomentumSumToOrderTwelve() {
        var lattice = new Lattice(4, 4, 4, 6);
        Traces standard = exact(new StandardOperator(), GaugeField.unit(lattice), 0.5, 0.2, 12, "cg");
        Traces naik = exact(new NaikOperator(), GaugeField.unit(lattice), 0.5, 0.2, 12, "cg");
        for (int n = 2; n <= 12; n += 2) {
            assertEquals(1, standard.value(Observable.LNDET, n) / freeLnDet(lattice, 0.2, 1, 0, 0, n), 1e-7);
            assertEquals(1, naik.value(Observable.LNDET, n) / freeLnDet(lattice, 0.2, 9.0 / 8, -1.0 / 24, 0, n), 1e-7);
            assertEquals(0, naik.value(Observable.TRINV_DU0, n));
        }
    }

    /** The n-th derivative of (3/2) sum_p ln(m^2 + sum s(p)^2), with p_t - i mu, at mu/T = i theta, by Cauchy's integral of the first. */
    private static double freeLnDet(Lattice lattice, double mass, double one, double three, double theta, int n) {
        int points = 256;
        double radius = 0.4;
        Complex integral = Complex.ZERO;
        for (int k = 0; k < points; k++) {
            Complex mu = Complex.I.multiply(2 * Math.PI * k / points).exp().multiply(radius);
            for (int site = 0; site < lattice.volume(); site++) {
                double spatial = mass * mass;
                for (int axis = 0; axis < 3; axis++) {
                    double p = 2 * Math.PI * lattice.coordinate(site, axis) / lattice.extent(axis);
                    spatial += Math.pow(one * Math.sin(p) + three * Math.sin(3 * p), 2);
                }
                Complex p = Complex.I
                        .multiply(mu)
                        .negate()
                        .add((Math.PI * (2 * lattice.coordinate(site, 3) + 1) + theta) / lattice.nt());
                Complex s = p.sin().multiply(one).add(p.multiply(3).sin().multiply(three));
                Complex ds = p.cos()
                        .multiply(one)
                        .add(p.multiply(3).cos().multiply(3 * three))
                        .multiply(Complex.I.negate());
                integral = integral.add(s.multiply(ds)
                        .multiply(3)
                        .divide(s.multiply(s).add(spatial))
                        .divide(mu.pow(n - 1)));
            }
        }
        return (n % 2 == 0 ? integral.getReal() : integral.getImaginary())
                / points
                * CombinatoricsUtils.factorialDouble(n - 1);
    }
}
