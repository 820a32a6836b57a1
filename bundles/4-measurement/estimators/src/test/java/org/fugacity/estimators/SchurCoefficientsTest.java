package org.fugacity.estimators;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fugacity.api.Count;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.Flavour;
import org.fugacity.api.ensemble.Masses;
import org.fugacity.api.ensemble.Measurement;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.quark.Dirac;
import org.fugacity.api.quark.Estimator;
import org.fugacity.api.quark.Sampler;
import org.fugacity.gauge.actions.OneLoopSymanzik;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.operator.asqtad.AsqtadOperator;
import org.fugacity.reduction.TaylorPlugin;
import org.fugacity.testing.RecordedNotices;
import org.fugacity.testing.ReferenceEnsemble;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;

/** One configuration, measured with many seeds, is an ensemble whose coefficients are that configuration's exact ones. */
class SchurCoefficientsTest {
    private static final ReferenceEnsemble ENSEMBLE = ReferenceEnsemble.SMALL_WARM;
    private static final int ORDER = ReferenceEnsemble.ORDER;
    private static final int SEEDS = 150;

    private static Coefficients reduce(List<Measurement> measurements) {
        var subject = new Reduction.Subject(
                "a", ENSEMBLE.lattice(), ORDER, ENSEMBLE.parameters(), Optional.of(new OneLoopSymanzik()));
        return new TaylorPlugin()
                .create(new TaylorPlugin.Settings(Count.of(1)))
                .reduce(subject, measurements, List.of(), new RecordedNotices())
                .coefficients();
    }

    private static void assertWithinFourErrors(Map<Powers, Estimate> exact, Map<Powers, Estimate> found) {
        assertEquals(15, exact.size());
        exact.forEach((powers, expected) -> {
            Estimate estimate = found.get(powers);
            assertEquals(
                    expected.value(), estimate.value(), 4 * estimate.error().orElseThrow(), powers.toString());
        });
    }

    @Test
    void coefficientsAreUnbiasedOverManySeeds() {
        Measurement exact = ENSEMBLE.measurements().get(0);
        Masses masses = ENSEMBLE.parameters().masses().orElseThrow();
        Dirac dirac = Measurer.dirac(
                new AsqtadOperator(), TestData.gauge(TestData.file("ensembles/" + exact.configuration())), 0.8374);
        var measurer = new Measurer(dirac, Measurer.solver("cg", 1e-6), ORDER, Team.SERIAL);
        var settings = new SchurSettings(
                Optional.empty(), Optional.empty(), Optional.empty(), Count.AUTO, Count.AUTO, 0.3, 0.2, 1024);
        var choices = SchurChoices.of(settings, Measurer.EIGENSOLVER, ENSEMBLE.lattice(), masses, ORDER, 1L << 32);
        Estimator schur = new SchurEstimator(Measurer.EIGENSOLVER, choices);
        var pairs =
                new ModePairs(dirac, measurer.prepare(schur, 0).lowModes().orElseThrow(), dirac.workspace(Team.SERIAL));
        List<Measurement> seeds = IntStream.range(0, SEEDS)
                .mapToObj(seed -> {
                    Sampler sampler = new SchurSampler(pairs, choices, ORDER, Seed.of(seed));
                    return new Measurement(
                            "seed " + seed,
                            "seeds",
                            exact.loops(),
                            measurer.measure(schur, sampler, masses.light(), Flavour.LIGHT, 16),
                            measurer.measure(schur, sampler, masses.heavy(), Flavour.HEAVY, 16));
                })
                .toList();
        Coefficients expected = reduce(List.of(exact));
        Coefficients found = reduce(seeds);
        assertWithinFourErrors(expected.pressure(), found.pressure());
        assertWithinFourErrors(expected.interaction(), found.interaction());
    }
}
