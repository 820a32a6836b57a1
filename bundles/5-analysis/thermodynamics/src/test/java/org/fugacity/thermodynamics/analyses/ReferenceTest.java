package org.fugacity.thermodynamics.analyses;

import static org.fugacity.testing.ReferenceEnsemble.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fugacity.api.Count;
import org.fugacity.api.NoSettings;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.ensemble.Reduction;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.gauge.actions.OneLoopSymanzik;
import org.fugacity.numerics.Estimate;
import org.fugacity.reduction.TaylorPlugin;
import org.fugacity.testing.RecordedNotices;
import org.fugacity.testing.ReferenceEnsemble;
import org.fugacity.testing.TestData;
import org.fugacity.thermodynamics.analyses.Run.Found;
import org.fugacity.thermodynamics.pressure.Expansion;
import org.fugacity.thermodynamics.state.Trust;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReferenceTest {
    private static final List<Double> MU = List.of(0.2, 0.6, 1.0);
    private static final Eos.Settings NEUTRAL = new Eos.Settings(MU, Run.NEUTRAL, Trust.USUAL);
    private static final Isentropes.Settings ISENTROPES = new Isentropes.Settings(Run.ISENTROPES, 2, Trust.USUAL);

    @Test
    void aTableWithReplicasGivesTheReferenceThermodynamics() {
        List<EnsembleResult> ensembles = Stream.of("t150", "t185", "t220", "t320")
                .map(name -> Run.fromTable(TestData.file("reference/table-input/coefficients.csv"), name, 6))
                .toList();
        assertThermodynamics("table", ensembles);
        assertContains(
                "table/eos-untuned",
                Run.of(new Eos(), new Eos.Settings(List.of(0.6), MuHeavy.parse("0"), Trust.USUAL), ensembles),
                "mu_light");
    }

    @Test
    void exactTracesGiveTheReferenceThermodynamics() {
        assertThermodynamics("small", List.of(reduced(ReferenceEnsemble.SMALL_WARM, 1.28, 3.86)));
    }

    @Test
    void anEnsembleThatWandersBetweenSectorsIsNotDeterminedAwayFromZeroDensity() {
        List<EnsembleResult> hot = List.of(reduced(ReferenceEnsemble.SMALL_HOT, 3.42, 2.52));
        Run eos = Run.of(new Eos(), NEUTRAL, hot);
        for (Found row : eos.rows()) {
            assertEquals("not-determined", row.text("status"));
            assertEquals("", row.text("pressure") + row.text("mu_heavy") + row.text("pressure_error"));
        }
        assertTrue(eos.notices().warnings().get(0).contains("b6600"));
        assertEquals(
                List.of("30 not-determined", "45 not-determined", "300 not-determined", "inf ok"),
                Run.of(new Isentropes(), ISENTROPES, hot).rows().stream()
                        .map(row -> row.text("entropy_per_baryon") + " " + row.text("status"))
                        .toList());
    }

    @Test
    void exactTracesGiveTheReferenceCumulants() {
        List<EnsembleResult> small =
                List.of(reduced(ReferenceEnsemble.SMALL_WARM, 1, 1), reduced(ReferenceEnsemble.SMALL_HOT, 1, 1));
        assertContains("small/cumulants", Run.of(new Cumulants(), new NoSettings(), small), "b", "q", "s");
        assertContains(
                "uneven/cumulants",
                Run.of(new Cumulants(), new NoSettings(), List.of(reduced(ReferenceEnsemble.UNEVEN, 1, 1))),
                "b",
                "q",
                "s");
    }

    @Test
    void lightAndHeavyCoefficientsGiveTheCumulantsToFirstOrderInCharge() {
        EnsembleResult full = reduced(ReferenceEnsemble.SMALL_WARM, 1.28, 3.86);
        Run partial = Run.of(
                new Cumulants(),
                new NoSettings(),
                List.of(Run.ensemble(
                        183.4,
                        full.coefficients().pressure(),
                        full.coefficients().interaction())));
        List<Found> expected = Run.of(new Cumulants(), new NoSettings(), List.of(full)).rows().stream()
                .filter(row -> row.get("q") <= 1)
                .toList();
        assertSameNumbers(
                expected, partial.rows(), "b", "q", "s", "value", "error", "t_derivative", "t_derivative_error");
        assertFalse(partial.tables().containsKey("-uds"));
        assertTrue(partial.notices().notes().get(0).contains("q > 1"));
    }

    @Test
    void aRunsCumulantsAsASourceGiveItsValuesAndErrorsAgain(@TempDir Path folder) throws IOException {
        List<EnsembleResult> measured = List.of(reduced(ReferenceEnsemble.SMALL_WARM, 1.28, 3.86));
        Run cumulants = Run.of(new Cumulants(), new NoSettings(), measured);
        Files.writeString(folder.resolve("cumulants-replicas.csv"), cumulants.replicas("analysis-replicas.csv"));
        List<EnsembleResult> read = List.of(
                Run.fromTable(Files.writeString(folder.resolve("cumulants.csv"), cumulants.csv("")), "b6175", 6));
        assertThermodynamics("small", read);
        var settings = new CollisionEos.Settings(List.of(1.0, 2.0), 0.4, Expansion.TAYLOR, Trust.USUAL);
        assertSameNumbers(
                Run.of(new CollisionEos(), settings, measured).rows(),
                Run.of(new CollisionEos(), settings, read).rows(),
                "mu_charge",
                "mu_charge_error",
                "entropy",
                "entropy_error");
    }

    private static void assertSameNumbers(List<Found> expected, List<Found> found, String... columns) {
        assertEquals(expected.size(), found.size());
        for (int i = 0; i < expected.size(); i++) {
            for (String column : columns) {
                assertEquals(expected.get(i).get(column), found.get(i).get(column), 1e-10, column);
            }
        }
    }

    private static void assertThermodynamics(String folder, List<EnsembleResult> ensembles) {
        assertContains(folder + "/eos", Run.of(new Eos(), NEUTRAL, ensembles), "mu_light");
        assertContains(folder + "/susceptibilities", Run.of(new Susceptibilities(), NEUTRAL, ensembles), "mu_light");
        assertContains(folder + "/isentropes", Run.of(new Isentropes(), ISENTROPES, ensembles), "entropy_per_baryon");
    }

    private static void assertContains(String reference, Run run, String... keys) {
        for (Map<String, String> expected : TestData.csv(TestData.file("reference/" + reference + ".csv"))) {
            Found found = run.rows().stream()
                    .filter(row -> row.text("ensemble").equals(expected.get("ensemble"))
                            && Stream.of(keys).allMatch(key -> row.get(key) == number(expected, key)))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("no row for " + expected));
            expected.keySet().stream()
                    .skip(1)
                    .forEach(column -> assertEquals(
                            0,
                            TestData.deviation(number(expected, column), found.get(column)),
                            1e-6,
                            () -> reference + " " + column + " " + found));
        }
    }

    private static EnsembleResult reduced(ReferenceEnsemble ensemble, double pressure, double interaction) {
        var subject = new Reduction.Subject(
                ensemble.name(), ensemble.lattice(), 6, ensemble.parameters(), Optional.of(new OneLoopSymanzik()));
        Coefficients coefficients = new TaylorPlugin()
                .create(new TaylorPlugin.Settings(Count.of(1)))
                .reduce(subject, ensemble.measurements(), List.of(), new RecordedNotices())
                .coefficients();
        return EnsembleResult.of(
                ensemble.name(),
                ensemble.parameters(),
                Optional.of(ensemble.lattice()),
                coefficients.withZeroMu(new ZeroMu.Values(Estimate.exact(pressure), Estimate.exact(interaction))));
    }
}
