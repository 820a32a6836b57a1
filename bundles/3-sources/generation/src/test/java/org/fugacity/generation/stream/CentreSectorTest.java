package org.fugacity.generation.stream;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fugacity.api.ensemble.ImaginaryMu;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.GaugeLoops;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Seed;
import org.fugacity.lattice.Team;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CentreSectorTest {
    private static final Lattice LATTICE = new Lattice(4, 4, 4, 4);
    private static final double THIRD = 2 * Math.PI / 3;

    /** Roberge and Weiss: each 2 pi of theta_B turns the loop by -2 pi/3, and the sectors meet at pi. */
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0",
        "3.1, 0, 0",
        "3.1416, 0, -1 0",
        "3.2, 0, -1",
        "-3.2, 0, 1",
        "12.566, 0, 1",
        "18.85, 0, 0",
        "3.2, 1, 0",
        "2.9, -1, -1"
    })
    void theQuarksFavourTheSectorThatUndoesTheirPhase(double baryon, double strangeness, String sectors) {
        assertEquals(
                sectors,
                IntStream.rangeClosed(-1, 1)
                        .filter(k -> !CentreSector.isStray(
                                new GaugeLoops(0, 0, 0, 0.3 * Math.cos(k * THIRD), 0.3 * Math.sin(k * THIRD)),
                                LATTICE,
                                new ImaginaryMu(baryon, strangeness)))
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @ValueSource(doubles = {6, -6})
    void turningAFieldKeepsItsActionAndTakesItToTheFavouredSector(double baryon) {
        var mu = new ImaginaryMu(baryon, 0);
        GaugeField real = GaugeField.random(LATTICE, Seed.of(1), 0.1);
        GaugeLoops before = GaugeLoops.of(real, Team.SERIAL);
        assertTrue(CentreSector.isStray(before, LATTICE, mu));
        GaugeField turned = CentreSector.turnedHome(real, before, mu);
        GaugeLoops between = GaugeLoops.of(turned, Team.SERIAL);
        assertFalse(CentreSector.isStray(between, LATTICE, mu));
        assertEquals(before.rectangle(), between.rectangle(), 1e-12);
        GaugeLoops after = GaugeLoops.of(CentreSector.turnedHome(turned, between, ImaginaryMu.ZERO), Team.SERIAL);
        assertEquals(before.polyakovReal(), after.polyakovReal(), 1e-12);
    }
}
