package org.fugacity.generation.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fugacity.generation.rational.PartialFractions;
import org.fugacity.lattice.GaugeField;
import org.fugacity.lattice.Lattice;
import org.fugacity.lattice.Parity;
import org.fugacity.lattice.Seed;
import org.fugacity.links.kernels.KernelChoice;
import org.fugacity.links.kernels.LaneArray;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelTwinsTest {
    /** 6x6x6x6 has too few translations for 16 lanes, and on 6x6x6x4 they are not all of order two. */
    @ParameterizedTest
    @CsvSource({"4x6x8x4, asqtad", "6x6x6x4, hisq", "6x6x6x6, asqtad"})
    void vectorKernelsMoveTheFieldsAsTheirScalarTwinDoes(String dims, String operator) {
        GaugeField start = GaugeField.random(Lattice.parse(dims), Seed.of(1), 0.4);
        Dynamics scalar = moved(KernelChoice.SCALAR, operator, start);
        assertTrue(Fixtures.largestDifference(start, scalar.links()) > 0.1);
        assertEquals(
                0,
                Fixtures.largestDifference(
                        scalar.links(),
                        moved(KernelChoice.DOUBLE, operator, start).links()),
                1e-11);
        assertEquals(
                0,
                Fixtures.largestDifference(
                        scalar.links(),
                        moved(KernelChoice.SINGLE, operator, start).links()),
                1e-5);
    }

    private static Dynamics moved(KernelChoice kernels, String operator, GaugeField start) {
        Dynamics dynamics = Fixtures.dynamics(Fixtures.chain(operator), kernels, start);
        var poles = new PartialFractions(0, List.of(new PartialFractions.Pole(1, 4), new PartialFractions.Pole(2, 9)));
        LaneArray phi = dynamics.quarks.noise(Parity.EVEN, Seed.of(2));
        dynamics.kick(new Kick(
                Fixtures.COUPLINGS,
                0.1,
                5,
                List.of(QuarkTerm.of(phi, 0, poles, kernels == KernelChoice.SINGLE ? 1e-6 : 1e-12))));
        dynamics.drift(0.3);
        return dynamics;
    }
}
