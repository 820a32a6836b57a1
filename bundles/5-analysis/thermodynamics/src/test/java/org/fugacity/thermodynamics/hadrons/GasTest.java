package org.fugacity.thermodynamics.hadrons;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.fugacity.api.InputException;
import org.fugacity.numerics.Basis;
import org.fugacity.numerics.Estimate;
import org.fugacity.numerics.Powers;
import org.fugacity.testing.TestData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GasTest {
    private static final Path SHARED = TestData.root().resolveSibling("shared");
    private static final String NUCLEONS = "p 938 1 1 0 0 2 -1 % proton\nap 938 -1 -1 0 0 2 -1\n";

    @TempDir
    Path folder;

    @Test
    void hotQcdsListGivesTheReferenceCumulants() throws IOException {
        assumeTrue(Files.isDirectory(SHARED), "skipped without the folder of published files");
        Gas gas = Gas.of(Optional.of(SHARED.resolve("published/hadrons/PDG_hadron_list_ext_2020.txt")));
        List<String> rows = Files.readAllLines(SHARED.resolve("reference/hadron-gas.csv"));
        for (String row : rows.subList(1, rows.size())) {
            double[] cells = Arrays.stream(row.split(","))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            Powers term = Powers.of((int) cells[1], (int) cells[2], (int) cells[3]);
            assertEquals(1, cumulant(gas, cells[0], term) / cells[4], 1e-9, row);
        }
    }

    /** The numbers are those of HotQCD's list of 2020. */
    @Test
    void theShippedListAgreesWithHotQcds() {
        Gas gas = Gas.of(Optional.empty());
        assertEquals(1, cumulant(gas, 150, Powers.of(2, 0, 0)) / 0.0782032, 0.03);
        assertEquals(1, cumulant(gas, 150, Powers.of(0, 0, 0)) / 0.646524, 0.03);
        assertEquals(1, cumulant(gas, 150, Powers.of(0, 2, 0)) / 0.396172, 0.03);
        assertEquals(1, cumulant(gas, 150, Powers.of(0, 0, 2)) / 0.192189, 0.03);
    }

    /** The susceptibility of a free gas is the integral over momenta of f (1 + w f), with f the occupation. */
    @ParameterizedTest
    @CsvSource({"139, 0, 1, 150", "139, 0, 1, 600", "938, 1, -1, 40", "938, 1, -1, 900"})
    void eachStateHasItsQuantumStatistics(int mass, int baryon, int w, double t) throws IOException {
        Gas gas = of("a %s 1 %s 0 0 2 %s\nb %s -1 %s 0 0 2 %s".formatted(mass, baryon, w, mass, -baryon, w));
        double integral = new GaussIntegratorFactory().legendre(200, 0, 70).integrate(k -> {
            double f = 1 / (Math.exp(Math.hypot(k, mass / t)) - w);
            return 4 * k * k * f * (1 + w * f) / (2 * Math.PI * Math.PI);
        });
        assertEquals(1, cumulant(gas, t, Powers.of(0, 2, 0)) / integral, 1e-7);
    }

    @Test
    void theDerivativesInTAreThoseOfTheValues() {
        Gas gas = Gas.of(Optional.empty());
        double h = 1e-5;
        Map<Powers, double[]> hot = gas.inCharges(140 * Math.exp(h), 8);
        Map<Powers, double[]> cold = gas.inCharges(140 * Math.exp(-h), 8);
        Map<Powers, Estimate> slopes = gas.coefficients(140, 8).interaction(Basis.CHARGES);
        gas.inCharges(140, 8).forEach((term, here) -> {
            for (int k = 0; k < 2; k++) {
                assertEquals(1, (hot.get(term)[k] - cold.get(term)[k]) / (2 * h) / here[k + 1], 1e-6, term::toString);
            }
            assertEquals(1, slopes.get(term).value() / here[1], 1e-7, term::toString);
        });
    }

    @Test
    void aListAsWindowsSavesItGivesTheSame() throws IOException {
        Path saved = Files.write(
                folder.resolve("saved.txt"),
                ("# M \u00b1 1\n" + NUCLEONS)
                        .replace("\n", "\r\n")
                        .replace(" -1", "\t\u22121")
                        .getBytes(StandardCharsets.UTF_16));
        Powers term = Powers.of(2, 0, 0);
        assertEquals(cumulant(of(NUCLEONS), 150, term), cumulant(Gas.of(Optional.of(saved)), 150, term));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "pi 0.135 0 0 0 0 1 1 | MeV, not GeV",
                "pi 135 0 0 0 1 1 | 7 cells",
                "pi 0 135 0 0 0 0 1 1 | a mass of 0",
                "pi 13a5 0 0 0 0 1 1 | not a number",
                "n 939 0 1 0 0 2 1 | is a fermion",
                "rho 775 0 0 0 0 0 1 | 2J + 1",
                "u 300 0.67 0 0 0 1 1 | whole number",
                "n 939 0 1 0 0 2 -1 | antiparticles"
            })
    void aFaultyListIsRefusedWithItsCause(String row, String cause) {
        String message =
                assertThrows(InputException.class, () -> of(NUCLEONS + row)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    private Gas of(String list) throws IOException {
        return Gas.of(Optional.of(Files.writeString(folder.resolve("list.txt"), list)));
    }

    private static double cumulant(Gas gas, double t, Powers term) {
        return gas.coefficients(t, 6).pressure(Basis.CHARGES).cumulant(term).value();
    }
}
