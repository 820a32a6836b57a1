package org.fugacity.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Coefficients;
import org.fugacity.api.ensemble.EnsembleResult;
import org.fugacity.numerics.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables at imaginary mu, of a gas of baryons with chi_n(0) = (T/300 MeV)^3. */
class ScanTableTest {
    private static final double[] POTENTIALS = {0, 0.6, 1.2, 1.8, 2.4};
    private static final String WIDE = "T imaginary_baryon nB/T^3 err chi2B err chi3B err chi4B err\n";
    private static final String LONG =
            "ensemble,temperature,imaginary_baryon,imaginary_strangeness,b,q,s,value,error\n";

    @TempDir
    Path folder;

    @Test
    void eachTemperatureIsAJointFitWithItsSlope() throws IOException {
        Map<String, EnsembleResult> found = read(WIDE + wide(140, 1) + wide(150, 1) + wide(160, 1) + wide(170, 1));
        assertEquals(List.of("d-140", "d-150", "d-160", "d-170"), List.copyOf(found.keySet()));
        Coefficients terms = Objects.requireNonNull(found.get("d-150")).coefficients();
        assertNear(size(150), Run.chi(terms, false, 6, 0, 0));
        assertNear(3 * size(150), Run.chi(terms, true, 2, 0, 0));
        assertFalse(Run.chi(terms, false, 0, 0, 2).isKnown());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "c", "c-i%d", "run%d"})
    void aLongTableGivesWhatAWideOneDoesHoweverItsRowsAreNamed(String name) throws IOException {
        Estimate wide = sixth(read(WIDE + wide(150, 1)));
        Estimate found = sixth(read(LONG + rows(name, 150)));
        assertEquals(wide.value(), found.value(), 1e-12);
        assertEquals(wide.error().orElseThrow(), found.error().orElseThrow(), 1e-12);
    }

    @Test
    void namesTellScansApartUnlessTheyAreTheTemperaturesOfOneEntry() throws IOException {
        assertEquals(
                Set.of("d-150", "d-160"),
                read(LONG + rows("x-150-i%d", 150) + rows("x-160-i%d", 160)).keySet());
        assertNear(
                size(160), sixth(read(LONG + rows("c-i%d", 150) + rows("d-i%d", 160) + "b,150,1,0,2,0,0,0.7,0.001\n")));
        assertRefused(LONG + rows("a-i%d", 150) + rows("b-i%d", 150), "has no ensemble d, only a, b");
    }

    @Test
    void whatCannotBeFittedIsRefusedWithItsCause() {
        assertRefused(WIDE + wide(150, -1), "no pressure gives");
        assertRefused(WIDE + wide(150, 1) + wide(150, 1), "is already given");
        assertRefused("T imaginary_baryon chi1B err\n150 1 0.1 0.001\n", "too few cumulants");
        assertRefused("T imaginary_baryon chi1B err\n150 120 0.1 0.001\n", "too large for Im mu/T");
        assertRefused("T imaginary_baryon chi1u err\n150 1 0.1 0.001\n", "not in B, Q and S");
    }

    private static double size(double temperature) {
        return Math.pow(temperature / 300, 3);
    }

    private static double chi(double temperature, double theta, int order) {
        return size(temperature) * (order % 2 == 0 ? Math.cos(theta) : Math.sin(theta));
    }

    private static String wide(int temperature, int signOfThird) {
        var text = new StringBuilder();
        for (double theta : POTENTIALS) {
            text.append(temperature + " " + theta);
            IntStream.rangeClosed(1, 4)
                    .forEach(n -> text.append(" " + (n == 3 ? signOfThird : 1) * chi(temperature, theta, n) + " 1e-4"));
            text.append('\n');
        }
        return text.toString();
    }

    private static String rows(String name, int temperature) {
        var text = new StringBuilder();
        for (int k = 0; k < POTENTIALS.length; k++) {
            for (int n = 1; n <= 4; n++) {
                text.append(name.replace("%d", "" + k) + "," + temperature + "," + POTENTIALS[k] + ",0," + n + ",0,0,"
                        + chi(temperature, POTENTIALS[k], n) + ",1e-4\n");
            }
        }
        return text.toString();
    }

    private Map<String, EnsembleResult> read(String table) throws IOException {
        return new Run().entry(Run.settings(Files.writeString(folder.resolve("scan.txt"), table)));
    }

    private static Estimate sixth(Map<String, EnsembleResult> found) {
        return Run.chi(Objects.requireNonNull(found.get("d")).coefficients(), false, 6, 0, 0);
    }

    private static void assertNear(double truth, Estimate found) {
        double error = found.error().orElseThrow();
        assertEquals(truth, found.value(), error);
        assertTrue(error < 0.1 * truth, found.toString());
    }

    private void assertRefused(String table, String cause) {
        String message = assertThrows(InputException.class, () -> read(table)).problem();
        assertTrue(message.contains(cause), message);
    }
}
