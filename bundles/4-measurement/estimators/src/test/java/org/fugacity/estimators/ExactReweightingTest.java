package org.fugacity.estimators;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.fugacity.api.Count;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.Reweighting.Point;
import org.fugacity.api.ensemble.Traces;
import org.fugacity.api.quark.Estimator;
import org.fugacity.api.quark.QuarkLinks;
import org.fugacity.api.quark.Sampler;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Team;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.operator.asqtad.AsqtadOperator;
import org.fugacity.reduction.TaylorPlugin;
import org.fugacity.testing.RecordedNotices;
import org.fugacity.testing.ReferenceEnsemble;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Resummation on sixteen fields of 4x4x4x4, where V T^3 = 1. */
class ExactReweightingTest {
    private static final ReferenceEnsemble ENSEMBLE = ReferenceEnsemble.SMALL_WARM;
    private static final Masses MASSES = ENSEMBLE.parameters().masses().orElseThrow();
    private static final double U0 = ENSEMBLE.parameters().u0().orElseThrow();
    private static final List<Double> POTENTIALS = List.of(1.0, 2.0);
    private static final int SOURCES = 192;

    private static List<Point> resum(int order, int block, List<Measurement> measurements) {
        var subject = new Reduction.Subject("a", ENSEMBLE.lattice(), order, ENSEMBLE.parameters(), Optional.empty());
        return new TaylorPlugin()
                .create(new TaylorPlugin.Settings(Count.of(block)))
                .reduce(subject, measurements, List.of(), new RecordedNotices())
                .reweighting()
                .orElseThrow()
                .at(POTENTIALS);
    }

    private static GaugeField field(Measurement measurement) {
        return TestData.gauge(TestData.file("ensembles/" + measurement.configuration()));
    }

    /** X at each potential. The roots follow the determinants' phases from zero mu, in steps of less than pi. */
    private static List<Complex> exponents(Measurement measurement) {
        QuarkLinks.Hops hops =
                new AsqtadOperator().links(field(measurement), U0, Team.SERIAL).hops();
        var exponents = new ArrayList<Complex>();
        var last = new DenseDeterminant(hops, 0);
        Complex[] logs = {last.log(MASSES.light()), last.log(MASSES.heavy())};
        Complex sum = Complex.ZERO;
        for (double x : POTENTIALS) {
            var determinant = new DenseDeterminant(hops, x / 12);
            for (Flavour flavour : Flavour.values()) {
                Complex log = determinant.log(MASSES.of(flavour));
                sum = sum.add(log.subtract(logs[flavour.ordinal()]).exp().log().multiply(flavour.count() / 4.0));
                logs[flavour.ordinal()] = log;
            }
            exponents.add(sum);
        }
        return exponents;
    }

    @Test
    void itApproachesTheDenseDeterminantsAsTheOrderGrows() {
        List<Measurement> traces = ENSEMBLE.measurements();
        List<List<Complex>> dense =
                traces.stream().map(ExactReweightingTest::exponents).toList();
        for (int k = 0; k < POTENTIALS.size(); k++) {
            double weight = 0;
            double phase = 0;
            for (List<Complex> exponents : dense) {
                weight += exponents.get(k).exp().getReal() / dense.size();
                phase += Math.cos(exponents.get(k).getImaginary()) / dense.size();
            }
            double before = Double.POSITIVE_INFINITY;
            for (int order = 2; order <= ReferenceEnsemble.ORDER; order += 2) {
                Point point = resum(order, 1, traces).get(k);
                Estimate pressure = point.deltaPressure();
                double distance = Math.abs(pressure.value() - Math.log(weight));
                assertTrue(distance < before / 2, "order " + order + " is " + distance + " away, after " + before);
                assertTrue(distance < pressure.error(ErrorKind.TRUNCATION).orElseThrow(), "order " + order);
                assertEquals(
                        phase,
                        point.phaseFactor().value(),
                        2 * point.phaseFactor().error(ErrorKind.TRUNCATION).orElseThrow());
                before = distance;
            }
            assertTrue(before < 1e-3 * Math.log(weight), "order 6 is " + before + " away");
        }
    }

    /** The sources are dealt out to several copies of the ensemble. Each copy is a block, so the error is the noise alone. */
    @Test
    @Tag("long")
    void itDoesNotDependOnTheNumberOfSources() {
        List<Measurement> exact = ENSEMBLE.measurements();
        List<Measurement> measured =
                exact.stream().map(ExactReweightingTest::noisy).toList();
        List<Point> expected = resum(4, 1, exact);
        for (int sources : new int[] {4, 8, 24}) {
            var copies = new ArrayList<Measurement>();
            for (int first = 0; first < SOURCES; first += sources) {
                for (Measurement all : measured) {
                    copies.add(new Measurement(
                            all.configuration(),
                            "a",
                            Optional.empty(),
                            some(all.light(), first, sources),
                            some(all.heavy(), first, sources)));
                }
            }
            List<Point> found = resum(4, exact.size(), copies);
            for (int k = 0; k < found.size(); k++) {
                for (Function<Point, Estimate> quantity :
                        List.<Function<Point, Estimate>>of(Point::deltaPressure, Point::density, Point::phaseFactor)) {
                    Estimate estimate = quantity.apply(found.get(k));
                    assertEquals(
                            quantity.apply(expected.get(k)).value(),
                            estimate.value(),
                            3 * estimate.measured().error().orElseThrow());
                }
            }
        }
    }

    private static Measurement noisy(Measurement exact) {
        Estimator estimator = Measurer.stochastic(Noise.Z4, 0);
        var measurer = new Measurer(
                Measurer.dirac(new AsqtadOperator(), field(exact), U0), Measurer.solver("cg", 1e-6), 4, Team.SERIAL);
        Sampler sampler = measurer.prepare(estimator, exact.configuration().hashCode());
        return new Measurement(
                exact.configuration(),
                exact.stream(),
                exact.loops(),
                measurer.measure(estimator, sampler, MASSES.light(), Flavour.LIGHT, SOURCES),
                measurer.measure(estimator, sampler, MASSES.heavy(), Flavour.HEAVY, SOURCES));
    }

    private static Traces some(Traces all, int first, int count) {
        return new Traces(
                all.order(),
                all.known(),
                IntStream.range(first, first + count).mapToObj(all::sample).toList());
    }
}
