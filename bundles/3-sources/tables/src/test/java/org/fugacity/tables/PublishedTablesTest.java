package org.fugacity.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.api.source.CurveReader;
import org.fugacity.numerics.Estimate;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other groups' tables, untouched. Skipped without the folder shared beside the checkout. */
class PublishedTablesTest {
    private static final Path FOLDER = TestData.root().resolveSibling("shared/published/tables");

    private final Run run = new Run();

    @BeforeEach
    void requireTheTables() {
        assumeTrue(Files.isDirectory(FOLDER), "the published tables are not here");
    }

    @ParameterizedTest
    @CsvSource({
        "HotQCD-chi2-1203.0784.dat, 21, 0.0790, 0.0057",
        "WB-chiB-1805.04445.dat, 18, 0.034555, 0.000518",
        "chiB2.dat, 65, 0.02834, 0.002381"
    })
    void theFirstRowComesOutAsStated(String name, int temperatures, double chi2B, double error) {
        SortedMap<Double, Coefficients> series = run.series(Run.settings(FOLDER.resolve(name)));
        assertEquals(temperatures, series.size());
        Estimate first = Run.chi(series.get(series.firstKey()), false, 2, 0, 0);
        assertEquals(chi2B, first.value(), 1e-6);
        assertEquals(error, first.error().orElseThrow(), 1e-6);
    }

    @Test
    void theFitAgreesWithWuppertalBudapestsOwnDerivative() {
        Path file = FOLDER.resolve("chiB2.dat");
        SortedMap<Double, Coefficients> stated = run.series(Run.settings(file));
        SortedMap<Double, Coefficients> fitted =
                run.series(TableSourceTest.settings(List.of(file), Map.of("T d/dT(chiB2)", "ignore"), Missing.UNKNOWN));
        stated.forEach((temperature, terms) -> {
            Estimate theirs = Run.chi(terms, true, 2, 0, 0);
            Estimate ours = Run.chi(fitted.get(temperature), true, 2, 0, 0);
            assertNotEquals(theirs.value(), ours.value());
            assertEquals(
                    theirs.value(),
                    ours.value(),
                    2 * Math.hypot(theirs.error().orElseThrow(), ours.error().orElseThrow()));
        });
    }

    /** HotQCD states the energy's error too, which follows from the others only through their correlation. */
    @Test
    void theBandOfTheEquationOfStateGivesTheStatedErrorOfTheEnergy() {
        Path file = FOLDER.resolve("HotQCD-EoS.dat");
        for (CurveReader.Point energy : curve(file, Map.of(), "energy").points()) {
            if (energy.temperature() % 20 == 0) {
                ZeroMu.Values values = Run.zeroMu(file, energy.temperature()).get(0);
                Estimate ours = Estimate.sum(List.of(values.pressure(), values.interaction()), 3, 1);
                assertEquals(energy.value(), ours.value(), 0.012);
                assertEquals(1, ours.error().orElseThrow() / energy.error().orElseThrow(), 0.1);
            }
        }
    }

    @Test
    void tablesAtOtherPotentialsAreCurves() {
        assertEquals(
                35,
                curve(
                                FOLDER.resolve("Eos_control_muB2.0.txt"),
                                Map.of("1", "T", "2", "p", "3", "e", "4", "s"),
                                "entropy")
                        .points()
                        .size());
        assertEquals(
                1.81,
                curve(FOLDER.resolve("Eos_control_snB50.txt"), Map.of(), "mu_baryon")
                        .points()
                        .get(0)
                        .value(),
                0.001);
        assertEquals(
                8,
                new Curves()
                        .read(FOLDER.resolve("thermo_nok4.dat"), Map.of(), run.notices).stream()
                                .filter(curve -> curve.quantity().equals("n_baryon"))
                                .count());
    }

    private CurveReader.Curve curve(Path file, Map<String, String> columns, String quantity) {
        return new Curves()
                .read(file, columns, run.notices).stream()
                        .filter(curve -> curve.quantity().equals(quantity))
                        .findFirst()
                        .orElseThrow();
    }
}
