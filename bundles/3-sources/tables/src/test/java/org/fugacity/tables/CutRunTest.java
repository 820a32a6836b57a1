package org.fugacity.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.lattice.Lattice;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The results of release 1.1.0, whole and with a file cut at any place. */
class CutRunTest {
    private static final Path RESULTS = TestData.root().resolve("test-data/tables-1.1.0");
    private static final List<String> NAMES = List.of("#1", "%b, \"hot\" #2");

    @TempDir
    Path folder;

    @Test
    void namesThatLookLikeCommentsComeBackWithAllTheirData() throws IOException {
        copy();
        for (String name : NAMES) {
            EnsembleResult found =
                    new Run().detailed(Run.settings(folder.resolve("coefficients.csv")), name, OptionalDouble.empty());
            assertEquals(Optional.of(new Lattice(8, 8, 8, 4)), found.lattice());
            assertTrue(found.chiral().isPresent());
            Estimate c20 = found.coefficients().pressure().term(Powers.of(2, 0));
            assertEquals(c20.error(), c20.error(ErrorKind.STATISTICS));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "coefficients.csv, coefficients.csv, true",
        "coefficients.csv, replicas.csv, true",
        "coefficients.csv, ensembles.csv, true",
        "coefficients.csv, chiral-moments.csv, true",
        "coefficients.csv, chiral-moments.csv, false",
        "coefficients.csv, chiral.csv, true",
        "cumulants.csv, cumulants.csv, true",
        "cumulants.csv, cumulants-replicas.csv, true"
    })
    void aCutFileIsRefusedUnlessNothingIsLost(String table, String cut, boolean withOverview) throws IOException {
        copy();
        if (!withOverview) {
            Files.delete(folder.resolve("chiral.csv"));
        }
        String expected = read(table);
        String whole = Files.readString(folder.resolve(cut));
        int refused = 0;
        for (int end = 0; end < whole.length(); end++) {
            boolean atLineEnd = end > 0 && whole.charAt(end - 1) == '\n';
            if (atLineEnd || end % 197 == 0 || end > whole.length() - 12) {
                Files.writeString(folder.resolve(cut), whole.substring(0, end));
                try {
                    assertEquals(expected, read(table), "cut after " + end + " characters");
                } catch (InputException e) {
                    refused++;
                }
            }
        }
        assertTrue(refused > 0);
    }

    @Test
    void eachOrderKeepsItsVerdict() throws IOException {
        Files.writeString(folder.resolve("ensembles.csv"), "ensemble,errors\na,sound\n");
        Path table = Files.writeString(
                folder.resolve("coefficients.csv"),
                "ensemble,coefficient,n,m,value,error,errors\na,c,2,0,0.4,0.1,sound\na,c,4,0,0.1,0.1,sound\na,c,6,0,0,0.1,rough\n");
        assertEquals(
                OptionalInt.of(4),
                new Run()
                        .detailed(Run.settings(table), "a", OptionalDouble.empty())
                        .caveats()
                        .soundOrder());
    }

    private String read(String table) {
        var run = new Run();
        return NAMES.stream()
                .map(name -> run.detailed(Run.settings(folder.resolve(table)), name, OptionalDouble.empty()))
                .map(result -> List.of(
                        result.parameters(),
                        result.lattice(),
                        result.coefficients(),
                        result.chiral(),
                        result.coefficients().pressure().values().stream()
                                .map(Estimate::origins)
                                .toList()))
                .toList()
                .toString();
    }

    private void copy() throws IOException {
        try (Stream<Path> files = Files.list(RESULTS)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName().toString()));
            }
        }
    }
}
