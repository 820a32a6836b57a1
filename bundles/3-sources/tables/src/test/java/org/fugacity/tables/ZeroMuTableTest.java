package org.fugacity.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.ZeroMu;
import org.fugacity.numerics.Origin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZeroMuTableTest {
    @TempDir
    Path folder;

    /** With x = ln(T/100 MeV): p = x^2, so that I = 2x; the error of p grows as 0.1 x. */
    private static String table(String heading, DoubleUnaryOperator other, DoubleUnaryOperator error) {
        var text = new StringBuilder("T p/T^4 error " + heading + " error\n");
        for (int t = 130; t <= 300; t += 5) {
            double x = Math.log(t / 100.0);
            text.append(
                    "%d %s %s %s %s\n".formatted(t, x * x, 0.1 * x, other.applyAsDouble(x), error.applyAsDouble(x)));
        }
        return text.toString();
    }

    @ParameterizedTest
    @CsvSource({"I/T^4, 0", "e/T^4, 3", "s/T^3, 4"})
    void theCurveAndItsErrorsAreInterpolated(String heading, int a) throws IOException {
        DoubleUnaryOperator error = x -> Math.sqrt(a * a * 0.01 * x * x + 2 * a * 0.01 * x + 0.09);
        ZeroMu.Values found =
                at(table(heading, x -> a * x * x + 2 * x, error), 202).get(0);
        double x = Math.log(2.02);
        assertEquals(x * x, found.pressure().value(), 1e-6);
        assertEquals(2 * x, found.interaction().value(), 1e-6);
        // The fiftieth of the error that belongs to each row alone is smaller between rows.
        assertEquals(0.1 * x, found.pressure().error().orElseThrow(), 0.1 * x * 0.02 * 0.02);
        assertEquals(0.3, found.interaction().error().orElseThrow(), 1e-4);
    }

    @Test
    void eachShiftOfTheInteractionMeasureIsTheSlopeOfThatOfThePressure() throws IOException {
        List<ZeroMu.Values> found = at(table("I/T^4", x -> 2 * x, x -> 0.3), 199, 200, 201);
        List<Origin> bands = found.get(1).pressure().origins().stream()
                .filter(origin -> origin.name().contains("band"))
                .toList();
        assertEquals(2, bands.size());
        for (Origin origin : bands) {
            double slope = (found.get(2).pressure().replicas(origin)[0]
                            - found.get(0).pressure().replicas(origin)[0])
                    / Math.log(201. / 199);
            assertEquals(slope, found.get(1).interaction().replicas(origin)[0], 0.003);
        }
    }

    @Test
    void thePressureAloneGivesItsSlopeAndMissingErrorsStayUnknown() throws IOException {
        ZeroMu.Values found = at(table("other", x -> 0, x -> 0).replaceFirst("error", "note"), 200)
                .get(0);
        assertEquals(2 * Math.log(2), found.interaction().value(), 1e-4);
        assertTrue(found.pressure().error().isEmpty()
                && found.interaction().error().isEmpty());
    }

    @Test
    void nothingIsExtrapolatedOrTakenAtAnotherPotential() {
        assertTrue(assertThrows(InputException.class, () -> at(table("I", x -> 1, x -> 1), 301))
                .problem()
                .contains("not extrapolated to the 301 MeV"));
        assertTrue(assertThrows(InputException.class, () -> at("T muB/T p\n150 1 1\n160 0.9 2\n", 155))
                .problem()
                .contains("no row is at zero chemical potential"));
    }

    private List<ZeroMu.Values> at(String text, double... temperatures) throws IOException {
        return Run.zeroMu(Files.writeString(folder.resolve("eos.dat"), text), temperatures);
    }
}
