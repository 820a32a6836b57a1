package org.fugacity.tables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.api.source.SourceContext;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.testing.PlainSourceContext;
import org.fugacity.text.table.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableSourceTest {
    static final String CLEAN = """
            ensemble,temperature,coefficient,n,m,value,error
            6.10,150.5,c,0,2,0.25,0.01
            6.10,150.5,c,1,1,-0.0125,0.0004
            6.10,150.5,c,2,0,0.5,0.03
            6.20,170,c,2,0,0.7,0.03
            """;
    private static final Powers C20 = Powers.of(2, 0);

    @TempDir
    Path folder;

    private final PlainSourceContext context = new PlainSourceContext("6.10", 6);

    static Stream<String> typedForms() {
        String semicolons = CLEAN.replace(',', ';').replaceAll("(?<=;-?\\d{1,3})\\.", ",");
        return Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                "\uFEFF" + CLEAN.strip(),
                semicolons,
                semicolons.replace("0,03", "0.03"),
                "sep=;\n" + semicolons.replace("\n", ";;\n") + ";;;;;;;;\n",
                semicolons.replaceAll("[^;\n]+", "\"$0\"").replace(';', ','),
                CLEAN.replace(',', '\t'),
                CLEAN.replace(",", "   ").indent(2),
                "# " + CLEAN.replace(',', ' '),
                CLEAN.replace(",", " , "),
                "# columns: " + CLEAN.replace(',', ' '),
                "```csv\n" + CLEAN + "```\n",
                CLEAN.replace(",c,", "\t\tc \t").replace(',', '\t'),
                CLEAN.replace(",n,", "\t\tn\t").replace(',', '\t'),
                CLEAN.replace(",", " | ").replaceAll("(?m)^(.+)$", "| $1 |").replaceFirst("\n", "\n|---|:--|\n"),
                "Table 2, coefficients\n\n# columns: ensemble temperature coefficient n m value error\n"
                        + CLEAN.replace("\n", "\n\n# checked\n"),
                CLEAN.replace("0.03\n", "0.03 # see notes, page 2\n"),
                CLEAN.toUpperCase(Locale.ROOT).replace("TEMPERATURE", "T (MeV)"),
                CLEAN.replace("0.25,0.01", "0.25(1),")
                        .replace("0.5,0.03", "0.50 ± 0.03")
                        .replace("-0.0125,0.0004", "−1.25(4)D-2,4.0E-4"),
                CLEAN.replace(",error", "")
                        .replaceAll("0\\.(5|7),0.03", "0.$10(3)")
                        .replace(",0.01\n", "(1)\n")
                        .replace(",0.0004", "(4)"),
                CLEAN.replace("error\n", "error,remark\n").replace("0.01\n", "0.01,\"two\nlines, \"\"quoted\"\"\"\n"),
                CLEAN.replace(
                        "6.20,170,c,2,0,0.7,0.03",
                        CLEAN.lines().findFirst().orElseThrow() + "\n6.10,150.5,c,1.0,0.0,0,0"));
    }

    @ParameterizedTest
    @MethodSource("typedForms")
    void aTableAsPeopleTypeItGivesTheCleanResult(String text) throws IOException {
        assertEquals(open(CLEAN).toString(), open(text).toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void soDoesOneInAnotherEncoding(String encoding) throws IOException {
        byte[] bytes = CLEAN.replace("6.10", "été").getBytes(encoding);
        assertEquals(
                open(CLEAN).toString().replace("6.10", "été"),
                open(Files.write(folder.resolve("other.csv"), bytes), new PlainSourceContext("été", 6))
                        .toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.25,0.01   | 0,25,0,01       | :2: has 9 cells
            0.25,0.01   | 0.25            | :2: the row ends before its error
            0.25,0.01   | ,0.01           | :2: the value is missing
            0.25,0.01   | 0.25,-0.01      | is negative
            0.25,0.01   | 0.25(9),0.01    | contradicts
            0.25,0.01   | 25%,0.01        | is not a number
            0.25,0.01   | 1e999,0.01      | is not a number
            0.25,0.01   | "1,250",0.01    | may group thousands
            0.25,0.01   | "0.25,0.01      | never closed
            c,1,1       | c,0,2           | :3: c_02 is already given in line 2
            c,1,1       | c,1,0           | odd order
            c,1,1       | x,1,1           | neither c nor b
            c,1,1       | c,1.5,1         | not a whole number
            150.5,c,1   | 160,c,1         | 2 temperatures
            temperature | T [GeV]         | is in GeV
            error       | Value           | is there twice
            value       | valeur          | has no column value
            6.10        | 6.1             | has no ensemble 6.10, only 6.1, 6.20
            """)
    void whatIsWrongOrAmbiguousIsRefusedWithItsCause(String clean, String typed, String cause) {
        var refusal = assertThrows(InputException.class, () -> open(CLEAN.replace(clean, typed)));
        assertTrue(refusal.problem().contains(cause), refusal::getMessage);
    }

    @Test
    void errorsWithoutReplicasAreIndependentAndSaidToBe() throws IOException {
        Map<Powers, Estimate> c = open(CLEAN).coefficients().pressure();
        assertEquals(0.03, c.get(C20).error().orElseThrow(), 1e-15);
        assertEquals(0, c.get(C20).covariance(c.get(Powers.of(0, 2))));
        assertTrue(context.notices().warnings().get(0).contains("correlations are unknown"));
    }

    @Test
    void replicasAreRestoredExactlyByOriginAndTheLatticeWithThem() throws IOException {
        Files.writeString(folder.resolve("ensembles.csv"), "ensemble,nx,ny,nz,nt\n6.20,8,8,8,6\n6.10,8,8,8,4\n");
        String replicas = """
                ensemble,replica,coefficient,n,m,value,origin
                6.10,1,c,2,0,0.52,
                6.10,0,c,2,0,0.48,
                6.10,0,c,2,0,0.49,6.20
                6.10,1,c,2,0,0.51,6.20
                6.20,0,c,2,0,0.67,
                6.20,1,c,2,0,0.73,
                """;
        Files.writeString(folder.resolve("replicas.csv"), replicas);
        EnsembleResult supply = open(CLEAN);
        Estimate c20 = supply.coefficients().pressure().get(C20);
        assertArrayEquals(new double[] {0.48, 0.52}, c20.replicas(c20.origins().get(0)));
        Estimate other = open(folder.resolve("coefficients.csv"), new PlainSourceContext("6.20", 2))
                .coefficients()
                .pressure()
                .get(C20);
        assertEquals(0.01 * 0.03, c20.covariance(other), 1e-15);
        assertEquals(new Lattice(8, 8, 8, 4), supply.lattice().orElseThrow());

        assertTrue(assertThrows(InputException.class, () -> open(CLEAN.replace("0.5,0.03", "0.9,0.03")))
                .problem()
                .contains("c_20 disagrees with its replicas"));
        Files.writeString(folder.resolve("replicas.csv"), replicas + "6.10,0,c,0,2,0.24,\n");
        assertTrue(
                assertThrows(InputException.class, () -> open(CLEAN)).problem().contains("1 replicas of c_02"));
    }

    @Test
    void missingTermsAndMissingErrorsAreUnknown() throws IOException {
        Coefficients found = open("coefficient n m value\nc 2 0 1\nc 0 2 0.5\nb 0 0 3\nc 8 0 1")
                .coefficients();
        assertEquals(
                Set.of(C20, Powers.of(1, 1), Powers.of(0, 2)), found.pressure().keySet());
        assertEquals(Set.of(Powers.of(0, 0)), found.interaction().keySet());
        assertTrue(found.pressure().get(C20).error().isEmpty());
        assertFalse(found.pressure().get(Powers.of(1, 1)).isKnown());
        assertTrue(context.notices().warnings().get(0).contains("lacks c_11"));
        assertTrue(context.notices().notes().stream().anyMatch(note -> note.contains("order 8")));
    }

    /** Free quarks: chi_2^B = 1/3, chi_11^BS = -1/3 and chi_2^S = 1. */
    @Test
    void cumulantsWithoutChargeGiveTheLightAndHeavyCoefficientsAlone() throws IOException {
        Coefficients found = open("b,q,s,value\n2,0,0,%s\n1,0,1,%s\n0,0,2,1".formatted(1. / 3, -1. / 3))
                .coefficients();
        assertArrayEquals(
                new double[] {0.5, 0, 1},
                found.pressure().values().stream().mapToDouble(Estimate::value).toArray(),
                1e-15);
        assertTrue(found.flavourPressure().isEmpty());
        assertEquals(List.of(), context.notices().warnings());
    }

    @Test
    void aFileBeyondTheLimitsIsRefusedAtOnce() throws IOException {
        assertTrue(assertThrows(InputException.class, () -> open("x".repeat(TableReader.MAX_LINE + 1)))
                .problem()
                .contains("longer than"));
        Path huge = folder.resolve("huge.csv");
        try (var file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(1L << 32);
        }
        assertTrue(assertThrows(InputException.class, () -> open(huge, context))
                .problem()
                .contains("MB"));
    }

    static EnsembleResult open(Path file, SourceContext context) {
        return new TableSource(settings(List.of(file), Map.of(), Missing.UNKNOWN))
                .open(context)
                .result();
    }

    static TablePlugin.Settings settings(List<Path> files, Map<String, String> columns, Missing missing) {
        return new TablePlugin.Settings(
                files,
                Optional.empty(),
                true,
                Optional.empty(),
                Optional.of(columns),
                missing,
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty());
    }

    private EnsembleResult open(String text) throws IOException {
        return open(Files.writeString(folder.resolve("coefficients.csv"), text), context);
    }
}
