package org.fugacity.estimators;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.fugacity.api.Count;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.quark.Checkpoint;
import org.fugacity.api.quark.Cost;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Estimator;
import org.fugacity.api.quark.Inverter;
import org.fugacity.api.quark.QuarkMatrix;
import org.fugacity.api.quark.Sampler;
import org.fugacity.api.quark.Solver;
import org.fugacity.api.quark.Spectrum;
import org.fugacity.api.quark.Workload;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.operator.asqtad.AsqtadOperator;
import org.fugacity.testing.TestData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The counts behind a dry run, against the hops that are really made. The forecast promises a factor of two. */
class CostTest {
    private static final int ORDER = 2;
    private static final Dirac PLAIN = Measurer.dirac(
            new AsqtadOperator(), TestData.gauge(TestData.root().resolve("pipelines/data/l64b6175.84")), 0.8374);

    private final AtomicInteger hops = new AtomicInteger();
    private final Dirac counting = (Dirac) Proxy.newProxyInstance(
            Dirac.class.getClassLoader(), new Class<?>[] {Dirac.class}, (proxy, method, arguments) -> {
                hops.addAndGet(method.getName().equals("hop") ? 1 : 0);
                return method.invoke(PLAIN, arguments);
            });

    private void assertCounted(Cost expected, String what) {
        double made = hops.getAndSet(0) / 2.0;
        assertEquals(0, Math.log(expected.applications() / made), Math.log(2), what + ": " + expected + ", " + made);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.002, 0.0139})
    void eachPartOfSchurTakesTheHopsThatItForecasts(double light) {
        Lattice lattice = PLAIN.lattice();
        var masses = new Masses(light, 10 * light);
        var settings = new SchurSettings(
                Optional.empty(), Optional.empty(), Optional.empty(), Count.of(32), Count.AUTO, 0.03, 0.2, 1024);
        Estimator schur =
                new SchurPlugin(Measurer.EIGENSOLVER).create(settings).fittedTo(lattice, masses, ORDER, 1L << 32);
        Spectrum spectrum = Measurer.EIGENSOLVER.survey(PLAIN, 1, Team.SERIAL);
        Sampler sampler = schur.prepare(counting, ORDER, Seed.of(1), Team.SERIAL, Checkpoint.NONE);
        assertCounted(schur.preparationCost(lattice, spectrum), "the preparation");

        var workload = new Workload(lattice, List.of(masses.light(), masses.heavy()), 1, 32, 1L << 32);
        Solver cg = Measurer.solver("cg", 1e-6);
        Inverter inverter = cg.prepare(counting, workload, Optional.empty(), Team.SERIAL);
        for (double mass : workload.masses()) {
            Cost solve = cg.cost(workload, spectrum).solve().apply(mass);
            for (Estimator.Part part : schur.parts(ORDER)) {
                if (part.sources().isPresent() || mass == light) {
                    sampler.measure(
                            new QuarkMatrix(counting, mass, PLAIN.workspace(Team.SERIAL)), part.name(), 0, inverter);
                    assertCounted(
                            schur.batchCost(lattice, ORDER, spectrum, mass, part, 0, solve), part + " at " + mass);
                }
            }
        }
    }
}
