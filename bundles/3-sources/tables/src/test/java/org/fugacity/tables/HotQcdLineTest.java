package org.fugacity.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.fugacity.api.InputException;
import org.fugacity.api.ensemble.Parameters;
import org.fugacity.api.ensemble.Slopes;
import org.fugacity.numerics.ErrorKind;
import org.fugacity.numerics.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class HotQcdLineTest {
    private final HotQcdLine line = new HotQcdLine(27, HotQcdScale.FK_2012);

    /** HotQCD's temperatures at Nt = 6 (PRL 123, 062002), and the strange masses that they ran. */
    @ParameterizedTest
    @CsvSource({"5.85, 117.70, 0.1424", "5.9, 124.17, 0.1320", "6.0, 138.22, 0.1138"})
    void itHasHotQcdsTemperaturesAndMasses(double beta, double temperature, double heavy) {
        Parameters point = line.at(beta);
        assertEquals(temperature, Parameters.HBAR_C / (6 * point.spacing().orElseThrow()), 0.006);
        assertEquals(1, point.masses().orElseThrow().heavy() / heavy, 0.014);
        assertEquals(1, 27 * point.masses().orElseThrow().light() / heavy, 0.014);
    }

    @Test
    void theLaterScalesHaveTheirCheckValues() {
        assertEquals(
                0.07826294754,
                new HotQcdLine(27, HotQcdScale.FK_2021).scale(6.5).aFk().orElseThrow(),
                1e-11);
        var r1 = new HotQcdLine(27, HotQcdScale.R1_2021);
        assertEquals(0.17296284805, r1.at(7.5).spacing().orElseThrow() / 0.3106, 1e-11);
        assertTrue(r1.scale(7.5).aFk().isEmpty());
    }

    @ParameterizedTest
    @EnumSource(HotQcdScale.class)
    void slopesAreTheChangesBetweenNeighbouringTemperatures(HotQcdScale scale) {
        var other = new HotQcdLine(20, scale);
        double h = 1e-3;
        Parameters coarser = other.at(other.beta(180 * Math.exp(-h), 8).orElseThrow());
        Parameters finer = other.at(other.beta(180 * Math.exp(h), 8).orElseThrow());
        Parameters middle = other.at(other.beta(180, 8).orElseThrow());
        assertEquals(Parameters.HBAR_C / (180 * 8), middle.spacing().orElseThrow(), 1e-13);
        Slopes slopes = middle.slopes().orElseThrow();
        assertEquals(
                (coarser.beta().orElseThrow() - finer.beta().orElseThrow()) / (2 * h),
                slopes.beta().value(),
                1e-6);
        assertEquals(
                (coarser.masses().orElseThrow().light()
                                - finer.masses().orElseThrow().light())
                        / (2 * h),
                slopes.light().value(),
                1e-8);
    }

    @Test
    void itNeverLeavesItsFit() {
        assertThrows(InputException.class, () -> line.at(5.84));
        assertThrows(InputException.class, () -> line.at(6.92));
        assertTrue(assertThrows(InputException.class, () -> line.beta(110, 6))
                .problem()
                .contains("from 117.70"));
    }

    @Test
    void itReachesHotQcdsFinestEnsemblesAndHasTheScaleOf2014() {
        assertEquals(170.77, Parameters.HBAR_C / (12 * line.at(6.88).spacing().orElseThrow()), 0.006);
        // HotQCD's table of the order parameter at Nt = 8, on the same line, has beta 6.39 at 156.8 MeV in 2012.
        Parameters later = new HotQcdLine(27, HotQcdScale.FK_2014).at(6.39);
        assertEquals(156.8, Parameters.HBAR_C / (8 * later.spacing().orElseThrow()), 0.5);
    }

    @Test
    void theErrorOfTheScaleMovesAllTemperaturesTogether() {
        Estimate cold = line.scale(6.3).shift();
        Estimate hot = line.scale(6.5).shift();
        assertEquals(0.8 / 156.1, cold.error(ErrorKind.SCALE).orElseThrow(), 0.003);
        assertTrue(cold.covariance(hot)
                > 0.8 * cold.error().orElseThrow() * hot.error().orElseThrow());
    }

    @Test
    void itKnowsItsAction() {
        assertTrue(line.otherAction("hisq", Optional.of("tree-symanzik")).isEmpty());
        assertTrue(line.otherAction("asqtad", Optional.of("tree-symanzik")).isPresent());
        assertTrue(line.otherAction("hisq", Optional.of("one-loop-symanzik")).isPresent());
    }
}
