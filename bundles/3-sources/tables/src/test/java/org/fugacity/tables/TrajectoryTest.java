package org.fugacity.tables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fugacity.api.Count;
import org.fugacity.api.InputException;
import org.fugacity.api.Table;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Slopes;
import org.fugacity.api.ensemble.Trajectory;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.testing.RecordedNotices;
import org.fugacity.testing.ReferenceEnsemble;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrajectoryTest {
    static final Path TABLE = TestData.root().resolve("pipelines/trajectory-nt4.csv");

    @TempDir
    Path folder;

    private final RecordedNotices notices = new RecordedNotices();

    @Test
    void parametersAreTheTablesAndSlopesWithinOnePercentOfTheReferences() {
        for (ReferenceEnsemble ensemble : List.of(ReferenceEnsemble.SMALL_WARM, ReferenceEnsemble.SMALL_HOT)) {
            Parameters expected = ensemble.parameters();
            Parameters found = trajectory(TABLE).at(expected.beta().orElseThrow());
            assertEquals(expected.masses(), found.masses());
            assertEquals(expected.u0(), found.u0());
            assertEquals(
                    expected.temperature().orElseThrow(),
                    Parameters.HBAR_C / 4 / found.spacing().orElseThrow(),
                    0.05);
            for (int k = 0; k < 4; k++) {
                assertEquals(1, slopes(found)[k] / slopes(expected)[k], 0.01);
            }
        }
    }

    @Test
    void theSpreadBetweenDegreesIsReportedAndLargeAtTheEnds() {
        Table table = trajectory(TABLE).describe(List.of(7.08, 6.175), notices);
        IntToDoubleFunction spread =
                row -> table.cell(row, "slope_u0_spread").number().orElseThrow()
                        / -table.cell(row, "slope_u0").number().orElseThrow();
        // From an independent least-squares fit: -0.0417 against -0.0427, and -0.0250 against -0.0318.
        assertEquals(0.023, spread.applyAsDouble(0), 0.003);
        assertEquals(0.214, spread.applyAsDouble(1), 0.003);
        Estimate slope = trajectory(TABLE).at(7.08).slopes().orElseThrow().u0().orElseThrow();
        assertEquals(0.2, slope.error(ErrorKind.SCALE).orElseThrow() / -slope.value(), 0.06);
    }

    /** beta = 5 - x + x^2/10 and am = a^2, with x = ln a. */
    @Test
    void aPolynomialTrajectoryIsFoundExactlyBetweenItsRows() throws IOException {
        String rows = DoubleStream.of(-1, -2.5, -1.5, -2)
                .mapToObj(x ->
                        (5 - x + x * x / 10) + " " + Math.exp(x) + " " + Math.exp(2 * x) + " " + 10 * Math.exp(2 * x))
                .collect(Collectors.joining("\n"));
        Parameters found = trajectory(Files.writeString(folder.resolve("t.txt"), "Beta a (fm) light heavy\n" + rows))
                .at(5 + 1.2 + 0.144);
        assertEquals(Math.exp(-1.2), found.spacing().orElseThrow(), 1e-12);
        assertArrayEquals(new double[] {-1.24, 2 * Math.exp(-2.4), 20 * Math.exp(-2.4), 0}, slopes(found), 1e-11);
        assertTrue(found.u0().isEmpty());
    }

    @Test
    void valuesAreContinuousAtARow() {
        assertEquals(
                0.0139,
                trajectory(TABLE).at(6.175 + 1e-9).masses().orElseThrow().light(),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6.000,   | 6.001,   | is not extrapolated to 6.0
            6.050,   | 6.075,   | is already in line
            6.050,   | '#REF!,' | :3: the beta '#REF!' is not a number
            0.3196   | 0.3961   | does not shrink
            0.8301   | 8.301    | :4: the u0 '8.301' is above 1
            0.0178   | 0        | :3: the light '0' is not positive
            ,0.3340  | ''       | :3: the spacing is missing
            spacing  | a [GeV]  | in another unit
            """)
    void aBadTableOrACouplingOutsideItIsRefused(String clean, String typed, String cause) throws IOException {
        Path file = Files.writeString(
                folder.resolve("t.csv"), Files.readString(TABLE).replace(clean, typed));
        var refusal = assertThrows(InputException.class, () -> trajectory(file).at(6.0));
        assertTrue(refusal.problem().contains(cause), refusal::getMessage);
    }

    @Test
    void aMistypedMassIsPointedOut() throws IOException {
        trajectory(Files.writeString(
                        folder.resolve("t.csv"), Files.readString(TABLE).replace("0.0139", "0.0193")))
                .describe(List.of(6.3), notices);
        assertTrue(notices.warnings().get(0).contains("t.csv:8"), notices::toString);
    }

    static Trajectory trajectory(Path file) {
        return new PolynomialPlugin().create(new PolynomialPlugin.Settings(file, Count.AUTO));
    }

    private static double[] slopes(Parameters parameters) {
        Slopes slopes = parameters.slopes().orElseThrow();
        return Stream.of(
                        slopes.beta(),
                        slopes.light(),
                        slopes.heavy(),
                        slopes.u0().orElse(Estimate.exact(0)))
                .mapToDouble(Estimate::value)
                .toArray();
    }
}
