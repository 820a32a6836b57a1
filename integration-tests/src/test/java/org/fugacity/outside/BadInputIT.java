package org.fugacity.outside;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input ends the command with status 2 before any solve, and names the file, the line, the cause and a remedy. */
class BadInputIT extends WithSamples {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            an unknown key             | residual: 1e-8 | residaul: 1e-8            | small.yaml:12; residaul; residual
            an unknown plug-in         | use: stochastic | use: stochastik          | small.yaml:13; stochastik; stochastic
            a key given twice          | order: 4       | seed: 12                  | small.yaml:2; seed; twice
            a mass of zero             | light: 0.05    | light: 0                  | small.yaml:6; light; positive
            too few sources            | sources: 16    | sources: 4                | small.yaml:13; sources; 5
            a glob that finds nothing  | data/*         | dta/*                     | small.yaml:11; dta/*
            odd extents                | files, path: "data/*" | unit, dims: [4, 4, 5, 4] | small.yaml:11; 4x4x5x4; even
            """)
    @Tag("long")
    void aFaultInThePipelineIsRefused(String fault, String good, String bad, String expected) throws IOException {
        assertTrue(Samples.SMALL.contains(good), fault);
        Files.writeString(folder.resolve("small.yaml"), Samples.SMALL.replace(good, bad));
        assertRefused(expected.split("; "));
    }

    @Test
    @Tag("long")
    void anIntegralThatStartsBeyondItsEnsemblesIsRefused() throws IOException {
        Files.writeString(
                folder.resolve("small.yaml"),
                Samples.SMALL.replace(
                        "{use: values, pressure: 3.42, interaction: 2.52}",
                        "{use: integral, start-temperature: 100}\n    zero-temperature: {use: unit, dims: [4, 4, 4, 8]}"));
        assertRefused("small.yaml:10", "start-temperature", "100 MeV", "339.5");
    }

    @Test
    @Tag("long")
    void mixedLatticeSizesAreRefused() throws IOException {
        Files.copy(TestData.file("ensembles/l4684b6175.11"), folder.resolve("data/l44b6600.110"));
        assertRefused("l44b6600.110", "4x6x8x4", "4x4x4x4");
    }

    @Test
    @Tag("long")
    void aCutFileIsRefused() throws IOException {
        Path last = folder.resolve("data/l44b6600.100");
        Files.write(last, Arrays.copyOf(Files.readAllBytes(last), 50_000));
        assertRefused("l44b6600.100", "bytes");
    }

    @Test
    void aWrongChecksumIsRefused() throws IOException {
        flipABit("data/l44b6600.80");
        assertRefused("l44b6600.80", "checksum");
    }

    @Test
    @Tag("long")
    void aFileThatProvesBadLaterIsNamedAndTheOthersAreKept() throws IOException {
        flipABit("data/l44b6600.90");
        fugacity.call(small("out")).exits(1).says("l44b6600.90", "checksum");
        assertFalse(results("out").tables().contains("coefficients.csv"));

        flipABit("data/l44b6600.90");
        fugacity.call(small("out")).succeeds();
        assertEquals(
                List.of(2, 4),
                List.of(results("out").count("measured"), results("out").count("reused")));
    }

    @Test
    @Tag("long")
    void badUsageNamesWhatWasMeant() {
        fugacity.call("plugin").exits(2).says("no command 'plugin'", "plugins");
        fugacity.call(small("out", "--thread", "2")).exits(2).says("--thread", "--threads");
        fugacity.call("run", "absent.yaml").exits(2).says("absent.yaml");
    }

    @Test
    @Tag("long")
    void onlyVerboseShowsAStackTrace() {
        Outcome outcome =
                fugacity.call(small("out", "--threads", "0", "--verbose")).says("--threads", "\tat ");
        assertEquals(2, outcome.status());
    }

    private void flipABit(String file) throws IOException {
        byte[] bytes = Files.readAllBytes(folder.resolve(file));
        bytes[4096] ^= 1;
        Files.write(folder.resolve(file), bytes);
    }

    private void assertRefused(String... expected) {
        Outcome outcome = fugacity.call(small("out")).exits(2).says(expected);
        assertTrue(
                Pattern.compile("(?m)^error: .+\n  \\S").matcher(outcome.err()).find(),
                () -> "no remedy in " + outcome);
        assertEquals("", outcome.out());
        assertEquals(List.of(), segments("out"));
    }
}
