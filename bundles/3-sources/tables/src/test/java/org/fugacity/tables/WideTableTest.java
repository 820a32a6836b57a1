package org.fugacity.tables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.SettingException;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.numerics.Powers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WideTableTest {
    static final String CLEAN = """
            T chi2B chi11BS chi2S
            150 0.080(6) -0.042(6) 0.24(2)
            160 0.125(9) -0.077(8) 0.32(3)
            170 0.166(11) -0.112(8) 0.41(3)
            180 0.198(9) -0.143(7) 0.49(3)
            """;
    private static final String APART = """
            150,0.080,0.006,-0.042,0.006,0.24,0.02
            160,0.125,0.009,-0.077,0.008,0.32,0.03
            170,0.166,0.011,-0.112,0.008,0.41,0.03
            180,0.198,0.009,-0.143,0.007,0.49,0.03
            """;

    @TempDir
    Path folder;

    private Run run = new Run();

    static Stream<String> forms() {
        String rows = CLEAN.substring(CLEAN.indexOf('\n'));
        return Stream.of(
                "# Table 5, of T and chi2B\n#T[MeV] chiB2 chiBS11 chiS2" + rows,
                "# TMeV chi_2^B/T^2 \\chi_{11}^{BS} $\\chi^S_2$\n# chi2B is given at each T" + rows,
                "A table of T and chi2B\nT (MeV) χ₂ᴮ chiB1S1 chi2s" + rows,
                "% 1:T 2:chi_BQS_200 3:chiBS 4:chiSS" + rows,
                CLEAN.replaceAll("(?m)^1(\\d\\d) ", "0.1$1 ").replace("T ", "T/GeV "),
                CLEAN.replace("(6)", "(-5)(+7)").replace("(2)", "(+3)(-1)").replace("0.32(3)", "0.32 ± 0.03"),
                CLEAN.replace("0.125(9)", "1.250(54)(72)e-1"),
                CLEAN.replace(' ', ';').replace('.', ','),
                CLEAN.replaceAll("\\S+", "\"$0\"").replace(' ', ',').replace("\"T\"", "\"#T[Me V]\""),
                CLEAN + "T chi2B chi11BS chi2S\n",
                "T,chi2B,error,chi11BS,err,chi2S,+-\n" + APART,
                "temperature,chi2B,chi2B_error,chi11BS,dchi11BS,chi2S,err(chi2S)\n" + APART,
                "#T\tchi2B\terror\tchi11BS\tsigma\tchi2S\tstat\n" + APART.replace(',', '\t'),
                "T,chi2B,err-,err+,chi11BS,error,chi2S,error\n"
                        + APART.replaceAll("(?m)^(\\d+,[^,]+),([^,]+)", "$1,-$2,$2"),
                "T,chi2B,error,chi11BS,error,chi2S,error,other,error\n" + APART.replace("\n", ",1,2\n"));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void aTableAsItIsDistributedGivesTheCleanResult(String text) throws IOException {
        assertSame(series(CLEAN), series(text));
    }

    @Test
    void columnsAreNamedByHeadingOrPosition() throws IOException {
        assertSame(series(CLEAN), series(CLEAN.replace("chi2B", "Chi2"), Map.of("Chi2", "chi2B")));
        Map<String, String> positions =
                Map.of("1", "T", "2", "chi2B", "3", "error", "4", "chi11BS", "5", "error", "6", "chi2S", "7", "error");
        assertSame(series(CLEAN), series(APART.replace(',', ' '), positions));
        assertSame(series(CLEAN), series("# T chi2B chi11BS chi2S\n" + APART, positions));
        assertTrue(assertThrows(InputException.class, () -> series(CLEAN, Map.of("Chi4", "chi4B")))
                .problem()
                .contains("no column Chi4"));
        assertThrows(SettingException.class, () -> series(CLEAN, Map.of("chi2B", "chi2X")));
    }

    @Test
    void aColumnThatIsLeftOutIsNamed() throws IOException {
        series(CLEAN.replace("\n", " 1 2 3\n").replaceFirst("1 2 3", "Chi4 cs2 chi2u"));
        assertTrue(
                run.notices.notes().get(0).endsWith("columns not read: cs2, chi2u, Chi4."),
                run.notices.notes()::toString);
    }

    @Test
    void filesAreJoinedByTemperature() throws IOException {
        Path second = write("chi2.dat", CLEAN);
        Path fourth = write("chi4.dat", "T chi4B\n160.004 0.089(4)\n149.99 0.071(4)\n");
        SortedMap<Double, Coefficients> found = run.series(Run.settings(second, fourth));
        assertEquals(Set.of(150., 160., 170., 180.), found.keySet());
        assertEquals(0.089, Run.chi(found.get(160.), false, 4, 0, 0).value(), 1e-12);
        assertEquals(0.004, Run.chi(found.get(160.), false, 4, 0, 0).error().orElseThrow(), 1e-12);
        assertFalse(found.get(170.).pressure().containsKey(Powers.of(4, 0)));
        run.series(Run.settings(
                write("b.dat", "T chi2B chi2S\n150 0.1 0.2\n160 0.1 0.3\n"),
                write("bs.dat", "T chi11BS\n150 -0.04\n")));
        assertTrue(run.notices.warnings().stream()
                .anyMatch(warning -> warning.contains("at some of its temperatures, lacks chi11BS")));
        Path rival = write("rival.dat", "T chi2B\n150 0.09(1)\n");
        assertTrue(assertThrows(InputException.class, () -> run.series(Run.settings(second, rival)))
                .problem()
                .contains("chi2B is already given in line 2"));
        run.series(TableSourceTest.settings(
                List.of(second, write("rival.dat", "T chi2B chi4B\n150 0.09(1) 1\n")),
                Map.of("rival.dat:chi2B", "ignore"),
                Missing.UNKNOWN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chi2B chi11BS chi2S   | A1 A2 A3              | :1: has no column whose heading is known, among T, A1, A2, A3
            T chi2B chi11BS chi2S | Tcen A1 A2 A3         | :1: has no column whose heading is known, among Tcen, A1
            T chi2B               | T/Tc chi2B            | :1: has no column of the temperature among T/Tc, chi2B
            T chi2B chi11BS chi2S | ''                    | has no header
            T chi2B               | T[K] chi2B            | T[K] is not in MeV or GeV
            chi2S                 | chiB2                 | chi2B and chiB2 hold the same quantity
            chi11BS chi2S         | error error           | two columns of errors
            chi2S                 | chi3B                 | :2: chi3B is of odd order
            160 0.125(9)          | 150 0.125(9)          | :3: chi2B is already given in line 2
            160 0.125(9)          | 160                   | :3: has 3 cells, but the header has 4
            0.125(9)              | 0.125(-9)             | :3: the chi2B '0.125(-9)' is not a number
            170 0.166             | # T chi4B chi2Q chi2S\\n170 0.166 | :4: is a second header
            chi2B chi11BS chi2S   | p I e                 | has no cumulant
            """)
    void whatIsWrongIsRefusedWithItsTrueCause(String clean, String typed, String cause) {
        var refusal =
                assertThrows(InputException.class, () -> series(CLEAN.replace(clean, typed.replace("\\n", "\n"))));
        assertTrue(refusal.problem().contains(cause), refusal::getMessage);
    }

    @Test
    void aStatedDerivativeIsTakenAndTheOthersAreFittedAndSaidToBe() throws IOException {
        Coefficients found = series(CLEAN.replace("\n", " 0.7(1)\n").replaceFirst("0.7\\(1\\)", "T d/dT(chiB2)"))
                .get(160.);
        assertEquals(0.7, Run.chi(found, true, 2, 0, 0).value(), 1e-12);
        assertEquals(160 * (0.41 - 0.24) / 20, Run.chi(found, true, 0, 0, 2).value(), 0.05);
        assertTrue(run.notices.notes().stream()
                .anyMatch(note -> note.contains("chi11BS, chi2S, so they come from a smooth fit")));
    }

    @Test
    void temperaturesThatCanOnlyBeGevNeedTheirUnit() throws IOException {
        String inGev = CLEAN.replaceAll("(?m)^1(\\d\\d) ", "0.1$1 ");
        assertTrue(assertThrows(InputException.class, () -> series(inGev))
                .problem()
                .contains("GeV"));
        assertSame(series(CLEAN), series(inGev, Map.of("T", "T[GeV]")));
    }

    private static void assertSame(SortedMap<Double, Coefficients> expected, SortedMap<Double, Coefficients> found) {
        assertEquals(expected.keySet(), found.keySet());
        expected.forEach(
                (temperature, terms) -> assertArrayEquals(numbers(terms), numbers(found.get(temperature)), 1e-7));
    }

    private static double[] numbers(Coefficients terms) {
        return Stream.concat(terms.pressure().values().stream(), terms.interaction().values().stream())
                .flatMapToDouble(
                        term -> DoubleStream.of(term.value(), term.error().orElseThrow()))
                .toArray();
    }

    private SortedMap<Double, Coefficients> series(String text) throws IOException {
        return series(text, Map.of());
    }

    private SortedMap<Double, Coefficients> series(String text, Map<String, String> columns) throws IOException {
        run = new Run();
        return run.series(TableSourceTest.settings(List.of(write("table.dat", text)), columns, Missing.UNKNOWN));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
